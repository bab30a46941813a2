version: 1
kind: authority
about: >
  The class numbers of a heading, where $b ends a range.
  MARC 21's call numbers of a series, such as 050 and 082, have no counterpart.

templates:
  class-range:
    about: A class number or a range of them, with the words that explain it.
    use: authority-link
    subfields:
      - $a <-> $a: { plain: true, repeat: field }
      - $b <-> $b: { plain: true }
      - $c <-> $c: { mark: ";" }

rules:
  - id: udc
    about: MARC 21's $b is an item number, so a range is written as UDC writes it.
    unimarc: 675
    marc21: "080"
    use: authority-link
    subfields:
      - $a <-> $a: { plain: true }
      - $b -> $a: { plain: true, join: true, mark: "/", tight: true }
      - $a <- $x: { plain: true, unimarc: { join: true, mark: "", tight: true } }
      - $v <-> $2

  - id: dewey
    unimarc: 676
    marc21: { tag: "083", defaults: { ind1: 0, ind2: 4 } }
    order: [$z, $a, $b, $c]
    indicators:
      - ind1 -> ind1: { table: ["* -> 1"], unimarc: { when: { $v: ["*[0-9]a", "*abr*"] } } }
    subfields:
      # A number from one of Dewey's tables, as in T2--44.
      - $a -> $z: { plain: true, continue: true, unimarc: { match: '^T([1-6][A-C]?)--.+$', with: "$1" } }
      - $a -> $a: { plain: true, unimarc: { match: '^T[1-6][A-C]?--(.+)$', with: "$1" } }
      - $a <- $a: { plain: true, marc21: { with: "T{$z}--$0" } }
      - $a <-> $a: { plain: true, repeat: field }
      - $b <-> $b: { plain: true }
      - $c <-> $c: { mark: ";" }
      # Both formats give the edition by its number. MARC 21 adds its language after a slash.
      - $v -> $2: { unimarc: { match: '^[^0-9]*([0-9]{1,2})(?:[^0-9].*)?$', with: "$1/{$z}" } }
      - $v -> $2: { unimarc: { match: '^[^0-9]*([0-9]{1,2})(?:[^0-9].*)?$', with: "$1" } }
      - $v <- $2: { continue: true, marc21: { match: '^([0-9]{1,2})(?:[^0-9].*)?$', with: "$1" } }
      - $z <- $2: { marc21: { match: '^[0-9]{1,2}/([a-z]{3})(?:/.*)?$', with: "$1" } }

  - id: lc-classification
    unimarc: 680
    marc21: { tag: "053", defaults: { ind2: 4 } }
    use: class-range

  - id: other-classification
    unimarc: 686
    marc21: "065"
    use: class-range
    subfields:
      - $2 <-> $2: { table: class-schemes }
      - $2 <-> $2: { unimarc: { when: source-code } }
      # A scheme that is named in words is MARC's "other".
      - $2 -> $2: ["* -> z"]
