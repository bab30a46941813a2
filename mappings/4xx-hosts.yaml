version: 1
about: What a volume takes from its set, and the one host of an article. 4xx-links.yaml converts every other 461 and 463.

conditions:
  # A volume that has an author of its own is a host in its own right.
  article-in-an-issue:
    - { unimarc LDR/07: [a, b], unimarc-has: 463 }
    - unimarc-has: { tag: 461, when: { any: [{ has: $t }, { embeds: [200, 5XX] }] } }
    - not: { unimarc-repeats: 461 }
    - not: { unimarc-has: { tag: [462, 463], when: { any: [{ embeds: 7XX }, { has: $a, lacks: $1 }] } } }
  date-in-figures: { $d: "????-??-??" }
  volume-without-author:
    - not: { unimarc-has: [700, 701, 710, 711, 720, 721, 740] }
    - not: { unimarc LDR/07: [a, b, s, i] }
    - not: { unimarc-has: { tag: 500, when: { ind2: 1 } } }
    # Its own statement of responsibility may name somebody else.
    - any:
        - not: { unimarc-has: 200$f }
        - unimarc-has: [200$h, 200$i]
        - any unimarc 461$1700$a 461$1710$a 461$1720$a 461$a: { words-in: unimarc 200$f, until: "," }

parts:
  author-of-set:
    - { unimarc: 720, marc21: { tag: X00, ind1: 3 }, use: [family, name-numbers] }
    - { unimarc: 700, marc21: X00, use: [person, name-numbers] }
    - { unimarc: { tag: 710, ind1: 1 }, marc21: X11, use: [meeting, name-numbers] }
    - { unimarc: 710, marc21: X10, use: [body, name-numbers] }

  written-author-of-set:
    - unimarc: { when: written-person }
      marc21: { tag: X00, defaults: { ind1: [{ value: 1, when: { $a: "*, *" } }, 0] } }
      use: written-personal-name

  # The issue, its date and the pages share one $g, in that order.
  issue:
    - subfields:
        - $t $h $i -> $g: { mark: ",", join: true }
        - $o -> $g: { mark: " :", join: true }
        - $l -> $g: { mark: " =", join: true }
        - $f -> $g: { mark: " /", join: true }
        - $g -> $g: { mark: " ;", join: true }

  issue-details:
    - use: record-link
      subfields:
        - $d $c $e $p $v -> $g: { mark: ",", join: true, unimarc: { unless: date-in-figures } }
        # A date in figures would run into the issue's number.
        - $d $c $e $p $v -> $g: { mark: "," }
        - $n -> $g: { mark: " :", join: true }
        - $0 $u -> $o: { plain: true, unimarc: { when: web-address } }
        - $x -> $x: { plain: true, unique: true }
        - $y -> $z: { plain: true, marc21: { replace: { "-": "" } } }

  embedded-issue:
    - unimarc: 200
      subfields:
        - $a $h $i $v -> $g: { mark: ",", join: true }
        - $e -> $g: { mark: " :", join: true }
        - $d -> $g: { mark: " =", join: true }
        - $f -> $g: { mark: " /", join: true }
        - $g -> $g: { mark: " ;", join: true }

  embedded-issue-details:
    - unimarc: [205, 210, 214, 215]
      repeats: true
      subfields:
        - $d $a -> $g: { mark: ",", join: true }
        - $c -> $g: { mark: " :", join: true }

  embedded-issue-pages:
    - unimarc: { when: { has: $v } }
      repeats: all
      subfields:
        - $v -> $g: { mark: ",", join: true }

  embedded-issue-issn:
    - unimarc: "011"
      subfields:
        - $a -> $x: { plain: true, unique: true }

rules:
  - id: author-of-set
    about: A volume that has no author of its own is entered under that of its set. The link is converted too.
    direction: to-marc21
    unimarc: { tag: 461, when: [{ any: [{ embeds: [700, 710, 720] }, { has: $a, lacks: $1 }] }, volume-without-author] }
    marc21: 1XX
    standard: [written-author-of-set]
    embedded: [author-of-set]
    continue: all
    end: "."
    infers: The volume has no author of its own, and was entered under that of its set in 461.

  - id: host-of-article
    about: An article has one host, to which the next rule adds the issue and the pages.
    direction: to-marc21
    unimarc: { tag: 461, when: article-in-an-issue }
    marc21: { tag: 773, merge: true }
    use: link
    end: "."

  - id: issue-of-host
    direction: to-marc21
    unimarc: { tag: [463, 462], when: article-in-an-issue }
    marc21: { tag: 773, merge: true, defaults: { ind1: 0 } }
    standard: [issue, issue-details]
    embedded: [embedded-issue, embedded-issue-details, embedded-issue-pages, embedded-issue-issn, linked-isbn, linked-record-number]
    order: [$a, $s, $t, $p, $b, $d, $h, $k, $g, $n, $o, $x, $y, $z, $w]
    indicators:
      - ind2 -> ind1: [1 -> 0, 0 -> 1]
