version: 1
about: PMB reads $a of the notes 300, 327 and 330, and no variant title. The other notes, and those titles, go to 300.

formats:
  unimarc:
    write-as:
      { 230: 300, 301: 300, 302: 300, 303: 300, 305: 300, 306: 300, 307: 300, 310: 300, 311: 300, 312: 300, 314: 300, 315: 300,
        316: 300, 317: 300, 320: 300, 322: 300, 323: 300, 324: 300, 332: 300, 333: 300, 334: 300, 336: 300, 337: 300 }

templates:
  pmb-note:
    about: A note for which PMB has no field of its own, written as a general note.
    direction: to-unimarc
    unimarc: 300
    use: note-from-parts

  pmb-title:
    about: A title for which PMB has no field of its own, written as a general note.
    direction: to-unimarc
    unimarc: 300
    subfields:
      - $a <- $i
      - $a <- $a: { unimarc: { mark: " :" } }
      - $a <- $b: { unimarc: { mark: " :" } }
      - $a <- $n: { unimarc: { mark: "." } }
      - $a <- $p: { unimarc: { mark: "." } }
      - $a <- $f: { unimarc: { mark: "," } }
      - $a <- $g: { unimarc: { mark: "" } }

rules:
  # An address goes on in the text.
  - { extend: { template: note }, subfields: [$u -> $u: { plain: true }] }

  - { id: pmb-plain-note, marc21: [254, 255, 502, 530, 533], use: pmb-note }
  - { id: pmb-action, marc21: { tag: 583, unless: private }, use: pmb-note }
  - { extend: action, direction: to-marc21 }
  # In 345, PMB would take a stock number for an EAN, and match duplicates by it.
  - { id: pmb-source-of-acquisition, unimarc: { label: available-from }, marc21: "037", use: pmb-note }
  - { id: pmb-numbering, unimarc: { label: numbering }, marc21: 362, use: pmb-note }
  - { id: pmb-frequency, unimarc: { label: pmb-frequency }, marc21: [310, 321], use: pmb-note }
  - { id: pmb-references, unimarc: { label: pmb-references }, marc21: 510, use: pmb-note }

  - { id: pmb-labelled-title, marc21: { tag: 246, when: { has: $i } }, use: pmb-title }
  - { id: pmb-other-title, unimarc: { label: pmb-other-title }, marc21: [246, 242], use: pmb-title }
  - { id: pmb-additional-title, unimarc: { label: pmb-other-title }, marc21: { tag: 740, unless: { ind2: 2 } }, use: pmb-title }
  - { id: second-marc21-title, unimarc: { label: pmb-other-title }, marc21: 245, use: pmb-title }
  - { id: pmb-former-title, unimarc: { label: pmb-former-title }, marc21: 247, use: pmb-title }

  - id: pmb-contents
    direction: to-unimarc
    unimarc: 327
    marc21: { tag: 505, when: { has: [$t, $r, $g] } }
    use: completeness
    subfields:
      - $a <- $a
      - $a <- $g: { unimarc: { join: true, mark: "" }, marc21: { unless: { follows: "--" } } }
      - $a <- $g
      - $a <- $t: { unimarc: { join: true, mark: "" }, marc21: { when: { has: $g }, unless: { follows: "--" } } }
      - $a <- $t
      - $a <- $r: { unimarc: { join: true, mark: " /" } }

  - id: pmb-contained-work
    about: Of a 464, PMB shows the author and not the title. So a record with no contents note gets one.
    direction: to-unimarc
    unimarc: { tag: 327, ind1: 0 }
    marc21: { tag: [700, 710, 711, 730, 740], ind2: 2, unless: { marc21-has: 505 } }
    continue: all
    subfields:
      - $a <- $a
      - $a <- $t: { unimarc: { join: true, mark: "." } }
      - $a <- $n: { unimarc: { join: true, mark: "." } }
      - $a <- $p: { unimarc: { join: true, mark: "." } }

examples:
  - direction: to-unimarc
    unimarc: ["300 ##$aHours: Daily", "300 ##$aIncludes sources", "300 ##$aIn Dutch", "330 ##$aA survey. https://example.org", "no 320"]
    marc21: ["307 ##$aDaily.", "504 ##$aIncludes sources.", "520 ##$aA survey.$uhttps://example.org", "546 ##$aIn Dutch."]

  - direction: to-unimarc
    unimarc: ["300 ##$aFrequency: Monthly", "300 ##$aNumbering: 1990-", "300 ##$aThesis (Ph. D.)", "300 ##$aReferences: Wing", "300 ##$aRebound"]
    marc21: ["310 ##$aMonthly", "362 0#$a1990-", "502 ##$aThesis (Ph. D.)", "510 3#$aWing", "583 1#$aRebound"]

  - direction: to-unimarc
    unimarc: ["300 ##$aAvailable from: Ferry Press", "no 345"]
    marc21: "037 ##$bFerry Press"

  - direction: to-unimarc
    unimarc: ["200 1#$aSalt roads", "300 ##$aOther title: Saltways"]
    marc21: ["245 00$aSalt roads.", "245 00$aSaltways."]

  - about: A private note does not become a public one.
    direction: to-unimarc
    unimarc: "no 300"
    marc21: "583 0#$aValued for insurance"

  - direction: to-unimarc
    unimarc: ["300 ##$aOn the box: Salt", "300 ##$aOther title: Harbours : a guide", "300 ##$aFormer title: Tides", "300 ##$aOther title: Blue book"]
    marc21: ["246 1#$iOn the box:$aSalt", "246 14$aHarbours :$ba guide", "247 10$aTides", "740 0#$aBlue book."]

  - direction: to-unimarc
    unimarc: "327 1#$aWeir / Una Roe$aLock / Ida Moss"
    marc21: "505 00$tWeir /$rUna Roe --$tLock /$rIda Moss."

  - direction: to-unimarc
    unimarc: ["327 0#$aRoe, Una. Weir", "464 #0$aRoe, Una$tWeir", "701 #1$aRoe$bUna"]
    marc21: "700 12$aRoe, Una.$tWeir."
