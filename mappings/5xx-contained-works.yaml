version: 1
about: Whose work a title is, and whether the item contains that work or is only related to it.

conditions:
  # Scripture is entered under its title, whoever set it to music or translated it. A composer may name a work after an epic.
  work-without-author:
    any:
      - $a: { in: works-without-author, of: unimarc, as: scripture, until: ".(" }
      - { $a: { in: works-without-author, of: unimarc, until: ".(" }, not: { unimarc LDR/06: [c, d, j, g] } }
  second-script: { has: $6, $7: "??*", not: { $7: "ba*" } }
  # Some libraries tie a title to another name by a mark in $9. Their profile says how, and without it no author is named.
  shares-local-mark-with-a-name: [{ $9: "[a-z]*[0-9]" }, { $9: { words-in: unimarc 701$9 711$9 721$9 } }]
  title-of-another: { any: [work-without-author, shares-local-mark-with-a-name] }
  title-of-main-name: { not: { any: [title-of-another, second-script] } }
  three-titles-of-main-name: { unimarc-has: { tag: 500, when: title-of-main-name, at-least: 3 } }
  # An editor, an arranger or a performer is not the author of what the item contains.
  main-name-is-no-author:
    unimarc-has: { tag: [700, 710, 720], when: { $4: "[0-9]*" }, unless: { $4: ["070", "70", "230", "040", "40", "180", "600", "000"] } }

  listed-in-contents:
    any:
      - $p: &in-505 { named-in: marc21 505$a 505$t, separators: &between-titles [" and ", " et ", " und ", " e ", " y ", " and the "] }
      - { lacks: $p, $t: *in-505 }
      - { lacks: [$p, $t], $a: *in-505 }
  # A film or a retelling often has the very title of the work that it is based on.
  listed-in-title:
    - any:
        - any marc21 245$a$b: ["* ; *", "*, and, *"]
        - any marc21 245$c: "* / *"
        - not: { any: [marc21-main-name, { marc21 LDR/06: g }] }
    - any:
        - $p: &in-245 { named-in: marc21 245$a$b$c, separators: *between-titles }
        - { lacks: $p, $t: *in-245 }
        - { lacks: [$p, $t], $a: *in-245 }
  said-to-be-contained: { $i: ["Contain*", "Contient*", "Enthält*", "Contiene*"] }
  listed-work: { any: [said-to-be-contained, { lacks: $i, any: [listed-in-contents, listed-in-title] }] }
  contained: { any: [{ ind2: 2 }, listed-work] }

templates:
  read-as-contained:
    about: An entry that is not coded as analytical, but that the record shows to be contained in the item.
    direction: to-unimarc
    marc21: { when: listed-work }
    infers: The entry is not coded as analytical, but the record lists this title as part of the item, so it was read as a contained work.
