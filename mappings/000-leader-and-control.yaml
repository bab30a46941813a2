version: 1
about: The leader, the record's number and its date. Neither format's 003 is the other's, so both travel in 886.

conditions:
  # Koha puts "a" in leader/09 of every record, to say that it is in Unicode.
  may-be-archival: { any: [{ /06: [b, d, f] }, { /07: c }] }
  dependent-title:
    any:
      - unimarc 200 ind1: 0
      - { unimarc-has: 200$h, unimarc 200$a: { words-in: unimarc 461$1200$a 461$t } }

rules:
  - id: leader
    about: The status, type and level. Outside archival material, an "a" in UNIMARC's position 9 is only Koha's sign for Unicode.
    unimarc:
      tag: LDR
      defaults: { /00-04: "00000", /05-09: "nam##", /10-16: "2200000", /17-19: "3i#", /20-23: "450#" }
    marc21:
      tag: LDR
      defaults:
        /00-04: "00000"
        /05-09: "nam#a"
        /10-17: "2200000u"
        /18: [{ value: c, when: { punctuation: none } }, i]
        /19-23: "#4500"
    positions:
      - /05 <-> /05: { table: record-status }
      - /06 <-> /06: { table: record-type }
      - /07 <-> /07: { table: bibliographic-level }
      - /08 -> /19: { table: ["* -> blank"], unimarc: { unless: { /07: m } } }
      - /08 -> /19: { table: [2 -> b], unimarc: { unless: dependent-title } }
      - /08 <-> /19: { table: hierarchical-level }
      - /09 <-> /08: { table: type-of-control, unimarc: { when: may-be-archival } }
      - /09 -> /09: { omit: true, unimarc: { when: { /09: a } } }
      - /17 <-> /17: { table: encoding-level }
      - /18 <- /18: { table: cataloguing-form }

  - id: record-number
    unimarc: "001"
    marc21: "001"
    copy: true

  - id: version-date-as-date-entered
    about: A record with no date of entry is at least as old as its last change.
    unimarc: { tag: "005", unless: { unimarc 100$a/00-07: "[12][0-9][0-9][0-9][0-9][0-9][0-9][0-9]" } }
    marc21: "008"
    direction: to-marc21
    positions:
      - /00-07 -> /00-05: { as: date, century-from: 68 }

  - id: version-date-as-unimarc-date-entered
    unimarc: 100
    marc21: { tag: "005", unless: { any marc21 008/00-05: ["[0-9][0-9]0[1-9][0-3][0-9]", "[0-9][0-9]1[0-2][0-3][0-9]"] } }
    direction: to-unimarc
    positions:
      - $a/00-07 <- /00-07: { as: date, century-from: 68 }

  - id: version-date
    unimarc: "005"
    marc21: "005"
    copy: true

  - id: empty-coded-data
    about: Some systems write an empty 008 beside the real one.
    marc21: { tag: "008", when: { marc21-repeats: "008", /00-14: blank } }
    drop: true

  - id: printed-text
    about: It says no more than the leader does.
    marc21: { tag: "007", when: { data: [t, ta, tu, tz, "t|"] } }
    drop: true

  - id: character-sets-present
    about: Lists the MARC-8 sets that the source was written in, which says nothing of the result.
    marc21: "066"
    drop: true
