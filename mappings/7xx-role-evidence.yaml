version: 1
about: What a record shows of the role of an added name that has no relator, or one that no table knows.

conditions:
  added-name-without-role: [{ lacks: $t }, no-known-role]

  # "France. Marine" is not named wherever France is.
  in-first-statement:
    $a: { words-in: unimarc 200$f, until: ",(" }
    any: [{ lacks: $b }, { tag: 700 }, { $b: { words-in: unimarc 200$f, until: "(" } }]
  in-later-statement:
    unimarc-has: 200$g
    $a: { words-in: unimarc 200$g, until: ",(" }
  credited-with-role:
    unimarc-has: [200$f, 200$g]
    $a: { credited-in: unimarc 200$f 200$g, words: role-words, terms: relator-terms }
  credited-first-with-role:
    $a: { credited-in: unimarc 200$f, words: role-words, terms: relator-terms }
  credited-as-creator:
    $a: { credited-in: unimarc 200$f 200$g, words: role-words, terms: relator-terms, as: ["070", "230", "040", "180", "600"] }
  credited-first-as-creator:
    $a: { credited-in: unimarc 200$f, words: role-words, terms: relator-terms, as: ["070", "230", "040", "180", "600"] }
  in-edition-statement:
    marc21-has: 250
    $a: { words-in: marc21 250$a$b, until: ",(" }
  in-performer-or-credit-note:
    marc21-has: [508, 511]
    $a: { words-in: marc21 508$a 511$a, until: ",(" }
  in-imprint:
    $a: { words-in: marc21 260$b$f 264$b 028$b 533$c, until: ",(" }
    any: [{ lacks: $b }, { tag: 700 }, { $b: { words-in: marc21 260$b$f 264$b 028$b 533$c, until: "(" } }]
  in-general-note:
    marc21-has: [500, 505]
    $a: { words-in: marc21 500$a 505$a$r, until: ",(" }
  tied-to-copy:
    any: [{ has: $5 }, { marc21-has: [541, 561], $a: { words-in: marc21 541$a 561$a, until: ",(" } }]

  # "By Ida Moss [et al.]" leaves room for authors whom it does not name. "Edited by Ida Moss [et al.]" does not.
  statement-omits-authors:
    unimarc-has: [700, 701, 710, 711]
    unimarc 200$f: { match: '(?i)\.\.\.|…|\[|\bet al|\bothers\b|\bautres\b|\bu\. ?a\.|и др' }
  left-out-of-statement:
    - added-name-without-role
    - any: [{ unimarc-has: 200$f }, { has: $e }, [{ marc21-has: [100, 110] }, in-general-note]]
    - not: { any: [in-first-statement, credited-as-creator, statement-omits-authors] }

  # The statement of a translation that does not name the author names the translators, in whatever language.
  stands-in-for-author:
    - { marc21-has: 100, marc21 041 ind1: 1 }
    - in-first-statement
    - not: { any: [credited-as-creator, { marc21 100$a: { words-in: unimarc 200$f, until: ",(" } }] }

  in-later-statement-only: [added-name-without-role, in-later-statement, { not: in-first-statement }]
  in-secondary-role-only:
    - added-name-without-role
    - any:
        - [credited-first-with-role, { not: credited-first-as-creator }]
        - stands-in-for-author
        - - any: [in-performer-or-credit-note, in-imprint, in-edition-statement, tied-to-copy, credited-with-role]
          - not: { any: [in-first-statement, credited-as-creator] }
