version: 1
about: PMB's items and Koha's 952. PMB imports 995, and exports each item both as a 995 and, more fully, as a 996.

formats:
  unimarc:
    items:
      995: { home-library: $a, current-library: $c, location: $j, collection: $q, date-acquired: $m }

templates:
  pmb-item:
    about: A copy's bar code, call number, type, note and date of deposit, as Koha has them in 952.
    marc21: 952
    order: [$a, $b, $c, $d, $o, $p, $y, $z]
    subfields:
      - $f <-> $p: { plain: true }  # barcode
      - $k <-> $o: { plain: true }  # call number
      - $r <-> $y: { plain: true, table: item-types, otherwise: report }
      - $u <-> $z: { plain: true }  # note
      # The date of deposit.
      - $m <-> $d:
          plain: true
          unimarc: { match: '^([12][0-9]{3})(0[1-9]|1[0-2])(0[1-9]|[12][0-9]|3[01])$', with: "$1-$2-$3" }
          marc21: { match: '^([12][0-9]{3})-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])$', with: "$1$2$3" }
      - $m -> $d: { omit: true, unimarc: { when: { text: "00000000" } } }
      - $n -> $d: { omit: true, unimarc: { when: { text: "00000000" } } }

rules:
  - { id: koha-item, disabled: true }

  - id: pmb-full-item
    about: Where the library has given a value no import code, its name is taken.
    direction: to-marc21
    unimarc: { tag: 996, when: { has: $f } }
    use: pmb-item
    subfields:
      - $w -> $a: { plain: true, table: branches, otherwise: report, continue: true }
      - $w -> $b: { plain: true, table: branches, otherwise: keep }
      - $v -> $a: { omit: true, unimarc: { when: { has: $w } } }
      - $v -> $a: { plain: true, table: branches, otherwise: report, continue: true }
      - $v -> $b: { plain: true, table: branches, otherwise: keep }
      - $y -> $c: { plain: true, table: locations, otherwise: report }
      - $x -> $c: { omit: true, unimarc: { when: { has: $y } } }
      - $x -> $c: { plain: true, table: locations, otherwise: report }
      - $e -> $y: { omit: true, unimarc: { when: { has: $r } } }
      - $e -> $y: { plain: true, table: item-types, otherwise: report }
      # PMB says whether an item may be lent, and Koha whether it may not.
      - $3 -> $7: [1 -> 0, 0 -> 1]

  - id: pmb-item-said-twice
    about: A 996 with the same bar code describes this copy more fully.
    unimarc: { tag: 995, when: { $f: { words-in: unimarc 996$f } } }
    drop: true

  - id: pmb-item
    about: The owner and the holder each have a name, and may have a code.
    unimarc: 995
    use: pmb-item
    subfields:
      - $b -> $a: { plain: true, table: branches, otherwise: report, continue: true }
      - $b -> $b: { plain: true, table: branches, otherwise: keep, unimarc: { when: { lacks: [$c, $d] } } }
      - $a -> $a: { omit: true, unimarc: { when: { has: $b } } }
      - $a <-> $a: { plain: true, table: branches, otherwise: report, continue: true }
      - $a -> $b: { plain: true, table: branches, otherwise: keep, unimarc: { when: { lacks: [$c, $d] } } }
      - $d -> $b: { plain: true, table: branches, otherwise: report }
      - $c -> $b: { omit: true, unimarc: { when: { has: $d } } }
      - $c <-> $b: { plain: true, table: branches, otherwise: report }
      - $j <-> $c: { plain: true, table: locations, otherwise: report }  # section
      - $q <-> $8: { plain: true, table: collections, otherwise: report }  # audience

examples:
  - unimarc: "995 ##$aMAIN$cEAST$jADULT$m20190304$kFIC MOS.$f30001234$rBK$uSigned.$qa"
    marc21: "952 ##$aMAIN$bEAST$cADULT$d2019-03-04$oFIC MOS.$p30001234$yBK$zSigned.$8a"

  - about: PMB would read $0 as an order to replace or delete the item.
    direction: to-unimarc
    unimarc: ["995 ##$f30001234$rBK", "no 942", "no 099"]
    marc21: "952 ##$01$p30001234$q2025-01-31$yBK"

  - direction: to-marc21
    unimarc: "995 ##$aTown library$bMAIN$f30001234$n20250131"
    marc21: "952 ##$aMAIN$bMAIN$p30001234"

  - direction: to-marc21
    unimarc:
      - "995 ##$aOwn stock$cOwn stock$f30001234$kFIC MOS$ruu$qu"
      - "996 ##$f30001234$kFIC MOS$m00000000$vTown library$xNovels$eBook$30"
    marc21: ["952 ##$aTown library$bTown library$cNovels$oFIC MOS$p30001234$yBook$71", "no 995", "no 996"]
