version: 1
about: Records in RUSMARC. Their print runs, locations and BBK numbers get a field.

rules:
  - id: rusmarc-print-run
    direction: to-marc21
    unimarc: { tag: "010", when: { has: $9 } }
    marc21: 500
    continue: rest
    subfields:
      - $9 -> $a: { plain: true, unimarc: { match: '^([0-9][0-9 ]*[0-9])( ?экз\.?)?$', with: "Тираж $1 экз." } }

  - id: rusmarc-bbk-in-dewey-field
    about: A BBK number opens with two digits. The author's mark may follow it.
    direction: to-marc21
    unimarc: { tag: 676, when: { $a: "[0-9][0-9]*" }, unless: dewey-number }
    marc21: { tag: "084", defaults: { $2: rubbk } }
    infers: The number has the form of a BBK number and not of a Dewey number, and was written as that.
    subfields:
      - $a -> $a: { plain: true, continue: true, unimarc: { match: '^(.*?)( \p{Lu}[- ]?[0-9]{2})?$', with: "$1" } }
      - $a -> $b: { plain: true, unimarc: { match: '^.* (\p{Lu}[- ]?[0-9]{2})$', with: "$1" } }
      - $b -> $b: { plain: true }

  - id: rusmarc-copy
    about: Without the profile, 899 is a location only if 801 names a country that uses RUSMARC.
    unimarc: 899
    use: marc21-location

examples:
  - unimarc: "010 ##$a5-02-000001-9$93000"
    marc21: ["020 ##$a5020000019", "500 ##$aТираж 3000 экз."]
    direction: to-marc21

  - unimarc: ["676 ##$a84(2Рос=Рус)6 К18", "676 ##$a65.261", "676 ##$a891.73"]
    marc21: ["082 04$a891.73", "084 ##$a84(2Рос=Рус)6$bК18$2rubbk", "084 ##$a65.261$2rubbk"]
    direction: to-marc21

  - unimarc: "676 ##$a84(4Вел)$bВ88"
    marc21: "084 ##$a84(4Вел)$bВ88$2rubbk"
    direction: to-marc21

  - unimarc: "899 ##$aЦГБ$j98-4/110$p381"
    marc21: "852 ##$aЦГБ$j98-4/110$p381"
    direction: to-marc21
