version: 1
about: The roles of names. The conditions that tell a creator read terms by the same tables as the rows.

tables:
  # What parts two roles in one subfield.
  between-roles: ["nothing <- ,", nothing <- ;, "nothing <- &", nothing <- and, nothing <- et, nothing <- und, nothing <- u., nothing <- e,
                  nothing <- y, nothing <- a, nothing <- и, "nothing <- [and]", "nothing <- [et]", "nothing <- [und]", nothing <- /,
                  nothing <- en, nothing <- ja, nothing <- och, nothing <- i]

conditions:
  # Three letters are the code of a voice or an instrument.
  relator-in-words: { not: { text: ["*[0-9]*", "[a-z][a-z][a-z]"] } }
  creator-by-code:
    any:
      - $4: { in: relators, as: ["070", "230", "040", "180", "600"] }
      - $4: { match: '^https?://id\.loc\.gov/vocabulary/relators/(aut|cre|cmp|art|ctg|pht)(\.html)?/?$' }
  known-role:
    any:
      - $4: { in: relators }
      - $4: "http*"
      - $4: { in: relator-terms }
      - $e: { in: relator-terms, separators: { in: between-roles } }
      - $e: { in: relators }
      - $e: "http*"
  no-known-role: { any: [{ lacks: [$4, $e] }, { not: known-role }] }
  creator:
    any:
      - no-known-role
      - $4: { in: relator-terms, as: ["070", "230", "040", "180", "600"] }
      - $e: [aut, cre, cmp, art, ctg, pht]
      - creator-by-code
      - $e: { match: '^https?://id\.loc\.gov/vocabulary/relators/(aut|cre|cmp|art|ctg|pht)(\.html)?/?$' }
      - $e: { in: relator-terms, as: ["070", "230", "040", "180", "600"], separators: { in: between-roles } }
  creating-meeting:
    any:
      - lacks: [$4, $j]
      - creator-by-code
      - $j: { match: '^https?://id\.loc\.gov/vocabulary/relators/(aut|cre|cmp|art|ctg|pht)(\.html)?/?$' }
      - $j: { in: relator-terms, as: ["070", "230", "040", "180", "600"], separators: { in: between-roles } }

templates:
  written-relators:
    about: A role as a term, if --relators asks for that. It comes before the codes.
    subfields:
      - $4 -> $e: { mark: ",", labels: relator-, unique: true, unimarc: { when: { relators: terms } } }
      - $4 -> $e: { mark: ",", labels: relator-, unique: true, continue: true, unimarc: { when: { relators: both } } }

  relator-codes:
    about: A role as a code. Some agencies add a remark to it, use MARC 21's, or give a voice or an instrument.
    subfields:
      - $4 <-> $4: { table: relators }
      - $4/00-02 -> $4: { table: relators }
      - $4 -> $4: { unique: true, unimarc: { when: { text: { in: relators, of: marc21 } } } }
      - $4 -> $4: [vre -> nrt]
      - $4 -> $4: { table: ["* -> sng"], unimarc: { when: { text: "v[a-z][a-z]" }, unless: { $4: [721, 545] } } }
      - $4 -> $4: { table: ["* -> itr"], unimarc: { when: { text: "[bekpstw][a-z][a-z]" }, unless: { $4: [721, 545] } } }
      - $4 <- $4:
          table: relators
          marc21: { when: web-address, match: '^https?://id\.loc\.gov/vocabulary/relators/([a-z]{3})(\.html)?/?$', with: "$1" }

  written-roles:
    about: MARC 21's terms for roles become codes.
    subfields:
      - $4 <- $e: { table: relators, marc21: { when: web-address, match: '^https?://id\.loc\.gov/vocabulary/relators/([a-z]{3})(\.html)?/?$', with: "$1" } }
      - $4 <- $e: { mark: ",", table: relator-terms, separators: { in: between-roles } }
      - $4 <- $e: { mark: ",", table: relators }
      - $4 <- $4: { table: relator-terms }

  relator-terms:
    about: A role as a term. One that UNIMARC has in words stays so.
    use: written-roles
    subfields:
      - $4 -> $e: { mark: ",", unimarc: { when: relator-in-words } }

  relators-of-meeting:
    about: A meeting has its role in $j, as its $e is a subordinate unit.
    subfields:
      - $4 -> $j: { mark: ",", labels: relator-, unique: true, unimarc: { when: { relators: terms } } }
      - $4 -> $j: { mark: ",", labels: relator-, unique: true, continue: true, unimarc: { when: { relators: both } } }
      - $4 <- $j: { table: relators, marc21: { when: web-address, match: '^https?://id\.loc\.gov/vocabulary/relators/([a-z]{3})(\.html)?/?$', with: "$1" } }
      - $4 <- $j: { mark: ",", table: relator-terms, separators: { in: between-roles } }
      - $4 -> $j: { mark: ",", unimarc: { when: relator-in-words } }
