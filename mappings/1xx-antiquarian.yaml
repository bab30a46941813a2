version: 1
about: >
  Coded data of early books. MARC 21 has no codes for it, so it is spelled out in a note that a reader can see.
  A field with a code that the tables lack, as when its positions have slipped, travels in 886.

templates:
  copy-features:
    about: The codes for the binding and condition of a copy, which MARC 21 gives in words, in a binding note.
    marc21: { tag: 563, label: copy-features }
    end: "."
    positions:
      - $a/03 <-> $a: { as: terms, table: type-of-binding }
      - $a/04 <-> $a: { as: terms, table: bound-with }
      - $a/05 <-> $a: { as: terms, table: state-of-binding }
      - $a/06-07 <-> $a: { as: terms, table: state-of-leaves, each: 1 }
    subfields: [$5 <-> $5]

rules:
  - id: early-book-features
    unimarc: { tag: 140, when: { only: $a } }
    marc21: { tag: 500, label: early-book-features }
    end: "."
    positions:
      - $a/00-03 <-> $a: { as: terms, table: antiquarian-illustrations, each: 1 }
      - $a/04-07 <-> $a: { as: terms, table: antiquarian-plates, each: 1 }
      - $a/08 <-> $a: { as: terms, table: antiquarian-technique }
      - $a/09-16 <-> $a: { as: terms, table: antiquarian-contents, each: 2 }
      - $a/17-18 <-> $a: { as: terms, table: antiquarian-literature }
      - $a/19 <-> $a: { as: terms, table: antiquarian-biography }
      - $a/20 <-> $a: { as: terms, table: antiquarian-support }
      - $a/21 <-> $a: { as: terms, table: antiquarian-support-of-plates }
      - $a/22 <-> $a: { as: terms, table: watermark }
      - $a/23 <-> $a: { as: terms, table: printers-device }
      - $a/24 <-> $a: { as: terms, table: publishers-device }
      - $a/25 <-> $a: { as: terms, table: ornamental-device }

  - id: copy-features
    unimarc: { tag: 141, when: { only: [$a, $5] } }
    use: copy-features
    positions:
      - $a/00-02 <-> $a: { as: terms, table: binding-material, each: 1 }

  - id: shortened-copy-features
    about: Exports lose a leading blank. The one digit of the field then stands a position early.
    direction: to-marc21
    unimarc: { tag: 141, shift: -1, when: { only: [$a, $5], $a/00-01: blank, $a/03: [0, 1] } }
    use: copy-features
