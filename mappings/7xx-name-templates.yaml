version: 1
about: The subfields of personal, family and corporate names, wherever they stand.

conditions:
  # Some systems put an authority's number in $r, which must not become part of the heading.
  role-in-words: { not: { text: { match: '^[0-9]+$' } } }
  # The Sudoc has the language of cataloguing and that of the heading in $8.
  language-codes: { any: [{ text: { in: languages } }, { text: "??????", $8/00-02: { in: languages }, $8/03-05: { in: languages } }] }
  surname-alone: { lacks: $b, not: { any: [{ ind2: 0 }, { $a: "*, *" }] } }
  has-forename-after-surname: { any: [{ has: $b }, { $a: "*, *" }, [{ has: $g }, surname-alone]] }
  dates-of-life: { text: "*[0-9][0-9]*", not: { text: "*[a-z]* ; *" } }
  # A comma or dates mean a person. A meeting's parenthesis opens with its number, or goes on after its date.
  written-person:
    $a: ["*, *", "*(*[0-9][0-9][0-9]*[-0-9.?])", "*(*[0-9][0-9][0-9])", "*([0-9][0-9][0-9][0-9]-* ; *)"]
    not: { $a: ["*([0-9] ; *", "*([0-9][0-9] ; *"] }
  known-person: { $a: { words-in: unimarc 70X$a 600$a, until: ",(" } }
  known-body: { $a: { words-in: unimarc 71X$a 601$a, until: "(" } }

templates:
  name-links:
    about: The numbers, the roles and the affiliation of a name, and the materials and the copy that it applies to.
    use: [authority-link, relator-codes]
    subfields:
      - $o <-> $0:
          unimarc: { when: { text: "ISNI*" }, unless: name-before-a-title, replace: { "(isni)": ISNI } }
          marc21: { when: { text: "(isni)*" }, replace: { " ": "", ISNI: "(isni)" } }
      - $R <-> $1: { unimarc: { unless: name-before-a-title }, marc21: { unless: { has: $t } } }
      - $p <-> $u: { mark: "." }
      - $5 <-> $5
      - $8 <-> $3: { unimarc: { unless: language-codes } }

  name-numbers:
    about: The numbers of an embedded name that becomes a heading of its own.
    subfields:
      - $3 -> $0: { as: authority-link }
      - $o -> $0: { unimarc: { when: { text: "ISNI*" } }, marc21: { replace: { " ": "", ISNI: "(isni)" } } }
      - $R -> $1

  person:
    about: The name of a person.
    use: [written-relators, name-links, relator-terms]
    order: [$a, $b, $q, $c, $d]
    unimarc: { defaults: { ind2: 1 } }
    marc21: { defaults: { ind1: [{ value: 1, when: has-forename-after-surname }, 0] } }
    indicators:
      # A forename in $b shows that $a is a surname.
      - ind2 -> ind1: { table: ["* -> 1"], unimarc: { when: { has: $b } } }
      - ind2 -> ind1: { table: ["* -> 3"], unimarc: { when: { $c: [family, famille, famiglia, familia, família, Familie] } } }
      # A numbered name with no forename, such as a king's, is no surname.
      - ind2 -> ind1: { table: ["* -> 0"], unimarc: { when: { $d: "[IVX]*" }, unless: has-forename-after-surname } }
      - ind2 <-> ind1: [0 <-> 0, 1 <-> 1, 1 <- 2]
    subfields:
      - $a <-> $a
      - $b <-> $a: { mark: ",", join: true, split: $a, marc21: { unless: { ind1: 0 } } }
      # "(Spirit)" stays after the dates.
      - $c -> $c: { unimarc: { when: [in-parentheses, { after: $f }] }, place-after: [$a, $b, $q, $c, $d] }
      - $c -> $c: { unimarc: { when: in-parentheses } }
      - $c <-> $c: { mark: "," }
      # Some systems have the dates in $d, as MARC 21 does.
      - $d -> $d: { mark: ",", unimarc: { when: { lacks: $f, text: "*[0-9][0-9][0-9][0-9]*" }, trim: "()<> " } }
      # MARC 21 has numeration only after a forename.
      - $d -> $c: { mark: ",", unimarc: { when: has-forename-after-surname } }
      - $d <-> $b
      - $f <-> $d: { mark: ",", unimarc: { trim: "()<> " }, marc21: { replace: { "-....": "-", "-...": "-" } } }
      - $g -> $a: { mark: ",", join: true, unimarc: { when: surname-alone } }
      - $g <-> $q: { brackets: "()" }
      - $k <-> $j: { mark: "," }
      - $r -> $g: { brackets: "()", form: role-in-words }
      - $c <- $g: { brackets: "()" }
      - $c <- $k: { mark: "." }

  family:
    about: The name of a family.
    use: [written-relators, name-links, relator-terms]
    subfields:
      - $a <-> $a
      - $c <-> $a: { brackets: "()", mark: " :", join: true, split: $a }
      # RDA has them inside the parenthesis.
      - $f <- $d: { brackets: "()" }
      - $d <- $c: { brackets: "()" }
      - $f -> $d: { mark: "," }
      - $d -> $c: { mark: "," }
      - $r -> $g: { brackets: "()", form: role-in-words }

  corporate-name:
    about: What the names of bodies and of meetings have alike.
    use: name-links
    unimarc: { defaults: { ind2: 2 } }
    marc21: { defaults: { ind1: 2 } }
    indicators:
      - ind2 <-> ind1
    subfields:
      - $a <-> $a: { mark: "." }
      - $c <-> $a: { brackets: "()", mark: " :", join: true, split: [$a, $b, $e], marc21: { replace: { "-....": "- " } } }
      - $c <- $g: { brackets: "()" }
      # After a form subheading, such as "Manuscript", a number is a shelfmark and no meeting's.
      - $b <- $n: { unimarc: { join: true, mark: "." }, marc21: { when: { has: $k }, unless: in-parentheses } }
      - $d <-> $n: { brackets: "()", mark: " :" }
      - $f <-> $d: { brackets: "()", mark: " :" }
      - $e <-> $c: { brackets: "()", mark: " :" }
      - $g -> $a: { brackets: "()", join: true }
      - $h -> $a: { mark: "", join: true }
      - $r -> $g: { brackets: "()", form: role-in-words }
      - $b <- $k: { mark: "." }

  body:
    about: The name of a corporate body.
    use: [written-relators, corporate-name, relator-terms]
    unimarc: { defaults: { ind1: 0 } }
    subfields:
      - $b <-> $b: { mark: "." }

  meeting:
    about: The name of a meeting, with its number, date and place in parentheses.
    use: [relators-of-meeting, corporate-name]
    subfields:
      - $b <-> $e: { mark: "." }
      - $b <- $q: { mark: "." }

  written-name:
    about: 'A name in one subfield, as the standard technique has it: "Schumann, Clara (1819-1896)".'
    marc21: { until: $t }
    use: relator-codes
    subfields:
      - $a <-> $a

  written-personal-name:
    about: A person's name in one subfield. Its dates stand in parentheses, or after a comma.
    use: [written-name, written-roles]
    subfields:
      - $a <-> $d:
          mark: ","
          unimarc: { brackets: "()", mark: " ;", join: true, split: $a, when: dates-of-life }
          marc21: { replace: { "-....": "-", "-...": "-" } }
      - $a -> $c: { mark: ",", unimarc: { brackets: "()", mark: " ;", join: true, split: $a, when: { $a: "*(* ; *)" } } }
      - $a -> $d: { mark: ",", unimarc: { mark: ",", join: true, split: $a, when: begins-with-dates } }
      - $a <- $b $q: { unimarc: { join: true, mark: "" } }
      - $a <- $c: { unimarc: { join: true, mark: "," } }

  written-corporate-name:
    about: The name of a body or a meeting in one subfield.
    use: written-name
    subfields:
      - $a <- $b $k: { unimarc: { join: true, mark: "." } }
      - $a <- $n $d $c $g: { unimarc: { join: true, brackets: "()", mark: " :" } }

parts:
  name:
    - { unimarc: [720, 721, 722], marc21: { tag: X00, ind1: 3, until: $t }, use: family }
    - { unimarc: [700, 701, 702], marc21: { tag: X00, until: $t }, use: person }
    - { unimarc: { tag: [710, 711, 712], ind1: 1 }, marc21: { tag: X11, until: $t }, use: meeting }
    - { unimarc: [710, 711, 712], marc21: { tag: X10, until: $t }, use: body }

  # An embedded name that becomes a field of its own, with no title after it.
  name-alone:
    - { unimarc: [720, 721, 722], marc21: { tag: X00, ind1: 3 }, use: [family, name-numbers] }
    - { unimarc: [700, 701, 702], marc21: X00, use: [person, name-numbers] }
    - { unimarc: { tag: [710, 711, 712], ind1: 1 }, marc21: X11, use: [meeting, name-numbers] }
    - { unimarc: [710, 711, 712], marc21: X10, use: [body, name-numbers] }

  written-name:
    - direction: to-marc21
      unimarc: { when: known-person, unless: [written-person, known-body] }
      marc21: { tag: X00, defaults: { ind1: 0 } }
      use: written-name
      infers: The name was read as a person's, because the record has it as one elsewhere.
    - unimarc: { when: written-person, unless: { $a: { words-in: unimarc 71X$a 601$a } } }
      marc21: { tag: X00, defaults: { ind1: [{ value: 1, when: { $a: "*, *" } }, 0] } }
      use: written-personal-name
    - unimarc: { when: { has: $a } }
      marc21: { tag: X10, defaults: { ind1: 2 } }
      use: written-corporate-name
    - direction: to-unimarc
      marc21: X11
      use: written-corporate-name
      subfields:
        - $a <- $e: { unimarc: { join: true, mark: "." } }
