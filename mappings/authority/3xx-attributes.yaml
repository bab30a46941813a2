version: 1
kind: authority
about: >
  The attributes that MARC 21 has in 368-385. UNIMARC has fields for the places of birth and death and for the audience.
  The others become notes that open with a label.

conditions:
  names-country: { text: { in: country-names } }

templates:
  attribute-in-words:
    about: An attribute as a note, with the years in which it held.
    direction: to-unimarc
    subfields:
      - $a <- $s: { unimarc: { join: true, brackets: "()" }, marc21: { with: "$0-{$t}" } }
      - $a <- $s: { unimarc: { join: true, brackets: "()" }, marc21: { when: { lacks: $t }, with: "$0-" } }
      - $a <- $t: { unimarc: { join: true, brackets: "()" }, marc21: { when: { lacks: $s }, with: "-$0" } }
      - $a <- $t: { omit: true }

rules:
  - id: place-of-birth
    direction: to-unimarc
    unimarc: { tag: 640, ind1: 1 }
    marc21: { tag: 370, when: { has: $a } }
    continue: rest
    subfields:
      - $a <- $a: { marc21: { when: names-country } }
      - $d <- $a

  - id: place-of-death
    direction: to-unimarc
    unimarc: { tag: 640, ind1: 2 }
    marc21: { tag: 370, when: { has: $b } }
    continue: rest
    subfields:
      - $a <- $b: { marc21: { when: names-country } }
      - $d <- $b

  - id: associated-country
    unimarc: { tag: 340, label: associated-country }
    marc21: { tag: 370, when: { has: $c } }
    direction: to-unimarc
    continue: rest
    subfields:
      - $a <- $c: { unimarc: { join: true, mark: " ;" } }

  - id: place-of-residence
    unimarc: { tag: 340, label: place-of-residence }
    marc21: { tag: 370, when: { has: $e } }
    use: attribute-in-words
    continue: rest
    subfields:
      - $a <- $e: { unimarc: { join: true, mark: " ;" } }

  - id: associated-place
    unimarc: { tag: 300, ind1: 0, label: associated-place }
    marc21: { tag: 370, when: { has: $f } }
    use: attribute-in-words
    continue: rest
    subfields:
      - $a <- $f: { unimarc: { join: true, mark: " ;" } }

  - id: origin-of-work
    unimarc: { tag: 300, ind1: 0, label: origin-of-work }
    marc21: { tag: 370, when: { has: $g } }
    direction: to-unimarc
    continue: rest
    subfields:
      - $a <- $g: { unimarc: { join: true, mark: " ;" } }

  - id: other-attribute
    unimarc: { tag: 340, label: other-attribute }
    marc21: 368
    use: attribute-in-words
    subfields:
      - $a <- $a $b $c $d: { unimarc: { join: true, mark: " ;" } }

  - id: address-of-entity
    unimarc: { tag: 340, label: address-of-entity }
    marc21: 371
    use: attribute-in-words
    subfields:
      - $a <- $a $b $c $d $e $m $z: { unimarc: { join: true, mark: "," } }

  - id: field-of-activity
    unimarc: { tag: 340, label: field-of-activity }
    marc21: 372
    use: attribute-in-words
    subfields:
      - $a <- $a: { unimarc: { join: true, mark: " ;" } }

  - id: associated-group
    unimarc: { tag: 340, label: associated-group }
    marc21: 373
    use: attribute-in-words
    subfields:
      - $a <- $a: { unimarc: { join: true, mark: " ;" } }

  - id: occupation
    unimarc: { tag: 340, label: occupation }
    marc21: 374
    use: attribute-in-words
    subfields:
      - $a <- $a: { unimarc: { join: true, mark: " ;" } }

  - id: family-information
    unimarc: { tag: 340, label: family-information }
    marc21: 376
    use: attribute-in-words
    subfields:
      - $a <- $a $b $c: { unimarc: { join: true, mark: " ;" } }

  - id: fuller-name
    unimarc: { tag: 340, label: fuller-name }
    marc21: 378
    use: attribute-in-words
    subfields:
      - $a <- $q: { unimarc: { join: true, mark: " ;" } }

  - id: characteristic-of-work
    unimarc: { tag: 300, ind1: 0, label: characteristic-of-work }
    marc21: 381
    use: attribute-in-words
    subfields:
      - $a <- $a: { unimarc: { join: true, mark: " ;" } }

  - id: audience-in-words
    direction: to-unimarc
    unimarc: 333
    marc21: 385
    subfields:
      - $a <- $a: { unimarc: { join: true, mark: " ;" } }

  - id: coded-audience
    about: A second indicator of 2 marks a legal rating, whose codes are others.
    direction: to-marc21
    unimarc: { tag: 125, ind2: [0, blank] }
    marc21: { tag: 385, defaults: { $2: marctarget } }
    subfields:
      - $a -> $a: [a -> juvenile, b -> preschool, c -> primary, d -> pre-adolescent, e -> adolescent, k -> specialized, m -> adult]

  - id: duration-of-work
    direction: to-marc21
    unimarc: 127
    marc21: { tag: 680, label: duration-of-work }
    use: sentence
    subfields:
      - $a -> $i: { mark: " ;", join: true, unimarc: { match: '^([0-9]{2})([0-5][0-9])([0-5][0-9])$', with: "$1:$2:$3" } }
