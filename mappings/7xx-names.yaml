version: 1
about: >
  Names. A record has one main entry, so a second falls through to the added entries.
  An added name is UNIMARC's 7X1 if it has a creator's relator, and 7X2 if it has another. With none that the tables know,
  it is 7X2 if the record names it only in a secondary role. 7xx-role-evidence.yaml has the signs of that.

formats:
  unimarc: { one-heading: [700, 701, 702, 703, 710, 711, 712, 713, 720, 721, 722, 723] }
  marc21: { one-heading: [100, 110, 111, 700, 710, 711] }

templates:
  name-entry:
    about: A name as an access point of its own.
    unimarc: { when: { has: [$a, $b] } }
    marc21: { until: $t }
    end: "."
    subfields: [$2 <-> $2: { unimarc: { when: source-code } }]

  personal-entry:
    about: A person as an access point.
    use: [person, name-entry]
    order: [$a, $b, $q, $c, $d, $j, $g, $u]

  read-as-secondary:
    about: A name that the description gives a secondary role.
    direction: to-unimarc
    infers: >-
      The name has no known relator. The record gives it a role such as an editor's, a performer's, a publisher's or an owner's,
      so it is not written as an author's.

  read-as-left-out:
    about: A name that the statement of responsibility does not give.
    direction: to-unimarc
    infers: The name has no known relator. The statement of responsibility does not give it, so it is not written as an author's.

  legal-heading:
    about: The conventional heading of a legal or religious text.
    direction: to-marc21
    use: authority-link
    marc21: { defaults: { ind1: 1 } }
    end: "."
    indicators:
      - ind2 -> ind1
    subfields:
      - $a -> $a
      - $b -> $b: { mark: "." }
      - $c -> $a: { brackets: "()", mark: " :", join: true }
      - $t -> $t: { mark: ".", article: drop }
      - $e -> $g: { mark: "." }
      - $f -> $d: { mark: "," }
      - $i -> $p: { mark: "." }
      - $l -> $k: { mark: "." }
      - $n -> $g: { mark: "." }

rules:
  - { id: main-family, unimarc: 720, marc21: { tag: 100, ind1: 3 }, use: [family, name-entry] }
  - { id: main-person, unimarc: 700, marc21: 100, use: personal-entry }
  - { id: main-meeting, unimarc: { tag: 710, ind1: 1 }, marc21: 111, use: [meeting, name-entry] }
  - { id: main-body, unimarc: 710, marc21: 110, use: [body, name-entry] }
  - { id: main-legal-heading, unimarc: { tag: 740, unless: { unimarc-has: [700, 710, 720] } }, marc21: 110, use: legal-heading }

  - id: person-in-later-statement
    direction: to-unimarc
    unimarc: 702
    marc21: { tag: 700, ind1: [0, 1, 2], when: in-later-statement-only }
    use: personal-entry
    infers: The name has no known relator. Only a later statement of responsibility gives it, so it is not written as an author's.

  - id: body-in-later-statement
    direction: to-unimarc
    unimarc: 712
    marc21: { tag: 710, when: in-later-statement-only }
    use: [body, name-entry]
    infers: The name has no known relator. Only a later statement of responsibility gives it, so it is not written as an author's.

  - id: secondary-person
    unimarc: 702
    marc21: { tag: 700, ind1: [0, 1, 2, blank], when: in-secondary-role-only }
    use: [read-as-secondary, personal-entry]

  - id: person-left-out-of-statement
    unimarc: 702
    marc21: { tag: 700, ind1: [0, 1, 2, blank], when: left-out-of-statement }
    use: [read-as-left-out, personal-entry]

  - id: body-left-out-of-statement
    unimarc: 712
    marc21: { tag: 710, when: [{ marc21-has: 100 }, left-out-of-statement] }
    use: [read-as-left-out, body, name-entry]

  - id: secondary-family
    unimarc: 722
    marc21: { tag: 700, ind1: 3, when: in-secondary-role-only }
    use: [read-as-secondary, family, name-entry]

  - id: secondary-body
    unimarc: 712
    marc21: { tag: 710, when: in-secondary-role-only }
    use: [read-as-secondary, body, name-entry]

  - { id: creating-family, unimarc: [721, 720], marc21: { tag: [700, 100], ind1: 3, when: creator }, use: [family, name-entry] }
  - { id: contributing-family, unimarc: [722, 723], marc21: { tag: [700, 100], ind1: 3 }, use: [family, name-entry] }
  - { id: creating-person, unimarc: [701, 700], marc21: { tag: [700, 100], when: creator }, use: personal-entry }
  - { id: contributing-person, unimarc: [702, 703], marc21: [700, 100], use: personal-entry }
  - { id: creating-meeting, unimarc: { tag: [711, 710], ind1: 1 }, marc21: { tag: [711, 111], when: creating-meeting }, use: [meeting, name-entry] }
  - { id: contributing-meeting, unimarc: { tag: [712, 713], ind1: 1 }, marc21: [711, 111], use: [meeting, name-entry] }
  - { id: creating-body, unimarc: [711, 710], marc21: { tag: [710, 110], when: creator }, use: [body, name-entry] }
  - { id: contributing-body, unimarc: [712, 713], marc21: [710, 110], use: [body, name-entry] }
  - { id: legal-heading, unimarc: [740, 741, 742], marc21: 710, use: legal-heading }

  - id: trademark
    direction: to-marc21
    unimarc: 716
    marc21: { tag: 710, ind1: 2 }
    use: authority-link
    end: "."
    subfields:
      - $a -> $a
      - $c $f -> $a: { brackets: "()", mark: " :", join: true }

  - id: uncontrolled-name
    unimarc: 730
    marc21: 720
    use: [written-relators, relator-codes, relator-terms]
    indicators:
      - ind1 <-> ind1: [0 <-> blank, 1 <-> 1, 2 <-> 2]
    subfields:
      - $a <-> $a
