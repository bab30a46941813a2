version: 1
kind: authority
about: The coded attributes of a person, a body, a place or a work.

tables:
  genders:
    [a <-> female, b <-> male, a <- Females, b <- Males, a <- Women, b <- Men, a <- 2, b <- 1,
     a <- féminin, b <- masculin, a <- Femmes, b <- Hommes, a <- weiblich, b <- männlich]

conditions:
  # XX is an unknown country, and ZZ several.
  no-country: { text: [XX, ZZ] }

rules:
  - id: associated-language
    unimarc: { tag: 101, merge: true }
    marc21: 377
    subfields:
      - $a <-> $a: { table: languages, each: 3, unique: true }

  - id: country
    unimarc: { tag: 102, merge: true }
    marc21: { tag: "043", merge: true }
    order: [$a, $c]
    continue: rest
    subfields:
      - $a -> $c: { plain: true, unique: true, unimarc: { unless: no-country } }
      # The German form has the continent before the country: XA-DE-BY.
      - $a <- $c: { plain: true, unique: true, marc21: { match: '^(?:X[A-Z]-)?([A-WYZa-z][A-Za-z])(?:-.*)?$', with: "$1" } }

  - id: unknown-country
    about: The code says only that the country is unknown or that there are several, and names none.
    unimarc: { tag: 102, when: { $a: [XX, ZZ], only: $a } }
    drop: true

  - id: geographic-area-code
    unimarc: 160
    marc21: { tag: "043", merge: true }
    order: [$a, $c]
    subfields:
      # A code has seven characters.
      - $a -> $a: { plain: true, unimarc: { match: '^[a-z]$', with: "$0------" } }
      - $a -> $a: { plain: true, unimarc: { match: '^[a-z]{2}$', with: "$0-----" } }
      - $a -> $a: { plain: true, unimarc: { match: '^[a-z]{3}$', with: "$0----" } }
      - $a -> $a: { plain: true, unimarc: { match: '^[a-z][a-z-][a-z]{2}$', with: "$0---" } }
      - $a <-> $a: { plain: true, repeat: field }

  - id: differentiated-name
    when: about-person
    unimarc: { tag: 120, defaults: { $a/00: u } }
    marc21: "008"
    positions:
      - $a/01 <-> /32: [a <-> a, b <-> b]

  - id: gender
    direction: to-marc21
    unimarc: 120
    marc21: 375
    subfields:
      - $a/00 -> $a: { table: genders }

  - id: coded-gender
    direction: to-unimarc
    when: about-person
    unimarc: { tag: 120, defaults: { $a/01: "|" } }
    marc21: 375
    positions:
      - $a/00 <- $a: { table: genders }

  - id: coordinates
    about: MARC 21 has degrees and decimals in the same subfields, so decimals are written only where there are no degrees.
    unimarc: 123
    marc21: "034"
    subfields:
      - $q <-> $d: { plain: true, unimarc: { unless: { has: $d } }, marc21: { match: '^[-+]?[0-9]{1,3}\.[0-9]+$' } }
      - $r <-> $e: { plain: true, unimarc: { unless: { has: $e } }, marc21: { match: '^[-+]?[0-9]{1,3}\.[0-9]+$' } }
      - $s <-> $f: { plain: true, unimarc: { unless: { has: $f } }, marc21: { match: '^[-+]?[0-9]{1,3}\.[0-9]+$' } }
      - $t <-> $g: { plain: true, unimarc: { unless: { has: $g } }, marc21: { match: '^[-+]?[0-9]{1,3}\.[0-9]+$' } }
      - $d <-> $d: { plain: true, unimarc: { replace: { E: e, W: w } }, marc21: { replace: { e: E, w: W } } }
      - $e <-> $e: { plain: true, unimarc: { replace: { E: e, W: w } }, marc21: { replace: { e: E, w: W } } }
      - $f <-> $f: { plain: true, unimarc: { replace: { N: n, S: s } }, marc21: { replace: { n: N, s: S } } }
      - $g <-> $g: { plain: true, unimarc: { replace: { N: n, S: s } }, marc21: { replace: { n: N, s: S } } }
      - $2 <-> $2

  - id: government-agency
    unimarc: 150
    marc21: { tag: "008", when: about-body }
    positions:
      - $a/00 <-> /28: { table: government-publication }

  - id: content-type
    unimarc: { tag: 145, defaults: { $2: rdacontent } }
    marc21: { tag: 336, defaults: { $2: rdacontent } }
    subfields:
      - $c <-> $a: { table: content-terms, continue: true }
      - $c <-> $b: { plain: true, unique: true }

  - id: content-form-with-qualifier
    about: A moving image and performed music are told by the qualifier in $b.
    direction: to-marc21
    unimarc: { tag: 145, when: { any: [{ $a: "b*", $b/01: a }, { $a: "d*", $b/00: b }] }, unless: { unimarc-has: 145$c } }
    marc21: { tag: 336, defaults: { $2: rdacontent } }
    subfields:
      - $a/00 -> $a: { table: [b -> two-dimensional moving image, d -> performed music], continue: true }
      - $a/00 -> $b: { table: [b -> tdi, d -> prm] }

  - id: content-form
    about: An image, movement or music with no qualifier may be of either kind. MARC 21 has a code for movement only if it is notated.
    direction: to-marc21
    unimarc:
      tag: 145
      unless: [{ unimarc-has: 145$c }, { $a: ["b*", "d*"], lacks: $b }, { $a: "c*", not: { $b/00: a } }]
    marc21: { tag: 336, defaults: { $2: rdacontent } }
    subfields:
      - $a/00 -> $a: { table: isbd-content-terms, continue: true }
      - $a/00 -> $b: { table: isbd-content-codes }
