version: 1
about: What each format expects of every field, and the conditions that many rules share.

formats:
  both:
    unique-fields: true
    drop-blank-fields: true
    english-labels-for: [eng, und, mul, zxx]
    edges:
      # Direction marks.
      invisible: "\u200E\u200F\u202A\u202B\u202C"
      stray:
        { " :.": " :", " ;.": " ;", " /.": " /", " =.": " =", ",.": ",", ";.": ";", ":.": ":", ". -": ".", ", -": ",",
          "／": " /", "：": " :", "；": " ;", "＝": " =", "，": ",", "．": "." }
      # An address, or an encoded value.
      whole-words: '==$|^[^/.?]+[./?].+/$|^[^?&]*[?&].*=$|^[A-Za-z0-9+/]{19,}=$'
      # In turn: a unit against its number; a name or a Cyrillic word with no vowel, but for a unit after its number;
      # and a word that is an abbreviation only after a number or a mark, as in "ill., port." but not in "Le port."
      abbreviations: "[0-9](?:pp?|ll?|ff|vols?|pts?|ed|éd|Bl|str|[слтч]|стр)$|^[0-9]{1,3}v$|(?:[1-9]|(?:^|[^0-9])[0-9]{3})[sS]$\
        |(?:^|[^0-9\\])] |[(\\[-])(?:[B-DF-HJ-MP-TV-XZ][bcdfghjkmnpqstvxz]*[bcdfghjklmnpqrstvxz]\
        |[б-джзк-нп-тф-щБ-ДЖЗК-НП-ТФ-Щ][б-джзк-нп-тф-щ]+)$\
        |(?:^|[(\\[]|[0-9.,:;&+)\\]] ?| and | et | na )(?i:front|ports?|lit|mar|mont|mass|wash|la|in|figs?|pub|sec|tab)$"
      rare-marks: "+"
      stops: "。．！？؟…։"
    # Reports rank losses by these. The narrowest entry decides, and a field that has none counts as text.
    ranks:
      numbers: [0XX, XXX$0]
      codes: [LDR, "005", XXX$2$4$5$6$7$8]
  unimarc:
    first: [$6, $7, $3]
    last: [$8]
    main-entries: [700, 710, 720]
    language: 100$a/22-24
    carrier: 886
    not-compared: [LDR/00-04, LDR/10-16, LDR/20-23, 100$a/26-33]
    scripts: { link: $6, code: $7, title: 200, except: [181, 182, 183] }
    # The BnF's "Le |phare", SBN's "Il *faro" and the Sudoc's "Le @phare".
    filing-marks: true
    titles: [200, 225, 4XX, 5XX, 604, 605, 606, 607, 608, 610]
    names: [600, 601, 602, 7XX]
    notes: ["036", 3XX]
    articles:
      languages: [101$a, 101$g]
      # A preferred title is in the original language, and a variant title may name its own.
      languages-of: { 200: 101$g, 50X: 101$c, 57X: 101$c, 51X: $z, 532: $z, 54X: $z }
      names: [600$a, 601$a, 602$a, 604$a, 607$a, 617$d, 620$d, 70X$a, 71X$a, 72X$a, 210$a, 214$a]
    ranks:
      access-points: [225, 4XX, 5XX, 6XX, 7XX, 850, 852, 856]
      numbers: [66X, 67X, 68X, XXX$3$9, 225$x, 4XX$x$y]
      codes: [09X, 1XX, 283, 801, 802, 830]
    items:
      # As the French Recommandation 995 has it.
      995: { barcode: $f, call-number: $k, item-type: $r, home-library: $b, current-library: $c, location: $e, public-note: $u }
  marc21:
    first: [$6, $3, $i]
    first-except: [583, 852, 952]
    last: [$0, $1, $2, $4, $5, $7, $8, $9]
    main-entries: [100, 110, 111, 130]
    language: 040$b
    carrier: 886
    not-compared: [LDR/00-04, LDR/09-16, LDR/20-23]
    scripts: { link: $6, field: 880 }
    notes: [5XX]
    ranks:
      access-points: [1XX, 21X, 22X, 24X, 4XX, 6XX, 7XX, 80X, 81X, 830, 85X, 86X, 87X]
      text: [245]
      numbers: [XXX$1$9, 4XX$x, 76X$w$x$z, 77X$w$x$z, 78X$w$x$z, 80X$w$x, 81X$w$x, 830$w$x]
      codes: ["003", "006", "007", "008", "033", "034", "038", 04X, "066", 336, 337, 338, 882, 883, 884, 885]
    read-as:
      # OCLC's local added entries.
      790: 700
      791: 710
      792: 711
      793: 730
      796: 700
      797: 710
      798: 711
      799: 730
      # Obsolete series entries.
      400: 800
      410: 810
      411: 811

templates:
  every-field:
    about: Every rule with subfields gets these rows.
    subfields:
      - $9 <-> $9

  authority-link:
    about: The number of the heading's authority record.
    subfields:
      - $3 <-> $0: { as: authority-link, unimarc: { unless: name-before-a-title } }
      # Czech and Slovak records have the number here.
      - $3 <- $7: { marc21: { match: '^[a-z]{2,8}[0-9]{4,}$' } }

  record-link:
    about: A link's number for the other record.
    subfields:
      - $0 <-> $w

conditions:
  unimarc-main-name: { unimarc-has: [700$a, 710$a, 720$a, 740$a] }
  marc21-main-name: { marc21-has: [100, 110, 111] }
  marc21-main-entry: { marc21-has: [100, 110, 111, 130] }
  # In a name and title, $0 stands for the work. A system would replace the whole heading by the name whose number it has.
  name-before-a-title: { tag: [70X, 71X, 72X], embeds: [200, 225, 5XX] }
  in-parentheses: { text: "(*" }
  # A code of a list of sources, and not its name.
  source-code: { text: { match: '^[A-Za-z][A-Za-z0-9/._-]{1,24}$' } }
  web-address: { text: ["http://*", "https://*"] }

  # The kinds of material by which MARC 21 lays out 008/18-34.
  book: { marc21 LDR/06: [a, t], not: serial }
  serial: { marc21 LDR/06: a, marc21 LDR/07: [b, i, s] }
  map: { marc21 LDR/06: [e, f] }
  music: { marc21 LDR/06: [c, d, i, j] }
  visual: { marc21 LDR/06: [g, k, o, r] }
  computer-file: { marc21 LDR/06: m }
  mixed-materials: { marc21 LDR/06: p }
