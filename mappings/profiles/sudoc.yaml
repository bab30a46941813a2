version: 1
about: Records of the Sudoc. Authority numbers are IdRef's, record numbers are PPNs, and works and holdings get a field.

options:
  authority-prefix: IdRef

formats:
  unimarc:
    # It stood in for 214 until UNIMARC had that field.
    read-as: { 219: 214 }

conditions:
  ppn: { data: "[0-9][0-9][0-9][0-9][0-9][0-9][0-9][0-9][0-9X]" }

templates:
  authority-link:
    about: An address at IdRef is read as the number that it ends in.
    subfields:
      - $3 <- $0: { marc21: { prefix: "https://www.idref.fr/" } }
      - $3 <- $0: { marc21: { prefix: "http://www.idref.fr/" } }
      - $3 <-> $0: { as: authority-link, unimarc: { unless: name-before-a-title } }

  record-link:
    about: A link's number is a PPN.
    subfields:
      - $0 <-> $w: { unimarc: { unless: in-parentheses }, marc21: { prefix: (PPN) } }
      - $0 <-> $w

  work-label:
    about: A name or a title that is embedded in the Sudoc's link to a work, as one text.
    subfields:
      - $a -> $a: { mark: "." }
      - $b -> $a: { mark: "," }
      - $f -> $a: { mark: "," }

parts:
  embedded-author-of-work:
    - { unimarc: 7XX, use: work-label }
  embedded-title-of-work:
    - { unimarc: [2XX, 5XX], use: work-label }

rules:
  - id: sudoc-owner-of-number
    direction: to-marc21
    unimarc: { tag: "001", when: ppn }
    marc21: "003"
    continue: all
    subfields:
      - data -> data: ["* -> PPN"]

  - id: sudoc-number-under-agency
    direction: to-marc21
    unimarc: { tag: "001", when: [agency-given, ppn] }
    marc21: "035"
    continue: all
    subfields:
      - data -> $a: { plain: true, marc21: { prefix: (PPN) } }

  - id: sudoc-owner
    about: UNIMARC has no field for it.
    marc21: { tag: "003", when: { data: PPN }, unless: agency-given }
    drop: true

  - id: sudoc-address
    unimarc: { tag: "003", when: { data: "*sudoc.fr/*" } }
    marc21: { tag: "024", ind1: 7, when: { $a: "*sudoc.fr/*" }, defaults: { $2: uri } }
    subfields:
      - data <-> $a: { plain: true }

  - id: sudoc-oclc-number
    unimarc: { tag: "034", when: { $a: OCoLC }, defaults: { $a: OCoLC } }
    marc21: { tag: "035", when: { $a: "(OCoLC)*" } }
    subfields:
      - $0 <-> $a: { marc21: { prefix: (OCoLC) } }

  - id: sudoc-thesis-number
    direction: to-marc21
    unimarc: "029"
    marc21: "088"
    subfields:
      - $b -> $a: { plain: true }
      - $e -> $a: { plain: true }
      - $m -> $a: { plain: true }
      - $o -> $a: { plain: true }
      - $z -> $z: { plain: true }

  - id: sudoc-local-note
    unimarc: 319
    marc21: 590
    subfields: [$a <-> $a, $5 <-> $5]

  - id: sudoc-file-format
    about: One of the formats in which an online book is to be had.
    direction: to-marc21
    unimarc: 339
    marc21: 347
    subfields:
      - $a -> $b
      - $d -> $b: { brackets: "()", join: true }

  - id: sudoc-contents
    direction: to-marc21
    unimarc: 359
    marc21: { tag: 505, ind1: 0, ind2: 0 }
    end: "."
    subfields:
      - $a -> $t: { mark: " --" }
      - $b -> $t: { mark: " --" }
      - $c -> $t: { mark: " --" }
      - $d -> $t: { mark: " --" }
      - $e -> $t: { mark: " --" }
      - $v -> $g: { mark: " --" }
      - $p -> $g

  - id: sudoc-work
    about: 579 links to the record that groups the editions of a work.
    unimarc: 579
    marc21: 758
    use: authority-link
    embedded: [embedded-author-of-work, embedded-title-of-work]
    subfields:
      - $a <-> $a
      - $t -> $a: { mark: ".", join: true }

  - id: sudoc-copy
    about: $5 is the library's RCR and the copy's EPN.
    unimarc: 930
    marc21: { tag: 852, when: { $p: "*:*" } }
    order: [$a, $b, $c, $h, $i, $p, $x]
    subfields:
      - $5 <-> $p
      - $a <-> $h: { plain: true }
      - $b <-> $a: { plain: true }
      - $c <-> $b: { plain: true }
      - $d <-> $c: { plain: true }
      - $e -> $c: { plain: true }
      - $l -> $c: { plain: true }
      - $g -> $k: { plain: true }
      - $h -> $i: { plain: true }
      - $i <-> $m: { plain: true }
      - $j <-> $x: { plain: true }
      - $v <-> $i: { plain: true }
      - $2 <-> $2

  - id: sudoc-serial-holdings
    about: Holdings that are given only by levels are copied, like the other local fields.
    unimarc: { tag: 955, when: { has: $r, only: [$5, $r, $w, $z] } }
    marc21: { tag: 866, when: { $x: "*:*" }, defaults: { ind2: 0 } }
    order: [$a, $z, $x]
    subfields:
      - $5 <-> $x
      - $r <-> $a: { plain: true }
      - $w -> $z: { plain: true }
      - $z <-> $z: { plain: true }

examples:
  - unimarc: "001 03000001X"
    marc21: ["003 FrNew", "035 ##$a(PPN)03000001X"]
    direction: to-marc21
    options: { agency: FrNew }

  - unimarc: ["001 03000001X", "003 http://www.sudoc.fr/03000001X", "no 886"]
    marc21: ["001 03000001X", "003 PPN", "024 7#$ahttp://www.sudoc.fr/03000001X$2uri"]

  - unimarc: "no 003"
    marc21: "003 PPN"
    direction: to-unimarc

  - unimarc: "034 ##$aOCoLC$0421660006"
    marc21: "035 ##$a(OCoLC)421660006"

  - unimarc: ["430 #1$tDock news$0030000028", "700 #1$3027000001$aSand$bGeorge"]
    marc21: ["100 1#$aSand, George.$0(IdRef)027000001", "780 00$tDock news$w(PPN)030000028"]

  - unimarc: "700 #1$3027000001$aSand$bGeorge"
    marc21: "100 1#$aSand, George.$0https://www.idref.fr/027000001"
    direction: to-unimarc

  - unimarc: "029 ##$aFR$b2021GRAL5001"
    marc21: "088 ##$a2021GRAL5001"
    direction: to-marc21

  - unimarc: "319 ##$aDon de l'auteur$5692662101"
    marc21: "590 ##$aDon de l'auteur$5692662101"

  - unimarc: "359 2#$bLe gué$pp. 9$bLe moulin$pp. 40"
    marc21: "505 00$tLe gué$gp. 9 --$tLe moulin$gp. 40."
    direction: to-marc21

  - unimarc: "579 ##$3240000001$aSand, George (1804-1876)$tIndiana"
    marc21: "758 ##$aSand, George (1804-1876). Indiana$0(IdRef)240000001"
    direction: to-marc21

  - unimarc: "579 ##$3240000001$aIndiana"
    marc21: "758 ##$aIndiana$0(IdRef)240000001"

  - unimarc: "930 ##$b341720001$cMagasin$a843 SAN$5341720001:560000001$ju"
    marc21: "852 ##$a341720001$bMagasin$h843 SAN$p341720001:560000001$xu"

  - unimarc: "955 ##$r1984-2001$5341720001:560000001"
    marc21: "866 #0$a1984-2001$x341720001:560000001"

  - unimarc: ["219 #0$aParis$cBrume$d2019", "339 ##$aEPUB$d2020"]
    marc21: ["264 #1$aParis :$bBrume,$c2019.", "347 ##$bEPUB (2020)"]
    direction: to-marc21
