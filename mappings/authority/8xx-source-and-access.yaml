version: 1
kind: authority
about: Who made the record, and where more about the entity is online.

templates:
  cataloguing-source-order:
    about: The usual order of the subfields of 040, to which several UNIMARC fields contribute.
    order: [$a, $b, $e, $c, $d, $f]

  source-of-record:
    about: An agency that worked on the record. UNIMARC has a field for each agency, and MARC 21 one field for all.
    marc21: { tag: "040", merge: true }
    use: cataloguing-source-order
    continue: rest
    subfields:
      - $g -> $e: { table: cataloguing-rules, unique: true }
      - $g -> $e: { plain: true, unique: true, unimarc: { when: source-code } }

rules:
  - id: number-at-source
    direction: to-marc21
    unimarc: { tag: 801, unless: { any unimarc 035$a: { same-as: unimarc 801$h } } }
    marc21: "035"
    continue: all
    subfields:
      - $h -> $a: { plain: true, unimarc: { unless: in-parentheses, with: "({$b})$0" } }
      - $h -> $a: { plain: true }

  - id: original-agency
    unimarc: { tag: 801, ind2: 0, unless: { marc21-has: 040$a } }
    marc21: { when: { has: $a } }
    use: source-of-record
    subfields:
      - $a <- $a: { table: agency-countries, continue: true }
      - $a <- $a: { plain: true, unique: true, continue: true, marc21: { match: '^([A-Z]{2})-.+$', with: "$1" } }
      - $b <-> $a: { plain: true }

  - id: issuing-agency-as-original
    about: MARC 21 has no place for an agency that only issues a record.
    direction: to-marc21
    unimarc: { tag: 801, ind2: [3, blank], unless: [{ marc21-has: 040$a }, { any unimarc 801 ind2: 0 }] }
    use: source-of-record
    subfields:
      - $b -> $a: { plain: true }

  - id: repeated-issuing-agency
    about: IdRef has such a field for each record that was merged into this one.
    unimarc: { tag: 801, ind2: 3, when: { $b: { same-as: marc21 040$a } } }
    drop: true

  - id: transcribing-agency
    unimarc: { tag: 801, ind2: 1 }
    marc21: { when: { has: $c } }
    use: source-of-record
    subfields:
      - $a <- $c: { table: agency-countries, continue: true }
      - $a <- $c: { plain: true, unique: true, continue: true, marc21: { match: '^([A-Z]{2})-.+$', with: "$1" } }
      - $b <-> $c: { plain: true }

  - id: modifying-agency
    unimarc: { tag: 801, defaults: { ind2: 2 } }
    use: source-of-record
    subfields:
      - $a <- $d: { table: agency-countries, repeat: same-field, continue: true }
      - $b <-> $d: { plain: true, unique: true, repeat: field }

  - id: owner-of-number-as-agency
    about: With no agency in 040, the owner of the record's number is the only one known.
    direction: to-unimarc
    unimarc: { tag: 801, ind2: 0 }
    marc21: { tag: "003", unless: { marc21-has: [040$a, 040$c, 040$d] } }
    infers: The record names no cataloguing agency, so the owner of its number was written as one.
    subfields:
      - $a <- data: { table: agency-countries, continue: true }
      - $a <- data: { plain: true, unique: true, continue: true, marc21: { match: '^([A-Z]{2})-.+$', with: "$1" } }
      - $b <- data: { plain: true }

  - id: electronic-location
    unimarc: 856
    marc21: [856, 857]
    indicators:
      - ind1 <-> ind1
    subfields:
      - $u <-> $u: { plain: true, repeat: field }
      - $a <-> $a: { plain: true }
      - $c <-> $c: { plain: true }
      - $d <-> $d: { plain: true }
      - $f <-> $f: { plain: true }
      - $m <-> $m: { plain: true }
      - $o <-> $o: { plain: true }
      - $p <-> $p: { plain: true }
      - $q <-> $q: { plain: true }
      - $s <-> $s: { plain: true }
      - $v <-> $v: { plain: true }
      - $w <-> $w: { plain: true }
      - $x <-> $x: { plain: true }
      - $e -> $x: { plain: true }
      - $z <-> $z: { plain: true }
      - $z <- $3
      - $z <- $y
      - $2 -> $y
      - $y <-> $2
