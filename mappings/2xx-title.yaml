version: 1
about: The title and statement of responsibility.

templates:
  part-of-title:
    about: The number and name of a part, as titles of every kind have them.
    subfields:
      - $h <-> $n: { mark: ".", initials: false }
      - $i <-> $p: { mark: ".", mark-after: { $h: "," }, initials: false }

conditions:
  # Before ISBD, a semicolon led other title information.
  further-title: { marc21 LDR/18: [a, i, c], not: { text: { match: '^\p{Ll}' } } }
  after-a-title: { after: [$a, $c, $d, $e, $h, $i, $b] }
  # In the statement of responsibility, a title is known by the slash that follows it.
  before-a-slash: { text: { match: '^[^;=]* / ' } }
  # A part or a parallel title may have its own statement of responsibility, beside that in $c.
  statement-of-a-part: { after: [$d, $h, $i], not: { text: "[0-9]*" } }
  # A parallel title begins with a capital, or has other title information of its own.
  parallel-subtitle: [{ after: $e }, { text: { match: '^\p{Ll}' } }, { not: { text: { match: '^(?:[ae]l|ha)-|^[^=/]* : ' } } }]
  parallel-part: { after: $i, has: $b, not: { text: ["*. *", "* : *"] } }
  # A semicolon may also part two pieces of other title information.
  title-after-subtitle:
    - { after: $e }
    - further-title
    - any: [{ text: { match: '^[^;=/]* : ' } }, { marc21 LDR/06: [c, d, i, j] }]
    - not: { text: { match: '^\[?(?:[0-9]|(?:Op|Opus|No|Nr|Hob|\p{Lu}{1,4})\.? ?[0-9IVX]+\b|Partitur|Klavierauszug|Urtext)' } }

rules:
  - id: title
    about: With no main entry, the title is the access point, which each format says in its own way.
    unimarc: { tag: 200, count-in: ind2, defaults: { ind1: 1 } }
    marc21: { tag: 245, ind2: nonfiling, defaults: { ind1: [{ value: 1, when: marc21-main-entry }, 0] } }
    use: part-of-title
    running-text: true
    last: $c
    end: "."
    end-unless: "."
    indicators:
      - ind1 <-> ind1: { unimarc: { when: marc21-main-entry }, marc21: { when: marc21-main-entry } }
    subfields:
      - $a <-> $a
      - $b <- $h: { brackets: "()", place-after: [$a, $n, $p], marc21: { when: { $h: "(*" } } }
      - $b <-> $h: { brackets: "[]", place-after: [$a, $n, $p] }
      - $e <-> $b: { mark: " :" }
      - $d <-> $b: { mark: " =" }
      - $a <-> $b: { mark: " ;", marc21: { when: [{ follows: ";" }, further-title] } }
      - $c -> $b: { mark: "." }
      - $f <-> $c: { mark: " /", mark-after: { $f: " ;", $g: " ;" } }
      - $g <-> $c: { mark: " ;", opens-with: " /" }
      # What follows stands inside a MARC 21 subfield, and is known by its mark.
      - $e <- $b: { mark: " :", join: true, split: [$a, $b, $c, $p], marc21: { when: after-a-title } }
      - $e <- $b: { mark: " =", join: true, split: $b, unimarc: { prefix: "= " }, marc21: { when: parallel-subtitle } }
      - $i <- $b: { mark: " =", join: true, split: $p, unimarc: { prefix: "= " }, marc21: { when: parallel-part } }
      - $d <- $b: { mark: " =", join: true, split: [$a, $b, $p], marc21: { when: after-a-title } }
      - $a <- $b: { mark: " ;", join: true, split: [$a, $b], marc21: { when: [{ after: $a }, further-title] } }
      - $a <- $b: { mark: " ;", join: true, split: $b, marc21: { when: title-after-subtitle } }
      - $d <- $c: { mark: " =", join: true, split: [$a, $b, $c, $p], marc21: { when: before-a-slash } }
      - $c <- $c: { mark: ".", join: true, split: $c, split-at: sentence, marc21: { when: [{ after: [$f, $g] }, before-a-slash] } }
      - $c <- $c: { mark: " ;", join: true, split: $c, marc21: { when: { after: [$f, $g], text: { match: '^[^;=.]* / ' } } } }
      - $f <- $c: { mark: " /", join: true, split: $c, marc21: { when: after-a-title } }
      - $f <- $c: { mark: " /", join: true, split: [$a, $b, $n, $p], marc21: { when: { lacks: $c } } }
      - $f <- $c: { mark: " /", join: true, split: [$b, $n, $p], marc21: { when: statement-of-a-part } }
      - $g <- $c: { mark: " ;", join: true, split: [$a, $b, $c, $n, $p], marc21: { when: { after: [$f, $g] } } }
      - $g <- $c: { mark: ";", join: true, split: $c, marc21: { when: { after: [$f, $g] } } }
      - $j <-> $f: { mark: "," }
      - $k <-> $g: { brackets: "()" }
      - $r -> $b: { mark: " :" }
      - $v -> $n: { mark: "." }
      - $a <- $k: { marc21: { unless: { has: $a } } }
      - $e <- $k: { mark: " :" }
      - $e <- $s: { mark: "." }

  - id: second-title
    about: A record may have only one title, so another becomes a variant.
    direction: to-marc21
    unimarc: 200
    marc21: { tag: 246, ind1: 3, ind2: 3 }
    use: variant-title
    subfields:
      - $b -> $h: { brackets: "[]" }
      - $c -> $b: { mark: "." }
      - $d -> $b: { mark: " =" }
      - $f -> $b: { mark: " /" }
      - $g -> $b: { mark: " ;" }

  - id: second-marc21-title
    direction: to-unimarc
    unimarc: { tag: 517, ind1: 1 }
    marc21: { tag: 245, ind2: nonfiling }
    use: variant-title
    subfields:
      - $n <- $c

  - id: missing-title
    about: No system loads a record without a title. The missing field is reported.
    marc21: { tag: 245, ind2: 0, defaults: { ind1: [{ value: 1, when: marc21-main-entry }, 0], $a: { label: no-title } } }

  - id: missing-unimarc-title
    unimarc: { tag: 200, ind1: 0, defaults: { $a: { label: no-title } } }
