version: 1
about: Parallel, variant, former, key and supplied titles. One that 246 has no indicator for is named by a label in $i, by which it comes back.

tables:
  # Is the title an access point (UNIMARC 1), and does MARC 21 also make a note of it?
  title-with-note: [1 <-> 1, 0 <-> 0, 1 <- 3, 0 <- 2]
  parallel-title: [1 <-> 3, 0 <-> 0, 1 <- 1, 0 <- 2]
  title-without-note: [1 <-> 3, 0 <-> 2, 1 <- 1, 0 <- 0]

templates:
  variant-title:
    about: The subfields of a 246 or a 247. Neither can skip an article in filing, so it is left out.
    use: part-of-title
    unimarc: { defaults: { ind1: 1 } }
    marc21: { defaults: { ind1: 1 } }
    running-text: true
    subfields:
      - $a <-> $a: { article: infer, unique: true, repeat: field }
      - $e <-> $b: { mark: " :", split: $b }
      - $j <-> $f
      - $n <-> $g
      - $n <- $h: { brackets: "[]" }
      - $5 <-> $5

  noted-title:
    about: A variant title that MARC 21 also displays as a note.
    use: variant-title
    indicators:
      - ind1 <-> ind1: { table: title-with-note }

  labelled-title:
    about: A variant title that 246 has no indicator for. A label in $i names it, and it comes back by that label.
    use: noted-title
    marc21: { tag: 246, label-in: $i }

rules:
  - { id: half-title, unimarc: 511, marc21: { label: half-title }, use: labelled-title }
  - { id: modern-spelling, unimarc: 518, marc21: { label: modern-spelling }, use: labelled-title }
  - { id: section-title, unimarc: 545, marc21: { label: section-title }, use: labelled-title }
  - { id: artificial-title, unimarc: 560, marc21: { label: artificial-title }, use: labelled-title }

  - id: expanded-title
    unimarc: { tag: 532, defaults: { ind2: 3 } }
    marc21: { label: expanded-title }
    use: labelled-title
    subfields: [$a <- $b $n $p]

  - id: unindexed-additional-title
    unimarc: { tag: 540, when: { ind1: 0 } }
    marc21: { label: additional-title }
    use: labelled-title

  - id: listed-title
    unimarc: { tag: 464, ind2: 0 }
    marc21: { tag: 740, ind1: nonfiling, when: listed-in-contents }
    use: [read-as-contained, part-of-title]
    subfields:
      - $t <- $a
      - $b <- $h: { brackets: "[]" }
      - $5 <- $5

  - id: additional-title
    about: Both are uncontrolled titles that the cataloguer adds, and 740 keeps the article, which 246 would not.
    unimarc: { tag: 540, defaults: { ind1: 1 } }
    marc21: { tag: 740, ind1: nonfiling }
    use: part-of-title
    end: "."
    subfields:
      - $a <-> $a
      - $e <-> $a: { mark: " :", join: true, split: $a }
      - $j -> $a: { mark: ",", join: true }
      - $n -> $a: { brackets: "()", join: true }
      - $n <- $h: { brackets: "[]" }

  - id: variant-title-note
    about: Any other text in $i is kept in a note.
    direction: to-unimarc
    unimarc: 312
    marc21: { tag: 246, when: { has: $i } }
    continue: all
    subfields:
      - $a <- $i
      - $a <- $a $b: { unimarc: { mark: " :" } }
      - $a <- $n $p: { unimarc: { mark: "." } }
      - $a <- $f: { unimarc: { mark: "," } }

  - id: parallel-title
    unimarc: 510
    marc21: { tag: 246, ind2: 1, defaults: { ind1: 3 } }
    use: variant-title
    indicators:
      - ind1 <-> ind1: { table: parallel-title }

  - { id: cover-title, unimarc: 512, marc21: { tag: 246, ind2: 4 }, use: noted-title }
  - { id: added-title-page-title, unimarc: 513, marc21: { tag: 246, ind2: 5 }, use: noted-title }
  - { id: caption-title, unimarc: 514, marc21: { tag: 246, ind2: 6 }, use: noted-title }
  - { id: running-title, unimarc: 515, marc21: { tag: 246, ind2: 7 }, use: noted-title }
  - { id: spine-title, unimarc: 516, marc21: { tag: 246, ind2: 8 }, use: noted-title }

  - id: other-title
    about: Takes every 246 that no other rule does.
    unimarc: 517
    marc21: { tag: 246, defaults: { ind1: 3, ind2: 3 } }
    use: variant-title
    indicators:
      - ind1 <-> ind1: { table: title-without-note }

  - id: former-title
    unimarc: 520
    marc21: { tag: 247, defaults: { ind2: 0 } }
    use: variant-title
    indicators:
      - ind1 <-> ind1
    subfields:
      - $x <-> $x: { plain: true }

  - id: key-title
    unimarc: { tag: 530, count-in: ind2, defaults: { ind1: [{ value: 0, when: { lacks: $b, $a: { same-as: marc21 245$a } } }, 1] } }
    marc21: { tag: 222, ind2: nonfiling }
    subfields:
      - $a <-> $a
      - $b -> $b: { unimarc: { unless: in-parentheses, with: "($0)" } }
      - $b <-> $b

  - id: abbreviated-title
    about: Every stop in it is text.
    unimarc: 531
    marc21: { tag: 210, defaults: { ind1: 0 } }
    subfields:
      - $a <-> $a: { plain: true }
      - $b -> $b: { plain: true, unimarc: { unless: in-parentheses, with: "($0)" } }
      - $b <-> $b: { plain: true }

  - id: translated-title
    unimarc: { tag: 541, defaults: { ind1: 1 } }
    marc21: { tag: 242, ind2: nonfiling, defaults: { ind1: 1 } }
    use: part-of-title
    end: "."
    indicators:
      - ind1 <-> ind1
    subfields:
      - $a <-> $a
      - $e <-> $b: { mark: " :" }
      - $e <- $c: { mark: " /" }
      - $z <-> $y: { table: languages }
