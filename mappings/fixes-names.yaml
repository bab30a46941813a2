version: 1
about: What the record itself shows of a name whose indicator says nothing.

conditions:
  organ-of-government:
    $b:
      match: >-
        (?i)^(minist|министерство|parl[aei]+ment|sénat|senat|assemblée nationale|conseil (municipal|général|régional|départemental)|préfecture|ambassade|embassy|câmara municipal|ayuntamiento|city council)

fix:
  - id: jurisdiction-without-indicator
    at: unimarc 601 ind2 71X ind2
    when:
      - not: { text: [0, 1, 2] }
      - has: $b
      - any: [{ $a: { in: jurisdictions, of: marc21 } }, { $a: { words-in: unimarc 607$a 210$a 214$a } }, organ-of-government]
    with: 1
    why: The name is that of a place with a body under it, and was read as a jurisdiction's.
