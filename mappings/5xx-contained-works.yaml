version: 1
about: Whose work a title is, and whether the item contains that work or is only related to it.

tables:
  between-titles: [nothing <- and, nothing <- et, nothing <- und, nothing <- e, nothing <- y]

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

  # The name of a part is the title that a list gives, if there is one.
  listed-in-contents:
    any:
      - $p: { named-in: marc21 505$a 505$t }
      - { lacks: $p, $t: { named-in: marc21 505$a 505$t } }
      - { lacks: [$p, $t], $a: { named-in: marc21 505$a 505$t } }
  # A study, a film or a retelling often has the very title of its subject, so one title alone counts only in music.
  listed-in-title:
    - any:
        - any marc21 245$a$b: ["* ; *", "*, and, *"]
        - any marc21 245$c: "* / *"
        - { marc21 LDR/06: [c, d, j], not: marc21-main-name }
    - any:
        - $p: { named-in: marc21 245$a$b$c, separators: { in: between-titles } }
        - { lacks: $p, $t: { named-in: marc21 245$a$b$c, separators: { in: between-titles } } }
        - { lacks: [$p, $t], $a: { named-in: marc21 245$a$b$c, separators: { in: between-titles } } }
  said-to-be-contained: { $i: ["Contain*", "Contient*", "Enthält*", "Contiene*"] }
  listed-work: { any: [said-to-be-contained, { lacks: $i, any: [listed-in-contents, listed-in-title] }] }
  contained: { any: [{ ind2: 2 }, listed-work] }

templates:
  read-as-contained:
    about: An entry that is not coded as analytical, but that the record shows to be contained in the item.
    direction: to-unimarc
    marc21: { when: listed-work }
    infers: The entry is not coded as analytical, but the record lists this title as part of the item, so it was read as a contained work.
