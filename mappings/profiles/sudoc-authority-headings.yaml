version: 1
kind: authority
about: The headings of IdRef.

templates:
  every-field:
    about: A short $9 says whether a form is scholarly or current. Other systems would take it for a link, so it is dropped.
    subfields:
      - $9 <-> $9: { unimarc: { unless: { text: { match: '^[0-9#]?$' } } } }

labels:
  name-relationship-r: { eng: "Component:", fre: "Regroupe :" }
  name-relationship-s: { eng: "Component of:", fre: "Regroupé par :" }

fix:
  - id: idref-agent-relationship
    at: unimarc 500$5 510$5 520$5
    match: '^xx([c-t])$'
    with: "xxx$1"
    why: IdRef's cataloguers write a relationship between agents one position early, and it was read as one.

examples:
  - direction: to-marc21
    unimarc: ["200 #1$90$aValmorin$bIrène", "400 #1$9#$aValmorin$bI.", "500 #1$3027000001$5xxe$aTessarin$bPaul"]
    marc21: ["100 1#$aValmorin, Irène", "400 1#$aValmorin, I.", "500 1#$wr$iSpouse:$aTessarin, Paul$0(IdRef)027000001"]

  - direction: to-marc21
    unimarc: ["210 02$aInstitut des marées", "510 02$5s|xxx$aPôle maritime de Kervoal"]
    marc21: ["110 2#$aInstitut des marées", "510 2#$wr$iComponent of:$aPôle maritime de Kervoal"]

  - direction: to-unimarc
    unimarc: ["200 #1$aValmorin$bIrène", "500 #1$3027000001$aTessarin$bPaul"]
    marc21: ["100 1#$aValmorin, Irène", "500 1#$aTessarin, Paul$0https://www.idref.fr/027000001"]
