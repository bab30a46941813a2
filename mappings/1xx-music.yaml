version: 1
about: Coded data of scores and sound recordings.

templates:
  music-codes:
    about: The codes for the format of a score, its parts, and the kind of text on a recording, in 008 or 006.
    positions:
      - $a/00 <-> /20: { table: score-format }
      - $a/01 <-> /21: { table: music-parts }
      - $b/00-01 <-> /30-31: { table: recorded-text, each: 1 }

rules:
  - { id: music, when: music, unimarc: 125, marc21: "008", use: music-codes }

  - id: music-in-other-material
    unimarc: { tag: 125, unless: music }
    marc21:
      tag: "006"
      shift: -17
      when: { /00: [c, d, i, j] }
      defaults: { /00: [{ value: i, when: { has: $b } }, { value: j, when: { unimarc-has: 126 } }, c], /15: "#", /17: "#" }
    use: music-codes

  - id: sound-recording
    unimarc: 126
    marc21: { tag: "007", when: { /00: s }, defaults: { /00: s, /02: "#", /13: "|" } }
    positions:
      - $a/00 <-> /01: { table: sound-carrier }
      - $a/01 <-> /03: { table: sound-speed }
      - $a/02 <-> /04: { table: sound-channels }
      - $a/03 <-> /05: { table: sound-groove }
      - $a/04 <-> /06: { table: sound-dimensions }
      - $a/05 <-> /07: { table: tape-width }
      - $a/06 <-> /08: { table: tape-tracks }
      - $a/13 <-> /13: { table: sound-capture }
      - $a/14 <-> /12: { table: sound-playback }
      - $b/00 <-> /09: { table: sound-generation }
      - $b/01 <-> /10: { table: sound-material }
      - $b/02 <-> /11: { table: sound-cutting }

  - id: accompanying-matter
    when: { marc21 LDR/06: [i, j] }
    unimarc: 126
    marc21: "008"
    positions:
      - $a/07-12 <-> /24-29: { table: accompanying-matter, each: 1 }

  - id: playing-time
    unimarc: 127
    marc21: 306
    subfields:
      - $a <-> $a: { plain: true }

  - id: musical-form
    when: music
    unimarc: 128
    marc21: { tag: "008", unless: { marc21-has: "047" } }
    positions:
      - $a -> /18-19: { table: ["* -> mu"], unimarc: { when: { repeats: $a } } }
      - $a <-> /18-19: { table: musical-form, unimarc: { unless: { repeats: $a } } }

  - id: several-musical-forms
    unimarc: { tag: 128, when: { any: [{ repeats: $a }, { not: music }] } }
    marc21: "047"
    continue: rest
    subfields:
      - $a <-> $a: { table: musical-form }

  - id: instruments-and-voices
    unimarc: 128
    marc21: { tag: "048", ind2: blank }
    subfields:
      - $b <-> $a: { plain: true }
      - $c <-> $b: { plain: true }
