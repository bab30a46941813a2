version: 1
about: ISBN, ISSN and the other numbers that identify a publication.

templates:
  standard-number:
    about: A standard number with its qualification and price, and any number that is cancelled or wrong.
    subfields:
      - $a <-> $a: { plain: true, repeat: field }
      - $b <-> $q: { marc21: { trim: "()" } }
      - $d <-> $c: { mark: " :" }
      - $z <-> $z: { plain: true }

  scanned-number:
    about: A number from a bar code, with its added digits. An indicator says whether the scanned and the printed number differ.
    use: standard-number
    indicators:
      - ind2 <-> ind2: [0 <-> blank, 1 <-> 0, 2 <-> 1]
    subfields:
      - $c <-> $d: { plain: true }

labels:
  report-number:
    { eng: "Report number:", fre: "Numéro de rapport :", ita: "Numero del rapporto:", por: "Número do relatório:",
      rus: "Номер отчёта:", ger: "Reportnummer:", spa: "Número de informe:", cze: "Číslo zprávy:" }

rules:
  - id: binding-without-isbn
    about: MARC 21 has a qualifier only beside a number.
    direction: to-marc21
    unimarc: { tag: "010", when: { lacks: [$a, $z, $d], $b: { match: '(?i)^\(?(rel|br|cart|ril|leg|enc|geb|hard|pbk|paper|cloth|в пер|в обл)' } } }
    marc21: 563
    end: "."
    subfields:
      - $b -> $a: { unimarc: { trim: "()" } }

  - id: terms-without-isbn
    direction: to-marc21
    unimarc: { tag: "010", when: { lacks: [$a, $z], has: $d } }
    marc21: "020"
    order: [$c]
    subfields:
      - $d -> $c
      - $b -> $c: { brackets: "()" }

  - id: isbn
    unimarc: { tag: "010", when: { has: [$a, $z] } }
    marc21: "020"
    order: [$a, $z, $q, $c]
    subfields:
      - $a <-> $a: { repeat: field, marc21: { replace: { "-": "" } } }
      - $b <-> $q: { marc21: { trim: "()" } }
      # Older records have the qualifier inside the number's subfield.
      - $b <- $a: { brackets: "()", join: true, split: [$a, $z] }
      - $d <-> $c: { mark: " :" }
      - $z <-> $z: { marc21: { replace: { "-": "" } } }

  - id: linking-issn
    about: MARC 21 has moved the ISSN-L from 022 to a field of its own.
    unimarc: { tag: "011", merge: true }
    marc21: { tag: "023", ind1: 0 }
    continue: rest
    subfields:
      - $f <-> $a: { plain: true, unique: true }
      - $g <-> $z: { plain: true }

  - id: issn-centre
    unimarc: { tag: 802, when: { unimarc-has: 011$a } }
    marc21: { tag: "022", merge: true }
    continue: rest
    subfields:
      - $a <-> $2

  - id: issn
    unimarc: "011"
    marc21: "022"
    indicators:
      - ind1 <-> ind1
    subfields:
      - $a <-> $a: { repeat: field }
      - $b <- $a: { brackets: "()", join: true, split: [$a, $y, $z] }
      # These are written only where an overlay defines them again, and switches off the rule for 023.
      - $f <-> $l: { plain: true }
      - $g <-> $m: { plain: true }
      - $y <-> $z
      - $z <-> $y
      - $2 <-> $2

  - id: fingerprint
    unimarc: "012"
    marc21: "026"
    subfields:
      - $a <-> $e: { plain: true }
      - $a <- $a: { unimarc: { mark: "" } }
      - $a <- $b: { unimarc: { mark: "" } }
      - $a <- $c: { unimarc: { mark: "" } }
      - $a <- $d: { unimarc: { mark: "" } }
      - $2 <-> $2
      - $5 <-> $5

  - id: ismn
    unimarc: "013"
    marc21: { tag: "024", ind1: 2 }
    use: standard-number
    subfields:
      - $a <-> $a: { plain: true, repeat: field, marc21: { replace: { "-": "" } } }

  - { id: isrc, unimarc: "016", marc21: { tag: "024", ind1: 0 }, use: standard-number }
  - { id: upc, unimarc: "072", marc21: { tag: "024", ind1: 1 }, use: scanned-number }
  - { id: ean, unimarc: "073", marc21: { tag: "024", ind1: 3 }, use: scanned-number }
  - { id: technical-report-number, unimarc: "015", marc21: "027", use: standard-number }
  - { id: coden, unimarc: "040", marc21: "030", use: standard-number }

  - id: report-number
    about: Only a standard one belongs in 015.
    direction: to-unimarc
    unimarc: { tag: 301, label: report-number }
    marc21: "088"
    subfields:
      - $a <- $a

  - id: other-article-identifier
    about: Only a SICI has an indicator of its own. One with no source is known by the ISSN and the date that open it.
    direction: to-marc21
    unimarc: { tag: "014", unless: [{ $2: sici }, { lacks: $2, $a: "????-????(*" }] }
    marc21: { tag: "024", defaults: { ind1: [{ value: 7, when: { has: $2 } }, 8] } }
    use: standard-number
    subfields:
      - $2 -> $2

  - id: article-identifier
    unimarc: { tag: "014", defaults: { $2: sici } }
    marc21: { tag: "024", ind1: 4 }
    use: standard-number

  - id: other-identifier
    unimarc: { tag: "017", defaults: { ind1: [{ value: 7, when: { has: $2 } }, 8] } }
    marc21: { tag: "024", defaults: { ind1: [{ value: 7, when: { has: $2 } }, 8] } }
    use: scanned-number
    subfields:
      - $2 <-> $2

  - id: publisher-number
    unimarc: { tag: "071", defaults: { ind1: 5, ind2: 1 } }
    marc21: { tag: "028", defaults: { ind1: 5, ind2: 2 } }
    order: [$a, $b, $q]
    indicators:
      - ind1 <-> ind1
      - ind2 <-> ind2: [0 <-> 0, 1 <-> 2, 1 <- 1, 0 <- 3]
    subfields:
      - $a <-> $a: { plain: true, repeat: field }
      - $b <-> $b
      - $c <-> $q: { marc21: { trim: "()" } }
      - $d -> $q

  - id: music-incipit
    unimarc: "036"
    marc21: "031"
    subfields:
      - $a <-> $a: { plain: true }
      - $b <-> $b: { plain: true }
      - $c <-> $c: { plain: true }
      - $d <-> $m
      - $e <-> $e
      - $f <-> $d
      - $g <-> $r: { plain: true }
      - $m <-> $g: { plain: true }
      - $n <-> $n: { plain: true }
      - $o <-> $o: { plain: true }
      - $p <-> $p: { plain: true }
      - $q <-> $q
      - $q <- $z
      - $r <-> $s: { plain: true }
      - $t <-> $t
      - $u <-> $u: { plain: true }
      - $2 <-> $2
