version: 1
about: >
  A note with a 9 in its tag means what its library says, so it gets no narrower meaning than "a note".
  One that has words in it is shown. A code travels in 886.

conditions:
  # Words of a script with no capitals, one word alone, a phrase, a phrase in capitals, or a list.
  words:
    - text: "???*"
    - text:
        match: >-
          \p{Lo}{2}|^[(\["]?(\p{L}[\p{Ll}\p{M}'’-]{3,}|\p{Lu}\p{Ll}{2})[.!?)\]"]*$|\p{Ll}{2}.* | .*\p{Ll}{2}|\p{L}{2}.* .*\p{L}{3}|\p{L}.*, .*\p{L}
  # A year says something only beside words.
  words-or-year: { any: [words, { text: "[12][0-9][0-9][0-9]", after: $a }] }
  # OCLC's 590 has this indicator. Other local notes may borrow it, unless they use both indicators in their own way.
  private-local-note: [private, { any: [{ tag: 590 }, { ind2: blank }] }]

templates:
  local-note-to-marc21:
    about: The subfields of a local note that have words in them, as one text.
    direction: to-marc21
    marc21: 590
    end: "."
    end-unless: '.?!-"”»>'
    subfields:
      - $u -> $a: { plain: true, join: true, mark: " :", unimarc: { when: web-address } }
      - $a $b $c $d $e $f $g $h $i $j $k $l $m $n $o $p $q $r $s $t $u $v $w $x $y $z -> $a:
          { mark: ".", join: true, unimarc: { when: words-or-year } }
      - $5 -> $5

  local-note-to-unimarc:
    about: The same the other way. $x is left out, as MARC 21 keeps it for what is not public.
    direction: to-unimarc
    subfields:
      - $a <- $u: { plain: true, unimarc: { join: true, mark: " :" }, marc21: { when: web-address } }
      - $a <- $a $b $c $d $e $f $g $h $i $j $k $l $m $n $o $p $q $r $s $t $u $v $w $y $z $3:
          { plain: false, unimarc: { mark: "." }, marc21: { when: words-or-year } }
      - $5 <- $5

rules:
  - id: table-of-contents
    about: Only in a record from the Sudoc is 359 known to be one.
    direction: to-marc21
    unimarc: { tag: 359, when: { any unimarc 801$b: Abes } }
    marc21: { tag: 505, ind1: 0, ind2: 0 }
    end: "."
    subfields:
      - $a -> $t: { mark: " --" }
      - $b -> $t: { mark: " --" }
      - $c -> $t: { mark: " --" }
      - $d -> $t: { mark: " --" }
      - $e -> $t: { mark: " --" }
      - $v -> $g: { mark: " --" }
      - $p -> $g

  - { id: local-access-note, about: It is often on access or rights., unimarc: 319, use: local-note-to-marc21 }
  - { id: review, about: It is often a review., unimarc: 339, use: local-note-to-marc21 }
  - { id: other-local-note, unimarc: [309, 329, 349, 359, 369, 379, 389, 39X], use: local-note-to-marc21 }

  - { id: private-local-note, unimarc: 830, marc21: { tag: 59X, when: private-local-note }, use: local-note-to-unimarc }
  - { id: local-copy-note, unimarc: 316, marc21: { tag: 59X, when: { has: $5 }, unless: private-local-note }, use: local-note-to-unimarc }
  - { id: local-note, unimarc: 300, marc21: { tag: 59X, unless: private-local-note }, use: local-note-to-unimarc }
