version: 1
about: A contained work goes to 464. A link is not searched as a name, so its author also gets an access point.

conditions:
  classic-main-author:
    any:
      - $a: { same-as: marc21 100$a }
      - { $a: { same-as: marc21 110$a }, lacks: $b }

templates:
  classic-author:
    about: The author of a contained work, as an access point of its own.
    direction: to-unimarc
    marc21: { when: [{ has: $t }, contained], unless: classic-main-author }
    continue: all

parts:
  classic-title-after-name:
    - { marc21: { from: $t }, use: title-as-text, subfields: [$t <- $t: { mark: "." }, $x <- $x] }

rules:
  - { id: classic-family-of-work, unimarc: 721, marc21: { tag: 700, ind1: 3 }, use: [classic-author, family, name-entry] }
  - { id: classic-person-of-work, unimarc: 701, marc21: { tag: 700, unless: { ind1: 3 } }, use: [classic-author, personal-entry] }
  - { id: classic-body-of-work, unimarc: 711, marc21: 710, use: [classic-author, body, name-entry] }
  - { id: classic-meeting-of-work, unimarc: { tag: 711, ind1: 1 }, marc21: 711, use: [classic-author, meeting, name-entry] }

  - id: classic-contained-work
    direction: to-unimarc
    unimarc: { tag: 464, ind2: 0 }
    marc21: { tag: 7XX, when: [{ has: $t }, contained], defaults: { ind2: 2 } }
    standard: [written-name, classic-title-after-name]
    embedded: [name, related-title-after-name, linked-issn]

  - id: classic-contained-title
    direction: to-unimarc
    unimarc: { tag: 464, ind2: 0 }
    marc21: { tag: 730, ind1: nonfiling, when: { any: [{ ind2: 2 }, [marc21-main-name, listed-work]] }, defaults: { ind2: 2 } }
    standard: [written-related-title]
    embedded: [related-title, linked-issn]

examples:
  - direction: to-unimarc
    unimarc: ["464 #0$aRoe, Una (1950-)$tWeir", "464 #0$aRoe, Una (1950-)$tLock", "701 #1$aRoe$bUna$f1950-", "no 576"]
    marc21: ["700 12$aRoe, Una,$d1950-$tWeir.", "700 12$aRoe, Una,$d1950-$tLock."]

  - about: The main author has an access point already.
    direction: to-unimarc
    unimarc: ["464 #0$aRoe, Una$tWeir", "700 #1$aRoe$bUna$4070", "no 701"]
    marc21: ["100 1#$aRoe, Una,$eauthor.", "700 12$aRoe, Una.$tWeir."]

  - direction: to-unimarc
    unimarc: ["711 02$aHarbour Trust", "711 12$aTide Congress", "721 ##$aRoe family"]
    marc21: ["700 32$aRoe family.$tLetters.", "710 22$aHarbour Trust.$tRules.", "711 22$aTide Congress.$tPapers."]

  - direction: to-unimarc
    unimarc: ["464 #0$tEdda. French", "no 507"]
    marc21: "730 02$aEdda.$lFrench."

  - direction: to-unimarc
    unimarc: "464 #0$1700#1$aRoe$bUna$150010$aWeir"
    marc21: "700 12$aRoe, Una.$tWeir."
    options: { links: embedded }
