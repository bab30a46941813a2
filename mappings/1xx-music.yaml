version: 1
about: Coded data of scores and sound recordings.

conditions:
  several-forms: { any: [{ repeats: $a }, { unimarc-has: { tag: 128, when: { has: $a }, at-least: 2 } }] }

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
      - $a -> /18-19: { table: ["* -> mu"], unimarc: { when: several-forms } }
      - $a <-> /18-19: { table: musical-form, unimarc: { when: { $a: { in: musical-form } }, unless: several-forms } }
      - $a -> /18-19: { table: broader-musical-form, unimarc: { unless: [several-forms, { $a: { in: musical-form } }] } }

  - id: several-musical-forms
    unimarc: { tag: 128, merge: true, when: { any: [several-forms, { not: music }] } }
    marc21: { tag: "047", unless: { ind2: 7 } }
    continue: rest
    subfields:
      - $a <-> $a: { table: musical-form }

  - id: iaml-musical-form
    about: UNIMARC's list of forms is IAML's, which has many that MARC 21's own list lacks.
    unimarc: { tag: 128, merge: true }
    marc21: { tag: "047", ind2: 7, when: { $2: iamlmf }, defaults: { $2: iamlmf } }
    continue: rest
    subfields:
      - $a <-> $a: { plain: true, form: { text: ["[a-z][a-z]", "[a-z][a-z][a-z]"] }, unimarc: { unless: { text: { in: musical-form } } } }

  - id: instruments-and-voices
    about: These subfields of 128 are obsolete, so they are read and never written.
    direction: to-marc21
    unimarc: 128
    marc21: { tag: "048", ind2: blank }
    subfields:
      - $b -> $a: { plain: true }
      - $c -> $b: { plain: true }
