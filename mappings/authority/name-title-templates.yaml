version: 1
kind: authority
about: >
  A name with a title. It is read in embedded fields, as "$aName, Forename (dates)$t", or with the name's own subfields.
  It is written in the second way, unless --links asks for the first. The name decides whether MARC 21 has X00, X10 or X11.

conditions:
  # These take the place of the bibliographic tests, as the tags differ.
  known-person: { $a: { words-in: unimarc 200$a 400$a 50X$a 700$a, until: ",(" } }
  known-body: { $a: { words-in: unimarc 210$a 410$a 51X$a 710$a, until: "(" } }
  name-in-parts: { any: [{ has: $b }, { $f: "*[0-9]*" }] }
  # As in "Yann de Kervoal (12..-13..)".
  dated-by-century: { $a: "*([0-9][0-9].*-*)" }
  work-of-a-person: { any unimarc 240$a 241$a 242$a 245$a: ["*, *", "*([0-9][0-9]*-*)"] }
  works-in-general: { $t: [Works, Oeuvres, Œuvres, Opere, Obras, Werke, Opera, Сочинения] }
  name-or-title-alone: { any: [{ lacks: $a }, { lacks: $t, not: { any: [written-person, known-person, name-in-parts, dated-by-century] } }] }
  # Some records have no punctuation between subfields.
  unmarked: { follows: "", not: in-parentheses }

templates:
  written-name:
    about: The name in a name/title, written as one text. A further $a is another creator, and no part of the first one's name.
    marc21: { until: $t }
    use: relator-codes
    subfields:
      - $a <-> $a: { unimarc: { unless: { after: [$a, $b, $c, $d, $f, $g] } } }

  name-title-heading:
    about: A heading made of a name and a title, in standard subfields or in embedded fields.
    technique: standard
    standard: [heading-name-in-parts, written-name, written-heading-title]
    embedded: [heading-name, heading-title]

  name-collective-title-heading:
    about: A name with a collective title, such as Works, for which UNIMARC has a field of its own.
    direction: to-unimarc
    marc21: { when: works-in-general }
    standard: [written-name, written-heading-title]
    embedded: [heading-name, heading-collective-title]

  name-work-heading:
    about: A heading made of a creator's name and the title of a work or an expression.
    direction: to-marc21
    standard: [heading-name-in-parts, written-name, written-heading-work]
    embedded: [heading-name, heading-title]

  nameless-title-heading:
    about: A name/title that lacks its name, and so becomes a title.
    direction: to-marc21
    unimarc: { when: name-or-title-alone, unless: { embeds: [200, 210, 215, 220] } }
    standard: [written-heading-title-alone]
    embedded: [heading-title-alone]
    infers: The name/title has no name, and was written as a title.

parts:
  heading-name:
    - { unimarc: 220, marc21: { tag: X00, ind1: 3, until: $t }, use: family-heading }
    - { unimarc: 200, marc21: { tag: X00, until: $t }, use: person }
    - { unimarc: { tag: 210, ind1: 1 }, marc21: { tag: X11, until: $t }, use: meeting }
    - { unimarc: 210, marc21: { tag: X10, until: $t }, use: body }
    - { direction: to-marc21, unimarc: 215, marc21: { tag: X10, ind1: 1 }, subfields: [$a -> $a] }

  heading-title:
    - { unimarc: 230, use: [title-after-name, heading-subdivisions, uniform-title-details] }
    - { unimarc: 235, use: [title-after-name, heading-subdivisions, uniform-title-details] }
    - { unimarc: [231, 232], use: [title-after-name, heading-subdivisions, expression-details] }

  heading-collective-title:
    - unimarc: { tag: 235, defaults: { ind1: [{ value: 2, when: { has: $k } }, 0] } }
      use: [title-after-name, heading-subdivisions, collective-title]

  heading-title-alone:
    - { unimarc: [230, 235], use: [heading-subdivisions, title-heading] }
    - { unimarc: [231, 232], use: [heading-subdivisions, work-heading] }

  written-heading-title-alone:
    - { use: work-heading }

  heading-name-in-parts:
    - direction: to-marc21
      unimarc: { when: [name-in-parts, known-body], until: $t }
      marc21: X10
      use: body
    - direction: to-marc21
      unimarc: { when: name-in-parts, until: $t }
      marc21: X00
      use: person
      indicators:
        - ind2 -> ind1: { table: ["* -> 0"], unimarc: { when: { lacks: $b }, unless: { $a: "*, *" } } }
      subfields:
        - $b -> $d:
            mark: ","
            unimarc: { brackets: "()", join: true, split: $b, when: dates-of-life }
            marc21: { replace: { "-....": "-" } }
    - direction: to-marc21
      unimarc: { when: dated-by-century, unless: [written-person, known-body] }
      marc21: { tag: X00, ind1: 0 }
      use: written-name
      subfields:
        - $a -> $d: { mark: ",", unimarc: { brackets: "()", join: true, split: $a }, marc21: { replace: { "-....": "-" } } }
    - direction: to-marc21
      unimarc:
        tag: [440, 441, 442, 445]
        when: [work-of-a-person, { has: $a }]
        unless: [written-person, known-body, { $a: "*(*" }]
      marc21: { tag: X00, ind1: 0 }
      use: written-name
      infers: The name was read as a person's, because the heading's is one.

  written-heading-title:
    - direction: to-marc21
      unimarc: { from: $t }
      use: [heading-subdivisions, uniform-title-details]
      subfields:
        - $t -> $t: { mark: ".", article: drop }
    - direction: to-unimarc
      marc21: { from: $t }
      use: [heading-subdivisions, title-as-text]
      subfields:
        - $t <- $t: { mark: "." }
        - $t <- $g: { unimarc: { join: true, brackets: "()" }, marc21: { when: unmarked } }
        - $t <- $f: { unimarc: { join: true, mark: "." }, marc21: { when: unmarked } }
        - $t <- $k: { unimarc: { join: true, mark: "." }, marc21: { when: unmarked } }
        - $t <- $l: { unimarc: { join: true, mark: "." }, marc21: { when: unmarked } }
        - $t <- $p: { unimarc: { join: true, mark: "." }, marc21: { when: unmarked } }
        - $t <- $s: { unimarc: { join: true, mark: "." }, marc21: { when: unmarked } }
        - $t <- $m: { unimarc: { join: true, mark: "," }, marc21: { when: unmarked } }
        - $t <- $n: { unimarc: { join: true, mark: "," }, marc21: { when: unmarked } }
        - $t <- $r: { unimarc: { join: true, mark: "," }, marc21: { when: unmarked } }

  written-heading-work:
    - unimarc: { from: $t }
      use: [heading-subdivisions, expression-details]
      subfields:
        - $t -> $t: { mark: ".", article: drop }

fix:
  - id: space-after-surname
    at: unimarc 24X$a 44X$a 54X$a 74X$a
    match: '^(\p{Lu}[^,(]*\p{L}),(\p{Lu})'
    with: "$1, $2"
    why: The comma after a surname had no space after it.

  - id: space-before-dates
    at: unimarc 24X$a 44X$a 54X$a 74X$a
    match: '(\p{L})\(([0-9]{2}[0-9.]{2}\??-)'
    with: "$1 ($2"
    why: The dates of a name had no space before them.

rules:
  # Before a name, $o is its ISNI and no date.
  - extend: { template: expression-details }
    subfields:
      - $o <-> $f: { mark: ".", unimarc: { unless: { text: "ISNI*" } } }
