version: 1
kind: authority
about: The record's own heading. A second one with the same tag is the same heading in another script, and becomes an 880.

rules:
  # A name with a title.
  - id: nameless-title-heading
    unimarc: [240, 241, 242, 245]
    marc21: { tag: 130, ind2: nonfiling }
    use: [heading, nameless-title-heading]

  - { id: name-collective-title-heading, unimarc: 245, marc21: 1XX, use: [heading, name-collective-title-heading] }
  - { id: name-title-heading, unimarc: [240, 245], marc21: { tag: 1XX, when: { has: $t } }, use: [heading, name-title-heading] }
  - { id: name-work-heading, unimarc: [241, 242], marc21: 1XX, use: [heading, name-work-heading], continue: rest }
  - { id: legal-heading, unimarc: 243, marc21: 110, use: [heading, legal-heading] }

  - id: second-creator
    about: A MARC 21 heading names one creator. Another is traced, unless the record does so already.
    direction: to-marc21
    unimarc: { tag: [241, 242], when: { repeats: $a }, unless: { unimarc-repeats: 501 } }
    marc21: 5XX
    standard: [written-name]
    continue: rest

  - id: third-creator
    direction: to-marc21
    unimarc: { tag: [241, 242], when: { repeats: $a }, unless: { unimarc-repeats: 501 } }
    marc21: 5XX
    standard: [written-name]

  # Names.
  - { id: family-heading, unimarc: 220, marc21: { tag: 100, ind1: 3 }, use: [heading, family-heading] }
  - { id: person-heading, unimarc: [200, 223], marc21: 100, use: [heading, person] }
  - { id: meeting-heading, unimarc: { tag: 210, ind1: 1 }, marc21: 111, use: [heading, meeting] }
  - { id: body-heading, unimarc: 210, marc21: 110, use: [heading, body] }
  - { id: trademark-heading, unimarc: 216, marc21: 110, use: [heading, trademark-heading] }

  # Titles.
  - { id: title-heading, unimarc: [230, 235], marc21: { tag: 130, ind2: nonfiling }, use: [heading, title-heading] }
  - { id: work-heading, unimarc: [231, 232], marc21: { tag: 130, ind2: nonfiling }, use: [heading, work-heading] }

  # Places and terms.
  - { id: place-heading, unimarc: 215, marc21: 151, use: [heading, term-heading] }
  - { id: hierarchical-place-heading, unimarc: 260, marc21: 151, use: [heading, hierarchical-place-heading] }
  - { id: topic-as-subdivision-heading, unimarc: 250, marc21: 180, use: [heading, term-as-subdivision] }
  - { id: topic-heading, unimarc: 250, marc21: [150, 147, 148, 162], use: [heading, term-heading] }
  - { id: genre-heading, unimarc: 280, marc21: 155, use: [heading, term-heading] }
  - { id: device-heading, unimarc: 217, marc21: 150, use: [heading, device-heading] }
  - { id: subdivision-heading, unimarc: 250, marc21: [180, 181, 182, 185], use: [subdivision-heading, heading] }
