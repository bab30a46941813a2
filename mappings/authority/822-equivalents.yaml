version: 1
kind: authority
about: >
  The heading's equivalent in another vocabulary, as IdRef and the BnF give it. It is the same kind of heading as the record's.
  An 822 with no term, such as one that says that there is no equivalent, has no counterpart.

tables:
  vocabulary-indicators: [LCSH -> 0, LCNA -> 0, LCNAF -> 0, MeSH -> 2, RVM -> 6, RVMLaval -> 6]
  vocabularies: [LCGFT -> lcgft, RVMGF -> rvmgf, rameau -> ram, FMeSH -> fmesh]

conditions:
  # Older records name the vocabulary in words, with a date.
  cites-library-of-congress: { $v: ["LCSH*", "LCNA*", "LC Auth*"] }
  has-subdivisions: { text: "*?--?*" }
  # Dashes do not say what kind a subdivision is, but the record's own heading does.
  ends-in-place-of-heading: { text: { words-in: unimarc 2XX$y, from: "-" } }
  only-places-in-heading: { any unimarc 2XX$y: "*", not: { any unimarc 2XX$j 2XX$x 2XX$z: "*" } }
  only-forms-in-heading: { any unimarc 2XX$j: "*", not: { any unimarc 2XX$x 2XX$y 2XX$z: "*" } }
  ends-in-period: { text: { match: '-- ?[0-9][^-]*(-[0-9]*)?$' } }
  ends-in-other-than-topic: { any: [ends-in-period, ends-in-place-of-heading, only-places-in-heading, only-forms-in-heading] }
  name-dates-and-title: { $a: { match: '^.+, [0-9]{3,4}\??-[0-9]{3,4}\??\. .' } }

templates:
  equivalent:
    about: The matching heading in another vocabulary, with its source and how close the match is. Dashes in it mark subdivisions.
    direction: to-marc21
    unimarc: { tag: 822, when: { has: $a } }
    marc21: { defaults: { ind2: [{ value: 0, when: cites-library-of-congress }, { value: 7, when: has-subject-system }, 4] } }
    indicators:
      - $2 -> ind2: { table: vocabulary-indicators }
      # The codes of ISO 25964 for a match that is inexact, broader or narrower.
      - ind2 -> $4: [3 -> ~EQ, 4 -> ~EQ, 5 -> BM, 6 -> NM]
    subfields:
      - $a -> $a: { continue: true, unimarc: { when: has-subdivisions, match: '^(.+?) ?--.*$', with: "$1" } }
      - $a -> $x:
          separators: "--"
          continue: true
          unimarc: { when: [has-subdivisions, ends-in-other-than-topic], match: '^.+?--(.+)--.+$', with: "$1" }
      - $a -> $y: { unimarc: { when: [has-subdivisions, ends-in-period], match: '^.+-- ?(.+)$', with: "$1" } }
      - $a -> $v: { unimarc: { when: [has-subdivisions, only-forms-in-heading], match: '^.+-- ?(.+)$', with: "$1" } }
      - $a -> $z: { unimarc: { when: [has-subdivisions, ends-in-other-than-topic], match: '^.+-- ?(.+)$', with: "$1" } }
      - $a -> $x: { separators: "--", unimarc: { when: has-subdivisions, match: '^.+?--(.*)$', with: "$1" } }
      - $a -> $a
      - $u -> $0
      - $2 -> $2: { table: vocabularies }
      - $2 -> $2: { unimarc: { when: source-code } }

rules:
  - id: equivalent-name-title
    unimarc: { when: name-dates-and-title }
    marc21: { tag: 700, defaults: { ind1: [{ value: 1, when: { $a: { match: '^[^,]+, \p{Lu}' } } }, 0] } }
    use: equivalent
    subfields:
      - $a -> $a: { continue: true, unimarc: { match: '^(.+?), [0-9]{3,4}\??-.*$', with: "$1" } }
      - $a -> $d: { mark: ",", continue: true, unimarc: { match: '^.+?, ([0-9]{3,4}\??-[0-9]{3,4}\??)\. .*$', with: "$1" } }
      - $a -> $t: { mark: ".", unimarc: { match: '^.+?, [0-9]{3,4}\??-[0-9]{3,4}\??\. (.*)$', with: "$1" } }

  - id: equivalent-person
    unimarc: { when: { unimarc-has: [200, 220, 223] } }
    marc21: { tag: 700, defaults: { ind1: [{ value: 3, when: { unimarc-has: 220 } }, { value: 1, when: { $a: "*, [a-z]*" } }, 0] } }
    use: equivalent
    subfields:
      - $a -> $d: { mark: ",", unimarc: { mark: ",", join: true, split: $a, when: begins-with-dates } }

  - { id: equivalent-meeting, unimarc: { when: { any unimarc 210 ind1: 1 } }, marc21: { tag: 711, ind1: 2 }, use: equivalent }
  - { id: equivalent-body, unimarc: { when: { unimarc-has: [210, 216] } }, marc21: { tag: 710, ind1: 2 }, use: equivalent }
  - id: equivalent-title
    unimarc: { when: { unimarc-has: [230, 231, 232, 235, 240, 241, 242, 243, 245] } }
    marc21: 730
    use: equivalent

  - { id: equivalent-place, unimarc: { when: { unimarc-has: [215, 260] } }, marc21: 751, use: equivalent }

  - id: equivalent-genre
    about: A list of subjects has a genre as a topic.
    unimarc: { when: { unimarc-has: 280 }, unless: { $2: [LCSH, RVM, RVMLaval] } }
    marc21: 755
    use: equivalent

  - { id: equivalent-topic, marc21: 750, use: equivalent }
