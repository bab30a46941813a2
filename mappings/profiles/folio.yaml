version: 1
about: FOLIO as the target. It keeps $9 and 999 ff for its own identifiers, and its inventory shows neither 490 nor 740.

conditions:
  folio-series-has-entry:
    any:
      - { unimarc-has: 410, marc21-has: [800, 810, 811, 830], not: { unimarc-repeats: 225 } }
      - $a: { words-in: marc21 830$a 800$t 810$t 811$t }

fix:
  - id: folio-carried-identifiers
    at: unimarc 886$b
    when: { $a: "999" }
    match: '^ff'
    with: "##"
    why: FOLIO refuses a new record that has a 999 ff, so this one's indicators were made blank.

rules:
  - { extend: every-field, subfields: [$9 <- $9] }

  - id: folio-identifiers
    about: FOLIO keeps its own identifiers in 999 ff, and they mean nothing to another system.
    unimarc: { tag: 999, ind1: f, ind2: f }
    drop: true

  - id: folio-owner-of-number
    about: FOLIO moves the number to 035, behind its owner. Without --agency, that is not known.
    marc21: { tag: "003", defaults: { data: local } }

  - id: folio-series-entry
    direction: to-marc21
    unimarc: { tag: 225, when: { has: $a }, unless: folio-series-has-entry }
    marc21: { tag: 830, ind2: nonfiling }
    use: [part-of-title, series-volume]
    end: "."
    continue: all
    subfields: [$a -> $a]

  - { extend: series-statement, marc21: { defaults: { ind1: 1 } } }

  - id: folio-additional-title
    direction: to-marc21
    unimarc: 540
    marc21: { label: additional-title }
    use: labelled-title

examples:
  - direction: to-marc21
    unimarc: ["700 #1$9283$aMoss$bIda", "606 ##$917$aSalt", "517 1#$aSaltways$95"]
    marc21: ["100 1#$aMoss, Ida.", "650 #4$aSalt.", "246 33$aSaltways", "003 local"]

  - direction: to-marc21
    unimarc: "999 ff$i0a1b$s2c3d"
    marc21: "no 999"

  - direction: to-marc21
    unimarc: "886 2#$2marc21$a999$bff$i0a1b"
    marc21: "999 ##$i0a1b"

  - direction: to-marc21
    unimarc: "225 1#$a{The }coast library$v4"
    marc21: ["490 1#$aThe coast library ;$v4", "830 #4$aThe coast library ;$v4."]

  - about: A series that has an access point gets no second one.
    direction: to-marc21
    unimarc: ["225 0#$aCoast library$v4", "410 #0$tCoast books$v4"]
    marc21: "830 #0$aCoast books ;$v4."

  - direction: to-marc21
    unimarc: "540 1#$aBlue book"
    marc21: ["246 1#$iAdditional title:$aBlue book", "no 740"]
