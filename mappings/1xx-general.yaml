version: 1
about: >
  The coded data of every record: dates, languages, countries and audience.
  A position that nothing in the source speaks of gets the fill character.

conditions:
  has-second-date: { $a/08: [a, b, c, e, f, g, h, i, j, l, u] }
  # UNIMARC's h with one year is a copyright date alone.
  lone-copyright-date: { $a/08: h, not: { $a/13-16: "[12]*" } }
  english-speaking-agency: { marc21 040$a: { in: agency-countries, as: [US, GB, AU, NZ] } }
  # Only then does a blank form of item mean regular print.
  printed:
    marc21 LDR/06: [a, c, e]
    not: { any: [{ any marc21 007/00: [c, f, h] }, { marc21 337$b: [c, h] }, { marc21 245$h: ["*electr*", "*micro*"] }] }
  language-like: { text: ["[a-z][a-z]", "[a-z][a-z][a-z]"], not: { text: xxx } }
  romanised:
    marc21 245$a: "*[a-z]*"
    any:
      - marc21-has: 880
      - marc21 008/35-37:
          [amh, ara, arm, bel, ben, bul, bur, chi, geo, grc, gre, guj, heb, hin, jpn, kan, kaz, khm, kor, mac, mal, mar, mon,
           nep, ota, pan, per, pus, rus, san, sin, srp, tam, tel, tha, tib, ukr, urd, yid]

templates:
  language-code:
    about: The languages of the text, its original, its summary and its other parts, each as a code.
    subfields:
      # The words of a sound recording are sung or spoken.
      - $a -> $d: { table: languages, each: 3, unimarc: { when: { marc21 LDR/06: [i, j] } } }
      # The codes of a list that $2 names are not MARC's to correct.
      - $a <-> $a: { plain: true, unimarc: { when: { ind2: 7 } }, marc21: { when: { ind2: 7 } } }
      - $c <-> $h: { plain: true, unimarc: { when: { ind2: 7 } }, marc21: { when: { ind2: 7 } } }
      - $a <-> $a: { table: languages, each: 3 }
      - $a <-> $a: { plain: true, form: language-like }
      - $a <- $d: { table: languages, each: 3, marc21: { unless: { has: $a } } }
      - $b <-> $k: { table: languages, each: 3 }
      - $c <-> $h: { table: languages, each: 3 }
      - $d <-> $b: { table: languages, each: 3 }
      - $e <-> $f: { table: languages, each: 3 }
      - $h <-> $e: { table: languages, each: 3 }
      - $i <-> $g: { table: languages, each: 3 }
      - $j <-> $j: { table: languages, each: 3 }
      - $j <- $i $p: { table: languages, each: 3 }
      - $a <- $d: { table: languages, each: 3 }
      - $2 <-> $2: { unimarc: { when: { ind2: 7 } } }

rules:
  - id: marc21-coded-data
    about: Every MARC 21 record has an 008. Positions that its kind of material leaves undefined are blank.
    unimarc: LDR
    direction: to-marc21
    marc21:
      tag: "008"
      defaults:
        /00-05: "000000"
        /15-17: "xx#"
        /18-34:
          - { value: "||||||||||||||#||", when: book }
          - { value: "||#|||||||||###||", when: serial }
          - { value: "||||||#|##||#|#||", when: map }
          - { value: "||||||||||||||#|#", when: music }
          - { value: "|||#|#####||###||", when: visual }
          - { value: "####||##|#|######", when: computer-file }
          - "#####|###########"
        /39: d

  - id: unimarc-coded-data
    about: Every UNIMARC record has a 100. Its script, and whether it is transliterated, are read off the title.
    marc21: LDR
    direction: to-unimarc
    unimarc:
      tag: 100
      defaults:
        $a/00-07: "00000000"
        $a/17-19: "###"
        # Their records name a language of cataloguing only if it is not English.
        $a/22-24: [{ value: eng, when: english-speaking-agency }, und]
        $a/25: { value: y, unless: romanised }
        $a/26-33: "50######"
        $a/34-35:
          - { value: ca, when: { marc21 880$6: "*/(N*" } }
          - { value: ga, when: { marc21 880$6: "*/(S*" } }
          - { value: fa, when: { marc21 880$6: "*/(3*" } }
          - { value: ha, when: { marc21 880$6: "*/(2*" } }
          - { value: da, when: { marc21-has: 880, marc21 008/35-37: jpn } }
          - { value: ea, when: { marc21-has: 880, marc21 008/35-37: chi } }
          - { value: ka, when: { marc21-has: 880, marc21 008/35-37: kor } }
          - { value: fa, when: { marc21 880$a: "*[ء-ي]*" } }
          - { value: ha, when: { marc21 880$a: "*[א-ת]*" } }
          - { value: ca, when: { marc21 880$a: "*[а-я]*" } }
          - { value: ba, when: { marc21 245$a: "*[a-z]*" }, unless: romanised }
          - { value: ca, when: { marc21 245$a: "*[а-я]*" } }
          - { value: ga, when: { marc21 245$a: "*[α-ω]*" } }
          - { value: fa, when: { marc21 245$a: "*[ء-ي]*" } }
          - { value: ha, when: { marc21 245$a: "*[א-ת]*" } }
          - { value: mb, when: { marc21 245$a: "*[ա-ֆ]*" } }

  - id: dates
    unimarc: 100
    marc21: "008"
    positions:
      - $a/00-07 <-> /00-05:
          as: date
          century-from: 68
          unimarc: { when: { $a/00-07: "[12]???[01]?[0-3]?" } }
          marc21: { unless: { /00-05: "000000" } }
      - $a/08 -> /06: { table: [h -> s], unimarc: { when: lone-copyright-date } }
      - $a/08 <-> /06: { table: date-type }
      - $a/09-12 <-> /07-10: { as: year, marc21: { unknown: u } }
      - $a/08 -> /11-14: { table: [a -> 9999], unimarc: { when: { $a/08: a }, unless: { $a/13-16: "9999" } } }
      - $a/08 -> /11-14: { table: [h -> blank], unimarc: { when: lone-copyright-date } }
      - $a/13-16 <-> /11-14: { as: year, unimarc: { when: has-second-date }, marc21: { unknown: u } }
      - $a/13-16 -> /11-14: { table: ["* -> blank"], unimarc: { unless: has-second-date } }
      - $a/21 <-> /38: { table: modified-record }

  - id: audience
    when: { any: [book, music, visual, computer-file] }
    unimarc: { tag: 100, unless: { $a/17-19: blank } }
    marc21: "008"
    positions:
      - $a/17-19 <-> /22: { table: audience, each: 1 }

  - id: government-publication
    when: { any: [book, serial, map, visual, computer-file] }
    unimarc: 100
    marc21: "008"
    positions:
      - $a/20 <-> /28: { table: government-publication }

  - id: language-of-cataloguing
    unimarc: 100
    marc21: "040"
    order: [$a, $b, $e, $c, $d]
    positions:
      - $a/22-24 <-> $b: { table: languages, unimarc: { unless: { $a/22-24: und } } }

  - id: main-language
    direction: to-marc21
    unimarc: 101
    marc21: "008"
    positions:
      - $a -> /35-37: { table: languages }
      - $a/00-02 -> /35-37: { table: languages, unimarc: { when: [{ $a: "??????*" }, { $a: { match: '^([a-z]{3})+$' } }] } }

  - id: only-language
    about: 008 does not say whether the item is a translation.
    direction: to-unimarc
    unimarc: { tag: 101, ind1: "|" }
    marc21: { tag: "008", unless: { any marc21 041$a 041$d: "[a-z][a-z]*" } }
    positions:
      - $a <- /35-37: { table: languages }

  - id: language-repeated-in-041
    about: 101 has it from there.
    direction: to-unimarc
    unimarc: 101
    marc21: { tag: "008", when: [{ marc21-has: "041" }, { /35-37: { words-in: marc21 041$a 041$d } }] }
    positions:
      - $a <- /35-37: { omit: true }

  - id: translation-and-its-original
    about: Before 041 had a $h, the original's language followed that of the translation in $a.
    direction: to-unimarc
    unimarc: { tag: 101, ind1: 1, merge: true }
    marc21:
      tag: "041"
      when: { ind1: 1, only: $a, $a: "??????", $a/00-02: { in: languages }, $a/03-05: { in: languages } }
      unless: [{ repeats: $a }, { any marc21 130$l 240$l 546$a: ["*&*", "* and *", "*parallel*"] }]
    infers: The second of two language codes that are run together was taken for the language of the original.
    subfields:
      - $a <- $a/00-02: { table: languages, continue: true }
      - $c <- $a/03-05: { table: languages }

  - id: languages
    about: 041 is left out when it would say no more than 008.
    unimarc:
      tag: 101
      merge: true
      unless: { ind1: [blank, "|"], only: $a, $a: { in: languages }, not: { repeats: $a } }
      defaults: { ind1: [{ value: 1, when: { has: $h } }, "|"] }
    marc21: "041"
    use: language-code
    order: [$a, $d, $k, $h, $b, $e, $f, $g, $j]
    indicators:
      - ind1 <-> ind1: [0 <-> 0, 1 <-> 1, 2 -> 1]
      - ind2 <-> ind2: [7 <-> 7]

  - id: undetermined-language
    about: UNIMARC requires the language of a text.
    direction: to-unimarc
    unimarc: { tag: 101, ind1: "|", defaults: { $a: und } }
    when: { marc21 LDR/06: [a, t], not: { unimarc-has: 101 } }

  - id: main-country
    unimarc: 102
    marc21: { tag: "008", unless: { /15-17: xx, marc21-has: 044$c } }
    positions:
      - $a <-> /15-17: { table: countries }

  - id: countries
    about: 008 has room for the first country only.
    unimarc: { tag: 102, merge: true, when: { any: [{ repeats: $a }, { has: [$b, $c] }] } }
    marc21: "044"
    subfields:
      - $a <-> $a: { table: countries, unique: true }
      - $b <-> $b: { plain: true }
      # The German form has the continent before the country: XA-DE-BY.
      - $a <- $c: { plain: true, unique: true, continue: true, marc21: { match: '^(?:X[A-Z]-)?([A-WYZ][A-Z])(?:-.*)?$', with: "$1" } }
      - $a <- $c: { plain: true, unique: true, marc21: { match: '^XA-D[DX]DE$', with: DE } }
      - $c <- $c: { plain: true, marc21: { match: '^(?:X[A-Z]-)?([A-WYZ][A-Z]-.+)$', with: "$1" } }
      - $c -> $c: { plain: true }
      - $c <- $c: { plain: true, marc21: { unless: { text: { match: '^[A-Z]{2}(-|$)' } } } }
      - $2 <-> $2

  - id: form-of-item
    when: { any: [book, serial, music, computer-file, mixed-materials] }
    unimarc: { tag: 106, unless: { unimarc-has: 130 } }
    marc21: { tag: "008", unless: { /23: blank, not: printed } }
    positions:
      - $a/00 -> /23: { table: [s -> o, z -> o], unimarc: { when: { unimarc 135$a/01: r } } }
      - $a/00 -> /23: { table: [s -> q], unimarc: { when: { unimarc 135$a/01: [a, b, c, f, h, j, m, o] } } }
      - $a/00 -> /23: { table: ["* -> blank"], unimarc: { when: computer-file } }
      - $a/00 -> /23: { table: [t -> b], unimarc: { when: { unimarc 215$a: "*fich*" } } }
      - $a/00 <-> /23: { table: form-of-item }

  - id: form-of-microform
    direction: to-marc21
    when: { any: [book, serial, music] }
    unimarc: 130
    marc21: "008"
    positions:
      - $a/00 -> /23: [b -> a, c -> a, d -> a, h -> a, e -> b, f -> b, g -> c]

  - id: repeated-form-of-microform
    about: 130 says what kind of microform it is.
    unimarc: { tag: 106, when: { unimarc-has: 130 } }
    drop: true

  - id: form-of-electronic-resource
    direction: to-marc21
    when: { any: [book, serial, music, computer-file] }
    unimarc: 135
    marc21: "008"
    positions:
      - $a/01 -> /23: [r -> o]
      - $a/01 -> /23: { table: [u -> blank, blank -> blank, "* -> q"], unimarc: { when: computer-file } }
      - $a/01 -> /23: { table: [u -> s, blank -> s, "* -> q"], unimarc: { when: { unimarc 182$c: c } } }

  - id: form-of-map-or-image
    when: { any: [map, visual] }
    unimarc: 106
    marc21: { tag: "008", unless: { /29: blank, not: printed } }
    positions:
      - $a/00 -> /29: { table: [s -> o, z -> o], unimarc: { when: { unimarc 135$a/01: r } } }
      - $a/00 <-> /29: { table: form-of-item }

  - id: period-of-content
    unimarc: 122
    marc21: { tag: "045", when: { has: $b } }
    continue: rest
    indicators:
      - ind1 <-> ind1
    subfields:
      - $a <-> $b: { plain: true }
