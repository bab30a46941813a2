version: 1
kind: authority
about: Notes for the public, and references in words.

conditions:
  about-subject: { any: [about-term, about-place] }
  # The first indicator says that the note is about the heading's use as a subject.
  reference-between-names: { not: { any: [about-subject, { ind1: 1 }] } }

labels:
  title-of-entity: { eng: "Related title:", fre: "Titre associé :", ger: "Zugehöriger Titel:" }
  title-of-namesake: { eng: "Unrelated title:", fre: "Titre sans rapport :", ger: "Nicht zugehöriger Titel:" }

templates:
  sentence:
    about: A note that MARC 21 closes with a stop, unless it ends in another mark.
    end: "."
    end-unless: '.?!-"”»>'

  public-note:
    about: A note for the public. UNIMARC has as one text what MARC 21 divides into explanation and headings.
    marc21: 680
    use: sentence
    subfields:
      - $a <-> $i: { unimarc: { join: true, mark: "" } }
      - $a <- $a: { unimarc: { join: true, mark: "" } }

  subject-reference:
    about: A reference in words from one subject to others, with the headings to which it leads.
    subfields:
      - $a <-> $i
      - $b <-> $a

  name-reference:
    about: A reference in words from one name to others, with the headings to which it leads.
    unimarc: { when: reference-between-names, defaults: { ind1: 0 } }
    subfields:
      - $a <-> $a
      - $b <-> $b
      - $b <- $t: { unimarc: { join: true, mark: "." } }

  title-in-words:
    about: A title with its remainder and date, written as the text of a UNIMARC note.
    direction: to-unimarc
    subfields:
      - $a <- $a
      - $a <- $b: { unimarc: { join: true, mark: " :" } }
      - $a <- $f: { unimarc: { join: true, mark: "," } }

  biography:
    about: A biographical or historical note. MARC 21's first indicator says whether it is about a person or a body.
    marc21: { tag: 678, defaults: { ind1: [{ value: 0, when: about-person }, { value: 1, when: about-body }] } }
    use: sentence

rules:
  - { id: see-also-name, unimarc: 305, marc21: { tag: 663, merge: true }, use: name-reference }
  - { id: see-also-subject, unimarc: { tag: 305, defaults: { ind1: 1 } }, marc21: 360, use: subject-reference }
  - { id: see-name, unimarc: 310, marc21: { tag: 664, merge: true }, use: name-reference }
  - { id: see-subject, unimarc: { tag: 310, defaults: { ind1: 1 } }, marc21: 260, use: subject-reference }

  - id: explanatory-reference
    unimarc: 320
    marc21: { tag: 666, merge: true }
    use: sentence
    subfields: [$a <-> $a]

  - id: scope-note
    unimarc: { tag: 330, defaults: { ind1: 1 } }
    marc21: { when: about-subject }
    use: public-note

  - id: information-note
    unimarc: { tag: 300, defaults: { ind1: 0 } }
    use: public-note

  - id: history-reference
    direction: to-unimarc
    unimarc: { tag: 300, ind1: 0 }
    marc21: 665
    use: sentence
    subfields:
      - $a <- $a: { unimarc: { join: true, mark: "" } }

  - id: definition
    direction: to-unimarc
    unimarc: { tag: 330, ind1: 1 }
    marc21: 677
    use: sentence
    subfields:
      - $a <- $a
      - $a <- $v: { unimarc: { join: true, brackets: "()" } }
      - $a <- $u: { plain: true, unimarc: { join: true, mark: " :" } }

  - { id: title-of-entity, unimarc: { tag: 300, ind1: 0, label: title-of-entity }, marc21: 672, use: title-in-words }

  - id: title-of-namesake
    about: Without its label, the note would say the opposite.
    unimarc: { tag: 830, label: title-of-namesake }
    marc21: 673
    use: title-in-words

  - id: biography-or-history
    unimarc: [340, 341, 356]
    use: biography
    subfields:
      - $a <-> $a: { unimarc: { join: true, mark: "." } }
      - $a <- $b: { unimarc: { join: true, mark: "." } }
      - $a <- $u: { plain: true, unimarc: { join: true, mark: " :" } }

  - id: intended-audience
    direction: to-marc21
    unimarc: 333
    marc21: 385
    subfields: [$a -> $a]

  - id: award
    direction: to-marc21
    unimarc: 334
    use: biography
    subfields:
      - $a -> $a
      - $b -> $a: { mark: ".", join: true }
      - $c -> $a: { mark: ",", join: true }
      - $d -> $a: { brackets: "()", join: true }
      - $u -> $u: { plain: true }

  - id: history-of-work
    about: $c is the history of a work or an expression. Its other subfields are general notes.
    direction: to-marc21
    unimarc: [370, 371]
    use: biography
    continue: rest
    subfields: [$c -> $a]

  - id: note-on-work
    direction: to-marc21
    unimarc: [370, 371, 378]
    marc21: 680
    use: sentence
    subfields:
      - $a -> $i: { mark: ".", join: true }
      - $b -> $i: { brackets: "()", join: true, unimarc: { when: { after: $a } } }
      - $b -> $i: { mark: ".", join: true }
      - $d -> $i: { mark: ".", join: true }
      - $e -> $i: { mark: ".", join: true }
      - $f -> $i: { mark: ".", join: true }
