version: 1
about: >
  Content, media and carrier type. UNIMARC has codes, and MARC 21 the same codes with their terms.
  ISBD's own codes are converted only where no field beside them has RDA's.

rules:
  - id: content-type
    unimarc: { tag: 181, defaults: { $2: rdacontent } }
    marc21: { tag: 336, defaults: { $2: rdacontent } }
    subfields:
      - $c <-> $a: { table: content-terms, continue: true }
      - $c <-> $b: { plain: true, unique: true }

  - id: isbd-content-form
    direction: to-marc21
    unimarc: { tag: 181, unless: { unimarc-has: 181$c } }
    marc21: { tag: 336, defaults: { $2: rdacontent } }
    subfields:
      - $a/00 -> $a: { table: isbd-content-terms, continue: true }
      - $a/00 -> $b: { table: isbd-content-codes }

  - id: repeated-content-form
    about: Another 181 gives the content type as a code in $c, and that one is converted.
    unimarc: { tag: 181, when: { lacks: $c, unimarc-has: 181$c } }
    drop: true

  - id: media-type
    unimarc: { tag: 182, defaults: { $2: rdamedia } }
    marc21: { tag: 337, defaults: { $2: rdamedia } }
    subfields:
      - $c <-> $a: { table: media-terms, continue: true }
      - $c <-> $b: { plain: true, unique: true }

  - id: isbd-media-type
    direction: to-marc21
    unimarc: { tag: 182, unless: { unimarc-has: 182$c } }
    marc21: { tag: 337, defaults: { $2: rdamedia } }
    subfields:
      - $a -> $a: { table: isbd-media-terms, continue: true }
      - $a -> $b: { table: isbd-media-codes }

  - id: repeated-media-type
    about: Another 182 gives the media type as a code in $c, and that one is converted.
    unimarc: { tag: 182, when: { lacks: $c, unimarc-has: 182$c } }
    drop: true

  - id: french-carrier-type
    direction: to-marc21
    unimarc: { tag: 183, when: { any: [{ $2: "RDAfr*" }, { $a: { in: french-carriers } }] } }
    marc21: { tag: 338, defaults: { $2: rdacarrier } }
    subfields:
      - $a -> $a: { table: french-carrier-terms, continue: true }
      - $a -> $b: { table: french-carriers }

  - id: carrier-type-of-another-list
    unimarc: { tag: 183, when: { has: $2 }, unless: { $2: rdacarrier } }
    marc21: { tag: 338, when: { has: $2 }, unless: { $2: "rdac*" } }
    subfields:
      - $a <-> $b: { plain: true }
      - $2 <-> $2

  - id: carrier-type
    unimarc: { tag: 183, defaults: { $2: rdacarrier } }
    marc21: { tag: 338, defaults: { $2: rdacarrier } }
    subfields:
      - $a <-> $a: { table: carrier-terms, continue: true }
      - $a <-> $b: { plain: true, unique: true }
      - $c -> $b: { plain: true, unique: true }

  - id: carrier-term
    unimarc: 283
    marc21: 338
    subfields:
      - $a <-> $a
      - $2 <-> $2
