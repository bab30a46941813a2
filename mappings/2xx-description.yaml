version: 1
about: Edition, publication, physical description and the series statement.

templates:
  imprint:
    about: The place, the name and the date in a statement of publication, production, distribution or manufacture.
    end: "."
    end-unless: ".?!-)]>"
    indicators:
      - ind1 <-> ind1: [blank <-> blank, 0 <-> 2, 1 <-> 3]
    subfields:
      - $a <-> $a: { mark: " ;", split: $a }
      # An address that only repeats the place.
      - $b -> $a: { omit: true, unimarc: { when: { text: { words-in: unimarc 210$a 214$a } } } }
      - $b <-> $a: { brackets: "()", join: true, split: $a, marc21: { when: { text: "*[0-9]* *[a-z][a-z][a-z]*" } } }
      - $c <-> $b: { mark: " :" }
      - $d <-> $c: { mark: "," }
      - $r -> $b: { mark: " :" }
      - $s -> $b: { mark: " :" }
      # The years of one of a serial's publishers.
      - $d <- $3: { plain: false, unimarc: { place-after: [$a, $c] }, marc21: { when: { lacks: $c, text: "*[12][0-9][0-9][0-9]*" } } }

conditions:
  traced-series: { marc21-has: [800, 810, 811, 830] }
  # Of several series statements, only some may have an access point.
  this-series-is-traced:
    - traced-series
    - any:
        - not: { unimarc-repeats: 225 }
        - ind1: [0, 2]
        - $a: { words-in: unimarc 410$t 410$1200$a 410$1225$a 410$1500$a 410$1530$a }
  same-as-access-point:
    $a: { words-in: marc21 830$a$n$p }
    any marc21 830$a$n$p: { words-in: marc21 490$a }
  repeats-214:
    - { unimarc-has: 214, lacks: [$f, $r, $s] }
    - any: [{ lacks: $b }, { $b: { words-in: unimarc 214$b } }]
    - any: [{ lacks: $a }, { $a: { words-in: unimarc 214$a } }]
    - any: [{ lacks: $c }, { $c: { words-in: unimarc 214$c } }]
    - any: [{ lacks: $d }, { $d: { words-in: unimarc 214$d } }]
    - any: [{ lacks: $e }, { $e: { words-in: unimarc 214$a } }]
    - any: [{ lacks: $g }, { $g: { words-in: unimarc 214$c } }]
    - any: [{ lacks: $h }, { unimarc-has: [214$a, 214$c, 214$d], $h: { words-in: unimarc 214$d$h } }]
    - not: { repeats: $a }
    - not: { repeats: $c }
  size: { text: { match: '[0-9] ?(in|cm)\b' } }
  label-number: { any: [{ has: $d }, { not: { $c: "*[12][0-9][0-9-][0-9-]*" } }] }

rules:
  - id: edition
    unimarc: 205
    marc21: 250
    running-text: true
    last: $b
    end: "."
    end-unless: ".?!"
    subfields:
      - $a <-> $a: { mark: "," }
      - $b -> $a: { mark: ",", join: true }
      - $f <-> $b: { mark: " /" }
      - $d <-> $b: { mark: " =" }
      - $g <-> $b: { mark: " ;", opens-with: " /", split: $b }

  - id: cartographic-data
    unimarc: { tag: 206, defaults: { ind1: { value: 0, when: { has: [$b, $c, $d, $e] } } } }
    marc21: 255
    end: "."
    end-unless: "."
    subfields:
      - $b <-> $a: { mark: ".", marc21: { when: { has: [$b, $c, $d, $e] } } }
      - $a <-> $a
      - $c <-> $b: { mark: " ;" }
      - $d <-> $c: { brackets: "()" }
      - $e <-> $d: { brackets: "()", mark: " ;" }
      - $f <-> $e: { brackets: "()", mark: " ;" }

  - id: numbering
    unimarc: { tag: 207, merge: true }
    marc21: 362
    indicators:
      - ind2 <-> ind1
    subfields:
      - $a <-> $a: { mark: " ;" }
      - $z <-> $z: { mark: "." }

  - id: normalised-numbering
    about: Where a 362 says the same in words, 363 travels in 886.
    direction: to-unimarc
    unimarc: { tag: 207, ind2: 1, merge: true }
    marc21: { tag: 363, unless: { marc21-has: 362 } }
    subfields:
      - $a <- $u
      - $a <- $a: { unimarc: { join: true, mark: "," } }
      - $a <- $b: { unimarc: { join: true, mark: "," } }
      - $a <- $c: { unimarc: { join: true, mark: "," } }
      - $a <- $i: { unimarc: { join: true, mark: "," } }
      - $a <- $j: { unimarc: { join: true, mark: "," } }
      - $a <- $k: { unimarc: { join: true, mark: "," } }

  - id: music-format
    unimarc: 208
    marc21: 254
    end: "."
    subfields:
      - $a <-> $a
      - $d <-> $a: { mark: " =", join: true, split: $a }

  - id: repeated-publication
    about: A 214 says the same.
    unimarc: { tag: 210, when: repeats-214 }
    drop: true

  - id: publication
    unimarc: { tag: 210, defaults: { ind2: { value: 1, when: { marc21 LDR/06: [t, d, f] } } } }
    marc21: 260
    use: imprint
    subfields:
      - $e <-> $e: { brackets: "()", mark: " ;" }
      - $f -> $e: { brackets: "()", mark: "," }
      - $g <-> $f: { brackets: "()", mark: " :" }
      - $h <-> $g: { brackets: "()", mark: "," }
      - $d <- $d

  - id: film-imprint
    direction: to-unimarc
    unimarc: 210
    marc21: 261
    subfields: [$a <- $f, $c <- $a, $c <- $b, $d <- $d, $g <- $e]

  - id: recording-number
    about: Beside a date in $d, the obsolete 262 has the label's number in $c.
    direction: to-unimarc
    unimarc: { tag: "071", ind1: 0, ind2: 1 }
    marc21: { tag: 262, when: [{ has: $c }, label-number] }
    continue: all
    subfields: [$a <- $c, $b <- $b]

  - id: recording-imprint
    direction: to-unimarc
    unimarc: 210
    marc21: 262
    subfields:
      - $a <- $a
      - $c <- $b
      - $c <- $k: { unimarc: { join: true, mark: "" } }
      - $c <- $l: { unimarc: { join: true, mark: "" } }
      - $d <- $c: { marc21: { unless: label-number } }
      - $d <- $d

  - id: projected-date
    about: The Library of Congress writes 1111 for a date that is not known.
    unimarc: { tag: 211, defaults: { $a/06-07: "##" } }
    marc21: { tag: 263, unless: { $a: "1111" } }
    positions:
      - $a/00-05 <-> $a/00-05: { as: date, century-from: 68 }
      - $a/00-03 <-> $a/00-03: { as: year, unimarc: { when: { $a/04-05: blank } }, marc21: { when: { $a/04-05: "--" }, unknown: "-" } }
      - $a/04-05 <-> $a/04-05: [blank <-> --]

  - id: copyright-date
    unimarc: { tag: 214, ind2: 4 }
    marc21: { tag: 264, ind2: 4 }
    use: imprint
    end: ""

  - id: production-and-publication
    unimarc: { tag: 214, defaults: { ind2: 0 } }
    marc21: { tag: 264, defaults: { ind2: 1 } }
    use: imprint
    indicators:
      - ind2 <-> ind2: [0 <-> 1, 1 <-> 0, 2 <-> 2, 3 <-> 3]

  - id: description-of-recording
    about: The obsolete 305 has the size in $b or in $c, so it is known by its unit.
    direction: to-unimarc
    unimarc: 215
    marc21: 305
    subfields:
      - $a <- $a
      - $d <- $b: { marc21: { when: size } }
      - $d <- $c: { marc21: { when: size } }
      - $c <- $b: { unimarc: { mark: "," } }
      - $c <- $c: { unimarc: { mark: "," } }
      - $c <- $d: { unimarc: { mark: "," } }
      - $c <- $e: { unimarc: { mark: "," } }
      - $c <- $f: { unimarc: { mark: "," } }

  - id: physical-description
    unimarc: 215
    marc21: 300
    subfields:
      - $a <-> $a: { mark: "," }
      - $a <- $f: { unimarc: { join: true, mark: "" } }
      - $a <- $g: { unimarc: { join: true, mark: "" } }
      - $c <-> $b: { mark: " :" }
      - $b -> $b: { mark: ",", opens-with: " :" }
      - $c <- $d
      - $d <-> $c: { mark: " ;" }
      - $f -> $c: { mark: " ;" }
      - $e <-> $e: { mark: " +", split: $e }
      - $a <- $3: { plain: false }
      # Some records have the marks, and not the subfields.
      - $c <- $b: { mark: " :", join: true, split: $a, marc21: { when: { lacks: $b, text: ["ill*", "col*"] } } }
      - $d <- $c: { mark: " ;", join: true, split: [$a, $b], marc21: { when: [{ lacks: $c }, size] } }

  - id: traced-series-statement
    about: The obsolete 440 is a statement and an access point in one. The rule for 410 gets it too.
    direction: to-unimarc
    unimarc: { tag: 225, ind1: 2 }
    marc21: { tag: 440, ind2: nonfiling }
    use: part-of-title
    continue: all
    subfields:
      - $a <- $a
      - $d <- $a: { mark: " =", join: true, split: $a }
      - $f <- $a: { mark: " /", join: true, split: $a }
      - $v <- $v
      - $x <- $x

  - id: series-statement
    unimarc:
      tag: 225
      defaults: { ind1: [{ value: 2, when: same-as-access-point }, { value: 0, when: { ind1: 1 } }, 1] }
    marc21: { tag: 490, defaults: { ind1: [{ value: 1, when: this-series-is-traced }, 0] } }
    subfields:
      - $d <-> $a: { mark: " =", marc21: { when: { follows: "=" } } }
      - $i -> $a: { mark: ",", join: true, unimarc: { when: { has: $h } } }
      - $i <-> $a: { mark: ".", marc21: { when: { follows: "." } } }
      - $a <-> $a
      - $d <- $a: { mark: " =", join: true, split: $a }
      - $e <-> $a: { mark: " :", join: true, split: $a }
      - $f <-> $a: { mark: " /", join: true, split: $a }
      - $g -> $a: { mark: " ;", join: true }
      - $h -> $a: { mark: "." }
      - $v <-> $v: { mark: " ;" }
      - $x <-> $x: { mark: "," }
      - $y -> $x: { mark: "," }

  - id: file-characteristics
    unimarc: 230
    marc21: 256
    end: "."
    subfields: [$a <-> $a]

  - id: digital-file-characteristics
    unimarc: 231
    marc21: 347
    subfields:
      - $a <-> $a
      - $b <-> $b
      - $c -> $b: { mark: "", join: true }
      - $d -> $b: { mark: ",", join: true }
      - $e <-> $c
      - $f <-> $d
      - $g <-> $e
      - $h <-> $f
      - $2 <-> $2

  - id: arrangement
    unimarc: 251
    marc21: 351
    end: "."
    subfields:
      - $a <-> $a: { mark: ";" }
      - $b <-> $b: { mark: ";" }
      - $c <-> $c
