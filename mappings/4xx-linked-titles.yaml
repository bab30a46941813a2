version: 1
about: The titles that a link embeds. The title proper or the key title is its $t, and a preferred title is its $s.

conditions:
  embeds-preferred-title: { embeds: [500, 501, 503, 506, 507, 576, 577] }
  # A variant title names the item only where nothing better does.
  embeds-own-title: { any: [{ embeds: [200, 530] }, embeds-preferred-title] }

templates:
  linked-title-parts:
    about: The number and name of a part, which MARC 21 has in the link's title.
    subfields:
      - $h -> $t: { mark: ".", join: true }
      - $i -> $t: { mark: ".", mark-after: { $h: "," }, join: true }

  linked-preferred-title:
    about: What every kind of preferred title has. MARC 21 has the whole of it in the link's $s.
    subfields:
      - $h -> $s: { mark: "." }
      - $i -> $s: { mark: ".", mark-after: { $h: "," } }
      - $s -> $s: { mark: "", join: true, unimarc: { when: in-parentheses } }
      - $s -> $s: { mark: ".", join: true, unimarc: { when: number-within-opus } }
      - $r $s $u -> $s: { mark: "," }

  linked-work:
    about: A work or an expression in a link.
    use: linked-preferred-title
    subfields:
      - $c $e $f $k -> $s: { brackets: "()", mark: " :" }
      - $d $l $m $n $o $w -> $s: { mark: "." }
      - $v -> $s: { mark: ",", unimarc: { when: medium-of-expression } }

parts:
  linked-title:
    - unimarc: { tag: 200, defaults: { ind1: 1 } }
      use: linked-title-parts
      subfields:
        - $a <-> $t: { mark: " ;", opens-with: ".", article: drop }
        - $b -> $t: { brackets: "[]", join: true }
        - $c -> $t: { mark: ".", join: true }
        - $d -> $t: { mark: " =", join: true }
        - $e <-> $t: { mark: " :", join: true, split: $t }
        - $f <-> $t: { mark: " /", join: true, split: $t, marc21: { when: has-a-word } }
        - $g -> $t: { mark: " ;", join: true }
        - $a <- $c: { unimarc: { brackets: "()", join: true } }
        - $v <-> $g: { mark: "," }
    - unimarc: { tag: 530, unless: { embeds: 200 } }
      direction: to-marc21
      subfields:
        - $a -> $t: { mark: ".", article: drop }
        - $b -> $t: { brackets: "()", join: true }
    - unimarc: { tag: [51X, 520, 532, 54X, 560], unless: embeds-own-title }
      direction: to-marc21
      use: linked-title-parts
      subfields:
        - $a -> $t: { mark: ".", article: drop }
        - $e -> $t: { mark: " :", join: true }
        - $j -> $g: { mark: "," }
        - $n -> $n
        - $x -> $x: { plain: true }
    - unimarc: { tag: 225, unless: { embeds: [200, 5XX] } }
      direction: to-marc21
      use: linked-title-parts
      subfields:
        - $a -> $t: { mark: ".", article: drop }
        - $e -> $t: { mark: " :", join: true }
        - $x -> $x: { plain: true }

  linked-uniform-title:
    - unimarc: { tag: [500, 501], defaults: { ind1: 1, ind2: 0 } }
      use: linked-preferred-title
      subfields:
        - $a <-> $s: { mark: ".", article: drop }
        - $n -> $s: { mark: "", join: true, unimarc: { when: in-parentheses } }
        - $w -> $s: { mark: ";", join: true, unimarc: { unless: [excerpts, language-name] } }
        - $b $e $g $j $k $l $m $n $q $w $x $y $z -> $s: { mark: "." }
    - unimarc: [506, 507]
      direction: to-marc21
      use: linked-work
      subfields:
        - $a -> $s: { mark: ".", article: drop }
    - unimarc: [576, 577]
      direction: to-marc21
      use: linked-work
      subfields:
        - $a -> $a
        - $t -> $s: { mark: ".", article: drop }
    - unimarc: 503
      direction: to-marc21
      subfields:
        - $a -> $s: { mark: ".", article: drop }
        - $f $g $h -> $s: { mark: ",", marc21: { replace: { "-....": "-" } } }
        - $j -> $s: { mark: "-", join: true, tight: true, unimarc: { when: { after: $j } } }
        - $b $d $e $i $j $k $l $m $n $o -> $s: { mark: "." }

  linked-short-title:
    - unimarc: 531
      subfields:
        - $a <-> $p: { mark: "." }
        - $b -> $p: { brackets: "()" }
