version: 1

examples:
  - about: The BnF's bar is counted.
    unimarc:
      - '200 1#$aL''|écluse'
    marc21:
      - '245 02$aL''écluse.'
    direction: to-marc21

  - about: So is SBN's asterisk.
    unimarc: '200 1#$aIl *faro spento'
    marc21: '245 03$aIl faro spento.'
    direction: to-marc21

  - about: So is the Sudoc's at sign.
    unimarc: '200 1#$aLe @phare'
    marc21: '245 03$aLe phare.'
    direction: to-marc21

  - about: A mark at the start says that there is no article.
    unimarc:
      - '101 0#$afre'
      - '200 1#$a@Le Havre en 1900'
    marc21: '245 00$aLe Havre en 1900.'
    direction: to-marc21

  - about: Where nothing counts it, an article is left out, and a number stays.
    unimarc:
      - '517 1#$aLa |meunière'
      - '517 1#$a6 |sonates'
      - '517 1#$aIIIe |recueil'
    marc21:
      - '246 33$aMeunière'
      - '246 33$a6 sonates'
      - '246 33$aIIIe recueil'
    direction: to-marc21

  - about: Words before the mark are never left out.
    unimarc: '517 1#$aDi Luca Neri. Il |primo libro'
    marc21: '246 33$aDi Luca Neri. Il primo libro'
    direction: to-marc21

  - about: A series and a note keep their words.
    unimarc:
      - '225 1#$aI *quaderni del *Museo'
      - '300 ##$aSuite de : Le |phare'
    marc21:
      - '490 0#$aI quaderni del Museo'
      - '500 ##$aSuite de : Le phare.'
    direction: to-marc21

  - about: A body's name loses its asterisks.
    unimarc: '712 02$a*Museo del *mare'
    marc21: '710 2#$aMuseo del mare.'
    direction: to-marc21

  - about: A sign that marks nothing is text.
    unimarc:
      - '200 1#$a@home | away$ethe C* handbook'
      - '300 ##$aFollow the @harbour account'
      - '300 ##$aDE |VITA |MARIS |LIBER'
      - '300 ##$a*Signed copy'
    marc21:
      - '245 00$a@home | away :$bthe C* handbook.'
      - '500 ##$aFollow the @harbour account.'
      - '500 ##$aDE |VITA |MARIS |LIBER.'
      - '500 ##$a*Signed copy.'
    direction: to-marc21
