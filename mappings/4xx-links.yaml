version: 1
about: Links to other items. A relation that MARC 21 has no tag for is named by a label in $i, by which it comes back.

conditions:
  # Such a 488 is an access point, which 7xx-name-title.yaml converts.
  related-work: { embeds: 500, not: { embeds: ["001", 200] } }

rules:
  - { id: excerpt-of, unimarc: 412, marc21: { tag: 787, label: excerpt-of }, use: labelled-link }
  - { id: excerpted-as, unimarc: 413, marc21: { tag: 787, label: excerpted-as }, use: labelled-link }
  - { id: updated-by, unimarc: 424, marc21: { tag: 787, label: updated-by }, use: labelled-link }
  - { id: updates, unimarc: 425, marc21: { tag: 787, label: updates }, use: labelled-link }
  - { id: reproduction-of, unimarc: 455, marc21: { tag: 776, label: reproduction-of }, use: labelled-link }
  - { id: reproduced-as, unimarc: 456, marc21: { tag: 776, label: reproduced-as }, use: labelled-link }
  - { id: review-of, unimarc: 470, marc21: { tag: 787, label: review-of }, use: labelled-link }
  - { id: also-bound-here, unimarc: 481, marc21: { tag: 787, label: also-bound-here }, use: labelled-link }
  - { id: bound-with, unimarc: 482, marc21: { tag: 787, label: bound-with }, use: labelled-link }

  - id: link-note
    about: What a UNIMARC link has no subfield for is kept in a note, beside the title that it is about.
    direction: to-unimarc
    unimarc: 311
    marc21:
      tag: [760, 762, 765, 767, 770, 772, 773, 774, 775, 776, 777, 780, 785, 786, 787, 788]
      when: { any: [{ has: [$i, $j, $m, $n, $r, $u, $v] }, { has: $o, not: { $o: ["http*", "M-*", "M[0-9]*", "979-0*", "9790*"] } }] }
    continue: all
    subfields:
      - $a <- $i
      - $a <- $a: { unimarc: { mark: " :" } }
      - $a <- $t: { unimarc: { mark: "." }, marc21: { when: { has: $a } } }
      - $a <- $t: { unimarc: { mark: " :" } }
      - $a <- $s: { unimarc: { mark: " :" } }
      - $a <- $j $m
      - $a <- $n: { unimarc: { mark: "" }, marc21: { when: { $i: "Erscheint auch als" } } }
      - $a <- $n $o $r $u $v

  - { id: main-series, unimarc: { tag: 410, when: { unimarc LDR/07: [s, i] } }, marc21: 760, use: link }
  - { id: subseries, unimarc: 411, marc21: 762, use: link }
  - { id: supplement, unimarc: 421, marc21: 770, use: link }
  - { id: parent-of-supplement, unimarc: 422, marc21: 772, use: link }
  - { id: issued-with, unimarc: 423, marc21: 777, use: link }

  - { id: continues-in-part, unimarc: 431, marc21: { tag: 780, ind2: 1 }, use: link }
  - { id: supersedes, unimarc: 432, marc21: { tag: 780, ind2: 2 }, use: link }
  - { id: supersedes-in-part, unimarc: 433, marc21: { tag: 780, ind2: 3 }, use: link }
  - { id: absorbed, unimarc: 434, marc21: { tag: 780, ind2: 5 }, use: link }
  - { id: absorbed-in-part, unimarc: 435, marc21: { tag: 780, ind2: 6 }, use: link }
  - { id: formed-by-merger, unimarc: 436, marc21: { tag: 780, ind2: 4 }, use: link }
  - { id: separated-from, unimarc: 437, marc21: { tag: 780, ind2: 7 }, use: link }
  - { id: continues, unimarc: 430, marc21: { tag: 780, defaults: { ind2: 0 } }, use: link }

  - { id: continued-in-part-by, unimarc: 441, marc21: { tag: 785, ind2: 1 }, use: link }
  - { id: superseded-by, unimarc: 442, marc21: { tag: 785, ind2: 2 }, use: link }
  - { id: superseded-in-part-by, unimarc: 443, marc21: { tag: 785, ind2: 3 }, use: link }
  - { id: absorbed-by, unimarc: 444, marc21: { tag: 785, ind2: 4 }, use: link }
  - { id: absorbed-in-part-by, unimarc: 445, marc21: { tag: 785, ind2: 5 }, use: link }
  - { id: split-into, unimarc: 446, marc21: { tag: 785, ind2: 6 }, use: link }
  - { id: merged-with, unimarc: 447, marc21: { tag: 785, ind2: 7 }, use: link }
  - { id: changed-back-to, unimarc: 448, marc21: { tag: 785, ind2: 8 }, use: link }
  - { id: continued-by, unimarc: 440, marc21: { tag: 785, defaults: { ind2: 0 } }, use: link }

  # The text in $i may say more than the tag.
  - { id: online-edition, direction: to-unimarc, unimarc: 452, marc21: { tag: 775, when: { $i: ["*online*", "Druck*", "*print*", "*CD-ROM*"] }, unless: { $i: "*reprint*" } }, use: link }
  - { id: original-of-reproduction, direction: to-unimarc, unimarc: 455, marc21: { tag: [775, 776], when: { $i: ["*Reproduktion von*", "Repro* of*", "Reprint of*"] } }, use: link }
  - { id: electronic-reproduction, direction: to-unimarc, unimarc: 456, marc21: { tag: 776, when: { $i: ["*Reproduktion", "Reproduced as*"] } }, use: link }
  - { id: other-edition, unimarc: 451, marc21: 775, use: link }
  - { id: other-medium, unimarc: 452, marc21: 776, use: link }
  - { id: translated-as, unimarc: 453, marc21: 767, use: link }
  - { id: translation-of, unimarc: 454, marc21: 765, use: link }

  - id: contained-title
    about: A link that is only a title, and asks for no note, is an uncontrolled analytical entry.
    unimarc: { tag: 464, ind2: 0, when: { only: [$t, $h, $i] } }
    marc21: { tag: 740, ind1: nonfiling, ind2: 2 }
    use: part-of-title
    end: "."
    subfields:
      - $t <-> $a: { mark: " ;" }
      - $b <- $h: { brackets: "[]" }
      - $5 <- $5

  - id: name-of-contained-work
    about: With no title, all that the link gives is an access point.
    direction: to-marc21
    unimarc: { tag: 464, when: { embeds: 7XX, not: { embeds: ["001", 2XX, 5XX] } } }
    marc21: 7XX
    embedded: [name-alone]
    end: "."

  - { id: constituent, unimarc: 464, marc21: 774, use: link }
  - id: lower-level
    about: From the top of a hierarchy, every link leads down.
    direction: to-marc21
    unimarc: { tag: [462, 463], when: { unimarc LDR/08: 1 } }
    marc21: 774
    use: link
  - { id: host-item, unimarc: [463, 462], marc21: { tag: 773, when: { marc21 LDR/07: [a, b] } }, use: link }
  - { id: set, unimarc: 461, marc21: 773, use: link }
  - { id: other-relation, unimarc: { tag: 488, unless: related-work }, marc21: [787, 786, 788], use: link }
