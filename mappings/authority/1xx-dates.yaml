version: 1
kind: authority
about: >
  The dates of the entity. French catalogues have them in 103, which is written. The format's newer 104 is read too.
  The BnF has both dates in $a.

templates:
  dates-of-entity:
    about: The coded dates of a person, body or work, which MARC 21 writes in the extended date format (EDTF).
    unimarc: { tag: [103, 104], merge: true }
    marc21: { tag: "046", defaults: { $2: edtf } }

rules:
  - id: dates-of-person
    when: about-person
    use: dates-of-entity
    subfields:
      - $a/00-09 -> $f: { as: edtf, plain: true, continue: true, unimarc: { when: { $a/11: "[0-9]" } } }
      - $a/10-19 -> $g: { as: edtf, plain: true, unimarc: { when: { $a/11: "[0-9]" } } }
      - $a <-> $f: { as: edtf, plain: true }
      - $b <-> $g: { as: edtf, plain: true }
      # The years in which the person was active.
      - $c <-> $s: { as: edtf, plain: true }
      - $d <-> $t: { as: edtf, plain: true }

  - id: dates-of-work
    when: about-work
    use: dates-of-entity
    subfields:
      - $a/00-09 -> $k: { as: edtf, plain: true, continue: true, unimarc: { when: { $a/11: "[0-9]" } } }
      - $a/10-19 -> $l: { as: edtf, plain: true, unimarc: { when: { $a/11: "[0-9]" } } }
      - $a <-> $k: { as: edtf, plain: true }
      - $b <-> $l: { as: edtf, plain: true }

  - id: dates-of-body
    about: Also those of a family, a place or an event.
    unless: [about-person, about-work]
    use: dates-of-entity
    subfields:
      - $a/00-09 -> $s: { as: edtf, plain: true, continue: true, unimarc: { when: { $a/11: "[0-9]" } } }
      - $a/10-19 -> $t: { as: edtf, plain: true, unimarc: { when: { $a/11: "[0-9]" } } }
      - $a <-> $s: { as: edtf, plain: true }
      - $b <-> $t: { as: edtf, plain: true }
      - $a <- $q: { as: edtf, plain: true }
      - $b <- $r: { as: edtf, plain: true }

  - id: repeated-years-of-life
    about: The GND gives the years of a life, and often its exact dates too.
    marc21: { tag: 548, when: { $4: datl, any marc21 548$4: datx } }
    drop: true

  - id: dates-as-related-term
    about: The GND has the dates of a life, a body or a work in 548, which would put them in the index of subjects.
    direction: to-unimarc
    unimarc: { tag: 103, merge: true }
    marc21: { tag: 548, when: { $4: [datl, datx, datb, datj, dats] }, unless: { unimarc-has: 103 } }
    subfields:
      - $a <- $a: { as: edtf, plain: true, continue: true, marc21: { match: '^([0-9]{2})\.([0-9]{2})\.([0-9]{4})(-.*)?$', with: "$3-$2-$1" } }
      - $b <- $a: { as: edtf, plain: true, marc21: { match: '^.*-([0-9]{2})\.([0-9]{2})\.([0-9]{4})$', with: "$3-$2-$1" } }
      - $a <- $a: { as: edtf, plain: true, continue: true, marc21: { match: '^([0-9]{4})(-.*)?$', with: "$1" } }
      - $b <- $a: { as: edtf, plain: true, marc21: { match: '^.*-([0-9]{4})$', with: "$1" } }

  - id: other-dates-as-related-term
    about: Other dates become a biographical note, which opens with the words of $i.
    direction: to-unimarc
    unimarc: 340
    marc21: { tag: 548, when: { $4: "dat?" } }
    subfields:
      - $a <- $a: { marc21: { with: "{$i} : $0" } }
      - $a <- $a
      - $a <- $i: { omit: true }
