version: 1
about: >
  What a link says of the other item, in both of UNIMARC's techniques. MARC 21 has one subfield where UNIMARC
  has a whole field, so the pieces are joined with ISBD's punctuation.

conditions:
  has-a-word: { text: { match: '\p{L}' } }
  bare-number: { text: { match: '^[0-9]{6,}$' } }
  publisher-alone:
    text: ["*press*", "*verl*", "*publ*", "*of docs*", "*éditions*", "*editore*", "*inc", "*ltd"]
    not: { text: "*:*" }
  begins-with-year: { text: ["[0-9][0-9]*", "[[c©p][0-9][0-9]*", "[[][c©p][0-9][0-9]*"] }
  begins-with-dates: { any: [begins-with-year, { text: ["[bd]. [0-9][0-9]*", "fl. [0-9][0-9]*", "ca. [0-9][0-9]*"] }] }

templates:
  link:
    about: A link to another item, in either of UNIMARC's techniques.
    unimarc: { defaults: { ind2: 1 } }
    marc21: { defaults: { ind1: 0 } }
    standard: [link-subfields]
    embedded:
      [linked-record-number, linked-isbn, linked-issn, linked-title, linked-edition, linked-imprint, linked-extent,
       linked-series, linked-uniform-title, linked-short-title, linked-name, linked-volume]
    order: [$a, $s, $t, $p, $b, $d, $h, $k, $g, $n, $o, $x, $y, $z, $w]
    indicators:
      # With $i, a 311 is written, and is the note.
      - ind2 <- ind1: { table: ["0 <- *"], marc21: { when: { has: $i } } }
      - ind2 <-> ind1: [1 <-> 0, 0 <-> 1]
    subfields:
      # Some records put these before the first embedded field.
      - $t -> $t: { mark: ".", article: drop }
      - $v -> $g: { mark: "," }
      - $0 $3 -> $o: { unimarc: { when: web-address } }
      - $0 -> $w
      - $3 -> $w: { as: authority-link }
      - $5 <-> $5

  labelled-link:
    about: A link that MARC 21 has no tag for. A label in $i names it, and it comes back by that label.
    use: link
    marc21: { label-in: $i, defaults: { ind2: 8 } }
    indicators:
      - ind2 <-> ind1: [1 <-> 0, 0 <-> 1]

  volume:
    about: The volume, issue or pages within the linked item.
    subfields:
      - $v -> $g: { mark: "," }

parts:
  link-subfields:
    - use: [record-link, linked-title-parts]
      subfields:
        - $0 -> $o: { unimarc: { when: web-address } }
        - $a <-> $a
        - $t <-> $t: { mark: " ;", opens-with: ".", article: drop }
        # A $1 that opens no field holds a record's number, or else a title.
        - $1 -> $w: { unimarc: { when: bare-number } }
        - $1 -> $t: { mark: ".", article: drop }
        - $b -> $t: { brackets: "[]", join: true }
        - $f <-> $t: { mark: " /", join: true, split: $t, marc21: { when: has-a-word } }
        - $g <-> $t: { mark: " ;", join: true, split: $t, marc21: { when: { $t: "* / * ; *" } } }
        - $l -> $t: { mark: " =", join: true }
        - $o -> $t: { mark: " :", join: true }
        - $t <- $s: { mark: "." }
        - $t <- $p: { marc21: { unless: { has: $t } } }
        - $b <- $c: { marc21: { when: { text: [Microfiche, Microfilm, Microform, Online, Print, CD-ROM] } } }
        - $t <- $c: { unimarc: { brackets: "()", join: true } }
        - $e <-> $b: { mark: "." }
        - $d <- $d: { mark: ".", marc21: { when: begins-with-year } }
        - $n <- $d: { mark: ".", marc21: { when: publisher-alone } }
        - $c <-> $d: { mark: " ;", opens-with: "." }
        - $n <-> $d: { mark: " :", opens-with: ".", split: $d }
        - $d <-> $d: { mark: ",", opens-with: ".", split: $d, marc21: { when: begins-with-year } }
        - $p <-> $h: { mark: "." }
        - $s <-> $k: { mark: "." }
        - $v <-> $g: { mark: "," }
        - $v <- $q: { marc21: { unless: { has: $g } } }
        - $x <-> $x: { plain: true, marc21: { trim: " ;,." } }
        - $y <-> $z: { plain: true, marc21: { replace: { "-": "" } } }
        - $z <-> $y: { plain: true }
        - $u <-> $o: { plain: true, marc21: { when: web-address } }
        - $m <-> $o: { plain: true, marc21: { when: { text: ["M-*", "M[0-9]*", "979-0*", "9790*"] } } }

  linked-record-number:
    - unimarc: "001"
      subfields:
        - data <-> $w: { plain: true }

  linked-isbn:
    - unimarc: "010"
      repeats: true
      subfields:
        - $a <-> $z: { plain: true, repeat: field, marc21: { replace: { "-": "" } } }

  linked-issn:
    - unimarc: "011"
      subfields:
        - $a <-> $x: { plain: true, marc21: { trim: " ;,." } }

  linked-edition:
    - unimarc: 205
      subfields:
        - $a <-> $b: { mark: "." }
        - $b -> $b: { mark: "," }
        - $d -> $b: { mark: " =" }
        - $f -> $b: { mark: " /" }
        - $g -> $b: { mark: " ;" }

  linked-imprint:
    - unimarc: [210, 214]
      subfields:
        - $d <- $d: { marc21: { when: begins-with-year } }
        - $a <-> $d: { mark: " ;", opens-with: "." }
        - $c <-> $d: { mark: " :", opens-with: ".", split: $d }
        - $d <-> $d: { mark: ",", opens-with: ".", split: $d, marc21: { when: begins-with-year } }

  linked-extent:
    - unimarc: 215
      subfields:
        - $a <-> $h: { mark: "," , opens-with: "." }
        - $c <-> $h: { mark: " :", opens-with: ".", split: $h }
        - $d <-> $h: { mark: " ;", opens-with: ".", split: $h }
        - $e -> $h: { mark: " +" }

  linked-series:
    - unimarc: { tag: 225, defaults: { ind1: 1 } }
      repeats: true
      subfields:
        - $a <-> $k: { mark: ".", repeat: field }
        - $e -> $k: { mark: " :", join: true }
        - $f -> $k: { mark: " /", join: true }
        - $h -> $k: { mark: ".", join: true }
        - $i -> $k: { mark: ".", mark-after: { $h: "," }, join: true }

  # The volume follows whichever embedded field comes last.
  linked-volume:
    - unimarc: { when: { has: $v } }
      direction: to-marc21
      repeats: all
      use: volume
