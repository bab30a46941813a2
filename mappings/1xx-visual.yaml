version: 1
about: Coded data of films, videos, slides, graphics and objects.

templates:
  moving-image-codes:
    about: The codes for the type, running time and technique of a film, video or slide, in 008 or 006.
    positions:
      - $a/08 -> /33: { table: [g -> f, h -> f, i -> f, j -> f, l -> t], unimarc: { when: { $a/00: b } } }
      - $a/00 <-> /33: { table: projected-type }
      - $a/01-03 <-> /18-20: { table: running-time, otherwise: keep }
      - $a/09 <-> /34: { table: moving-image-technique }

  colour-and-sound:
    about: The codes for colour and sound that films, videos and slides all have in 007.
    positions:
      - $a/00 <- /00: [a <- m, b <- g, c <- v]
      - $a/04 <-> /03: { table: projected-colour }
      - $a/05 <-> /05: { table: projected-sound }
      - $a/06 <-> /06: { table: sound-medium }

rules:
  - { id: projected-medium, when: { marc21 LDR/06: g }, unimarc: 115, marc21: "008", use: moving-image-codes }

  - id: projected-medium-in-other-material
    unimarc: { tag: 115, unless: { marc21 LDR/06: g } }
    marc21: { tag: "006", shift: -17, when: { /00: g }, defaults: { /00: g, /04: "#", /06-10: "#####", /13-15: "###" } }
    use: moving-image-codes

  - id: video
    unimarc: { tag: 115, when: { $a/00: c } }
    marc21: { tag: "007", when: { /00: v }, defaults: { /00: v, /02: "#", /08: "|" } }
    use: colour-and-sound
    positions:
      - $a/07 <-> /07: { table: video-width }
      - $a/15 <-> /01: { table: video-carrier }
      - $a/16 <-> /04: { table: video-format }

  - id: film
    unimarc: { tag: 115, when: { $a/00: a } }
    marc21: { tag: "007", when: { /00: m }, defaults: { /00: m, /02: "#", /07: "|" } }
    use: colour-and-sound
    positions:
      - $a/07 <-> /07: { table: film-width }
      - $a/08 <-> /01: { table: film-carrier }
      - $a/10 <-> /04: { table: film-presentation }
      - $b/00 <-> /11: { table: film-generation }
      - $b/01 <-> /09: { table: film-elements }
      - $b/02 <-> /13: { table: film-colour-process }
      - $b/03 <-> /10: { table: film-polarity }
      - $b/04 <-> /12: { table: film-base }
      - $b/05 <-> /08: { table: film-channels }
      - $b/06 <-> /14: { table: film-stock }
      - $b/07 <-> /15: { table: film-deterioration }
      - $b/08 <-> /16: { table: film-completeness }

  - id: slide
    unimarc: { tag: 115, when: { $a/00: b } }
    marc21: { tag: "007", when: { /00: g }, defaults: { /00: g, /02: "#", /08: "|" } }
    use: colour-and-sound
    positions:
      - $a/07 <-> /07: { table: film-width }
      - $a/08 <-> /01: { table: slide-carrier }
      - $a/17 <-> /04: { table: slide-base }
      - $a/18 <-> /08: { table: slide-mount }

  - id: graphic
    unimarc: 116
    marc21: { tag: "007", when: { /00: k }, defaults: { /00: k, /02: "#", /05: "|" } }
    positions:
      - $a/00 <-> /01: { table: graphic-type }
      - $a/01 <-> /04: { table: graphic-support }
      - $a/02 <-> /05: { table: graphic-support }
      - $a/03 <-> /03: { table: graphic-colour }

  - id: kind-of-graphic
    when: { marc21 LDR/06: k }
    unimarc: 116
    marc21: { tag: "008", unless: { marc21 007/00: k } }
    positions:
      - $a/00 <-> /33: { table: graphic-kind }

  - id: object
    when: { marc21 LDR/06: r }
    unimarc: 117
    marc21: "008"
    positions:
      - $a/00-01 <-> /33: { table: object-type }
