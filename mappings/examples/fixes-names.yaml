version: 1
examples:
  - about: A country, a place of the record, or a government's organ shows a jurisdiction.
    direction: to-marc21
    unimarc: |
      607 ##$aSaltby
      712 ||$aSuomi$bMerenkulkuhallitus
      712 ##$aSaltby$bHarbour Office
      712 ##$aSudmark$bMinistry of Tides
      712 ##$aHarbour Trust$bLibrary
    marc21: |
      710 1#$aSuomi.$bMerenkulkuhallitus.
      710 1#$aSaltby.$bHarbour Office.
      710 1#$aSudmark.$bMinistry of Tides.
      710 2#$aHarbour Trust.$bLibrary.
