version: 1
kind: authority
about: The numbers of the entity, and those of its records in other files.

conditions:
  # IdRef names a number's owner in $9, where Koha has a record number.
  owner-in-local-subfield: { $9: { match: '^[A-Za-z][A-Za-z -]+$' } }

templates:
  entity-number:
    about: A standard identifier of the person, body or work, and any that is cancelled or wrong.
    marc21: { tag: "024", ind1: 7 }
    subfields:
      - $a <-> $a: { plain: true }
      - $z <-> $z: { plain: true }
      - $y -> $z: { plain: true }

rules:
  - id: persistent-address
    direction: to-marc21
    unimarc: { tag: "003", when: { data: ["http://*", "https://*"] } }
    marc21: { tag: "024", ind1: 7, defaults: { $2: uri } }
    subfields:
      - data -> $a: { plain: true }

  - id: isni
    unimarc: "010"
    marc21: { when: { $2: isni }, unless: { $a: "http*" }, defaults: { $2: isni } }
    use: entity-number
    subfields:
      - $a <- $a: { plain: true, unimarc: { replace: { " ": "" } } }

  - id: isni-as-authority-data-number
    about: The number for which 015 was kept was never issued, and some agencies put its successor there.
    direction: to-marc21
    unimarc: { tag: "015", when: { $a: { match: '^0000 ?[0-9]{4} ?[0-9]{4} ?[0-9]{3}[0-9X]$' } } }
    marc21: { defaults: { $2: isni } }
    use: entity-number
    infers: The number has the form of an ISNI, and was written as one.

  - { id: istc, unimarc: "050", marc21: { when: { $2: istc }, defaults: { $2: istc } }, use: entity-number }
  - { id: iswc, unimarc: "051", marc21: { when: { $2: iswc }, defaults: { $2: iswc } }, use: entity-number }
  - { id: isan, unimarc: "052", marc21: { when: { $2: isan }, defaults: { $2: isan } }, use: entity-number }
  - { id: isrc, unimarc: "061", marc21: { when: { $2: isrc }, defaults: { $2: isrc } }, use: entity-number }

  - id: other-system-address
    unimarc: "033"
    marc21: { tag: "024", defaults: { ind1: 7, $2: uri } }
    continue: rest
    subfields:
      - $a <-> $a: { plain: true, repeat: field, marc21: { when: { any: [web-address, { $2: uri }] } } }
      - $z <-> $z: { plain: true, marc21: { when: web-address } }
      - $a <- $0: { plain: true, repeat: field, marc21: { when: web-address } }
      - $a <- $1: { plain: true, repeat: field, marc21: { when: web-address } }

  - id: other-identifier
    unimarc: { tag: "017", defaults: { ind1: [{ value: 7, when: { has: $2 } }, 8] } }
    marc21: { tag: "024", defaults: { ind1: [{ value: 7, when: { has: $2 } }, 8] } }
    subfields:
      - $a <-> $a: { plain: true }
      - $b <-> $q: { plain: true }
      - $z <-> $z: { plain: true }
      - $2 <-> $2

  - id: lc-control-number
    direction: to-unimarc
    unimarc: "035"
    marc21: "010"
    continue: rest
    subfields:
      - $a <- $a: { plain: true, unimarc: { prefix: (DLC) } }

  - id: cancelled-lc-control-number
    about: It has a field of its own, so that a current number which the record gives twice is written once.
    direction: to-unimarc
    unimarc: "035"
    marc21: "010"
    subfields:
      - $z <- $z: { plain: true, unimarc: { prefix: (DLC) } }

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
      - $z <- $z: { plain: true, marc21: { when: { ind1: blank }, unless: in-parentheses, with: "(CaOONL)$0" } }
      - $z <- $z: { plain: true }

  - id: address-as-system-number
    direction: to-marc21
    unimarc: { tag: "035", when: { $a: ["http://*", "https://*"] } }
    marc21: { defaults: { $2: uri } }
    use: entity-number

  - id: other-system-number
    unimarc: "035"
    marc21: "035"
    subfields:
      - $a -> $a: { plain: true, repeat: field, unimarc: { when: { has: $2 }, unless: in-parentheses, with: "({$2})$0" } }
      - $a -> $a: { plain: true, repeat: field, unimarc: { when: owner-in-local-subfield, unless: in-parentheses, with: "({$9})$0" } }
      - $a <-> $a: { plain: true, repeat: field }
      - $z <-> $z: { plain: true }
