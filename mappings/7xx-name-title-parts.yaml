version: 1
about: The parts of a name and title, in both of UNIMARC's techniques. Whichever 5XX is embedded gives the title.

templates:
  written-title:
    about: A work or an expression in the standard subfields of 576 and 577.
    use: [subdivisions-in-title, expression-details]
    subfields:
      - $t <-> $t: { mark: ".", article: drop, initials: false }

  other-embedded-title:
    about: A title proper or a variant title, where a preferred title belongs.
    direction: to-marc21
    unimarc: { tag: [200, 5XX], unless: embeds-preferred-title }
    use: part-of-title
    subfields:
      - $b -> $t: { brackets: "()", join: true, unimarc: { when: { tag: [530, 531] } } }
      - $e -> $t: { mark: " :", join: true }

  other-embedded-title-alone:
    about: Such a title in a field that has no name.
    use: other-embedded-title
    subfields:
      - $a -> $a
      - $b -> $a: { brackets: "()", join: true, unimarc: { when: { tag: [530, 531] } } }
      - $e -> $a: { mark: " :", join: true }

parts:
  # An embedded 001 is the number of the work's authority record.
  work-number:
    - unimarc: "001"
      marc21: { from: $t }
      subfields:
        - data <-> $0: { as: authority-link }

  work:
    - { unimarc: { tag: 506, defaults: { ind1: 0 } }, use: [title-after-name, expression-details] }
    - { unimarc: 507, use: [title-after-name, expression-details] }
    - { unimarc: [500, 501], use: [title-after-name, subdivisions-in-title, uniform-title-details] }
    - { unimarc: 503, use: [title-after-name, conventional-title] }
    - { use: [title-after-name, other-embedded-title] }

  expression:
    - { unimarc: { tag: [507, 506], defaults: { ind1: 0 } }, use: [title-after-name, expression-details] }
    - { unimarc: [500, 501], use: [title-after-name, subdivisions-in-title, uniform-title-details] }
    - { unimarc: 503, use: [title-after-name, conventional-title] }
    - { use: [title-after-name, other-embedded-title] }

  written-work:
    - { unimarc: { defaults: { ind2: 1 } }, marc21: { from: $t }, use: written-title }

  # The title alone, in a field that begins with it.
  work-alone:
    - { unimarc: [506, 507], use: expression-details, subfields: [$a -> $a] }
    - { unimarc: [500, 501], use: [uniform-title, subdivisions-in-title] }
    - { unimarc: 503, use: conventional-title }
    - { use: other-embedded-title-alone }

  written-work-alone:
    - { use: [subdivisions-in-title, expression-details], subfields: [$t -> $a] }

  # The record's main entry has the name already.
  name-of-main-entry:
    - unimarc: 7XX
      direction: to-marc21
      subfields:
        - $a $b $c $d $e $f $g -> $a: { omit: true }
        - $3 $4 -> $a: { omit: true, unimarc: { when: { text: { words-in: unimarc 700$3$4 710$3$4 720$3$4 } } } }

  written-name-of-main-entry:
    - direction: to-marc21
      subfields:
        - $a -> $a: { omit: true }
        - $4 -> $a: { omit: true, unimarc: { when: { text: { words-in: unimarc 700$4 710$4 720$4 } } } }

  related-title-after-name:
    - unimarc: { tag: 500, defaults: { ind1: 1, ind2: 0 } }
      use: [title-after-name, subdivisions-in-title, uniform-title-details]
      subfields:
        - $v -> $n: { mark: "." }
        - $5 -> $5

  related-title:
    - unimarc: { tag: 500, defaults: { ind1: 1, ind2: 0 } }
      use: preferred-title
      subfields:
        - $5 -> $5

  written-related-title-after-name:
    - { marc21: { from: $t }, use: [part-of-title, title-as-text], subfields: [$t <- $t, $x <- $x] }

  written-related-title:
    - { use: [part-of-title, title-as-text], subfields: [$t <- $a, $x <- $x] }
