version: 1
about: >
  Entries of a name with a title. They go to UNIMARC as embedded fields, as only those keep the parts of a name.
  The name decides whether MARC 21 has X00, X10 or X11.

conditions:
  main-work: { ind1: 1, any: [{ embeds: 7XX }, { has: $a, not: { has: $1 } }] }
  has-work-title: { any: [{ has: $t }, { embeds: { tag: [200, 5XX], when: { has: $a } } }] }

  # Two members of one family share a surname, so the forename, the additions, the number and the dates must agree too.
  by-main-name: { any: [{ embeds: { tag: 7XX, when: same-as-main-name } }, [{ lacks: $1 }, written-as-main-name]] }
  same-as-main-name:
    - $a: { words-in: unimarc 700$a$b 710$a 720$a, until: "(" }
    - any:
        - $b: { same-as: unimarc 700$b }
        - { $b: { words-in: unimarc 700$a 710$b }, not: { unimarc-has: 700$b } }
        - { lacks: $b, any: [{ $a: "*, *" }, { not: { unimarc-has: [700$b, 710$b] } }] }
    - any: [{ lacks: $c }, { not: { unimarc-has: [700$c, 710$c, 720$c] } }, { $c: { words-in: unimarc 700$c 710$c 720$c } }]
    - any: [{ lacks: $3 }, { not: { unimarc-has: [700$3, 710$3, 720$3] } }, { $3: { words-in: unimarc 700$3 710$3 720$3 } }]
    - any: [{ lacks: $d }, { $d: { words-in: unimarc 700$a$d 710$d } }]
    - any: [{ lacks: $f }, { not: { unimarc-has: [700$f, 710$f, 720$f] } }, { $f: { words-in: unimarc 700$f 710$f 720$f } }]
  written-as-main-name:
    - any:
        - $a: { words-in: unimarc 700$a$b$c$d$f$g 710$a$b$c$d$e$f 720$a$c$f }
        - { $a: { words-in: unimarc 700$a$b$d 710$a$b 720$a, until: "(" }, not: { unimarc-has: [700$f, 710$c, 710$f, 720$f] } }
    - any: [{ $a: ["*, *", "*. *"] }, { not: { unimarc-has: [700$b, 710$b] } }]

templates:
  name-and-title:
    about: What a name and title has outside its embedded fields.
    technique: embedded
    use: authority-link
    end: "."

  related-entry:
    about: A work that the item is related to, and does not contain.
    unimarc: { tag: 488, when: related-work, defaults: { ind2: 0 } }
    use: name-and-title
    subfields:
      - $5 <-> $5

rules:
  - id: work-by-main-name
    direction: to-marc21
    unimarc: { tag: [576, 577], when: [main-work, has-work-title, by-main-name] }
    marc21: { tag: 240, ind1: 1, ind2: nonfiling }
    about: The record's main name is the author of its primary work, so the result has that name once.
    use: authority-link
    standard: [written-name-of-main-entry, written-work-alone]
    embedded: [name-of-main-entry, work-alone, work-number]

  - id: title-of-main-work
    about: A primary name and title is two fields in MARC 21. The next rule makes the other.
    direction: to-marc21
    unimarc: { tag: [576, 577], when: [main-work, has-work-title], unless: marc21-main-entry }
    marc21: { tag: 240, ind1: 1, ind2: nonfiling }
    use: authority-link
    standard: [written-work-alone]
    embedded: [work-alone, work-number]
    continue: rest

  - id: name-of-main-work
    direction: to-marc21
    unimarc: { tag: [576, 577], when: main-work }
    marc21: 1XX
    standard: [written-name]
    embedded: [name-alone]
    end: "."

  - id: name-without-its-work
    direction: to-marc21
    unimarc: { tag: [576, 577], unless: has-work-title }
    marc21: 7XX
    standard: [written-name]
    embedded: [name-alone]
    end: "."

  - id: name-and-expression
    unimarc: { tag: 577, defaults: { ind1: 0 } }
    marc21: { tag: 7XX, ind2: 2, when: [{ has: $t }, expression] }
    use: name-and-title
    standard: [written-name, written-work]
    embedded: [work-number, name, expression]

  - id: name-and-work
    unimarc: { tag: 576, defaults: { ind1: 0 } }
    marc21: { tag: 7XX, ind2: 2, when: { has: $t } }
    use: name-and-title
    standard: [written-name, written-work]
    embedded: [work-number, name, work]

  - id: name-and-listed-expression
    unimarc: { tag: 577, defaults: { ind1: 0 } }
    marc21: { tag: 7XX, when: [{ has: $t }, expression] }
    use: [read-as-contained, name-and-title]
    standard: [written-name, written-work]
    embedded: [work-number, name, expression]

  - id: name-and-listed-work
    unimarc: { tag: 576, defaults: { ind1: 0 } }
    marc21: { tag: 7XX, when: { has: $t } }
    use: [read-as-contained, name-and-title]
    standard: [written-name, written-work]
    embedded: [work-number, name, work]

  - id: work-without-its-name
    direction: to-marc21
    unimarc: { tag: [576, 577], when: has-work-title }
    marc21: { tag: 730, ind1: nonfiling, ind2: 2 }
    use: name-and-title
    standard: [written-work-alone]
    embedded: [work-alone, work-number]

  - id: related-name-and-title
    marc21: { tag: 7XX, when: { has: $t } }
    use: related-entry
    standard: [written-name, written-related-title-after-name]
    embedded: [name, related-title-after-name, linked-issn]

  - id: related-title
    marc21: { tag: [730, 130], ind1: nonfiling }
    use: related-entry
    standard: [written-related-title]
    embedded: [related-title, linked-issn]
