version: 1
about: Records of the Bibliothèque nationale de France. Its numbers get their owner, and its ARKs and holdings a field.

options:
  authority-prefix: FrPBN

formats:
  unimarc:
    # It stood in for 214 until UNIMARC had that field.
    read-as: { 219: 214 }

conditions:
  of-one-piece: { $9: "[a-z][0-9][0-9][0-9][0-9][0-9][0-9]" }
  same-as-main-person:
    - { $a: { same-as: unimarc 700$a }, $4: { same-as: unimarc 700$4 }, not: { repeats: $4 } }
    - any: [{ $b: { same-as: unimarc 700$b } }, { lacks: $b, not: { unimarc-has: 700$b } }]
    - any: [{ $f: { same-as: unimarc 700$f } }, { lacks: $f, not: { unimarc-has: 700$f } }]
  # A link to a host has the number of its record.
  unlinked-piece: { lacks: [$0, $1], not: { unimarc LDR/07: a } }
  # $9 ties a title to its names. Such a title is a part of the item, whoever the main name is.
  title-of-main-name: { lacks: $9, not: { any: [work-without-author, second-script] } }

templates:
  record-link:
    about: A link's number gets its owner, as an authority's does.
    subfields:
      - $0 <-> $w: { as: authority-link }

rules:
  - id: bnf-owner-of-number
    direction: to-marc21
    unimarc: { tag: "001", when: { data: "FRBNF*" } }
    marc21: "003"
    continue: all
    subfields:
      - data -> data: ["* -> FrPBN"]

  - id: bnf-number-under-agency
    direction: to-marc21
    unimarc: { tag: "001", when: [agency-given, { data: "FRBNF*" }] }
    marc21: "035"
    continue: all
    subfields:
      - data -> $a: { plain: true, marc21: { prefix: (FrPBN) } }

  - id: bnf-owner
    about: UNIMARC has no field for it, and the number says as much.
    marc21: { tag: "003", when: { data: FrPBN }, unless: agency-given }
    drop: true

  - id: bnf-contained-work
    about: The title of a piece, under the creator that has the same $9.
    unimarc:
      unless: work-without-author
      borrow: { from: [700$a$b$c$d$f$g, 701$a$b$c$d$f$g, 711$a$b$c$d$e$f$g$h, 721$a$c$d$f], by: $9 }
    use: title-under-borrowed-name

  - id: bnf-contained-title
    about: The title of a piece that $9 ties to no creator.
    direction: to-marc21
    unimarc: { tag: 500, when: { $9: "[a-z][0-9][0-9]*" }, defaults: { ind1: 1, ind2: 0 } }
    marc21: { tag: 730, ind1: nonfiling, ind2: 2 }
    use: preferred-title
    end: "."

  - id: bnf-main-name-repeated
    about: The name is given again for one piece, and the main entry has it in the same role.
    unimarc: { tag: 701, when: [of-one-piece, same-as-main-person] }
    drop: true

  # Without the number of its piece, a name that is given for each piece is written once.
  - extend: { template: name-links }
    subfields:
      - $9 -> $9: { omit: true, unimarc: { when: of-one-piece } }

  - id: bnf-title-of-piece
    direction: to-marc21
    unimarc: { tag: 463, ind2: 0, when: [unlinked-piece, { only: [$t, $6, $7, $9] }] }
    marc21: { tag: 740, ind1: nonfiling, ind2: 2 }
    end: "."
    subfields: [$t -> $a]

  - { id: bnf-contained-piece, direction: to-marc21, unimarc: { tag: 463, when: unlinked-piece }, marc21: 774, use: link }

  - id: bnf-ark
    about: Older exports have the ARK in 009.
    unimarc: { tag: ["003", "009"], when: { data: "*ark:/12148/*" } }
    marc21: { tag: "024", ind1: 7, when: { $a: "*ark:/12148/*" }, defaults: { $2: ark } }
    subfields:
      - data <-> $a: { plain: true }

  - id: bnf-copy
    about: $5 is the library's code and the number of the copy.
    unimarc: 930
    marc21: { tag: 852, when: { $p: "*:*" } }
    order: [$a, $b, $h, $p, $x]
    subfields:
      - $5 <-> $p
      - $a <-> $h: { plain: true }
      - $b <-> $a: { plain: true }
      - $c <-> $b: { plain: true }
      - $d <-> $x: { plain: true }

  - id: bnf-serial-holdings
    unimarc: 955
    marc21: { tag: 866, when: { $x: "*:*" }, defaults: { ind2: 0 } }
    order: [$a, $x]
    subfields:
      - $5 <-> $x
      - $r <-> $a: { plain: true }

examples:
  - unimarc: "001 FRBNF300000010000001"
    marc21: ["003 FrNew", "035 ##$a(FrPBN)FRBNF300000010000001"]
    direction: to-marc21
    options: { agency: FrNew }

  - unimarc: ["001 FRBNF300000010000001", "003 http://catalogue.bnf.fr/ark:/12148/cb30000001x", "no 886"]
    marc21: ["001 FRBNF300000010000001", "003 FrPBN", "024 7#$ahttp://catalogue.bnf.fr/ark:/12148/cb30000001x$2ark"]

  - unimarc: "no 003"
    marc21: "003 FrPBN"
    direction: to-unimarc

  - unimarc: ["700 #1$311900001$aSand$bGeorge", "461 #0$030000002$tOeuvres"]
    marc21: ["100 1#$aSand, George.$0(FrPBN)11900001", "773 1#$tOeuvres$w(FrPBN)30000002"]
    direction: to-marc21

  - unimarc: "930 ##$b759999999$cTolbiac - Magasin$a16-J-1$5FR-751131007:30000001001001$dO"
    marc21: "852 ##$a759999999$bTolbiac - Magasin$h16-J-1$pFR-751131007:30000001001001$xO"

  - unimarc: "955 ##$r2000-$5FR-751131010:30000001001001"
    marc21: "866 #0$a2000-$xFR-751131010:30000001001001"

  - unimarc:
      - "500 11$aAirs de cour"
      - "500 10$9a001000$aMarches$sOp. 3"
      - "500 10$9a002000$aRomanesca"
      - "700 #1$aVarenne$bLuc$4230"
      - "701 #1$9a001000$aOrlenko$bPavel$4230"
    marc21:
      - "240 10$aAirs de cour"
      - "700 12$aOrlenko, Pavel.$tMarches,$nOp. 3.$9a001000"
      - "700 1#$aOrlenko, Pavel.$4cmp"
      - "730 02$aRomanesca.$9a002000"
    direction: to-marc21

  - about: A name that is given for each piece is written once.
    unimarc:
      - "700 #1$aVarenne$bLuc$4230"
      - "701 #1$9a001000$aVarenne$bLuc$4230"
      - "701 #1$9a002000$aVarenne$bPaul$4230"
      - "702 #1$9a001000$aMorel$bIda$4730"
      - "702 #1$9a002000$aMorel$bIda$4730"
    marc21: ["100 1#$aVarenne, Luc.$4cmp", "700 1#$aVarenne, Paul.$4cmp", "700 1#$aMorel, Ida.$4trl"]
    direction: to-marc21

  - about: A 463 with no link is a piece that the item contains.
    unimarc: ["463 #0$tLa |brume se lève", "463 #1$tAir tendre$v2", "463 #0$030000002$tRecueil d'airs"]
    marc21: ["740 32$aLa brume se lève.", "773 1#$tRecueil d'airs$w(FrPBN)30000002", "774 0#$tAir tendre,$g2"]
    direction: to-marc21

  - unimarc: "219 #0$aParis$cBrume$d2019"
    marc21: "264 #1$aParis :$bBrume,$c2019."
    direction: to-marc21

  - unimarc: ["700 #1$aVarenne$bLuc$4230", "701 #1$9a001000$aVarenne$bLuc$4230"]
    marc21: ["no 700", "no 701", "no 886"]
    direction: to-marc21
