version: 1
about: Class numbers, and coded areas and periods. Their stops and hyphens are part of the code.

conditions:
  # Three digits, perhaps after a prefix, or one of the marks for biography, easy books and fiction.
  dewey-number: { $a: ["[0-9][0-9][0-9]*", "?[0-9][0-9][0-9]*", "[a-z]* [0-9][0-9][0-9]*", B, "92", E, Fic, "?E?", "?Fic?"] }
  from-oclc: { any: [{ any marc21 035$a: "(OCoLC)*" }, { marc21 003: OCoLC }, { marc21 001: ["oc[mn][0-9]*", "on[0-9]*"] }] }

templates:
  class-number:
    about: A class number with its item number. Each further class number gets a field of its own.
    use: authority-link
    subfields:
      - $a <-> $a: { plain: true, repeat: field }
      - $b <-> $b: { plain: true }

rules:
  - id: geographic-area-code
    unimarc: 660
    marc21: { tag: "043", merge: true }
    subfields:
      # A code has seven characters.
      - $a -> $a: { plain: true, unimarc: { match: '^[a-z]$', with: "$0------" } }
      - $a -> $a: { plain: true, unimarc: { match: '^[a-z]-[a-z]{2}$', with: "$0---" } }
      - $a <-> $a: { plain: true, repeat: field }

  - id: period-code
    unimarc: 661
    marc21: { tag: "045", merge: true }
    subfields:
      - $a <-> $a: { plain: true, repeat: field }

  - id: udc
    unimarc: 675
    marc21: "080"
    use: class-number
    subfields:
      - $a <- $x: { plain: true, unimarc: { join: true, mark: "", tight: true } }
      - $v -> $2: { unimarc: { when: { any: [source-code, { text: { match: '^[0-9]+$' } }] } } }
      - $v -> $2: { unimarc: { match: '^.*((?:19|20)[0-9]{2}).*$', with: "$1" } }
      - $v <- $2: { continue: true, marc21: { match: '^([0-9]+)/[a-z]{3}(?:/.*)?$', with: "$1" } }
      - $z <- $2: { marc21: { match: '^[0-9]+/([a-z]{3})(?:/.*)?$', with: "$1" } }
      - $v <- $2

  - id: other-number-in-dewey-field
    about: Some libraries keep the numbers of their own scheme in 676. MARC's code for another scheme is z.
    direction: to-marc21
    unimarc: { tag: 676, unless: dewey-number }
    marc21: { tag: "084", defaults: { $2: z } }
    use: class-number
    infers: The number has not the form of a Dewey number, and was written as one of another scheme.

  - id: dewey
    about: A Dewey number with its edition. A lone B marks a biography and is no class, so it is left out.
    unimarc: 676
    marc21: { tag: ["082", "083"], defaults: { ind1: 0, ind2: 4 } }
    use: class-number
    indicators:
      - ind1 -> ind1: { table: ["* -> 1"], unimarc: { when: { $v: ["*[0-9]a", "*abr*"] } } }
    subfields:
      - $a <- $a: { omit: true, marc21: { when: { text: B } } }
      # Both formats give the edition by its number. MARC 21 adds its language after a slash.
      - $v -> $2: { unimarc: { match: '^[^0-9]*([0-9]{1,2})(?:[^0-9].*)?$', with: "$1/{$z}" } }
      - $v -> $2: { unimarc: { match: '^[^0-9]*([0-9]{1,2})(?:[^0-9].*)?$', with: "$1" } }
      - $v <- $2: { continue: true, marc21: { match: '^([0-9]{1,2})(?:[^0-9].*)?$', with: "$1" } }
      - $z <- $2: { marc21: { match: '^[0-9]{1,2}/([a-z]{3})(?:/.*)?$', with: "$1" } }

  - id: local-dewey
    about: In a record from OCLC, this is a number that a library has assigned itself.
    direction: to-unimarc
    unimarc: 676
    marc21:
      tag: "092"
      when: [{ only: $a }, from-oclc, { $a: { match: '^[0-9]{3}([./][0-9/]+)?$' } }]
      unless: { marc21-has: "082" }
    use: class-number

  - id: lc-classification
    unimarc: 680
    marc21: { tag: "050", defaults: { ind2: 4 } }
    use: class-number

  - id: local-lc-classification
    about: In a record from OCLC, this is a number that a library has assigned itself.
    direction: to-unimarc
    unimarc: 680
    marc21:
      tag: "090"
      when: [{ only: [$a, $b] }, from-oclc, { $a: { match: '^[A-Z]{1,3}[0-9]{1,4}' } }]
      unless: { marc21-has: "050" }
    use: class-number

  - id: nlm-classification
    unimarc: { tag: 686, when: { $2: [nlm, usnlm] }, defaults: { $2: nlm } }
    marc21: { tag: "060", defaults: { ind2: 4 } }
    use: class-number

  - id: nal-classification
    unimarc: { tag: 686, when: { $2: [agricola, usnal] }, defaults: { $2: agricola } }
    marc21: "070"
    use: class-number

  - id: chinese-classification
    about: CNMARC has a local field for it.
    direction: to-marc21
    unimarc: { tag: 690, when: { unimarc 801$a: CN, $a: ["[a-z][0-9-]*", "[a-z][a-z][0-9-]*"] } }
    marc21: { tag: "084", defaults: { $2: clc } }
    use: class-number

  - id: other-classification
    unimarc: 686
    marc21: ["084", "055"]
    use: class-number
    subfields:
      - $c -> $a: { plain: true }
      - $2 <-> $2: { table: class-schemes }
      - $2 <-> $2: { unimarc: { when: source-code } }
      # A scheme that is named in words is MARC's "other".
      - $2 -> $2: ["* -> z"]
