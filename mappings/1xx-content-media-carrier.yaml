version: 1
about: >
  Content, media and carrier type. UNIMARC has codes, and MARC 21 the same codes with their terms.
  ISBD's own codes are converted only where no field beside them has RDA's.

conditions:
  cartographic-content: { any: [{ $b/00: c }, { lacks: $b, marc21 LDR/06: [e, f] }] }
  tactile-content: { $b/03-05: "*d*", not: { $b/03-05: "*e*" } }
  performed-content: { any: [{ $b/00: b }, { $b/03: a }, { marc21 LDR/06: j, not: { $b/00: a } }] }

templates:
  qualified-content-form:
    about: An ISBD content form whose qualifiers, in $b, decide which RDA content type it is.
    direction: to-marc21
    unimarc: { tag: 181, unless: { unimarc-has: 181$c } }
    marc21: { tag: 336, defaults: { $2: rdacontent } }
    continue: rest

rules:
  - id: content-type
    unimarc: { tag: 181, defaults: { $2: rdacontent } }
    marc21: { tag: 336, defaults: { $2: rdacontent } }
    subfields:
      - $c <-> $a: { table: content-terms, continue: true }
      - $c <-> $b: { plain: true, unique: true, form: { text: { in: content-terms, of: unimarc } } }

  - id: tactile-map
    use: qualified-content-form
    unimarc: { when: [cartographic-content, tactile-content] }
    subfields:
      - $a/00 -> $a: { table: [b -> cartographic tactile image, e -> cartographic tactile three-dimensional form], continue: true }
      - $a/00 -> $b: [b -> crt, e -> crn]

  - id: moving-map
    use: qualified-content-form
    unimarc: { when: [cartographic-content, { $b/01: a }] }
    subfields:
      - $a/00 -> $a: { table: [b -> cartographic moving image], continue: true }
      - $a/00 -> $b: [b -> crm]

  - id: cartographic-content
    use: qualified-content-form
    unimarc: { when: cartographic-content }
    subfields:
      - $a/00 -> $a:
          continue: true
          table:
            - a -> cartographic dataset
            - b -> cartographic image
            - e -> cartographic three-dimensional form
      - $a/00 -> $b: [a -> crd, b -> cri, e -> crf]

  - id: tactile-content
    use: qualified-content-form
    unimarc: { when: tactile-content }
    subfields:
      - $a/00 -> $a:
          continue: true
          table:
            - b -> tactile image
            - c -> tactile notated movement
            - d -> tactile notated music
            - e -> tactile three-dimensional form
            - i -> tactile text
      - $a/00 -> $b: [b -> tci, c -> tcn, d -> tcm, e -> tcf, i -> tct]

  - id: three-dimensional-moving-image
    use: qualified-content-form
    unimarc: { when: { $b/01-02: a3 } }
    subfields:
      - $a/00 -> $a: { table: [b -> three-dimensional moving image], continue: true }
      - $a/00 -> $b: [b -> tdm]

  - id: moving-image
    use: qualified-content-form
    unimarc: { when: { any: [{ $b/01: a }, { lacks: $b, unimarc 115$a/00: [a, c] }] } }
    subfields:
      - $a/00 -> $a: { table: [b -> two-dimensional moving image], continue: true }
      - $a/00 -> $b: [b -> tdi]

  - id: performed-content
    use: qualified-content-form
    unimarc: { when: performed-content }
    subfields:
      - $a/00 -> $a: { table: [c -> other, d -> performed music], continue: true }
      - $a/00 -> $b: [c -> xxx, d -> prm]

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
      - $c <-> $b: { plain: true, unique: true, form: { text: { in: media-terms, of: unimarc } } }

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
      - $a <-> $b: { plain: true, unique: true, form: { text: { in: carrier-terms, of: unimarc } } }
      - $c -> $b: { plain: true, unique: true, form: { text: { in: carrier-terms, of: unimarc } } }

  - id: carrier-term
    unimarc: 283
    marc21: 338
    subfields:
      - $a <-> $a
      - $2 <-> $2
