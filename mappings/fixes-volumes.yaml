version: 1
about: A volume whose title means nothing alone gets the title of its set, and a part stands before the statement of responsibility.

conditions:
  has-set-title: { any unimarc 461$1200$a 461$t: "?*" }
  volume-of-a-set: [{ unimarc-has: 461 }, { not: { any: [{ repeats: $a }, { unimarc LDR/07: [a, b] }] } }]
  opens-with-volume-number:
    text:
      match: "(?i)^\\[?(?:t|tome|tomo|tom|v|vol|volume|volumen|volumul|bd|band|teil|deel|dl|del|osa|nide|díl|sv|svazek\
        |část|cz|część|zesz|part|partie|parte|pt|livre|libro|livro|book|heft|fasc|no|n°|т|том|ч|часть|кн|книга|вып|выпуск)\
        (?:\\. ?| )\\[?(?:[0-9]+|[ivxlc]+)\\b"
  volume-number: [opens-with-volume-number, { text: { match: '(?i)^\[?[\p{L}°]+(\. ?| )\[?([0-9]+([-/][0-9]+)?|[ivxlc]+)\]?$' } }]
  dependent-designation:
    ind1: 0
    any: [{ text: ["[0-9]", "[0-9][0-9]"] }, { text: { words-in: unimarc 461$1200$v 461$v } }]
  opens-with-own-number:
    - text: ["[0-9][:.] *", "[0-9][0-9][:.] *", "[0-9] : *", "[0-9][0-9] : *"]
    - any: [{ ind1: 0 }, { text: ["*: *"], $a: { words-in: unimarc 461$1200$v 461$v, until: ":" } }]
  # A stretch of the alphabet, a span of years, or what any set may have as its last volume.
  meaningless-alone:
    text:
      match: "^\\[?(?:\\p{Lu}(?: ?[-–—] ?\\p{Lu})?|\\p{Lu}\\p{L}{0,2} ?[-–—] ?\\p{Lu}|\\p{Lu} ?[-–—] ?\\p{Lu}\\p{L}{0,2}\
        |[0-9]{4} ?[-–—] ?[0-9]{2,4}(?: гг)?\
        |(?i:[ií]ndex|[ií]ndices?|indici|register|tables|planches|plates|tavole|suppl[eé]ment[os]?|annexes|appendix|appendices\
        |указател[ьи]|приложени[ея]|hakemisto|indeks|rejstřík))\\]?\\.?$"

fix:
  - id: volume-number-as-title
    at: unimarc 200$a
    when: [{ unimarc-has: 461 }, { any: [volume-number, dependent-designation] }, has-set-title]
    unless: { repeats: $a }
    move-to: $h
    why: The title is only the number of a volume, and was written as that.

  - id: volume-number-before-title
    at: unimarc 200$a
    when: [volume-of-a-set, { any: [opens-with-volume-number, opens-with-own-number] }, has-set-title]
    match: '^((?:[\p{L}°]+(?:\. ?| ))?(?:[0-9]+|[IVXLC]+)) ?[:.,] (.+)$'
    split-into: [$h, $i]
    why: The title opens with the number of a volume, and was read as the number and name of a part.

  - id: dependent-title-of-volume
    at: unimarc 200$a
    when: [volume-of-a-set, { lacks: [$h, $i] }, meaningless-alone, has-set-title]
    unless: { text: { words-in: unimarc 461$1200$a 461$t } }
    move-to: $i
    why: The title means nothing without that of the set, and was read as the name of a part.

  - id: number-of-the-volume
    at: unimarc 200$h
    when: { lacks: [$a, $h, $v], has: $i }
    from: [461$1200$v, 461$v]
    why: The part has no number, and was given the one that it has in 461.

  - id: title-of-the-set
    at: unimarc 200$a
    when: { lacks: $a, has: [$h, $i, $v] }
    from: [461$1200$a, 461$t]
    why: The volume has no title of its own, and was given that of its set in 461.

  # A part that has its own statement of responsibility stays before that, and so does a part of a further title.
  - id: part-after-responsibility
    at: unimarc 200$e$h$i$v
    when: { has: [$h, $i, $v], lacks: $c }
    unless: [{ repeats: $f }, { repeats: $a }]
    move-before: [$f, $g]
    why: The number and name of a part were put before the statement of responsibility.
