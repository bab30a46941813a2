version: 1
about: Access points for a series. In a serial, 410 is a link instead, which 4xx-links.yaml converts first.

conditions:
  has-linked-title:
    any:
      - has: $t
      - embeds: { tag: [200, 225, 5XX], when: { has: [$a, $t] } }
      # A $1 that opens no field may hold a title.
      - { $1: { match: '\p{L}' }, not: { embeds: XXX } }
  names-a-role: { text: { match: '(?i)^\[?(dir|éd|ed\.|edit|publ|sous la|coll|hrsg|heraus|a cura)' } }

templates:
  series:
    about: What a series has outside its embedded fields.
    unimarc: { tag: 410, defaults: { ind2: 0 } }
    end: "."
    subfields:
      - $0 -> $w
      - $3 <-> $0: { as: authority-link }

  series-volume:
    about: The volume within a series.
    subfields:
      - $v <-> $v: { mark: " ;", unimarc: { unless: medium-of-expression } }

parts:
  series-title:
    - use: [part-of-title, title-as-text]
      subfields:
        - $t <-> $a: { mark: "." }
        - $1 -> $a: { mark: ".", unimarc: { unless: bare-number } }
        - $l -> $a: { mark: " =", join: true }
        - $o -> $a: { mark: " :", join: true }
        # A body tells series of one name apart. An editor has no place in an access point.
        - $f <-> $a: { mark: " /", join: true, split: $a, unimarc: { unless: names-a-role }, marc21: { when: has-a-word } }

  series-title-after-name:
    - marc21: { from: $t }
      use: [part-of-title, title-as-text]
      subfields:
        - $t <-> $t: { mark: ".", article: drop }
        - $o -> $t: { mark: " :", join: true }

  series-numbers:
    - use: [series-volume, record-link]
      order: [$v, $x, $w]
      subfields:
        - $x <-> $x: { plain: true, marc21: { trim: " ;,." } }
        - $1 -> $w: { unimarc: { when: bare-number } }

  embedded-series-title:
    - unimarc: { tag: [500, 501], defaults: { ind1: 1, ind2: 0 } }
      use: [uniform-title, subdivisions-in-title, series-volume]
    - { unimarc: [506, 507], direction: to-marc21, use: [series-volume, expression-details], subfields: [$a -> $a] }
    - { unimarc: 503, use: conventional-title }
    - { unimarc: [576, 577], direction: to-marc21, use: [series-volume, expression-details], subfields: [$t -> $a] }
    - unimarc: { tag: [200, 225, 5XX], unless: [embeds-preferred-title, { not: { tag: [200, 225, 530] }, embeds: [200, 225, 530] }] }
      direction: to-marc21
      use: [part-of-title, series-volume]
      subfields:
        - $a -> $a: { mark: "." }
        - $b -> $a: { brackets: "()", join: true, unimarc: { when: { any: [in-parentheses, { tag: [530, 531] }] } } }
        - $e -> $a: { mark: " :", join: true }
        - $x -> $x: { plain: true }

  embedded-series-title-after-name:
    - unimarc: { tag: [500, 501], defaults: { ind1: 1, ind2: 0 } }
      use: [title-after-name, series-volume, subdivisions-in-title, uniform-title-details]
    - { unimarc: [506, 507], direction: to-marc21, use: [title-after-name, series-volume, expression-details] }
    - { unimarc: [576, 577], direction: to-marc21, use: [series-volume, written-title] }
    - { unimarc: 503, use: [title-after-name, conventional-title] }
    - unimarc: { tag: [200, 225, 5XX], unless: [embeds-preferred-title, { not: { tag: [200, 225, 530] }, embeds: [200, 225, 530] }] }
      direction: to-marc21
      use: [title-after-name, part-of-title, series-volume]
      subfields:
        - $b -> $t: { brackets: "()", join: true, unimarc: { when: { tag: [530, 531] } } }
        - $e -> $t: { mark: " :", join: true }

  # A 576 or 577 that is embedded has its name and title in standard subfields.
  embedded-series-name-and-work:
    - unimarc: { tag: [576, 577], when: written-person, unless: { embeds: 7XX } }
      direction: to-marc21
      marc21: { tag: X00, defaults: { ind1: [{ value: 1, when: { $a: "*, *" } }, 0] } }
      use: [written-personal-name, series-volume, written-title]
    - unimarc: { tag: [576, 577], when: { has: $a }, unless: { embeds: 7XX } }
      direction: to-marc21
      marc21: { tag: X10, defaults: { ind1: 2 } }
      use: [written-name, series-volume, written-title]

  # The volume follows whichever embedded field comes last.
  embedded-series-volume:
    - unimarc: { when: { has: $v } }
      direction: to-marc21
      repeats: all
      use: series-volume

rules:
  - id: series-under-name
    unimarc: { when: [has-linked-title, { any: [{ embeds: [7XX, 576, 577] }, { has: $a, not: { has: $1 } }] }] }
    marc21: 8XX
    use: series
    technique: embedded
    standard: [written-name, series-title-after-name, series-numbers]
    embedded:
      [name, embedded-series-name-and-work, embedded-series-title-after-name, embedded-series-volume, linked-issn, linked-record-number]

  - id: series-title
    unimarc: { when: has-linked-title }
    marc21: { tag: [830, 440], ind2: nonfiling }
    use: series
    standard: [series-title, series-numbers]
    embedded: [embedded-series-title, embedded-series-volume, linked-issn, linked-record-number]

  - id: untitled-series
    about: An access point needs a title, so a series that has only numbers stays a link.
    direction: to-marc21
    unimarc: 410
    marc21: 760
    use: link
