version: 1
about: The fields without which Koha's editor does not save a record.

rules:
  - id: koha-record-settings
    unimarc: 942
    marc21: 942
    subfields:
      - $c <-> $c: { plain: true, table: item-types, otherwise: report }
      - $a <-> $a: { plain: true }  # institution
      - $e <-> $e: { plain: true }  # edition
      - $h <-> $h: { plain: true }  # class part of the call number
      - $i <-> $i: { plain: true }  # item part
      - $k <-> $k: { plain: true }  # prefix
      - $m <-> $m: { plain: true }  # suffix
      - $n <-> $n: { plain: true }  # hidden from readers
      - $s <-> $s: { plain: true }  # serial
      - $0 <-> $0  # checkouts
      - $2 <-> $2  # source of classification
      - $6 <-> $6  # call number for sorting

  - id: koha-record-type-said-twice
    about: 942 $c gives the same item type.
    unimarc: { tag: "099", when: { only: $t, $t: { same-as: unimarc 942$c }, not: { repeats: $t } } }
    drop: true

  - id: koha-marc21-record-type
    about: A record with no type of its own has that of its first item.
    marc21:
      tag: 942
      merge: true
      defaults: { $c: [{ from: marc21 952$y }, { from: unimarc 099$t, table: item-types }, { from: unimarc 099$t }] }

  - id: koha-unimarc-record-type
    unimarc: { tag: 942, merge: true, defaults: { $c: { from: unimarc 995$r } } }

  - id: koha-unimarc-document-type
    about: The UNIMARC framework asks for the type a second time.
    unimarc: { tag: "099", merge: true, defaults: { $t: { from: unimarc 942$c } } }

  - id: koha-version-date
    about: A record with no date of change gets Koha's own, or else its date of entry.
    marc21:
      tag: "005"
      defaults:
        data:
          - { from: unimarc 099$d, match: '^([12][0-9]{3})-([01][0-9])-([0-3][0-9])', with: "$1$2${3}000000.0" }
          - { from: unimarc 100$a, match: '^[12][0-9]{3}(0[1-9]|1[0-2])(0[1-9]|[12][0-9]|3[01])', with: "${0}000000.0" }

  - id: koha-owner-of-number
    about: Without --agency, nobody is known to own the number.
    marc21: { tag: "003", defaults: { data: local } }

  - id: koha-unknown-owner
    about: A 003 that says "local" only stands in for an owner that is not known.
    marc21: { tag: "003", when: { data: local } }
    drop: true

  - id: koha-transcribing-agency
    unless: agency-given
    marc21: { tag: "040", merge: true, defaults: { $c: [{ from: marc21 040$a }, { from: marc21 040$d }, local] } }
    order: [$a, $b, $e, $c, $d]

  - { extend: transcribing-agency, marc21: { unless: { $c: local } } }

examples:
  - unimarc: "942 ##$cBK$2ddc"
    marc21: "942 ##$cBK$2ddc"

  - unimarc: ["995 ##$f1$rDVD", "995 ##$f2$rBK"]
    marc21: "942 ##$cDVD"
    direction: to-marc21

  - unimarc: ["942 ##$n1", "099 ##$tBK"]
    marc21: "942 ##$n1$cBK"
    direction: to-marc21

  - about: The record's own type goes before its items'.
    unimarc: ["099 ##$tKIT", "942 ##$cKIT", "995 ##$f1$rBK"]
    marc21: ["942 ##$cKIT", "no 099", "no 886"]
    direction: to-marc21

  - unimarc: ["099 ##$tDVD", "942 ##$cDVD"]
    marc21: "952 ##$p1$yDVD"
    direction: to-unimarc

  - unimarc: ["100$a/00-07 20190304", "100$a/22-24 fre", "801 #0$aFR$bFrOld"]
    marc21: ["003 local", "005 20190304000000.0", "040 ##$aFrOld$bfre$cFrOld"]
    direction: to-marc21

  - unimarc: ["099 ##$d2021-06-30", "100$a/22-24 fre"]
    marc21: ["003 FrNew", "005 20210630000000.0", "040 ##$aFrNew$bfre$cFrNew$dFrNew"]
    direction: to-marc21
    options: { agency: FrNew }

  - unimarc: ["no 003", "no 801", "no 886"]
    marc21: ["003 local", "040 ##$bfre$clocal"]
    direction: to-unimarc
