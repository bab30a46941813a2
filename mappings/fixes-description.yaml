version: 1
about: Elements of the description that stand in another's subfield, or out of ISBD's order.

conditions:
  # A comma and a state or a country belong to the place.
  place-and-date-alone:
    text:
      match: "^[^,]+, (?:(?:\\p{Lu}\\p{Ll}{0,5}\\. ?)+|\\p{Lu}{2,3}|England|Scotland|Canada|Australia|France|Germany|Italy|Spain)\
        \\]?,? \\[?c?[0-9]{3}"
  opens-with-publisher: { text: { match: '(?i)^[^,]*(?:press|verl|publ|dition|editor|univ|soci|\b(?:co|inc|ltd|sons?)\b|&)' } }

fix:
  - id: responsibility-in-medium
    at: marc21 245$h
    when: { text: "*]*/??*" }
    match: '^(\[[^\]]*\] ?/) *(\S.*)$'
    split-into: [$h, $c]
    why: The text after the medium was read as the statement of responsibility.

  - id: title-in-medium
    at: marc21 245$h
    when: { text: "*]* ??*" }
    match: '^(\[[^\]]*\] ?[:;=.,]?) +([^\s:;=/.,(].*)$'
    split-into: [$h, $b]
    why: The text after the medium was read as more of the title.

  - id: imprint-in-place
    at: unimarc 210$a 214$a
    when: { lacks: [$c, $d], text: "* : *" }
    match: '^([^:]+) : (.+?)(?:, ([^,]*[0-9]{4}[^,]*|M[.DCLXVI ]{4,}))?$'
    split-into: [$a, $c, $d]
    why: The place holds the whole imprint, and was split at its punctuation.

  # In a serial, and where the first indicator says so, a further 210 is a later publisher.
  - id: joint-publishers
    at: unimarc 210
    when: { unimarc-repeats: 210, ind1: blank, has: [$a, $c, $d], lacks: [$6, $7, $r, $s] }
    unless: [{ unimarc LDR/07: [s, i] }, repeats-214]
    join: true
    why: A monograph has one imprint, so this one was joined to the first.

  - id: printer-before-publisher
    at: unimarc 210$a$b$c$d
    move-before: [$e, $f, $g, $h]
    why: The publication was put before the manufacture.

  - id: date-before-publisher
    at: unimarc 210$a$b$c 214$a$b$c
    unless: { repeats: $d }
    move-before: $d
    why: The place and the publisher were put before the date.

  - id: publisher-before-place
    at: unimarc 210$a 214$a
    unless: { repeats: $a }
    move-before: $c
    why: The place was put before the publisher.

  - id: linked-imprint-with-commas
    at: marc21 76X$d 77X$d 78X$d
    when: { text: ["*, *[0-9][0-9]*"] }
    unless: [{ text: "*:*" }, place-and-date-alone, opens-with-publisher]
    match: "^(?:([^,0-9\\]]+(?:, (?:(?:\\p{Lu}\\p{Ll}{0,5}\\.)+|\\p{Lu}{2}))?\\]?),|(\\[[^\\]0-9]+\\])) \
      ([^0-9]*[^0-9, \\[]),? (\\[?c?[0-9]{3}.*)$"
    with: "$1$2 : $3, $4"
    why: The link's imprint has only commas, and was read as a place, a publisher and a date.
