version: 1
kind: authority
about: The headings of the Bibliothèque nationale de France.

conditions:
  # "Voir aussi" says no more than the tag.
  has-phrase: { has: [$0, $p], not: { $0: [Voir aussi, Voir] } }

templates:
  every-field:
    about: A short $9 holds codes of the BnF's own format. Other systems would take it for a link, so it is dropped.
    subfields:
      - $9 <-> $9: { unimarc: { unless: { text: { match: '^[0-9 ]{0,3}$' } } } }

rules:
  - extend: { template: tracing }
    subfields:
      - $0 -> $w: { omit: true, unimarc: { when: { text: [Voir aussi, Voir] } } }

examples:
  - direction: to-marc21
    unimarc: ["250 ##$9  2$aMoulins à brume", "550 ##$5z$0Voir aussi$311900001$aBrume"]
    marc21: ["150 ##$aMoulins à brume", "550 ##$aBrume$0(FrPBN)11900001"]
