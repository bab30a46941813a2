version: 1
about: Subject headings, and access by place or by technical details. The formats swap $y and $z, and MARC 21 names the commonest systems by an indicator.

tables:
  subject-system-indicators: [lc <-> 0, lcsh -> 0, lcshac <-> 1, lcch -> 1, mesh <-> 2, nal <-> 3, cash <-> 5, rvm <-> 6]
  # Any other code is the same in both formats.
  subject-systems: [rameau <-> ram, lc <- lcsh]

conditions:
  has-subject-system: { any: [{ $2: { match: '^[A-Za-z][A-Za-z0-9/._-]{1,24}$' } }, { $2: { in: subject-systems } }] }

templates:
  subdivisions:
    about: The subdivisions of a subject, and the system that it is from.
    use: authority-link
    marc21: { defaults: { ind2: { value: 7, when: has-subject-system } } }
    indicators:
      - $2 <-> ind2: { table: subject-system-indicators }
    subfields:
      - $R <-> $1
      - $j <-> $v
      - $x <-> $x: { initials: false }
      - $y <-> $z
      - $z <-> $y
      - $2 <-> $2: { table: subject-systems }
      - $2 <-> $2: { unimarc: { when: source-code } }

  subject:
    about: What every subject heading has.
    use: subdivisions
    marc21: { defaults: { ind2: [{ value: 7, when: has-subject-system }, 4] } }
    end: "."

  term:
    about: A subject that is a term.
    use: subject
    subfields:
      - $a <-> $a: { initials: false }
      - $a <- $b $c $d: { unimarc: { join: true, mark: "," } }
      - $a <- $g: { unimarc: { join: true, brackets: "()" } }

  place:
    about: A place, from the largest area down.
    use: authority-link
    end: "."
    subfields:
      [$o -> $a, $a <-> $a, $b <-> $b, $c <-> $c, $d <-> $d, $k <-> $f, $e -> $f, $m <-> $g, $n <-> $h, $2 <-> $2]

parts:
  subject-title:
    - unimarc: { tag: [500, 501], defaults: { ind1: 1, ind2: 0 } }
      use: [title-after-name, subdivisions, uniform-title-details]
    - { unimarc: [506, 507], direction: to-marc21, use: [title-after-name, subdivisions, expression-details] }
    - { unimarc: [576, 577], direction: to-marc21, use: [subdivisions, written-title] }
    - { unimarc: 503, use: [title-after-name, conventional-title, subdivisions] }
    - { use: [title-after-name, other-embedded-title, subdivisions] }

  subject-title-alone:
    - { unimarc: [500, 501], use: [subdivisions, uniform-title] }
    - { unimarc: [506, 507], use: [subdivisions, expression-details], subfields: [$a -> $a] }
    - { unimarc: [576, 577], use: [subdivisions, expression-details], subfields: [$t -> $a] }
    - { unimarc: 503, use: [conventional-title, subdivisions] }
    - { use: [other-embedded-title-alone, subdivisions] }

  # A 576 or 577 that is embedded has its name and title in standard subfields.
  subject-name-and-work:
    - unimarc: { tag: [576, 577], when: written-person, unless: { embeds: 7XX } }
      direction: to-marc21
      marc21: { tag: X00, defaults: { ind1: [{ value: 1, when: { $a: "*, *" } }, 0] } }
      use: [written-personal-name, subdivisions, written-title]
    - unimarc: { tag: [576, 577], when: { has: $a }, unless: { embeds: 7XX } }
      direction: to-marc21
      marc21: { tag: X10, defaults: { ind1: 2 } }
      use: [written-name, subdivisions, written-title]

  subject-work-number:
    - { unimarc: "001", direction: to-marc21, subfields: [data -> $0: { as: authority-link }] }

  written-subject-title:
    - marc21: { from: $t }
      use: [subdivisions, title-as-text]
      subfields:
        - $t <-> $t: { mark: ".", article: drop }

  # BnF gives a person's name in 604 the subfields of 600.
  subject-name-in-parts:
    - direction: to-marc21
      marc21: X00
      use: person

rules:
  - id: title-without-name-as-subject
    direction: to-marc21
    unimarc: { tag: 604, when: { lacks: [$1, $b, $f], any: [{ lacks: $t }, { lacks: $a }] }, unless: [written-person, known-person] }
    marc21: { tag: 630, ind1: nonfiling }
    use: subject
    infers: The name/title subject has no name, and was written as a title.
    subfields: [$a -> $a, $t -> $a]

  - id: embedded-title-as-subject
    about: A name/title subject that embeds no name is a title.
    direction: to-marc21
    unimarc:
      tag: 604
      when: has-work-title
      unless: [{ embeds: 7XX }, { embeds: { tag: [576, 577], when: { has: $a } } }, { lacks: $1 }]
    marc21: { tag: 630, ind1: nonfiling }
    use: subject
    embedded: [subject-title-alone, subject-work-number]

  - id: name-in-parts-and-title-as-subject
    direction: to-marc21
    unimarc: { tag: 604, when: { has: [$b, $f], not: { has: $1 } } }
    marc21: { tag: 6XX, defaults: { ind2: 4 } }
    standard: [subject-name-in-parts, written-subject-title]
    end: "."

  - id: name-and-title-as-subject
    unimarc: 604
    marc21: { tag: 6XX, when: { has: $t }, defaults: { ind2: 4 } }
    technique: embedded
    standard: [written-name, written-subject-title]
    embedded: [name, subject-name-and-work, subject-title, subject-work-number]
    end: "."

  - { id: family-as-subject, unimarc: 602, marc21: { tag: 600, ind1: 3 }, use: [family, subject] }
  - { id: person-as-subject, unimarc: [600, 623], marc21: 600, use: [person, subject] }
  - { id: meeting-as-subject, unimarc: { tag: 601, ind1: 1 }, marc21: [611, 647], use: [meeting, subject] }
  - { id: body-as-subject, unimarc: [601, 616], marc21: 610, use: [body, subject] }

  - id: title-as-subject
    unimarc: 605
    marc21: { tag: 630, ind1: nonfiling }
    use: [uniform-title, subject]
    subfields:
      - $n -> $a: { brackets: "()", mark: " :", join: true }

  - id: topic
    unimarc: 606
    marc21: [650, 648, 654, 658, 688]
    use: term
    indicators:
      - ind1 <-> ind1

  - id: taxonomic-name
    direction: to-unimarc
    unimarc: 606
    marc21: 754
    use: authority-link
    subfields: [$a <- $a, $x <- $a, $x <- $d, $2 <- $2]

  - { id: geographic-subject, unimarc: 607, marc21: 651, use: term }
  - { id: occupation, unimarc: 631, marc21: { tag: 656, defaults: { ind2: 7 } }, use: term, subfields: [$b <-> $k] }
  - { id: function, unimarc: 632, marc21: { tag: 657, defaults: { ind2: 7 } }, use: term }

  - id: form-or-genre
    unimarc: 608
    marc21: 655
    use: term
    subfields: [$5 <-> $5]

  - id: uncontrolled-terms
    unimarc: 610
    marc21: 653
    indicators:
      - ind1 <-> ind1
    subfields:
      - $a -> $a: { separators: [";"], unimarc: { when: { text: "*;*" }, unless: { text: ["*(*;*)*", "*&*;*"] } } }
      - $a <-> $a
      # Neither field has subdivisions, so each is a further term.
      - $b $c $j $x $y $z -> $a

  - id: subject-category-code
    unimarc: { tag: 615, unless: { has: $a } }
    marc21: { tag: "072", defaults: { ind2: 7 } }
    indicators:
      - $2 <-> ind2: [agricola <-> 0]
    subfields:
      - $n <-> $a: { plain: true }
      - $a <- $x: { marc21: { when: { text: "*[a-z][a-z][a-z]*" } } }
      - $m <-> $x: { plain: true }
      - $2 <-> $2

  - { id: subject-category, direction: to-marc21, unimarc: 615, marc21: 650, use: term }
  - { id: hierarchical-place-as-subject, unimarc: 617, marc21: 662, use: place }

  - id: place-of-performance
    about: Its place and date make a note, as 752 is for publication.
    direction: to-marc21
    unimarc: { tag: 620, ind1: [1, 2, 3, 4, 5] }
    marc21: 518
    order: [$d, $p]
    end: "."
    subfields:
      - $f -> $d: { mark: ",", unimarc: { match: '^([0-9]{4})0000$', with: "$1" } }
      - $f -> $d: { mark: ",", unimarc: { match: '^([0-9]{4})([0-9]{2})00$', with: "$1-$2" } }
      - $f -> $d: { mark: ",", unimarc: { match: '^([0-9]{4})([0-9]{2})([0-9]{2})$', with: "$1-$2-$3" } }
      - $f -> $d: { mark: "," }
      - $i -> $d: { mark: " -", join: true, unimarc: { match: '^([0-9]{4})([0-9]{2})([0-9]{2})$', with: "$1-$2-$3" } }
      - $a -> $p: { unimarc: { unless: country-code } }
      - $b -> $p: { mark: ",", opens-with: "" }
      - $d -> $p: { mark: ",", opens-with: "" }
      - $e -> $p: { mark: ",", opens-with: "" }
      - $h -> $o

  - { id: place-of-publication, unimarc: [620, 621], marc21: 752, use: place }

  - id: associated-place-name
    direction: to-unimarc
    unimarc: 620
    marc21: 751
    use: authority-link
    subfields:
      - $d <- $a
      - $d <- $g: { unimarc: { join: true, brackets: "()" } }
      - $2 <- $2

  - id: technical-details
    about: The obsolete 626.
    direction: to-marc21
    unimarc: 626
    marc21: 753
    subfields: [$a -> $a, $b -> $b, $c -> $c]
