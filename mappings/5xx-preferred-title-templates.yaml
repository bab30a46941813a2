version: 1
about: The subfields of uniform titles, wherever they stand.

conditions:
  # MARC 21 has one subfield for the number of a part and for that of a musical work.
  musical-number:
    any: [{ follows: "," }, { has: [$m, $r] }, opus-number, year-in-parentheses]
    not: part-number
  opus-number:
    text: ["op. *", "op.[0-9]*", "opus *", "BWV *", "BuxWV *", "HWV *", "TWV *", "RV *", "WoO *", "KV *", "K. *", "D. [0-9]*", "H. *", "Hob. *"]
  year-in-parentheses: { text: "([12][0-9][0-9]*" }
  capital-number: { text: { match: '^(Nos?|Nr|N[°º]|Núm|Č|№)(\W|$)' } }
  number-within-opus: [{ after: $s }, capital-number]
  part-number:
    any:
      - text:
          match: >-
            (?i)(^|\s)(book|bk|livre|libro|liber|livro|buch|heft|part|pt|partie|parte|teil|theil|deel|act|acte|akt|atto|acto|vol|volume|band|bd|tome|set|cahier|recueil)(\W|$)
      # After a full stop, "No. 2" is one piece of a collection.
      - [{ follows: "." }, capital-number, { not: { after: $s } }]
      - [{ follows: "." }, { after: $s }, { not: { any: [capital-number, opus-number, year-in-parentheses] } }]
  excerpts: { text: ["Extrait*", "Choix*", "Excerpt*", "Selection*", "Estratt*", "Excerto*", "Auszug", "Auszüge", "Ausw*", "Отрыв*"] }
  language-name: { text: { in: language-names, of: unimarc, until: ";,-&", separators: [" et ", " and ", " e ", " und "] } }
  treaty:
    $a: { match: '(?i)\b(treat(y|ies)|(convention|agreement|protocole?|accord|trait[eé]|tratado)s?|trattato)\b|vertrag|abkommen' }
  date-under-treaties: { $a: ["Treaties*", "Traités*"], text: "[12][0-9][0-9][0-9]*" }
  # A link or a series has its volume in $v, where an expression has its medium of performance.
  medium-of-expression: { tag: [507, 577], not: { any: [volume-number, { text: { match: '^\P{L}*$' } }] } }
  expression: { has: [$h, $k, $l, $o, $s] }

templates:
  music-in-title:
    about: The medium, the number and the key of a musical work.
    subfields:
      - $r <-> $m: { mark: "," }
      - $s -> $n: { unimarc: { when: in-parentheses } }
      - $s -> $n: { mark: ".", unimarc: { when: number-within-opus } }
      - $s <-> $n: { mark: ",", marc21: { when: musical-number } }
      - $u <-> $r: { mark: ",", initials: false }
      # As in "Madrigals, book 8".
      - $h -> $n: { mark: ",", unimarc: { when: [{ after: [$a, $r] }, { text: { match: '^\p{Ll}' } }, music] } }

  uniform-title-details:
    about: All that follows the title in a 500 or a 501. A $w may hold several statements, with semicolons between them.
    use: [music-in-title, part-of-title, authority-link]
    subfields:
      - $b <-> $h: { mark: "." }
      - $k <-> $f: { mark: "." }
      - $l <-> $k: { mark: "." }
      - $e $g -> $k: { mark: "." }
      - $m <-> $l: { mark: "." }
      - $n -> $d: { unimarc: { when: [year-in-parentheses, treaty] } }
      - $n -> $d: { mark: ",", unimarc: { when: date-under-treaties } }
      - $n -> $g: { unimarc: { when: in-parentheses } }
      - $n <-> $g: { mark: "." }
      - $n <- $d
      - $q -> $s: { unimarc: { when: in-parentheses } }
      - $q <-> $s: { mark: "." }
      - $w -> $k: { mark: ".", unimarc: { when: excerpts, mark: ";", split: $w } }
      - $w -> $g: { mark: ".", unimarc: { when: [language-name, { has: $m }], mark: ";", split: $w } }
      - $w -> $l: { mark: ".", unimarc: { when: language-name, mark: ";", split: $w } }
      - $w <-> $o: { mark: ";", unimarc: { mark: ";", split: $w } }

  uniform-title:
    about: A uniform title in a field of its own.
    use: uniform-title-details
    subfields:
      - $a <-> $a: { mark: ".", initials: false, abbreviations: listed }
      - $i <- $t: { mark: "." }

  subdivisions-in-title:
    about: Outside a subject, MARC 21 has no subfields of their own for these.
    subfields:
      - $j -> $k: { mark: "." }
      - $x $y $z -> $g: { mark: "." }

  preferred-title:
    about: A uniform title that is neither a subject nor a series.
    use: [uniform-title, subdivisions-in-title]
    subfields:
      - $v -> $n: { mark: "." }
      - $2 <-> $2: { unimarc: { when: source-code } }

  collective-title:
    about: A title such as "Works". UNIMARC's 501 has no subfields for parts, so they join the title.
    use: preferred-title
    subfields:
      - $e <-> $k: { mark: "." }
      - $a <- $n: { unimarc: { join: true }, marc21: { unless: musical-number } }
      - $a <- $p $g $s: { unimarc: { join: true } }

  conventional-title:
    about: A form heading, such as that of an exhibition. MARC 21 has no subfields for its person, place and date.
    direction: to-marc21
    end: "."
    subfields:
      - $a -> $a
      - $b -> $k: { mark: "." }
      - $i -> $p: { mark: "." }
      - $k $l -> $n: { mark: "." }
      - $f $g $h -> $g: { mark: ",", marc21: { replace: { "-....": "-" } } }
      - $j -> $g: { mark: "-", join: true, tight: true, unimarc: { when: { after: $j } } }
      - $d $e $j $m $n $o -> $g: { mark: "." }

  work-details:
    about: All that follows the title of a work. Its qualifiers share one pair of parentheses.
    use: [music-in-title, part-of-title, authority-link]
    subfields:
      - $d $k -> $d: { unimarc: { when: [year-in-parentheses, treaty] } }
      - $d -> $d: { mark: ",", unimarc: { when: date-under-treaties } }
      - $k -> $g: { unimarc: { when: in-parentheses } }
      - $k -> $g: { brackets: "()", mark: " :", unimarc: { when: { after: [$c, $e, $f] } } }
      - $k <-> $g: { mark: "." }
      - $c $e $f -> $g: { brackets: "()", mark: " :" }
      - $d <-> $f: { mark: "." }
      # A work has one date.
      - $k <- $d: { marc21: { when: { has: $f }, unless: expression } }
      - $d <- $d

  expression-details:
    about: All that follows the title of a work, and then what tells one expression of it from another.
    use: work-details
    subfields:
      - $l <-> $k: { mark: "." }
      - $m <-> $l: { mark: "." }
      - $n <-> $h: { mark: "." }
      - $o <-> $f: { mark: "." }
      - $v -> $m: { mark: "," }
      - $w -> $o: { mark: ";", unimarc: { when: { text: [arr, arr., "arrang*"] } } }
      - $w -> $s: { unimarc: { when: in-parentheses } }
      - $w <-> $s: { mark: "." }
      - $w <- $o: { mark: ";" }

  title-after-name:
    about: The title in a name and title, which no indicator counts an article for.
    marc21: { from: $t }
    subfields:
      - $a <-> $t: { mark: ".", article: drop, initials: false, abbreviations: listed }

  title-under-borrowed-name:
    about: A 500 as a contained work, under a name that another field gives.
    direction: to-marc21
    unimarc: { tag: 500, when: { has: $a }, defaults: { ind1: 1, ind2: 0 } }
    marc21: { tag: 7XX, ind2: 2 }
    embedded: [name]
    use: [subdivisions-in-title, uniform-title-details]
    end: "."
    subfields:
      - $a -> $t: { mark: ".", article: drop, initials: false, abbreviations: listed }

  title-as-text:
    about: For standard subfields that have room only for a title's text.
    subfields:
      - $t <- $d $f $g $h $k $l $m $n $o $p $r $s: { unimarc: { join: true, mark: "" } }
