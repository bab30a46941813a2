version: 1
about: >
  Notes and RDA attributes that the other format has no field for. These make no sense without their name, so each
  becomes a note that begins with a label from labels.csv.

conditions:
  # The note is a sentence of its own, which MARC 21 shows with no label.
  no-display-constant: { ind1: 8 }

rules:
  - id: empty-note
    about: The note has no text.
    marc21: { tag: 5XX, when: { only: $a, $a: blank, not: { repeats: $a } } }
    drop: true

  - { id: note-without-constant, direction: to-unimarc, unimarc: 300, marc21: { tag: [522, 526, 556, 565, 567, 581], when: no-display-constant }, use: note-from-parts }
  - { id: index-note, direction: to-unimarc, unimarc: 320, marc21: { tag: 555, when: { any: [no-display-constant, { $a: "*index*" }] } }, use: note-from-parts }
  - { id: version, unimarc: { tag: 305, label: version }, marc21: 251, use: attribute }
  - { id: country-of-production, unimarc: { tag: 306, label: country-of-production }, marc21: 257, use: attribute }
  - { id: philatelic-issue, unimarc: { tag: 306, label: philatelic-issue }, marc21: 258, use: note-from-parts }
  - { id: address, unimarc: { tag: 306, label: address }, marc21: 270, use: attribute }
  - { id: hours, unimarc: { tag: 300, label: hours }, marc21: 307, use: note-from-parts }
  - { id: mode-of-issuance, unimarc: { tag: 300, label: mode-of-issuance }, marc21: 334, use: attribute }
  - { id: extension-plan, unimarc: { tag: 300, label: extension-plan }, marc21: 335, use: attribute }
  - { id: physical-medium, unimarc: { tag: 307, label: physical-medium }, marc21: 340, use: attribute }
  - { id: accessibility-content, unimarc: { tag: 300, label: accessibility-content }, marc21: 341, use: attribute }
  - { id: geospatial-reference, unimarc: { tag: 315, label: geospatial-reference }, marc21: 342, use: attribute }
  - { id: planar-coordinates, unimarc: { tag: 315, label: planar-coordinates }, marc21: 343, use: attribute }
  - { id: sound-characteristics, unimarc: { tag: 307, label: sound-characteristics }, marc21: 344, use: attribute }
  - { id: moving-image-characteristics, unimarc: { tag: 307, label: moving-image-characteristics }, marc21: 345, use: attribute }
  - { id: video-characteristics, unimarc: { tag: 307, label: video-characteristics }, marc21: 346, use: attribute }
  - { id: notated-music, unimarc: { tag: 307, label: notated-music }, marc21: 348, use: attribute }
  - { id: digital-graphic, unimarc: { tag: 315, label: digital-graphic }, marc21: 352, use: attribute }
  - { id: supplementary-content, unimarc: { tag: 300, label: supplementary-content }, marc21: 353, use: attribute }
  - { id: security-classification, unimarc: { tag: 300, label: security-classification }, marc21: { tag: 355, defaults: { ind1: 8 } }, use: attribute }
  - { id: dissemination-control, unimarc: { tag: 300, label: dissemination-control }, marc21: 357, use: attribute }
  - { id: associated-language, unimarc: { tag: 302, label: associated-language }, marc21: 377, use: attribute }
  - { id: form-of-work, unimarc: { tag: 300, label: form-of-work }, marc21: 380, use: attribute }
  - { id: distinguishing-characteristic, unimarc: { tag: 300, label: distinguishing-characteristic }, marc21: 381, use: attribute }
  - id: medium-of-performance
    about: As a note it is no longer controlled data, so it stays a note.
    direction: to-unimarc
    unimarc: { tag: 300, label: medium-of-performance }
    marc21: 382
    subfields:
      - $a <- $n: { unimarc: { brackets: "()", join: true } }
      - $a <- $e: { unimarc: { brackets: "()", join: true } }
      - $a <- $v: { unimarc: { brackets: "()", join: true } }
      - $a <- $a
      - $a <- $b
      - $a <- $d
      - $a <- $p
      - $a <- $3: { plain: false }
  - { id: musical-number, unimarc: { tag: 300, label: musical-number }, marc21: 383, use: attribute }
  - { id: key, unimarc: { tag: 300, label: key }, marc21: 384, use: attribute }
  - { id: audience-characteristics, unimarc: { tag: 333, label: audience-characteristics }, marc21: 385, use: attribute }
  - { id: creator-characteristics, unimarc: { tag: 314, label: creator-characteristics }, marc21: 386, use: attribute }
  - { id: period-of-creation, unimarc: { tag: 300, label: period-of-creation }, marc21: 388, use: attribute }
  - { id: geographic-coverage, unimarc: { tag: 300, label: geographic-coverage }, marc21: 522, use: note }
  - { id: study-programme, unimarc: { tag: 333, label: study-programme }, marc21: 526, use: note-from-parts }
  - { id: location-of-originals, unimarc: { tag: 300, label: location-of-originals }, marc21: { tag: 535, ind1: 1 }, use: note-from-parts }
  - { id: location-of-duplicates, unimarc: { tag: 300, label: location-of-duplicates }, marc21: { tag: 535, defaults: { ind1: 2 } }, use: note-from-parts }
  - { id: immediate-source, unimarc: { tag: 317, label: acquisition }, marc21: { tag: 541, unless: private }, use: note-from-parts }
  - { id: entities-and-attributes, unimarc: { tag: 315, label: entities-and-attributes }, marc21: 552, use: note-from-parts }
  - { id: finding-aids, unimarc: { tag: 300, label: finding-aids }, marc21: 555, use: note-from-parts }
  - { id: documentation, unimarc: { tag: 300, label: documentation }, marc21: 556, use: note-from-parts }
  - { id: case-file, unimarc: { tag: 300, label: case-file }, marc21: 565, use: note-from-parts }
  - { id: methodology, unimarc: { tag: 300, label: methodology }, marc21: 567, use: note-from-parts }
  - { id: publications-about, unimarc: { tag: 300, label: publications }, marc21: 581, use: note-from-parts }
  - { id: exhibitions, unimarc: { tag: 300, label: exhibitions }, marc21: 585, use: note }
  - { id: source-of-description, unimarc: { tag: 303, label: source-of-description }, marc21: { tag: 588, ind1: 0 }, use: note }
  - { id: latest-issue-consulted, unimarc: { tag: 303, label: latest-issue-consulted }, marc21: { tag: 588, ind1: 1 }, use: note }

  # These have no subfield for a free text, so they come back as general notes.
  - { id: structured-provenance, direction: to-unimarc, unimarc: { tag: 317, label: ownership }, marc21: { tag: 361, unless: private }, use: attribute }
  - { id: trade-price, direction: to-unimarc, unimarc: { tag: 310, label: price }, marc21: 365, use: attribute }
  - { id: trade-availability, direction: to-unimarc, unimarc: { tag: 310, label: availability }, marc21: 366, use: attribute }
  - { id: associated-place, direction: to-unimarc, unimarc: { tag: 300, label: associated-place }, marc21: 370, use: attribute }
  - { id: representative-expression, direction: to-unimarc, unimarc: { tag: 300, label: representative-expression }, marc21: 387, use: attribute }
  - { id: copyright, direction: to-unimarc, unimarc: { tag: 300, label: copyright }, marc21: { tag: 542, unless: private }, use: note-from-parts }
  - { id: textual-holdings, direction: to-unimarc, unimarc: { tag: 300, label: holdings }, marc21: 866, use: note-from-parts }
  - { id: supplements-held, direction: to-unimarc, unimarc: { tag: 300, label: supplements-held }, marc21: 867, use: note-from-parts }
  - { id: indexes-held, direction: to-unimarc, unimarc: { tag: 300, label: indexes-held }, marc21: 868, use: note-from-parts }
  - { id: manifestation-statement, direction: to-unimarc, unimarc: { tag: 300, label: manifestation-statement }, marc21: 881, use: attribute }

  # From UNIMARC.
  - id: content-form-statement
    unimarc: 203
    marc21: { tag: 500, label: content-form }
    end: "."
    subfields:
      - $a <-> $a: { mark: "." }
      - $b -> $a: { brackets: "()", mark: " ;", join: true }
      - $c <-> $a: { mark: " :", join: true, split: $a }

  - id: numismatic-description
    direction: to-marc21
    unimarc: [260, 360]
    marc21: { tag: 500, label: numismatic-description }
    use: note
    subfields: [$b -> $a, $c -> $a, $d -> $a, $e -> $a, $f -> $a, $g -> $a, $h -> $a, $i -> $a, $j -> $a]
