version: 1
about: Notes that both formats have. A note with no kind of its own in the other format becomes a general note.

conditions:
  has-latest-frequency:
    any:
      - marc21-has: 310
      - unimarc 100$a/08: a
      - any unimarc 326$b: "*-"
      - any unimarc 326$b: { words-in: unimarc 100$a/13-16, from: "-" }
  # MARC 21 would show "Contents:" before it.
  contents-with-lead-in:
    $a: { match: '^(Содерж|Из содерж|В кн|Contient|Réunit|Comprend|Sommaire|Contiene|Contém|Cuprinde|Enth|Inhalt|Contents|Contains|Includes)[^:]{0,30}:' }
  within-contents-item: { after: [$b, $p, $z], not: { follows: "--" } }
  pages: { text: { match: '(?i)^\(?((pp?|pages?|s|ff?|fol|leaves|с|стр)\.? ?[\[0-9ivxl]|[0-9]+(-[0-9]+)?\)?\.?$)' } }
  names-source-of-description:
    $a:
      - "Description based on*"
      - "*issue consulted*"
      - "*viewed *[0-9][0-9][0-9][0-9]*"
      - "Notice r*dig*e d'apr*"
      - "Description *d'apr*"
      - "Descrizione basata su*"
      - "Descri*o baseada*"
      - "Описание *по *"

templates:
  frequency:
    about: How often a serial appears, and the dates for which that holds.
    subfields:
      - $a <-> $a
      - $b <-> $b: { mark: "," }

  completeness:
    about: Whether a contents note is complete, incomplete or partial.
    indicators:
      - ind1 -> ind1: { table: ["* -> 8"], unimarc: { when: contents-with-lead-in } }
      - ind1 <-> ind1: [1 <-> 0, 0 <-> 1, 2 <-> 2, blank <-> 8]

parts:
  title-in-contents:
    - unimarc: 200
      direction: to-marc21
      repeats: true
      subfields:
        - $a -> $a: { mark: " --" }
        - $e -> $a: { mark: " :", join: true }
        - $f -> $a: { mark: " /", join: true }
        - $g -> $a: { mark: " ;", join: true }
        - $h $i $v -> $a: { mark: ".", join: true }

  name-in-contents:
    - unimarc: { tag: 7XX, unless: { embeds: { tag: 200, when: { any: [{ has: $f }, { $a: "*/ *" }] } } } }
      direction: to-marc21
      subfields:
        - $a -> $a: { mark: " /", join: true }
        - $b -> $a: { mark: ",", join: true }

rules:
  - { id: language-note, unimarc: 302, marc21: 546, use: note-from-parts }
  - { id: note-on-description, direction: to-marc21, unimarc: { tag: 303, unless: names-source-of-description }, marc21: 500, use: note }
  - { id: description-note, unimarc: 303, marc21: 588, use: note }
  - { id: bibliographic-history, direction: to-marc21, unimarc: 305, marc21: 500, use: note }
  - { id: linking-note, unimarc: 311, marc21: 580, use: note }
  - { id: former-title-note, direction: to-unimarc, unimarc: 312, marc21: 547, use: note }
  - { id: copy-note, unimarc: 316, marc21: { tag: [500, 501], when: { has: $5 } }, use: note }
  - { id: binding-of-copy, direction: to-unimarc, unimarc: 316, marc21: { tag: 563, when: { has: $5 } }, use: note }
  - { id: copy-identification, direction: to-unimarc, unimarc: 316, marc21: 562, use: note-from-parts }
  - { id: provenance, unimarc: 317, marc21: { tag: 561, unless: private }, use: note }
  - { id: index-only, direction: to-marc21, unimarc: { tag: 320, when: { $a: [Index, Indice, Índice, Indici, Register] } }, marc21: 500, use: note }
  - { id: bibliography, unimarc: 320, marc21: 504, use: note-from-parts }
  - { id: credits, unimarc: 322, marc21: 508, use: note }
  - { id: performers, unimarc: 323, marc21: 511, use: note }
  - { id: summary, unimarc: 330, marc21: 520, use: note-from-parts }
  - { id: preferred-citation, unimarc: 332, marc21: 524, use: note }
  - { id: intended-audience, unimarc: 333, marc21: 521, use: note-from-parts }
  - { id: type-of-file, unimarc: 336, marc21: 516, use: note }
  - { id: system-requirements, unimarc: 337, marc21: [538, 753], use: note-from-parts }

  # These read as whole notes, and need no label.
  - { id: scale-of-image, direction: to-unimarc, unimarc: 315, marc21: 507, use: note-from-parts }
  - { id: type-of-report, direction: to-unimarc, unimarc: 300, marc21: 513, use: note-from-parts }
  - { id: data-quality, direction: to-unimarc, unimarc: 315, marc21: 514, use: note-from-parts }
  - { id: numbering-note, direction: to-unimarc, unimarc: 300, marc21: 515, use: note }
  - { id: supplement-note, direction: to-unimarc, unimarc: 300, marc21: 525, use: note }
  - { id: accessibility-note, direction: to-unimarc, unimarc: 300, marc21: 532, use: note }
  - { id: related-archives, direction: to-unimarc, unimarc: 300, marc21: 544, use: note-from-parts }
  - { id: biography-or-history, direction: to-unimarc, unimarc: 300, marc21: 545, use: note-from-parts }
  - { id: issuing-body, direction: to-unimarc, unimarc: 314, marc21: 550, use: note }
  - { id: binding, direction: to-unimarc, unimarc: 310, marc21: 563, use: note }

  - id: event
    about: Its parts read as one phrase, such as "Recorded 1999 May 4, Town Hall".
    direction: to-unimarc
    unimarc: 300
    marc21: 518
    use: note-from-parts
    subfields:
      - $a <- $d: { unimarc: { join: true, mark: "" }, marc21: { when: { has: $o, lacks: $a } } }
      - $a <- $d $o $p: { unimarc: { join: true, mark: "," } }

  - id: action
    unimarc: 318
    marc21: { tag: 583, unless: private }
    subfields:
      [$a <-> $a, $b <-> $b, $c <-> $c, $d <-> $d, $e <-> $e, $f <-> $f, $h <-> $h, $i <-> $i, $j <-> $j, $k <-> $k, $l <-> $l,
       $n <-> $n, $o <-> $o, $p <-> $x, $r <-> $z, $u <-> $u: { plain: true }, $r <- $3: { plain: false }, $5 <-> $5]

  - id: references
    unimarc: 321
    marc21: { tag: 510, defaults: { ind1: [{ value: 4, when: { has: $c } }, { value: 0, when: { ind1: 0 } }, 3] } }
    use: note
    end: ""
    indicators:
      - ind1 <- ind1: [0 <- 0, 0 <- 1, 0 <- 2, 1 <- 3, 1 <- 4]
    subfields:
      - $b <-> $b: { mark: "," }
      - $c <-> $c: { mark: "," }
      - $x <-> $x: { mark: "," }

  - id: original-version
    unimarc: 324
    marc21: 534
    use: note-from-parts
    subfields:
      - $a <-> $n
      - $a <- $x

  - id: other-form-available
    about: The item in hand is the original.
    unimarc: { tag: 325, ind1: 1 }
    marc21: 530
    use: note-from-parts
    subfields:
      - $b -> $a
      - $c -> $a: { mark: ".", mark-after: { $c: " ;", $d: " ;" } }
      - $d -> $a: { mark: " :" }
      - $e -> $a: { mark: "," }
      - $f -> $a: { mark: "." }
      - $g -> $a: { brackets: "()" }
      - $i -> $a: { mark: "." }
      - $n -> $a: { mark: "." }
      - $x -> $a: { mark: "." }
      - $y -> $a: { mark: "." }

  - id: reproduction
    unimarc: { tag: 325, defaults: { ind2: { value: 1, unless: { only: [$a, $3, $5] } } } }
    marc21: 533
    end: "."
    subfields:
      - $a <-> $a: { marc21: { when: { only: [$a, $3, $5] } } }
      - $b <-> $a
      - $c <-> $b: { mark: ".", mark-after: { $c: " ;", $d: " ;" } }
      - $d <-> $c: { mark: " :" }
      - $e <-> $d: { mark: "," }
      - $f <-> $e: { mark: "." }
      - $g <-> $f: { brackets: "()" }
      - $i <-> $m: { mark: "." }
      - $n <-> $n: { mark: "." }
      - $n <- $3: { plain: false }
      - $u -> $n: { plain: true }
      - $x -> $n: { mark: "." }
      - $y -> $n: { mark: "." }
      - $5 <-> $5

  - id: former-frequency
    about: MARC 21 has it only beside a latest frequency, which a serial has even when it has ceased.
    unimarc:
      tag: 326
      when: [{ $b: "*[0-9]*-*[0-9][0-9]*", unimarc-repeats: 326 }, has-latest-frequency]
      unless: { $b: { words-in: unimarc 100$a/13-16, from: "-" } }
    marc21: 321
    use: frequency

  - id: frequency
    unimarc: 326
    marc21: 310
    use: frequency

  - id: contents-in-embedded-fields
    about: Some systems embed a title and its author, as in a link.
    direction: to-marc21
    unimarc: { tag: 327, when: { has: $1, embeds: 200 } }
    marc21: 505
    end: "."
    use: completeness
    embedded: [title-in-contents, name-in-contents]

  - id: structured-contents
    unimarc: { tag: 327, when: { has: [$b, $c, $p, $z] }, defaults: { ind2: 1 } }
    marc21: { tag: 505, when: { has: [$t, $r, $g] }, defaults: { ind2: 0 } }
    end: "."
    use: completeness
    subfields:
      - $a <-> $a: { mark: " --" }
      # $g gives pages, or something else about the title before it, or the number of the title after it.
      - $p <-> $g: { marc21: { when: [within-contents-item, pages] } }
      - $z <- $g: { marc21: { when: within-contents-item, unless: [{ follows: "." }, { follows: ";" }] } }
      - $b <- $g
      - $b <- $t: { unimarc: { join: true, mark: "" }, marc21: { when: { has: $g, after: $b }, unless: { follows: "--" } } }
      - $b <-> $t: { mark: " --" }
      - $c -> $t: { mark: " --" }
      - $d -> $t: { mark: " --" }
      - $e -> $t: { mark: " --" }
      - $f -> $t: { mark: " --" }
      - $g -> $t: { mark: " --" }
      - $h -> $t: { mark: " --" }
      - $i -> $t: { mark: " --" }
      - $z <-> $r: { mark: " /" }
      - $u <-> $u: { plain: true }

  - id: contents
    unimarc: 327
    marc21: 505
    end: "."
    use: completeness
    subfields:
      - $a <-> $a: { mark: " --", split: $a }
      - $u <-> $u: { plain: true }
      # With no level above them, these are no subdivisions, and mean what they do in a title.
      - $t -> $a: { mark: " --", join: true }
      - $d -> $a: { mark: " =", join: true }
      - $e -> $a: { mark: " :", join: true }
      - $f -> $a: { mark: " /", join: true }
      - $g -> $a: { mark: " ;", join: true }
      - $h $i $v -> $a: { mark: ".", join: true }

  - id: thesis
    unimarc: { tag: 328, defaults: { ind2: [{ value: 1, when: { has: $a, lacks: [$b, $c, $d] } }, 0] } }
    marc21: 502
    end: "."
    subfields:
      # UNIMARC's note is either one text or all in parts.
      - $z <- $a: { marc21: { when: { has: $b } } }
      - $b <- $a: { marc21: { when: { has: [$c, $d] } } }
      - $a <-> $a
      - $b <-> $b
      - $d <-> $d
      - $e <-> $c
      - $z <-> $g
      - $c $t -> $g
      - $z <- $o

  - id: awards
    unimarc: 334
    marc21: 586
    use: note
    end: ""
    subfields:
      - $b -> $a
      - $c -> $a: { mark: "," }
      - $d -> $a: { brackets: "()" }

  - id: funding
    unimarc: { tag: 338, defaults: { ind2: { value: 1, unless: { has: $a } } } }
    marc21: 536
    subfields:
      [$a <-> $a, $b -> $a, $c <-> $e, $d <-> $f, $e -> $a, $f -> $a, $g -> $a, $d <- $b, $d <- $c, $d <- $d, $d <- $g, $d <- $h]

  - id: accruals
    unimarc: 346
    marc21: 584
    use: note
    subfields: [$b <-> $b]

  - id: terms-of-use
    unimarc: { tag: 371, ind1: 1 }
    marc21: 540
    use: note-from-parts
    subfields:
      - $b <-> $b: { mark: ";" }
      - $c <-> $c: { mark: ";" }
      - $d <-> $d: { mark: ";" }

  - id: restrictions-on-access
    unimarc: { tag: 371, defaults: { ind1: 0 } }
    marc21: 506
    use: note-from-parts
    subfields:
      - $b <-> $b: { mark: ";" }
      - $c <-> $e: { mark: ";" }
      - $d <-> $d: { mark: ";" }

  - id: general-note
    about: It also takes the second of a note that the other format allows once.
    unimarc: [300, 301, 304, 306, 307, 308, 310, 312, 313, 314, 315, 230, 208]
    marc21: [500, 501, 508, 534, 254]
    use: note-from-parts
