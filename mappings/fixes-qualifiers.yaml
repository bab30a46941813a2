version: 1
about: SBN and other Italian catalogues put the qualifiers of a heading in angle brackets. MARC 21 has parentheses.

fix:
  - id: qualifier-in-place-of-dates
    at: unimarc 600$f 70X$f
    when: { text: "*<*>" }
    unless: { text: ["*[0-9]*", "*sec.*"] }
    match: '^ *< *(.*?) *>$'
    with: "($1)"
    move-to: $c
    why: The words in angle brackets are no dates, and were read as a qualifier of the name.

  - id: qualifier-in-angle-brackets
    at: unimarc 500$a 530$a 410$t 60X$a 601$b 600$b 600$c 7XX$a 7XX$b 70X$c
    when: { text: "*>" }
    match: '(^| )<([^<>=]+)>$'
    with: "$1($2)"
    why: The qualifier in angle brackets was put in parentheses.

  - id: angle-brackets-around-subfields
    at: unimarc 601$c$d$e$f 602$c 71X$c$d$e$f 72X$c 600$c 70X$c
    when: { text: "*[<>]*" }
    match: '^ *<?([^<>]*)>?$'
    with: "$1"
    why: The angle brackets around the qualifier were read as punctuation.
