version: 1
examples:
  - about: On request, only a marked article is counted.
    unimarc: |
      101 0#$afre
      200 1#$aLes clés du phare
    marc21: '245 00$aLes clés du phare.'
    direction: to-marc21
    options: { articles: marked }

  - about: The article of another language is a word.
    unimarc: |
      101 0#$aeng
      200 1#$aDie casting for beginners
    marc21: '245 00$aDie casting for beginners.'
    direction: to-marc21

  - about: The language of the title outranks that of the text.
    unimarc: |
      101 0#$aeng$gger
      200 1#$aDie Salzinsel
    marc21: '245 04$aDie Salzinsel.'
    direction: to-marc21

  - about: An unmarked article in English is not filed on.
    unimarc: |
      101 0#$aeng
      200 1#$aThe salt ferry
    marc21: '245 04$aThe salt ferry.'
    direction: to-marc21

  - about: A word in English that only looks like an article is filed on.
    unimarc: |
      101 0#$aeng
      200 1#$aA to Z of tides
    marc21: '245 00$aA to Z of tides.'
    direction: to-marc21

  - about: An unmarked article in French is not filed on.
    unimarc: |
      101 0#$afre
      200 1#$aLes clés du phare
    marc21: '245 04$aLes clés du phare.'
    direction: to-marc21

  - about: A word in French that only looks like an article is filed on.
    unimarc: |
      101 0#$afre
      200 1#$aUn de nos phares
    marc21: '245 00$aUn de nos phares.'
    direction: to-marc21

  - about: An elided article is counted with its apostrophe.
    unimarc: |
      101 0#$afre
      200 1#$aL'écluse de minuit
    marc21: '245 02$aL''écluse de minuit.'
    direction: to-marc21

  - about: An English article is no article in French.
    unimarc: |
      101 0#$afre
      200 1#$aA la dérive
    marc21: '245 00$aA la dérive.'
    direction: to-marc21

  - about: A well-known name keeps its article in filing.
    unimarc: |
      101 0#$afre
      200 1#$aLe Havre en fête
    marc21: '245 00$aLe Havre en fête.'
    direction: to-marc21

  - about: An unmarked article in Italian is not filed on.
    unimarc: |
      101 0#$aita
      200 1#$aGli argini di sale
    marc21: '245 04$aGli argini di sale.'
    direction: to-marc21

  - about: A word in Italian that only looks like an article is filed on.
    unimarc: |
      101 0#$aita
      200 1#$aUno dei traghetti
    marc21: '245 00$aUno dei traghetti.'
    direction: to-marc21

  - about: An unmarked article in Portuguese is not filed on.
    unimarc: |
      101 0#$apor
      200 1#$aOs moinhos de sal
    marc21: '245 03$aOs moinhos de sal.'
    direction: to-marc21

  - about: A word in Portuguese that only looks like an article is filed on.
    unimarc: |
      101 0#$apor
      200 1#$aA caminho das salinas
    marc21: '245 00$aA caminho das salinas.'
    direction: to-marc21

  - about: An unmarked article in Spanish is not filed on.
    unimarc: |
      101 0#$aspa
      200 1#$aEl faro de sal
    marc21: '245 03$aEl faro de sal.'
    direction: to-marc21

  - about: A word in Spanish that only looks like an article is filed on.
    unimarc: |
      101 0#$aspa
      200 1#$aLo siento, barquero
    marc21: '245 00$aLo siento, barquero.'
    direction: to-marc21

  - about: An unmarked article in German is not filed on.
    unimarc: |
      101 0#$ager
      200 1#$aDas Salzschiff
    marc21: '245 04$aDas Salzschiff.'
    direction: to-marc21

  - about: A word in German that only looks like an article is filed on.
    unimarc: |
      101 0#$ager
      200 1#$aDas war der Fährmann
    marc21: '245 00$aDas war der Fährmann.'
    direction: to-marc21

  - about: An unmarked article in Dutch is not filed on.
    unimarc: |
      101 0#$adut
      200 1#$aHet zoutschip
    marc21: '245 04$aHet zoutschip.'
    direction: to-marc21

  - about: A word in Dutch that only looks like an article is filed on.
    unimarc: |
      101 0#$adut
      200 1#$aHet regent op de sluis
    marc21: '245 00$aHet regent op de sluis.'
    direction: to-marc21

  - about: In English, the article of a name that the record gives is filed on.
    unimarc: |
      101 0#$aeng
      200 1#$aA Becket of the marshes
      600 #1$aA Becket$bIda
    marc21: '245 00$aA Becket of the marshes.'
    direction: to-marc21

  - about: In French, the article of a name that the record gives is filed on.
    unimarc: |
      101 0#$afre
      200 1#$aLe Varel et ses marais
      600 #1$aLe Varel$bAnne
    marc21: '245 00$aLe Varel et ses marais.'
    direction: to-marc21

  - about: In Italian, the article of a name that the record gives is filed on.
    unimarc: |
      101 0#$aita
      200 1#$aLa Salinella e il suo porto
      607 ##$aLa Salinella
    marc21: '245 00$aLa Salinella e il suo porto.'
    direction: to-marc21

  - about: In Portuguese, the article of a name that the record gives is filed on.
    unimarc: |
      101 0#$apor
      200 1#$aOs Salineiros em palco
      601 02$aOs Salineiros
    marc21: '245 00$aOs Salineiros em palco.'
    direction: to-marc21

  - about: In Spanish, the article of a name that the record gives is filed on.
    unimarc: |
      101 0#$aspa
      200 1#$aLas Salinillas y su puerto
      607 ##$aLas Salinillas
    marc21: '245 00$aLas Salinillas y su puerto.'
    direction: to-marc21

  - about: In German, the article of a name that the record gives is filed on.
    unimarc: |
      101 0#$ager
      200 1#$aDie Salzfahrer auf Tournee
      601 02$aDie Salzfahrer
    marc21: '245 00$aDie Salzfahrer auf Tournee.'
    direction: to-marc21

  - about: In Dutch, the article of a name that the record gives is filed on.
    unimarc: |
      101 0#$adut
      200 1#$aDe Zouter en zijn tijd
      600 #1$aDe Zouter$bJan
    marc21: '245 00$aDe Zouter en zijn tijd.'
    direction: to-marc21
  - direction: to-marc21
    unimarc: ["101 0#$aswe", "200 1#$aEn vinter vid slussen"]
    marc21: "245 03$aEn vinter vid slussen."
  - direction: to-marc21
    unimarc: ["101 0#$aswe", "200 1#$aDet var en gång"]
    marc21: "245 00$aDet var en gång."
  - direction: to-marc21
    unimarc: ["101 0#$afre", "200 1#$aEn attendant le bac"]
    marc21: "245 00$aEn attendant le bac."
  - direction: to-marc21
    unimarc: ["101 0#$apol", "200 1#$aDe navigatione"]
    marc21: "245 00$aDe navigatione."
