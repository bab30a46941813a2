version: 1
kind: authority
about: The form and the subjects of a work, and the places and dates that belong to an entity.

conditions:
  in-qualified-form: { text: "*(*" }
  within-smaller-place: { any: [{ has: $d }, { has: $b, $a: "*" }] }

labels:
  subject-of-work: { eng: "Subject:", fre: "Sujet :", ita: "Soggetto:", por: "Assunto:", rus: "Тема:", ger: "Thema:", spa: "Materia:" }
  event-of-creation: { eng: "Created:", fre: "Création :" }
  event-of-release: { eng: "First made public:", fre: "Première diffusion :" }

templates:
  subject-of-work:
    about: What a work is about. MARC 21 traces the subject as a related heading, with a label in $i.
    direction: to-marc21
    marc21: { label: subject-of-work, label-in: $i, defaults: { $w: r } }

  subject-term:
    about: A term or a place that is the subject of a work, with its qualifiers and subdivisions.
    use: [subject-of-work, authority-link]
    subfields:
      - $a -> $a
      - $c -> $a: { brackets: "()", mark: " :", join: true }
      - $f -> $a: { brackets: "()", mark: " :", join: true }
      - $j -> $v
      - $x -> $x
      - $y -> $z
      - $z -> $y

  event-in-words:
    about: The place and date of an event, written as one sentence in a biographical or historical note.
    direction: to-marc21
    use: biography
    order: [$a]
    subfields:
      - $0 -> $a: { plain: false }
      - $a -> $a: { mark: ",", mark-after: { $0: " :" }, join: true }
      - $p -> $a: { mark: ",", mark-after: { $0: " :" }, join: true }
      - $b -> $a: { mark: ",", mark-after: { $0: " :" }, join: true }
      - $c -> $a: { mark: ",", mark-after: { $0: " :" }, join: true }
      - $d -> $a: { mark: ",", mark-after: { $0: " :" }, join: true }
      - $e -> $a: { mark: ",", mark-after: { $0: " :" }, join: true }
      - $f -> $a: { as: edtf, mark: ",", mark-after: { $0: " :" }, join: true }
      - $i -> $a: { as: edtf, mark: "/", tight: true, join: true }
      - $h -> $a: { brackets: "()", join: true }

rules:
  - id: person-as-subject-of-work
    unimarc: [600, 623]
    marc21: 500
    use: [subject-of-work, access-point, person]

  - { id: family-as-subject-of-work, unimarc: 602, marc21: { tag: 500, ind1: 3 }, use: [subject-of-work, access-point, family-heading] }
  - { id: meeting-as-subject-of-work, unimarc: { tag: 601, ind1: 1 }, marc21: 511, use: [subject-of-work, access-point, meeting] }
  - { id: body-as-subject-of-work, unimarc: 601, marc21: 510, use: [subject-of-work, access-point, body] }
  - { id: trademark-as-subject-of-work, unimarc: 616, marc21: 510, use: [subject-of-work, access-point, trademark-heading] }

  - id: title-as-subject-of-work
    unimarc: 605
    marc21: { tag: 530, ind2: nonfiling }
    use: [subject-of-work, access-point, title-heading]

  - id: work-as-subject-of-work
    unimarc: [631, 632]
    marc21: { tag: 530, ind2: nonfiling }
    use: [subject-of-work, access-point, work-heading]

  - { id: name-title-as-subject-of-work, unimarc: 604, marc21: 5XX, use: [subject-of-work, access-point, name-title-heading] }
  - { id: name-work-as-subject-of-work, unimarc: [641, 642], marc21: 5XX, use: [subject-of-work, access-point, name-work-heading] }

  - { id: topic-of-work, unimarc: 606, marc21: 550, use: subject-term }
  - { id: place-in-work, unimarc: 607, marc21: 551, use: subject-term }

  - id: form-of-work
    direction: to-marc21
    unimarc: 608
    marc21: 380
    use: authority-link
    subfields:
      - $a -> $a
      - $j -> $a: { mark: "--", tight: true, join: true }
      - $x -> $a: { mark: "--", tight: true, join: true }
      - $y -> $a: { mark: "--", tight: true, join: true }
      - $z -> $a: { mark: "--", tight: true, join: true }
      # As in rameauGenre and rameau-Forme.
      - $2 -> $2: { table: ["* -> ram"], unimarc: { when: { text: "rameau*" } } }
      - $2 -> $2: { table: subject-systems }
      - $2 -> $2: { unimarc: { when: source-code } }

  - id: form-of-work-as-term
    direction: to-unimarc
    unimarc: 608
    marc21: 380
    use: authority-link
    subfields:
      - $a <- $a: { repeat: field }
      - $2 <- $2: { table: subject-systems, otherwise: keep }

  - id: date-of-birth-or-death
    direction: to-marc21
    when: about-person
    unimarc: { tag: 640, ind1: [1, 2] }
    marc21: { tag: "046", defaults: { $2: edtf } }
    continue: rest
    subfields:
      - $f -> $f: { as: edtf, plain: true, unimarc: { when: { ind1: 1 } } }
      - $f -> $g: { as: edtf, plain: true, unimarc: { when: { ind1: 2 } } }

  - id: town-of-birth-or-death
    about: The smallest place is given, and its country qualifies it.
    direction: to-marc21
    when: about-person
    unimarc: { tag: 640, ind1: [1, 2] }
    marc21: 370
    subfields:
      - $d -> $a: { unimarc: { when: { ind1: 1 }, unless: in-qualified-form, with: "$0 ({$a})" } }
      - $d -> $b: { unimarc: { when: { ind1: 2 }, unless: in-qualified-form, with: "$0 ({$a})" } }
      - $d -> $a: { unimarc: { when: { ind1: 1 } } }
      - $d -> $b: { unimarc: { when: { ind1: 2 } } }
      - $b -> $a: { unimarc: { when: { ind1: 1, lacks: $d }, unless: in-qualified-form, with: "$0 ({$a})" } }
      - $b -> $b: { unimarc: { when: { ind1: 2, lacks: $d }, unless: in-qualified-form, with: "$0 ({$a})" } }
      - $a $b -> $a: { unimarc: { when: { ind1: 1 }, unless: within-smaller-place } }
      - $a $b -> $b: { unimarc: { when: { ind1: 2 }, unless: within-smaller-place } }
      - $a -> $a: { omit: true }

  - id: named-event
    about: MARC 21 has no field that keeps a place and a date together with what happened there.
    unimarc: { tag: 640, when: { has: $0 } }
    use: event-in-words

  - { id: event-of-creation, unimarc: { tag: 640, ind1: 5 }, marc21: { label: event-of-creation }, use: event-in-words }
  - { id: event-of-release, unimarc: { tag: 640, ind1: 6 }, marc21: { label: event-of-release }, use: event-in-words }

  - id: other-place-of-entity
    direction: to-marc21
    unimarc: { tag: 640, when: { has: [$a, $b, $d] } }
    marc21: 370
    subfields:
      - $a -> $c
      - $b $c $d $e $k $m -> $f
      - $f -> $s: { as: edtf, plain: true }
      - $i -> $t: { as: edtf, plain: true }
