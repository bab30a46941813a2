version: 1
about: Who made the record, who holds the item, and where it is online.

templates:
  agency:
    about: An agency that worked on the record. UNIMARC has a field for each agency, and MARC 21 one field for all.
    marc21: { tag: "040", merge: true }
    order: [$a, $b, $e, $c, $d]
    continue: rest
    subfields:
      - $g <-> $e: { table: cataloguing-rules }
      - $g <-> $e: { plain: true, unique: true, unimarc: { when: source-code } }

  marc21-location:
    about: A location and call number whose subfields keep their codes in MARC 21's 852.
    direction: to-marc21
    marc21: 852
    subfields:
      - $a -> $a: { plain: true }
      - $b -> $b: { plain: true }
      - $c -> $c: { plain: true }
      - $h -> $h: { plain: true }
      - $i -> $i: { plain: true }
      - $j -> $j: { plain: true }
      - $k -> $k: { plain: true }
      - $m -> $m: { plain: true }
      - $p -> $p: { plain: true }
      - $t -> $t: { plain: true }
      - $x -> $x: { plain: true }
      - $z -> $z: { plain: true }

rules:
  - id: number-at-source
    direction: to-marc21
    unimarc: 801
    marc21: "035"
    continue: all
    subfields:
      - $h -> $a: { plain: true, unimarc: { when: { $b: OCLC }, unless: in-parentheses, with: "(OCoLC)$0" } }
      - $h -> $a: { plain: true, unimarc: { unless: in-parentheses, with: "({$b})$0" } }
      - $h -> $a: { plain: true }

  - id: original-agency
    unimarc: { tag: 801, ind2: 0 }
    marc21: { when: { has: $a } }
    use: agency
    subfields:
      - $a <- $a: { table: agency-countries, continue: true }
      - $a <- $a: { plain: true, unique: true, continue: true, marc21: { match: '^([A-Z]{2})-.+$', with: "$1" } }
      - $b <-> $a: { plain: true }

  - id: only-agency
    about: A record's only agency is the one that made it, if no other function is given.
    direction: to-marc21
    unimarc: { tag: 801, ind2: [blank, "|"], unless: { unimarc-repeats: 801 } }
    use: agency
    subfields:
      - $b -> $a: { plain: true }

  - id: transcribing-agency
    unimarc: { tag: 801, ind2: 1 }
    marc21: { when: { has: $c } }
    use: agency
    subfields:
      - $a <- $c: { table: agency-countries, continue: true }
      - $a <- $c: { plain: true, unique: true, continue: true, marc21: { match: '^([A-Z]{2})-.+$', with: "$1" } }
      - $b <-> $c: { plain: true }

  - id: modifying-agency
    unimarc: { tag: 801, defaults: { ind2: 2 } }
    use: agency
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

  - id: unknown-language-of-cataloguing
    about: Switch it on for a system that requires an 040 in every record.
    disabled: true
    marc21: { tag: "040", merge: true, defaults: { $b: und } }
    order: [$a, $b, $e, $c, $d]

  - id: holding-institution
    unimarc: 850
    marc21: 850
    subfields:
      - $a <-> $a: { plain: true }

  - id: location-in-marc21-layout
    about: Some systems use MARC 21's subfields, of which UNIMARC has no $h or $i.
    unimarc: { tag: 852, when: { has: [$h, $i] } }
    use: marc21-location

  - id: rusmarc-location
    about: RUSMARC has the same subfields in 899.
    unimarc: { tag: 899, when: { any unimarc 801$a: [RU, BY, UA] } }
    use: marc21-location

  - id: location
    unimarc: 852
    marc21: 852
    indicators:
      # MARC 21 names four classifications by its indicator, and UNIMARC all of them in $2.
      - $2 <-> ind1: [lcc <-> 0, ddc <-> 1, nlm <-> 2, sudocs <-> 3]
      - ind1 -> ind1: { table: [0 -> 8], unimarc: { when: { lacks: $2 } } }
      - ind1 <-> ind1: [blank <-> blank, 0 <-> 7, 2 <-> 4, 3 <-> 5, 4 <-> 6, 5 <-> 8, 1 -> 8, 0 <- 0, 0 <- 1, 0 <- 2, 0 <- 3]
      - ind2 <-> ind2
    subfields:
      - $a <-> $a: { plain: true }
      - $b <-> $b: { plain: true }
      - $b <- $c: { plain: true }
      - $c <-> $e
      - $d <-> $f: { plain: true }
      - $e <-> $g
      - $g <-> $k: { plain: true }
      - $j <-> $h: { plain: true }
      - $j <- $i: { plain: true, unimarc: { join: true, mark: "" } }
      - $j <- $j: { plain: true, unimarc: { join: true, mark: "" } }
      - $k <-> $l
      - $l <-> $m: { plain: true }
      - $m <-> $p: { plain: true }
      - $n -> $t: { plain: true }
      - $p <-> $n: { table: countries }
      - $t <-> $t: { plain: true }
      - $x <-> $x
      - $y <-> $z
      - $y <- $3: { plain: false, marc21: { unless: { text: "?" } } }
      - $2 <-> $2

  - id: electronic-location
    unimarc: 856
    marc21: [856, 857]
    indicators:
      - ind1 <-> ind1
      # UNIMARC's 1 is a thumbnail, and its 2 a title page or table of contents.
      - ind2 <- ind2: { table: ["2 <- *"], marc21: { when: { $3: ["*table of contents*", "*Inhaltsverzeichnis*"] } } }
      - ind2 <- ind2: { table: [blank <- 1], marc21: { when: { has: $3 } } }
      - ind2 <-> ind2: [blank <-> blank, 0 <-> 0, 0 <- 1, 2 -> 2, 1 -> 2]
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
      - $2 <-> $y
      - $y <-> $2
