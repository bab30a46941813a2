version: 1
kind: authority
about: Qualifiers that stand between angle brackets, as Italian and German rules have them.

fix:
  - id: qualifier-in-dates
    at: unimarc 200$f 400$f 500$f 700$f
    when: { text: "<*>" }
    unless: { text: { match: '[0-9]|\b[IVX]+\b' } }
    move-to: $c
    why: The subfield for dates held a qualifier with no date, which was read as an addition to the name.

  - id: angle-brackets-of-qualifier
    at: unimarc 2XX$c 4XX$c 5XX$c 7XX$c
    when: { text: "<*>" }
    match: '^<([^<>]+)>$'
    with: "$1"
    why: The angle brackets around a qualifier were read as punctuation.

  - id: angle-brackets-in-heading
    at: unimarc 2XX$a 2XX$b 4XX$a 4XX$b 5XX$a 5XX$b 7XX$a 7XX$b
    when: { text: "* <*>" }
    match: ' <([^<>]+)>$'
    with: " ($1)"
    why: The angle brackets around a qualifier were read as parentheses.
