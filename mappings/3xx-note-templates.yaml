version: 1
about: What notes have in common.

templates:
  note:
    about: The text of a note, with its web address and the library to which it applies.
    end: "."
    end-unless: '.?!-"”»>'
    subfields:
      - $a <-> $a
      - $a <- $3: { plain: false }
      - $u <-> $u: { plain: true }
      - $u -> $a: { plain: true, join: true, mark: " :" }
      - $a <- $u: { plain: true, unimarc: { join: true, mark: " :" } }
      - $5 <-> $5

  note-from-parts:
    about: A MARC 21 field of many subfields, read as one text. $x is left out, as it is not for the public.
    use: note
    subfields:
      [$a <- $b, $a <- $c, $a <- $d, $a <- $e, $a <- $f, $a <- $g, $a <- $h, $a <- $i, $a <- $j, $a <- $k, $a <- $l,
       $a <- $m, $a <- $n, $a <- $o, $a <- $p, $a <- $q, $a <- $r, $a <- $s, $a <- $t, $a <- $v, $a <- $w, $a <- $y, $a <- $z]

  attribute:
    about: A note made of terms from a vocabulary, which in MARC 21 end in no stop.
    use: note-from-parts
    end: ""

conditions:
  # A private note must not become a public one, so it travels in 886.
  private: { ind1: 0 }
