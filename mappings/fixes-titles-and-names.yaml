version: 1
about: What the record itself shows of its titles and names, where its coding does not. Each change is reported.

fix:
  - id: dots-after-open-date
    at: unimarc 600$f 601$c 602$f 604$a 70X$f 71X$c 72X$f
    when: { text: ["*-", "*…*", "*..)", "*..]"] }
    match: '([0-9.?])- ?(\.{2,}|…\.*)(\)|\]?$)'
    with: "$1-....$3"
    why: The dots after an open date were read as the usual four.

  - id: article-in-angle-brackets
    at: unimarc 200$a 225$a 4XX$t 4XX$a 5XX$a
    when: { text: ["<[a-z]*", "[[][dltui]*"] }
    match: "^<(\\p{L}{1,4}['’]?)( ?)>( ?)|^\\[(L['’]|Les?|La|Une?|The|Il|Der|Die|Das)( ?)\\]( ?)"
    with: "<<$1$2$3$4$5$6>>"
    why: The brackets around the opening article were read as non-sort markers.

  - id: lone-end-marker
    at: marc21 6XX$t 7XX$t 8XX$t 246$a 247$a 490$a
    when: { text: "?*\x9C?*" }
    match: "^[^\x98\x9C]{1,9}\x9C"
    with: "\x98$0"
    why: The article had only its closing non-sort marker, and was given the opening one.

  - id: variant-title-in-e
    at: unimarc 51X$e 520$e 540$e 541$e 545$e 560$e
    when: { not: { any: [{ $a: "?*" }, { repeats: $e }] } }
    move-to: $a
    why: The field has other title information and no title, so that was read as the title.

  - id: collective-title-in-k
    at: marc21 700$k 800$k
    when: { lacks: $t, text: ["Selections*", "Works*"] }
    move-to: $t
    why: The entry has no title, so its form subheading was read as the title.

  - id: linked-title-in-a
    at: unimarc 4XX$a
    when: { lacks: [$t, $1] }
    move-to: $t
    why: The link has no title, so its $a was read as the title and not as a name.

  - id: title-of-the-series
    at: unimarc 410$t
    when: { lacks: [$t, $a, $1] }
    unless: { unimarc-repeats: 410 }
    from: 225$a
    why: The link to the series has no title, and was given that of the series statement.

  - id: linked-number-in-a
    at: marc21 76X$a 77X$a 78X$a
    when: [{ lacks: [$t, $s, $p] }, { text: { match: '^(\([^ )]+\) ?)?[A-Za-z]{0,4}[0-9]{6,}X?$' } }]
    move-to: $w
    why: The link's $a is only a number, and was read as that of the other record.

  - id: linked-uniform-title-in-a
    at: marc21 76X$a 77X$a 78X$a
    when: { $7/00: u }
    move-to: $s
    why: The link's $7 says that its main entry is a uniform title, so its $a was not read as a name.

  - id: marc21-linked-title-in-a
    at: marc21 76X$a 77X$a 78X$a
    when: { lacks: [$t, $s, $p] }
    unless: [{ text: "*, [a-z]*, [12][0-9][0-9][0-9]*" }, { $7/00: [p, c, m] }]
    move-to: $t
    why: The link has no title, so its $a was read as the title and not as a name.

  - id: title-of-other-form
    at: marc21 776$t
    when: { lacks: [$t, $s, $p] }
    from: 245$a$n$p
    match: '^(.*?)[ :;/=,.]*$'
    with: "$1"
    why: The link to another form of the item has no title, and was given the record's own.

  - id: meeting-without-indicator
    at: unimarc 601 ind1 71X ind1
    when: [{ not: { text: [0, 1] } }, { lacks: $b }, { any: [{ has: $d }, [{ has: $e }, { has: $f }]] }]
    with: 1
    why: The name has a meeting's number, or its date and place, and was read as a meeting's.

  - id: contents-without-spaces
    at: marc21 505$a
    when: { text: ["*.--*", "* --[a-z0-9'\"]*"] }
    # After a long word or a number, the stop is no abbreviation's.
    match: '(?: |(\p{Ll}{5}|[0-9)])\.|(\.))--([^ -])'
    with: "$1$2 -- $3"
    why: The dashes between two titles lacked a space, and were read as parting them.
