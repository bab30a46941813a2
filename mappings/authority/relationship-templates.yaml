version: 1
kind: authority
about: >
  How a traced heading is related to the record's own. Both formats code five relationships alike, in $5 and $w.
  MARC 21 has any other in words, in $i, with $w r. The words for UNIMARC's codes are in labels-relationships.csv.

conditions:
  has-phrase: { has: [$0, $p] }
  phrase-in-words: { any: [{ $0: { match: '\p{L}' } }, { $p: { match: '\p{L}' } }] }
  # The years of a relationship follow its name.
  period-of-coded-relationship: { $0: { match: '^[0-9.][-0-9.? ]*$' }, $5: { match: '^x..[c-t]' } }
  period-after-phrase: { has: $0, $p: { match: '^[0-9.][-0-9.? ]*$' } }
  phrase-in-french: { unimarc 100$a/09-11: fre }
  # "See also" and "Après 1967, voir" tell the reader where to go, and name no relationship.
  phrase-is-instruction: [has-phrase, says-see]
  says-see:
    $0: { match: '(?i)(^|[ ,])(see|search (also )?under|voir|ved[ia]|vedere|v[eé]a[ns]e|ver|veja|siehe|zie|см|katso|se|zob|zobacz|viz)\b' }
  # Only the row before has written a label, so $w may announce one.
  labelled-or-worded: { any: [{ after: $5 }, has-phrase] }

templates:
  relationship-phrase:
    about: The words that introduce a reference, with any period for which it holds. MARC 21 has them in $i, before a colon.
    subfields:
      - $0 -> $i: { unimarc: { when: [period-after-phrase, phrase-in-french], match: '^(.*?)\s*:?$', with: "$1 ({$p}) :" } }
      - $0 -> $i: { unimarc: { when: period-after-phrase, match: '^(.*?)\s*:?$', with: "$1 ({$p}):" } }
      - $0 -> $i: { unimarc: { when: { text: "*:*" } } }
      - $0 -> $i: { unimarc: { when: phrase-in-french, unless: period-of-coded-relationship, match: '^(.*?)\s*:?$', with: "$1 :" } }
      - $0 -> $i: { unimarc: { unless: period-of-coded-relationship, match: '^(.*?)\s*:?$', with: "$1:" } }
      - $p -> $i: { plain: true, unimarc: { when: phrase-in-french, match: '^(.*?)\s*:?$', with: "$1 :" } }
      - $p -> $i: { plain: true, unimarc: { when: has-phrase, match: '^(.*?)\s*:?$', with: "$1:" } }

  relationship-label:
    about: >
      A relationship code in $5, put into words. Position 0 is for names and terms, 2 for works and expressions, and 3 for agents.
      Position 4 is between a work and an agent.
    subfields:
      - $5 -> $i: { labels: name-relationship-, continue: true, unimarc: { unless: phrase-in-words, match: '^(.).*$', with: "$1" } }
      - $5 -> $i: { labels: work-relationship-, continue: true, unimarc: { unless: phrase-in-words, match: '^..(.).*$', with: "$1" } }
      - $5 -> $i: { labels: agent-relationship-, continue: true, unimarc: { unless: phrase-in-words, match: '^...(.).*$', with: "$1" } }
      - $5 -> $i:
          labels: agent-of-work-
          continue: true
          unimarc: { when: about-work, unless: phrase-in-words, match: '^....(.).*$', with: "$1" }
      - $5 -> $i:
          labels: work-of-agent-
          continue: true
          unimarc: { unless: [about-work, phrase-in-words], match: '^....(.).*$', with: "$1" }
      - $5 -> $i: { continue: true, unimarc: { when: period-of-coded-relationship, with: "{$0}" } }

  shared-relationship-codes:
    about: The relationships for which both formats have a code, such as an earlier or later name and a broader or narrower term.
    subfields:
      - $5 -> $w: { unimarc: { when: { text: "[abdgh]0*" }, match: '^(.).*$', with: "${1}nna" } }
      - $5 -> $w: { unimarc: { when: { text: "[abdgh]*" }, match: '^(.).*$', with: "$1" } }
      - $5 <- $w: { marc21: { when: { text: "[abdgh]??[a-d]" }, match: '^(.).*$', with: "${1}0" } }
      - $5 <- $w: { marc21: { when: { text: "[abdgh]*" }, match: '^(.).*$', with: "$1" } }
      - $5 <- $w: { marc21: { when: { text: "t??[a-d]" }, with: x0xq } }
      - $5 <- $w: { marc21: { when: { text: "t*" }, with: xxxq } }
      - $5 <- $w: { marc21: { when: { text: "???[a-d]" }, with: x0 } }
      - $5 <- $w: { omit: true, marc21: { when: { text: { match: '^[inr|][n|]*$' } } } }

  other-relationship-codes:
    about: The relationships that MARC 21 gives in words in $i, and for which UNIMARC has a code in $5 or a phrase in $0.
    subfields:
      - $5 -> $w: { unimarc: { when: [{ text: "?0*" }, phrase-is-instruction], with: inna } }
      - $5 -> $w: { unimarc: { when: phrase-is-instruction, with: i } }
      - $5 -> $w: { unimarc: { when: [{ text: "?0*" }, labelled-or-worded], with: rnna } }
      - $5 -> $w: { unimarc: { when: { text: "?0*" }, with: nnna } }
      - $5 -> $w: { unimarc: { when: labelled-or-worded, with: r } }
      - $5 -> $w: { omit: true, unimarc: { when: { text: { match: '^[uxz| ]*$' } } } }
      # The GND's predecessor or successor of a work is another work, and no other name of this one.
      - $5 <- $i:
          table: relationship-phrases
          continue: true
          marc21: { unless: [{ $w: ["[abdght]*", "???[a-d]"] }, { has: $t, $4: [vorg, nach] }] }
      # There is one $0, so a phrase that $5 now has leaves it to the next.
      - $0 <- $i: { omit: true, marc21: { when: [{ repeats: $i }, { after: $5 }, { text: { in: relationship-phrases } }] } }
      - $0 <- $i: { marc21: { when: { has: $i }, trim: " :\u00A0" } }

  tracing:
    about: A variant or related heading, with its relationship to the record's own heading and its link to another record.
    use: [heading, shared-relationship-codes, relationship-phrase, relationship-label, other-relationship-codes, authority-link]
    marc21: { defaults: { $w: [{ value: i, when: phrase-is-instruction }, { value: r, when: has-phrase }] } }
    subfields:
      # IdRef keeps here the BnF's number for a heading that it has not linked.
      - $q -> $0: { unimarc: { when: { text: "FRBNF[0-9]*" } }, marc21: { prefix: (FrPBN) } }
      - $R <-> $1

  other-form:
    about: The heading in another language or vocabulary. In 7XX the second indicator names the vocabulary, and $w is not a relationship.
    use: [access-point, subject]
