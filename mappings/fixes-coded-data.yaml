version: 1
about: Codes, dates and numbers that the record itself shows to be missing or wrong. Each change is reported.

conditions:
  full-date:
    $a/00-03: ["20[0-9][0-9]", "19[6-9][0-9]"]
    $a/04-05: ["0[1-9]", "1[0-2]"]
    $a/06-07: ["[12][0-9]", "0[1-9]", "3[01]"]
  no-digit: { not: { text: "*[0-9]*" } }
  invalid-isbn: { text: "[0-9]*", not: { text: { valid: isbn } } }
  one-time-publication: { not: { unimarc LDR/07: [s, i, c] } }
  open-imprint: { any unimarc 210$d 214$d: ["*[0-9]-", "*[0-9]]-", "*[0-9]-...*"] }

fix:
  - id: electronic-text
    at: unimarc LDR/06
    when:
      text: l
      any:
        - any unimarc 181$c: txt
        - any unimarc 181$a/00: i
        - { unimarc 135$a/00: d, not: { unimarc-has: 181 } }
        - { unimarc LDR/07: s, not: { unimarc-has: 181 }, unimarc 135$a/00: [d, u, v, z, "|", blank] }
    unless: { any unimarc 181$c: [cop, cod] }
    with: a
    why: The record describes an electronic text, which MARC 21 codes as language material.

  - id: version-date-form
    at: unimarc 005
    unless: { text: "??????????????.?" }
    match: '^([0-9]{14})(\.[0-9]*)?$'
    with: "${1}.0"
    why: A version date has one decimal, and was given it.

  - id: date-entered
    at: unimarc 100$a/00-07
    unless: full-date
    from: [801$c, "005"]
    match: '^(19[6-9][0-9]|20[0-9][0-9])(0[1-9]|1[0-2])(0[1-9]|[12][0-9]|3[01])'
    why: The date of entry is missing or impossible, and was taken from 801 or 005.

  - id: year-from-imprint
    at: unimarc 100$a/09-12
    when: no-digit
    unless: { any unimarc 210$d 214$d: ["*after*", "*before*", "*between*", "*après*", "*avant*", "*entre*", "*nach*", "*vor *", "*dopo*", "*после*", "*между*"] }
    from: [214$d, 210$d]
    match: '(?:^|[^0-9])(1[4-9][0-9][0-9]|20[0-9][0-9])(?:$|[^0-9])'
    with: "$1"
    why: The coded year is missing, and was taken from the imprint.

  - id: single-date
    at: unimarc 100$a/08
    when: [{ $a/09-12: "[12][0-9][0-9][0-9]" }, one-time-publication]
    unless:
      - text: [d, e, f, g, h, i, k, l]
      - $a/13-16: ["1[4-9][0-9]?", "20[0-9]?"]
      - { text: j, $a/13-16: "[01][0-9]*" }
      - { $a/13-16: "9999", any: [open-imprint] }
    with: d
    why: A monograph with one year has the type of date d.

  - id: span-of-dates
    at: unimarc 100$a/08
    when: [{ text: [a, b, c], $a/13-16: ["[12][0-9][0-9][0-9]", "9999"] }, one-time-publication]
    with: g
    why: The type of date is a serial's, and the record is a monograph's.

  - id: end-of-open-set
    at: unimarc 100$a/13-16
    when: [{ $a/08: g, text: blank }, open-imprint]
    with: "9999"
    why: The imprint shows that the set is still being published, and the coded second date was blank.

  - id: publication-and-copyright-dates
    at: marc21 008/06
    when: { text: c, /11-14: "[12][0-9][0-9][0-9]", marc21 LDR/07: [m, a] }
    with: t
    why: In a monograph, the obsolete type of date c means publication and copyright.

  - id: open-span-of-dates
    at: marc21 008/06
    when: { text: c, /11-14: "9999", marc21 LDR/07: m }
    with: m
    why: The type of date is a serial's, and the record is a monograph's.

  - id: marc21-year-from-imprint
    at: marc21 008/07-10
    when: [no-digit, { /06: [s, blank, "|"] }]
    unless: [{ marc21-repeats: "008" }, { any marc21 260$c 264$c: ["*after*", "*before*", "*between*", "*après*", "*avant*", "*entre*", "*nach*", "*vor *", "*dopo*", "*после*", "*между*"] }]
    from: [264$c, 260$c]
    match: '(?:^|[^0-9])(1[4-9][0-9][0-9]|20[0-9][0-9])(?:$|[^0-9])'
    with: "$1"
    why: The coded year is missing, and was taken from the imprint.

  - id: electronic-not-print
    at: unimarc 106$a
    when: { text: r, unimarc LDR/06: l }
    with: s
    why: The form of item was regular print, and the record is that of an electronic resource.

  - id: punctuated-language-codes
    at: unimarc 101
    when: { text: "????*" }
    match: '^((?:[a-z]{3})+)[.,;/]+ ?([a-z]{3})?(?:[,;/] ?([a-z]{3}))?$'
    with: "$1$2$3"
    why: Punctuation is no part of a language code.

  - id: punctuated-marc21-language-codes
    at: marc21 041
    when: { text: "????*" }
    match: '^((?:[a-z]{3})+)[.,;/]+ ?([a-z]{3})?(?:[,;/] ?([a-z]{3}))?$'
    with: "$1$2$3"
    why: Punctuation is no part of a language code.

  - id: isbn-with-its-name
    at: unimarc 010$a
    when: { text: "ISBN*" }
    match: '^ISBN[ :]*'
    with: ""
    why: The letters ISBN are not part of the number.

  - id: invalid-isbn
    at: unimarc 010$a
    when: invalid-isbn
    move-to: $z
    why: The ISBN fails its check, and was written as an erroneous one. Correct it from the item.

  - id: invalid-marc21-isbn
    at: marc21 020$a
    when: invalid-isbn
    move-to: $z
    why: The ISBN fails its check, and was written as an erroneous one. Correct it from the item.
