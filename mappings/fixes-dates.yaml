version: 1
about: Coded dates that contradict the imprint or each other. Each change is reported.

conditions:
  serial-not-ceased: { unimarc LDR/07: [s, i], $a/08: [a, c, d, u, blank, "|"] }

fix:
  - id: year-against-imprint
    at: unimarc 100$a/09-12
    when: { $a/08: d, text: "*[0-9]*" }
    unless:
      - text: { same-as: unimarc 210$d }
      - text: { words-in: unimarc 210$d 210$h 214$d }
      - unimarc-repeats: 210
    from: [214$d, 210$d]
    match: '^(?:DL |D\.L\. )?\[?(1[5-9][0-9][0-9]|20[0-9][0-9])\]?\.?$'
    with: "$1"
    why: The coded year is not the one year that the imprint gives, and was taken from there.

  - id: marc21-year-against-imprint
    at: marc21 008/07-10
    when: { /06: s, text: "[12][0-9][0-9][0-9]" }
    unless:
      - text: { words-in: marc21 260$c 264$c 260$g }
      - marc21-has: [533, 534]
      - marc21-repeats: "008"
      - marc21-repeats: 260
    from: [264$c, 260$c]
    match: '^\[?(1[5-9][0-9][0-9]|20[0-9][0-9])\]?\.?$'
    with: "$1"
    why: The coded year is not the one year that the imprint gives, and was taken from there.

  - id: last-year-from-imprint
    about: Where there are several imprints, a closed span may be only that of one publisher.
    at: unimarc 100$a/13-16
    when: serial-not-ceased
    unless: [{ text: "[12]*" }, open-imprint, { unimarc-repeats: 210 }, { unimarc-repeats: 214 }, { any unimarc 207$a: "*-" }]
    from: [214$d, 210$d]
    match: '^\[?[12][0-9]{3}\]? ?- ?\[?(1[5-9][0-9][0-9]|20[0-9][0-9])\]?\.?$'
    with: "$1"
    why: The imprint shows that the serial has ceased, and its last year was taken from there.

  - id: ceased-serial
    at: unimarc 100$a/08
    when: [serial-not-ceased, { $a/13-16: ["1[5-9][0-9][0-9]", "20[0-9][0-9]"] }]
    unless: open-imprint
    with: b
    why: The serial has a last year, and its type of date did not say that it has ceased.

  - id: current-serial
    at: unimarc 100$a/08
    when: [{ text: [d, u, blank, "|"], unimarc LDR/07: [s, i] }, open-imprint]
    with: a
    why: The imprint shows that the serial is still published, and its type of date did not.

  - id: first-year-of-open-set
    at: unimarc 100$a/08-16
    when: [{ text: "d[12][0-9][0-9][0-9]*", $a/13-16: [blank, "||||"], unimarc LDR/07: m }, { any unimarc 210$d 214$d: "[12][0-9][0-9][0-9]-" }]
    match: '^d([0-9]{4}).*$'
    with: "g${1}9999"
    why: The imprint shows that the publication goes on, and its type of date gave a single year.

  - id: marc21-ceased-serial
    at: marc21 008/06
    when: { text: c, /11-14: "[12][0-9][0-9][0-9]", marc21 LDR/07: [s, i] }
    unless: { any marc21 260$c 264$c: "*-" }
    with: d
    why: The serial has a last year, and its type of date did not say that it has ceased.

  - id: marc21-single-date
    at: marc21 008/06
    when: { text: [c, d, u, blank], /07-10: "[12][0-9][0-9][0-9]", /11-14: blank, marc21 LDR/07: [m, a] }
    with: s
    why: A monograph with one year has the type of date s.
