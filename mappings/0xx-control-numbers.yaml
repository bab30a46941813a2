version: 1
about: Numbers that agencies give to a record or a publication.

conditions:
  country-code: { text: "[A-Z][A-Z]" }

tables:
  national-bibliographies: [CA <-> can, DE <-> dnb, FR <-> bnf, GB <-> bnb]

rules:
  - id: lc-control-number
    unimarc: { tag: "020", when: { $a: US }, defaults: { $a: US } }
    marc21: "010"
    subfields:
      # The number has a fixed width, and is filled with blanks and zeros.
      - $b -> $a: { plain: true, unimarc: { match: '^([0-9]{2})-?([0-9]{6}) ?(//.*)?$', with: "   $1$2 $3" } }
      - $b -> $a: { plain: true, unimarc: { match: '^([0-9]{2})-?([0-9]{5}) ?(//.*)?$', with: "   ${1}0$2 $3" } }
      - $b -> $a: { plain: true, unimarc: { match: '^([0-9]{2})-?([0-9]{4}) ?(//.*)?$', with: "   ${1}00$2 $3" } }
      - $b -> $a: { plain: true, unimarc: { match: '^([0-9]{2})-?([0-9]{3}) ?(//.*)?$', with: "   ${1}000$2 $3" } }
      - $b -> $a: { plain: true, unimarc: { match: '^(20[0-9]{2})-?([0-9]{6})$', with: "  $1$2" } }
      - $b <-> $a: { plain: true }
      - $z <-> $z: { plain: true }

  - id: national-bibliography-number
    about: A country whose bibliography has no source code in the table is left out, and reported.
    unimarc: "020"
    marc21: "015"
    order: [$a, $z, $q]
    subfields:
      - $a <-> $2: { table: national-bibliographies }
      - $a <- $q: { plain: true, marc21: { when: country-code } }
      - $b <-> $a: { plain: true, repeat: field }
      - $z <-> $z: { plain: true }

  - id: legal-deposit-number
    unimarc: "021"
    marc21: "017"
    order: [$a, $z, $b]
    subfields:
      - $a <-> $b: { plain: true, unimarc: { when: country-code }, marc21: { when: country-code } }
      # Beside a number, words in place of the country name the agency. Alone, $a holds the number.
      - $a -> $b: { plain: true, unimarc: { when: { has: [$b, $z] }, unless: { text: "*[0-9]*" } } }
      - $a -> $a: { plain: true }
      - $b <-> $a: { plain: true, repeat: field }
      - $z <-> $z: { plain: true }

  - id: government-publication-number
    unimarc: "022"
    marc21: "086"
    indicators:
      - $a <-> ind1: [US <-> 0, CA <-> 1]
    subfields:
      - $b <-> $a: { plain: true }
      - $z <-> $z: { plain: true }

  - id: other-system-address
    about: MARC 21 has no field for the address of a record in another system, so UNIMARC's 033 travels in 886.
    direction: to-unimarc
    unimarc: "033"
    marc21: { tag: "035", when: { $a: ["http://*", "https://*"] } }
    subfields:
      - $a <- $a: { plain: true }
      - $z <- $z: { plain: true }

  - id: number-of-named-system
    about: The Sudoc names the system in $a.
    direction: to-marc21
    unimarc: { tag: "034", when: [{ has: $a }, { has: $0 }] }
    marc21: "035"
    subfields:
      - $0 -> $a: { plain: true, unimarc: { with: "({$a})$0" } }

  - id: national-control-number
    about: With no $2, the agency is Library and Archives Canada.
    direction: to-unimarc
    unimarc: "035"
    marc21: "016"
    subfields:
      - $a <- $a: { plain: true, marc21: { unless: in-parentheses, with: "({$2})$0" } }
      - $a <- $a: { plain: true, marc21: { when: { ind1: blank }, unless: in-parentheses, with: "(CaOONL)$0" } }
      - $a <- $a: { plain: true }
      - $z <- $z: { plain: true, marc21: { unless: in-parentheses, with: "({$2})$0" } }
      - $z <- $z: { plain: true }

  - id: other-system-number
    unimarc: "035"
    marc21: "035"
    subfields:
      - $a -> $a: { plain: true, repeat: field, unimarc: { when: { text: "o*" }, match: '^(?:ocm|ocn|on|OCLC)0*([0-9]{5,})$', with: "(OCoLC)$1" } }
      - $a <-> $a: { plain: true, repeat: field }
      - $z <-> $z: { plain: true }

  - id: source-of-acquisition
    unimarc: { tag: 345, merge: true }
    marc21: "037"
    order: [$a, $b, $c, $f, $n]
    subfields:
      # The source opens its group, as several share the field.
      - $a <-> $b: { unimarc: { place-after: $6 } }
      - $b <-> $a: { plain: true, repeat: field }
      - $c <-> $f
      - $c <- $g
      - $d <-> $c
      - $d <- $n
      - $u -> $n: { plain: true }
