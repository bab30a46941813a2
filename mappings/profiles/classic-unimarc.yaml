version: 1
about: >
  For systems that lack UNIMARC's recent fields. Those are still read. What would go there goes to an older field,
  or else travels in 886.

formats:
  unimarc:
    write-as: { 631: 606, 632: 606 }

templates:
  classic-imprint:
    about: A further statement from 264, which is added to the one 210.
    direction: to-unimarc
    unimarc: { tag: 210, merge: true }

rules:
  - id: instruments-and-voices-in-128
    direction: to-unimarc
    unimarc: 128
    marc21: { tag: "048", ind2: blank }
    subfields:
      - $b <- $a: { plain: true }
      - $c <- $b: { plain: true }

  - { extend: content-type, direction: to-marc21 }
  - { extend: media-type, direction: to-marc21 }
  - { extend: carrier-type, direction: to-marc21 }
  - { extend: carrier-type-of-another-list, direction: to-marc21 }
  - { extend: carrier-term, direction: to-marc21 }
  - { extend: content-form-statement, direction: to-marc21 }
  - { extend: artificial-title, direction: to-marc21 }
  - { extend: other-system-address, unimarc: "035" }

  - id: classic-manufacture
    marc21: { tag: 264, ind2: 3 }
    use: classic-imprint
    subfields: [$e <- $a, $g <- $b, $h <- $c]

  - id: classic-distribution-or-copyright
    marc21: { tag: 264, ind2: [2, 4] }
    use: classic-imprint
    subfields:
      - $a <- $a
      - $c <- $b
      - $d <- $c: { unique: true }

  - { id: classic-publication, direction: to-unimarc, unimarc: 210, marc21: 264, use: imprint }

  - { id: classic-file-characteristics, direction: to-unimarc, unimarc: 307, marc21: 347, use: attribute }
  - { id: classic-general-note, direction: to-unimarc, unimarc: 300, marc21: [351, 536, 584], use: note-from-parts }
  - { id: classic-availability, direction: to-unimarc, unimarc: 310, marc21: [506, 540], use: note-from-parts }

  - id: classic-place-as-subject
    direction: to-unimarc
    unimarc: 607
    marc21: 662
    use: authority-link
    subfields: [$a <- $a, $a <- $b, $a <- $c, $a <- $d, $a <- $g, $a <- $h, $y <- $a, $y <- $b, $y <- $c, $y <- $d, $y <- $f, $y <- $g, $2 <- $2]

examples:
  - direction: to-unimarc
    marc21: "048 ##$aka01$bva01"
    unimarc: ["128 ##$bka01$cva01", "no 146"]

  - direction: to-unimarc
    unimarc: ["210 ##$aHull$cFerry$d2020$eYork$gOuse Print", "no 214"]
    marc21: ["264 #1$aHull :$bFerry,$c2020.", "264 #3$aYork :$bOuse Print"]

  - direction: to-unimarc
    unimarc: "210 ##$aHull$cFerry$d2020$d©2019"
    marc21: ["264 #1$aHull :$bFerry,$c2020.", "264 #4$c©2019"]

  - direction: to-unimarc
    unimarc: ["no 181", "no 182", "no 183", "no 283"]
    marc21: ["336 ##$atext$btxt$2rdacontent", "337 ##$aunmediated$bn$2rdamedia", "338 ##$avolume$bnc$2rdacarrier"]

  - direction: to-unimarc
    unimarc: ["300 ##$aFunded by the harbour trust", "307 ##$aPDF", "310 ##$aOpen to members only"]
    marc21: ["347 ##$bPDF", "506 ##$aOpen to members only.", "536 ##$aFunded by the harbour trust"]

  - direction: to-unimarc
    unimarc: ["606 ##$aPilots$2local", "607 ##$aEngland$yHull"]
    marc21: ["656 #7$aPilots.$2local", "662 ##$aEngland$dHull."]

  - about: The recent fields are still read.
    direction: to-marc21
    unimarc: ["181 ##$ctxt$2rdacontent", "214 #0$aHull$cFerry$d2020"]
    marc21: ["264 #1$aHull :$bFerry,$c2020.", "336 ##$atext$btxt$2rdacontent"]
