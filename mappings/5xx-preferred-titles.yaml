version: 1
about: >
  Uniform titles. MARC 21 chooses the tag by what else the record has: 130 where there is no main name,
  240 beside one, 700 with $t for that name's further works, and 730 for any other.
  A tag that is taken already leaves the field to the next rule.

conditions:
  complete-works:
    lacks: $k
    $a: [Works, Complete works, Oeuvres, Œuvres, Oeuvres complètes, Œuvres complètes, Opere, Obras, Werke, Werken, Opera, Сочинения,
         Teokset, Verk, Dzieła, Dílo]
  titles-beside-no-author: [{ unimarc-repeats: 500 }, main-name-is-no-author]
  # The title that tells a serial from others of its name.
  own-serial-title: { unimarc LDR/07: [s, i], $a: { words-in: unimarc 200$a$h$i, until: "(" } }

rules:
  - id: title-main-entry
    unimarc: { tag: 500, ind2: 1, unless: unimarc-main-name, defaults: { ind1: 1 } }
    marc21: { tag: 130, ind1: nonfiling, unless: marc21-main-name }
    use: preferred-title
    end: "."

  - id: serial-title-main-entry
    direction: to-marc21
    unimarc: { tag: 500, when: own-serial-title, unless: unimarc-main-name, defaults: { ind1: 1 } }
    marc21: { tag: 130, ind1: nonfiling }
    use: preferred-title
    end: "."

  - id: uniform-title
    about: The only title of the main name, or the first of two.
    unimarc: { tag: 500, when: unimarc-main-name, unless: [title-of-another, three-titles-of-main-name, titles-beside-no-author], defaults: { ind1: 1, ind2: 0 } }
    marc21: { tag: 240, ind2: nonfiling, defaults: { ind1: 1 } }
    use: preferred-title
    indicators:
      - ind1 <-> ind1

  - id: further-title-of-main-name
    about: The second of two titles, or each of three or more, is a work by the main name that the item contains.
    unimarc:
      unless: [title-of-another, main-name-is-no-author]
      borrow: { from: [700$a$b$c$d$f$g, 710$a$b$c$d$e$f$g$h, 720$a$c$d$f] }
    use: title-under-borrowed-name
    infers: The record has several preferred titles, and does not say whose they are. This one was entered under its main name.

  - id: title-beside-main-name
    about: A 130 beside a 100 is a slip for 240, and is still the title of the item itself.
    direction: to-unimarc
    unimarc: { tag: 500, ind1: 1, ind2: 0 }
    marc21: { tag: 130, ind1: nonfiling, unless: { marc21-has: 240 } }
    use: preferred-title

  - id: title-in-main-name
    about: Older records put the uniform title in the 1XX. The rules for names get the rest.
    direction: to-unimarc
    unimarc: { tag: 500, ind1: 1, ind2: 0 }
    marc21: { tag: [100, 110, 111], when: { has: $t } }
    use: [title-after-name, uniform-title-details]
    continue: rest

  - id: collective-title
    unimarc: { tag: 501, when: unimarc-main-name, defaults: { ind1: [{ value: 2, when: { has: $k } }, { value: 0, when: complete-works }, 1] } }
    marc21: { tag: 243, ind2: nonfiling, defaults: { ind1: 1 } }
    use: collective-title

  - id: conventional-title-main-entry
    unimarc: { tag: 503, ind2: 1, unless: unimarc-main-name }
    marc21: { tag: 130, ind1: nonfiling }
    use: conventional-title

  - id: conventional-title
    unimarc: 503
    marc21: { tag: 730, ind1: nonfiling, ind2: blank }
    use: conventional-title

  - id: work-main-entry
    direction: to-marc21
    unimarc: { tag: [506, 507], ind1: 1, unless: unimarc-main-name }
    marc21: { tag: 130, ind1: nonfiling }
    use: expression-details
    end: "."
    subfields: [$a -> $a]

  - id: relationship-note
    about: UNIMARC's access points have no subfield for a relationship, so it is kept in a note.
    direction: to-unimarc
    unimarc: 311
    marc21: { tag: [700, 710, 711, 730], when: { has: $i } }
    continue: all
    subfields:
      - $a <- $i
      - $a <- $a: { unimarc: { mark: " :" } }
      - $a <- $t: { unimarc: { mark: "." } }
      - $a <- $n: { unimarc: { mark: "." }, marc21: { unless: in-parentheses } }
      - $a <- $p $k $l $f $s: { unimarc: { mark: "." } }
      - $a <- $m $r: { unimarc: { mark: "," } }

  - id: contained-expression
    unimarc: { tag: 507, defaults: { ind1: 0 } }
    marc21: { tag: 730, ind1: nonfiling, ind2: 2, when: expression }
    use: expression-details
    end: "."
    subfields: [$a <-> $a, $i <- $t]

  - id: contained-work
    unimarc: { tag: 506, defaults: { ind1: 0 } }
    marc21: { tag: 730, ind1: nonfiling, ind2: 2 }
    use: work-details
    end: "."
    subfields: [$a <-> $a, $i <- $t]

  - id: listed-expression
    unimarc: { tag: 507, defaults: { ind1: 0 } }
    marc21: { tag: 730, ind1: nonfiling, when: [marc21-main-name, expression] }
    use: [read-as-contained, expression-details]
    subfields: [$a <- $a, $i <- $t]

  - id: listed-work
    unimarc: { tag: 506, defaults: { ind1: 0 } }
    marc21: { tag: 730, ind1: nonfiling, when: marc21-main-name }
    use: [read-as-contained, work-details]
    subfields: [$a <- $a, $i <- $t]

  - id: added-title
    about: >
      Beside a main name, a 500 would read as that author's title, and a work with $i is only related.
      7xx-name-title.yaml makes those a 488.
    unimarc: { tag: [500, 501], defaults: { ind1: 1, ind2: 0 } }
    marc21: { tag: [730, 130], ind1: nonfiling, unless: [{ has: $i }, marc21-main-name] }
    use: preferred-title
    end: "."
