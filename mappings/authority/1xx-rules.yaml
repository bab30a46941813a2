version: 1
kind: authority
about: The cataloguing rules and the subject system of the heading. MARC 21 has a code in 008 for the commonest, and 040 for the others.

tables:
  coded-cataloguing-rules: [AACR2 <-> c, AACR2R -> c, AACR 2 -> c, AACR2 <- d, AACR1 <-> b]
  coded-subject-systems:
    [lc <-> a, lcsh -> a, lcshac <-> b, lcch -> b, mesh <-> c, nal <-> d, cash <-> k, cae -> k, aat <-> r, sears <-> s, rvm <-> v, caf -> v]

conditions:
  # Koha puts the type of the heading here, in capitals.
  names-subject-system:
    any: [{ $b: { match: '^[a-z][A-Za-z0-9/._-]{1,24}$' } }, { $b: { in: subject-systems } }, { $b: { in: coded-subject-systems } }]

rules:
  - id: coded-rules
    unimarc: 152
    marc21: "008"
    positions:
      - $a <-> /10: { table: coded-cataloguing-rules, marc21: { unless: { marc21-has: 040$e } } }
      - $a -> /10: { table: ["* -> z"], unimarc: { unless: { $a: { in: coded-cataloguing-rules } } } }
      - $b <-> /11: { table: coded-subject-systems, marc21: { unless: { marc21-has: 040$f } } }
      - $b -> /11: { table: ["* -> z"], unimarc: { when: names-subject-system, unless: { $b: { in: coded-subject-systems } } } }

  - id: named-rules
    about: The cataloguing rules and subject system for which 008 has no code. A local $9 in 040 is left out.
    unimarc: { tag: 152, merge: true }
    marc21: { tag: "040", merge: true }
    use: cataloguing-source-order
    continue: rest
    subfields:
      - $a <-> $e: { table: cataloguing-rules, unique: true, unimarc: { unless: { text: { in: coded-cataloguing-rules } } } }
      - $a <-> $e: { plain: true, unique: true, unimarc: { when: source-code, unless: { text: { in: coded-cataloguing-rules } } } }
      - $a <- $9: { omit: true }
      - $b <-> $f: { table: subject-systems, unimarc: { unless: { text: { in: coded-subject-systems } } } }
      - $b <-> $f: { plain: true, unimarc: { when: names-subject-system, unless: { text: { in: coded-subject-systems } } } }
