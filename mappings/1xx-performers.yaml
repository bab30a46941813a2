version: 1
about: >
  The instruments and voices of a piece of music. UNIMARC writes their number and then IAML's code, as in "02svl", and MARC 21 its own
  code and then the number, as in "sa02". So one row writes the first part of a subfield, and the next rows join the others to it.

conditions:
  soloist-in-145: { text: "???????a" }
  words-in-048: { any marc21 048$a 048$b: { match: '^.?$|[^A-Za-z0-9]' } }
  ensemble-in-048: { text: "[co]*" }
  counted-players: { text: "[0-9][0-9][bekmpstvw]*" }

rules:
  - id: repeated-coded-performers
    about: 128 names the instruments and voices too, in the codes that MARC 21 has, and that field is converted.
    unimarc: { tag: [145, 146], when: { unimarc-has: [128$b, 128$c] } }
    drop: true

  - id: former-coded-performers
    about: 145 is obsolete, so it is read and never written.
    direction: to-marc21
    unimarc: 145
    marc21: { tag: "048", ind2: blank, unless: words-in-048 }
    subfields:
      - $b/02-04 -> $b: { table: performers, plain: false, continue: true, unimarc: { when: soloist-in-145 } }
      - $b/00-01 -> $b: { unimarc: { when: [soloist-in-145, counted-players] }, marc21: { join: true, tight: true, mark: "" } }
      - $b/02-04 -> $a: { table: performers, plain: false, continue: true, unimarc: { unless: soloist-in-145 } }
      - $b/00-01 -> $a: { unimarc: { when: counted-players }, marc21: { join: true, tight: true, mark: "" } }
      - $c/02-04 -> $a: { table: performers }

  - id: coded-performers
    unimarc: { tag: 146, defaults: { ind1: "|" } }
    marc21: { tag: "048", ind2: blank, unless: words-in-048 }
    subfields:
      - $b/02-04 -> $b: { table: performers, plain: false, continue: true }
      - $b/00-01 -> $b: { unimarc: { when: counted-players }, marc21: { join: true, tight: true, mark: "" } }
      - $c/02-04 -> $a: { table: performers, plain: false, continue: true }
      - $c/00-01 -> $a: { unimarc: { when: counted-players }, marc21: { join: true, tight: true, mark: "" } }
      # MARC 21 counts the parts of a choir, and orchestras only where there are several.
      - $d/02-04 -> $a: { table: performers, plain: false, continue: true }
      - $d/05-06 -> $a: { unimarc: { when: { text: "??c??[0-9][0-9]*" } }, marc21: { join: true, tight: true, mark: "" } }
      - $d/00-01 -> $a: { unimarc: { when: { text: "0[2-9]o*" } }, marc21: { join: true, tight: true, mark: "" } }

      - $d <- $a/02-03: { continue: true, marc21: { when: { text: "o?[0-9][0-9]" } } }
      - $d <- $a: { continue: true, marc21: { when: { text: ["o?", "c*"] }, with: uu } }
      - $d <- $a/00-01:
          table: performers
          plain: false
          continue: true
          marc21: { when: ensemble-in-048 }
          unimarc: { join: true, tight: true, mark: "" }
      - $d <- $a: { marc21: { match: '^c.([0-9]{2})$', with: "$1||" }, unimarc: { join: true, tight: true, mark: "" } }
      - $d <- $a: { marc21: { when: ensemble-in-048, with: "||||" }, unimarc: { join: true, tight: true, mark: "" } }
      - $c <- $a/02-03: { continue: true, marc21: { when: { text: "??[0-9][0-9]" } } }
      - $c <- $a: { continue: true, marc21: { unless: { text: "??[0-9][0-9]" }, with: uu } }
      - $c <- $a/00-01: { table: performers, plain: false, continue: true, unimarc: { join: true, tight: true, mark: "" } }
      - $c <- $a: { marc21: { with: "||||" }, unimarc: { join: true, tight: true, mark: "" } }
      - $b <- $b/02-03: { continue: true, marc21: { when: { text: "??[0-9][0-9]" } } }
      - $b <- $b: { continue: true, marc21: { unless: { text: "??[0-9][0-9]" }, with: uu } }
      - $b <- $b/00-01: { table: performers, plain: false, continue: true, unimarc: { join: true, tight: true, mark: "" } }
      - $b <- $b: { marc21: { with: "||||" }, unimarc: { join: true, tight: true, mark: "" } }
