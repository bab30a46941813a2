version: 1
kind: authority
about: >
  The subfields of each kind of heading, in whichever block it stands. They are those of the bibliographic templates.
  A row whose subfield the target field lacks is passed over, so 1XX and 4XX get no $0.

conditions:
  script-of-record:
    $7/00-01: { same-as: unimarc 100$a/21-22 }
    any: [{ $7: "??" }, { $7/04-05: { same-as: unimarc 100$a/21-22 }, $7/07: [y, "|"] }]
  language-of-record:
    $8/00-02: { same-as: unimarc 100$a/09-11 }
    any: [{ $8: { match: '^[a-z]{3}[ #|]*$' } }, { $8/03-05: { same-as: unimarc 100$a/09-11 } }]

templates:
  name-links:
    about: The numbers and roles of a name. In an authority record $5 is a relationship, and not a library.
    use: [authority-link, relator-codes]
    subfields:
      - $o <-> $0:
          unimarc: { when: { text: "ISNI*" }, replace: { "(isni)": ISNI } }
          marc21: { when: { text: "(isni)*" }, replace: { " ": "", ISNI: "(isni)" } }
      - $R <-> $1

  heading-subdivisions:
    about: The subdivisions of a heading. The formats swap $y and $z.
    subfields:
      - $j <-> $v
      - $x <-> $x: { initials: false }
      - $y <-> $z
      - $z <-> $y

  access-point:
    about: What every block has. MARC 21 closes no heading with a stop.
    use: heading-subdivisions
    end: ""
    subfields:
      - $7 -> $7: { omit: true, unimarc: { when: script-of-record } }
      - $8 -> $8: { omit: true, unimarc: { when: language-of-record } }

  heading:
    about: The record's own heading. Until 1993, the second indicator of any MARC 21 heading counted its article.
    use: access-point
    marc21: { count-in: ind2 }

  family-heading:
    about: The name of a family.
    use: family
    subfields:
      - $c <- $c: { marc21: { when: { text: ["famil*", "dynast*", clan] } } }

  trademark-heading:
    about: A trademark, which MARC 21 enters as a body.
    direction: to-marc21
    marc21: { ind1: 2 }
    subfields:
      - $a -> $a
      - $c -> $a: { brackets: "()", mark: " :", join: true, marc21: { replace: { "-....": "- " } } }
      - $f -> $a: { brackets: "()", mark: " :", join: true, marc21: { replace: { "-....": "- " } } }

  device-heading:
    about: A printer's device, with what describes it in parentheses.
    direction: to-marc21
    subfields:
      - $a -> $a
      - $b -> $g: { brackets: "()", mark: " :" }
      - $c -> $g: { brackets: "()", mark: " :" }
      - $d -> $g: { brackets: "()", mark: " :" }
      - $f -> $g: { brackets: "()", mark: " :" }

  title-qualifier:
    about: The qualifier of a title stands in parentheses after it.
    subfields:
      - $n -> $a: { brackets: "()", mark: " :", join: true, unimarc: { unless: treaty } }

  title-heading:
    about: A title with no name.
    use: [title-qualifier, uniform-title]
    subfields:
      - $a -> $a: { mark: ".", initials: false, article: drop }
      - $t -> $a: { article: drop }

  work-heading:
    about: A work or an expression with no name.
    direction: to-marc21
    use: expression-details
    subfields:
      - $a -> $a: { article: drop }
      - $t -> $a: { article: drop }

  term-heading:
    about: A subject term.
    subfields:
      - $a <-> $a: { initials: false }
      - $a <- $b: { unimarc: { join: true, mark: "," } }
      - $a <- $c: { unimarc: { join: true, brackets: "()", mark: " :" } }
      - $a <- $d: { unimarc: { join: true, brackets: "()", mark: " :" } }
      - $a <- $g: { unimarc: { join: true, brackets: "()", mark: " :" } }

  subdivision-heading:
    about: UNIMARC has no heading for a subdivision, so the first is entered as a term.
    direction: to-unimarc
    subfields:
      - $a <- $v: { marc21: { unless: { after: [$a, $j, $x, $y, $z] } } }
      - $a <- $x: { marc21: { unless: { after: [$a, $j, $x, $y, $z] } } }
      - $a <- $y: { marc21: { unless: { after: [$a, $j, $x, $y, $z] } } }
      - $a <- $z: { marc21: { unless: { after: [$a, $j, $x, $y, $z] } } }

  term-as-subdivision:
    about: A term that may only follow another heading. MARC 21 has tags of its own for it.
    direction: to-marc21
    unimarc: { when: subdivision-only }
    subfields:
      - $a -> $x: { initials: false }

  hierarchical-place-heading:
    about: 'The smallest place is the heading, and the larger ones qualify it: "Kervoal (Bretagne, France)".'
    direction: to-marc21
    subfields:
      - $d -> $a: { unimarc: { with: "$0 ({$c}, {$b}, {$a})" } }
      - $d -> $a: { unimarc: { with: "$0 ({$b}, {$a})" } }
      - $d -> $a: { unimarc: { with: "$0 ({$c}, {$a})" } }
      - $d -> $a: { unimarc: { with: "$0 ({$a})" } }
      - $d -> $a: { unimarc: { with: "$0 ({$b})" } }
      - $d -> $a
      - $c -> $a: { unimarc: { with: "$0 ({$b}, {$a})", when: { lacks: $d } } }
      - $c -> $a: { unimarc: { with: "$0 ({$a})", when: { lacks: $d } } }
      - $c -> $a: { unimarc: { when: { lacks: $d } } }
      - $b -> $a: { unimarc: { with: "$0 ({$a})", when: { lacks: [$c, $d] } } }
      - $b -> $a: { unimarc: { when: { lacks: [$c, $d] } } }
      - $a -> $a: { unimarc: { when: { lacks: [$b, $c, $d] } } }
      - $m -> $a: { unimarc: { when: { lacks: [$a, $b, $c, $d] } } }
      - $n -> $a: { unimarc: { when: { lacks: [$a, $b, $c, $d] } } }
      - $o -> $a: { unimarc: { when: { lacks: [$a, $b, $c, $d, $m, $n] } } }
      - $e -> $z
      - $k -> $z
      - $f -> $y

fix:
  - id: heading-of-meeting-without-indicator
    at: unimarc 210 ind1 410 ind1 510 ind1 710 ind1
    when: [{ not: { text: [0, 1] } }, { lacks: $b }, { any: [{ has: $d }, [{ has: $e }, { has: $f }]] }]
    with: 1
    why: The name has a meeting's number, or its date and place, and was read as a meeting's.

  - id: dots-of-open-date
    at: unimarc 2XX$a 2XX$b 2XX$c 2XX$f 4XX$a 4XX$b 4XX$c 4XX$f 5XX$a 5XX$b 5XX$c 5XX$f 7XX$a 7XX$b 7XX$c 7XX$f
    when: { text: "*-*" }
    match: '([0-9.?])- ?(\.{2,}|…\.*)(\)|\]?$)'
    with: "$1-....$3"
    why: The dots after an open date were read as the usual four.
