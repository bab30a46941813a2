version: 1
kind: authority
examples:
  - direction: to-unimarc
    marc21: ['100 1#$aRoe, Una', '370 ##$aSaltmere (England)$bFrance$cIreland$eKervoal (France)$s1920$t1931$2naf']
    unimarc:
      - '340 ##$aAssociated country: Ireland'
      - '340 ##$aResidence or seat: Kervoal (France) (1920-1931)'
      - '640 1#$dSaltmere (England)'
      - '640 2#$aFrance'

  - direction: to-unimarc
    marc21:
      - '100 1#$aRoe, U. M.'
      - '368 ##$dDame'
      - '371 ##$a4 Quay Street$bSaltmere$dEngland'
      - '372 ##$aPoetry$aNavigation$2lcsh'
      - '373 ##$aTide Institute$s1990'
      - '374 ##$aTranslators$t1994'
      - '378 ##$qUna Mary'
    unimarc:
      - '340 ##$aDesignation: Dame'
      - '340 ##$aAddress: 4 Quay Street, Saltmere, England'
      - '340 ##$aField of activity: Poetry ; Navigation'
      - '340 ##$aAssociated group: Tide Institute (1990-)'
      - '340 ##$aOccupation: Translators (-1994)'
      - '340 ##$aFuller form of name: Una Mary'

  - direction: to-unimarc
    marc21: ['100 3#$aRoe (Family)', '376 ##$aClan$bRoe, Una']
    unimarc: '340 ##$aFamily: Clan ; Roe, Una'

  - direction: to-unimarc
    marc21: ['130 #0$aLow tide', '370 ##$fKervoal$gIreland', '380 ##$aNovels$aSea stories', '381 ##$aMoss', '385 ##$aChildren']
    unimarc:
      - '300 0#$aAssociated place: Kervoal'
      - '300 0#$aPlace of origin: Ireland'
      - '300 0#$aDistinguishing characteristic: Moss'
      - '333 ##$aChildren'
      - '608 ##$aNovels'
      - '608 ##$aSea stories'

  - direction: to-marc21
    unimarc: ['231 ##$aMarée basse', '125 #0$ae', '127 ##$a013400']
    marc21: ['385 ##$aadolescent$2marctarget', '680 ##$iDuration: 01:34:00.']
