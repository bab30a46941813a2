version: 1
about: Records of Italy's Servizio Bibliotecario Nazionale. Its numbers get their owner, and its locations and performances a field.

options:
  authority-prefix: SBN

templates:
  record-link:
    about: A link's number gets its owner, as an authority's does.
    subfields:
      - $0 <-> $w: { as: authority-link }

fix:
  - id: sbn-joined-prefix
    at: unimarc 600$a$b 70X$a$b
    when: { text: "*_*" }
    match: "_"
    with: " "
    why: The underscore that joins two words in filing was read as a space.

rules:
  - id: sbn-location
    about: A library that holds the item. $f says G for one that only looks after the record.
    direction: to-marc21
    unimarc: { tag: 899, unless: { $f: G } }
    marc21: 852
    order: [$a, $b, $c, $h, $u, $x, $z]
    subfields:
      - $1 -> $a: { plain: true }
      - $a -> $b: { plain: true, unimarc: { when: { has: $1 } } }
      - $a -> $a: { plain: true }
      - $3 -> $c: { plain: true }
      - $c -> $h: { plain: true }
      - $u -> $u: { plain: true }
      - $2 -> $x: { plain: true }
      - $4 $n -> $z: { plain: true }
      # Some systems have the holdings here, and others a date.
      - $z -> $z: { plain: true, unimarc: { when: { text: "*[a-z]*" } } }

  - id: sbn-performance
    direction: to-marc21
    unimarc: 922
    marc21: 518
    order: [$o, $d, $p]
    end: "."
    subfields:
      - $t $u -> $o
      - $p $q -> $d
      - $r $s -> $p: { mark: "," }

examples:
  - unimarc: "700 #1$aDe_Neri$b, Ada$3CFIV000001"
    marc21: "100 1#$aDe Neri, Ada.$0(SBN)CFIV000001"
    direction: to-marc21

  - unimarc: "899 ##$1GE0001$2LIG 01$aBiblioteca del porto$42 esemplari$cMAR 12"
    marc21: "852 ##$aGE0001$bBiblioteca del porto$hMAR 12$xLIG 01$z2 esemplari"
    direction: to-marc21

  - unimarc: "899 ##$1GE0001$fG"
    marc21: "no 852"
    direction: to-marc21

  - unimarc: "922 ##$p1842$rTeatro del porto$sGenova"
    marc21: "518 ##$d1842,$pTeatro del porto,$pGenova."
    direction: to-marc21
