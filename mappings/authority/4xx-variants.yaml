version: 1
kind: authority
about: Forms of the heading from which a catalogue refers to it.

rules:
  # A name with a title.
  - id: nameless-title-variant
    unimarc: [440, 441, 442, 445]
    marc21: { tag: 430, ind2: nonfiling }
    use: [tracing, nameless-title-heading]

  - { id: name-collective-title-variant, unimarc: 445, marc21: 4XX, use: [tracing, name-collective-title-heading] }
  - { id: name-title-variant, unimarc: [440, 445], marc21: { tag: 4XX, when: { has: $t } }, use: [tracing, name-title-heading] }
  - { id: name-work-variant, unimarc: [441, 442], marc21: 4XX, use: [tracing, name-work-heading] }
  - { id: legal-variant, unimarc: 443, marc21: 410, use: [tracing, legal-heading] }

  # Names.
  - { id: family-variant, unimarc: 420, marc21: { tag: 400, ind1: 3 }, use: [tracing, family-heading] }
  - { id: person-variant, unimarc: [400, 423], marc21: 400, use: [tracing, person] }
  - { id: meeting-variant, unimarc: { tag: 410, ind1: 1 }, marc21: 411, use: [tracing, meeting] }
  - { id: body-variant, unimarc: 410, marc21: 410, use: [tracing, body] }
  - { id: trademark-variant, unimarc: 416, marc21: 410, use: [tracing, trademark-heading] }

  # Titles.
  - { id: title-variant, unimarc: 430, marc21: { tag: 430, ind2: nonfiling }, use: [tracing, title-heading] }
  - { id: work-variant, unimarc: [431, 432], marc21: { tag: 430, ind2: nonfiling }, use: [tracing, work-heading] }

  # Places and terms.
  - { id: place-variant, unimarc: 415, marc21: 451, use: [tracing, term-heading] }
  - { id: hierarchical-place-variant, unimarc: 460, marc21: 451, use: [tracing, hierarchical-place-heading] }
  - { id: topic-as-subdivision-variant, unimarc: 450, marc21: 480, use: [tracing, term-as-subdivision] }
  - { id: topic-variant, unimarc: 450, marc21: [450, 447, 448, 462], use: [tracing, term-heading] }
  - { id: genre-variant, unimarc: 480, marc21: 455, use: [tracing, term-heading] }
  - { id: device-variant, unimarc: 417, marc21: 450, use: [tracing, device-heading] }
  - { id: subdivision-variant, unimarc: 450, marc21: [480, 481, 482, 485], use: [subdivision-heading, tracing] }
