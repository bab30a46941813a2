version: 1
kind: authority
about: The leader, the record's number and its date.

conditions:
  # What the record is about, in either direction.
  about-person:
    any:
      - unimarc-has: 200
      - { marc21-has: 100, not: { any: [{ marc21-has: 100$t }, { marc21 100 ind1: 3 }] } }
  about-body: { any: [{ unimarc-has: 210 }, { marc21-has: [110, 111], not: { marc21-has: [110$t, 111$t] } }] }
  about-work:
    any:
      - unimarc-has: [230, 231, 232, 235, 240, 241, 242, 243, 245]
      - marc21-has: [130, 100$t, 110$t, 111$t]
  about-term: { any: [{ unimarc-has: [250, 280] }, { marc21-has: [147, 148, 150, 155, 162, 180, 181, 182, 185] }] }
  about-place: { any: [{ unimarc-has: [215, 260] }, { marc21-has: 151 }] }
  # The BnF has the three codes of 106 in $a.
  subdivision-only: { unimarc-has: 250, any: [{ unimarc 106$b: 2 }, { unimarc 106$a/01: 2 }] }
  reference-record: { any: [{ unimarc LDR/06: [y, z] }, { marc21 008/09: [b, c, e, g] }] }

fix:
  - id: version-date-form
    at: unimarc 005
    unless: { text: "??????????????.?" }
    match: '^([0-9]{14})(\.[0-9]*)?$'
    with: "${1}.0"
    why: A version date has one decimal, and was given it.

  - id: version-date-without-time
    at: unimarc 005
    match: '^[0-9]{8}$'
    with: "${0}000000.0"
    why: A version date has a time of day, and was given midnight.

rules:
  - id: leader
    about: UNIMARC's kind of entity is read off the heading.
    unimarc:
      tag: LDR
      defaults:
        /00-05: "00000n"
        /06: [{ value: z, when: [reference-record, { marc21-has: 666 }] }, { value: y, when: reference-record }, x]
        /07-08: "##"
        /09:
          - { value: i, when: { any marc21 100$t 110$t 111$t: { match: '^(Works|Oeuvres|Œuvres|Opere|Obras|Werke|Opera|Сочинения)[.,]?$' } } }
          - { value: h, when: { marc21-has: [100$t, 110$t, 111$t] } }
          - { value: e, when: { marc21 100 ind1: 3 } }
          - { value: a, when: { marc21-has: 100 } }
          - { value: b, when: { marc21-has: [110, 111] } }
          - { value: c, when: { marc21-has: 151 } }
          - { value: f, when: { marc21-has: 130 } }
          - { value: l, when: { marc21-has: 155 } }
          - j
        /10-16: "2200000"
        /17-23: "###450#"
    marc21:
      tag: LDR
      defaults:
        /00-09: "00000nz##a"
        /10-17: "2200000n"
        /18: [{ value: c, when: { punctuation: none } }, "#"]
        /19-23: "#4500"
    positions:
      - /05 <-> /05: [n <-> n, c <-> c, d <-> d, c <- a, d <- o, d <- s, d <- x]
      - /17 <-> /17: [blank <-> n, 3 <-> o]

  - { id: record-number, unimarc: "001", marc21: "001", copy: true }

  - id: version-date-as-date-entered
    about: A record with no date of entry is at least as old as its last change.
    direction: to-marc21
    unimarc: { tag: "005", unless: { unimarc 100$a/00-07: "[12][0-9][0-9][0-9][01][0-9][0-3][0-9]" } }
    marc21: "008"
    positions:
      - /00-07 -> /00-05: { as: date, century-from: 68 }

  - id: version-date-as-unimarc-date-entered
    direction: to-unimarc
    unimarc: 100
    marc21: { tag: "005", unless: { marc21 008/00-05: ["[0-9][0-9]0[1-9][0-3][0-9]", "[0-9][0-9]1[0-2][0-3][0-9]"] } }
    positions:
      - $a/00-07 <- /00-07: { as: date, century-from: 68 }

  - { id: version-date, unimarc: "005", marc21: "005", copy: true }

  - id: character-sets-present
    about: Lists the MARC-8 sets that the source was written in, which says nothing of the result.
    marc21: "066"
    drop: true
