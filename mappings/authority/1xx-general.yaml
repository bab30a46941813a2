version: 1
kind: authority
about: >
  The coded data of every authority record: its date, status and language, and how its heading may be used.
  A position that nothing in the source speaks of gets the fill character.

tables:
  heading-status: [a <-> a, c <-> c, x <-> n, a <- b, c <- d]
  romanisation: [a <-> a, y <-> n, d <-> d, b <-> f, e -> f, f -> f, b <- b, b <- c, b <- e, b <- g]
  # As a main or added entry, and as a subject.
  heading-use: [0 <-> aa, 1 <-> ab, 2 <-> ba, 1 <- bb]
  series-type: [a <-> a, b <-> b, c <-> c, z <-> z, x <-> n]

rules:
  - id: marc21-coded-data
    about: Every MARC 21 record has an 008.
    direction: to-marc21
    unimarc: LDR
    marc21:
      tag: "008"
      defaults:
        /00-05: "000000"
        /06: { value: n, unless: [about-subject, { unimarc 106$c: "[123]" }, { unimarc 106$a/02: "[123]" }] }
        /08: "#"
        /09: [{ value: b, when: reference-record }, { value: d, when: subdivision-only }, a]
        /10: { value: n, when: about-term }
        /12-13: [{ value: nn, when: { unimarc 154$a/00: x } }, { value: nn, unless: { unimarc-has: 154 } }]
        /14-16: { value: bbb, when: { any: [reference-record, subdivision-only] } }
        /14-15: { value: ba, when: { unimarc-has: [250, 280] } }
        /16: [{ value: a, when: { unimarc 154$a/00: [a, b] } }, { value: b, unless: { unimarc 154$a/00: z } }]
        /17: [{ value: a, when: subdivision-only }, n]
        /18-27: "##########"
        /29: { value: n, unless: { any unimarc 4XX 5XX 600 606 607: "*" } }
        /30-31: "#a"
        /32: { value: n, unless: { unimarc-has: [200, 240, 241, 242, 245] } }
        /33: { value: n, when: reference-record }
        /34-39: "#####u"

  - id: unimarc-coded-data
    about: Every UNIMARC record has a 100. The script of cataloguing is that of its language.
    direction: to-unimarc
    marc21: LDR
    unimarc:
      tag: 100
      defaults:
        $a/00-07: "00000000"
        $a/08: { value: x, when: reference-record }
        # Their records name a language of cataloguing only if it is not English.
        $a/09-11: [{ value: eng, when: { any: [english-speaking-agency, { marc21 003: DLC }] } }, und]
        $a/13-20: "50######"
        $a/21-23:
          - { value: ca0, when: { marc21 040$b: [bel, bul, mac, rus, ukr] } }
          - { value: ga0, when: { marc21 040$b: gre } }
          - { value: fa1, when: { marc21 040$b: [ara, per, urd] } }
          - { value: ha1, when: { marc21 040$b: [heb, yid] } }
          - { value: da0, when: { marc21 040$b: jpn } }
          - { value: ea0, when: { marc21 040$b: chi } }
          - { value: ka0, when: { marc21 040$b: kor } }
          - { value: ba0, when: { any marc21 1XX: "*[a-z]*" } }
          - { value: ca0, when: { any marc21 1XX: "*[а-я]*" } }

  - id: date-and-status
    unimarc: 100
    marc21: "008"
    positions:
      - $a/00-07 <-> /00-05:
          as: date
          century-from: 68
          unimarc: { when: { $a/00-07: "[12]???[01]?[0-3]?" } }
          marc21: { unless: { /00-05: "000000" } }
      - $a/08 <-> /33: { table: heading-status, unimarc: { unless: reference-record }, marc21: { unless: reference-record } }
      - $a/12 <-> /07: { table: romanisation }

  - id: language-of-cataloguing
    unimarc: 100
    marc21: "040"
    use: cataloguing-source-order
    positions:
      - $a/09-11 <-> $b: { table: languages, unimarc: { unless: { $a/09-11: und } } }

  - id: unreadable-coded-data
    about: It could not be put back, as every UNIMARC record is given a new 100.
    unimarc: 100
    drop: true

  - id: use-of-heading
    about: UNIMARC does not say whether a heading is subdivided by place directly or indirectly. The BnF has all three codes in $a.
    unimarc: 106
    marc21: { tag: "008", unless: reference-record }
    positions:
      - $a/00 -> /14-15: { table: [0 -> bb, 2 -> bb], unimarc: { when: subdivision-only } }
      - $a/00 -> /14-15: { table: [0 -> ba, 2 -> ba], unimarc: { when: about-term, unless: subdivision-only } }
      - $a/00 -> /14-15: { table: heading-use, unimarc: { unless: about-term } }
      - $a <- /14-15: { table: ["2 <- *"], marc21: { when: { /09: d } } }
      - $a <- /14-15: { table: heading-use, marc21: { unless: { /09: d } } }
      - $b <- /09: [0 <- f, 2 <- d]
      - $c -> /06: [0 -> blank]
      - $a/02 -> /06: [0 -> blank]
      - $c <- /06: [1 <- d, 1 <- i]

  - id: type-of-series
    when: about-work
    unimarc: { tag: 154, defaults: { $a/01: "|" } }
    marc21: "008"
    positions:
      - $a/00 <-> /12: { table: series-type }
