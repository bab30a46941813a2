version: 1
about: >
  The name that a link embeds. MARC 21 has it in one subfield, and may say in $7 what kind of name it is.
  Where it does not, a comma is taken for a person's.

conditions:
  linked-person: { any: [{ $7/00: p, not: { $7/01: 3 } }, { $a: "*, *", not: { $7/00: [p, c, m] } }] }

parts:
  linked-name:
    - unimarc: { tag: [700, 701, 702], defaults: { ind2: [{ value: 0, when: { $7/00-01: p0 } }, 1] } }
      marc21: { when: linked-person }
      subfields:
        - $a <-> $a
        - $f <-> $a: { mark: ",", join: true, split: $a, marc21: { when: begins-with-year, replace: { "-....": "-" } } }
        - $b <-> $a: { mark: ",", join: true, split: $a, marc21: { unless: { $7/00-01: p0 } } }
        - $c -> $a: { mark: "," }
        - $d -> $a: { mark: "" }
        - $g -> $a: { brackets: "()" }
    - unimarc: 720
      direction: to-unimarc
      marc21: { when: { $7/00-01: p3 } }
      subfields:
        - $a <- $a
    - unimarc:
        tag: [710, 711, 712, 720, 721, 722]
        defaults:
          ind1: [{ value: 1, when: { $7/00: m } }, 0]
          ind2: [{ value: 1, when: { $7/00-01: [c1, m1] } }, 2]
      subfields:
        - $a <-> $a
        - $b -> $a: { mark: "." }
        - $c $d $e $f -> $a: { brackets: "()", mark: " :", join: true }
