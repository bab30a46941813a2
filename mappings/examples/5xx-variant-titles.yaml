version: 1
examples:
  - unimarc: '510 1#$aWater and health$ea survey'
    marc21: '246 31$aWater and health :$ba survey'

  - unimarc: '511 1#$aSea charts'
    marc21: '246 1#$iHalf title:$aSea charts'

  - unimarc: |
      100$a/22-24 fre
      511 1#$aCartes marines
    marc21: |
      040 ##$bfre
      246 1#$iFaux-titre :$aCartes marines

  - unimarc: '512 1#$aHarbour guide$n(paperback)'
    marc21: '246 14$aHarbour guide$g(paperback)'

  - unimarc: '513 0#$aGuide du port'
    marc21: '246 05$aGuide du port'

  - unimarc: '514 1#$aGuide to the harbour$j1961-1970'
    marc21: '246 16$aGuide to the harbour$f1961-1970'

  - unimarc: '515 0#$aHarbour'
    marc21: '246 07$aHarbour'

  - unimarc: '516 1#$aHarbours$hPart 2$iNorth coast'
    marc21: '246 18$aHarbours.$nPart 2,$pNorth coast'

  - unimarc: '516 1#$a{Les }éditions rares'
    marc21: '246 18$aÉditions rares'
    direction: to-marc21

  - unimarc: '517 1#$a{Der }Process'
    marc21: '246 33$a{Der }Process'
    options: { non-sort: markers }

  - unimarc: '517 0#$aPilot''s friend'
    marc21: '246 23$aPilot''s friend'

  - unimarc: |
      312 ##$aAt head of title: River board
      517 1#$aRiver board
    marc21: '246 1#$iAt head of title:$aRiver board'
    direction: to-unimarc

  - unimarc: '518 1#$aA discourse of navigation'
    marc21: '246 1#$iTitle in modern spelling:$aA discourse of navigation'

  - unimarc: '520 1#$aCoastal notes$j1950-1962$x1234-5679'
    marc21: '247 10$aCoastal notes$f1950-1962$x1234-5679'

  - unimarc: '530 1#$a{The }Coastal review$b(Hull)'
    marc21: '222 #4$aThe Coastal review$b(Hull)'

  - unimarc: '531 ##$aCoast. rev.$b(Hull)'
    marc21: '210 0#$aCoast. rev.$b(Hull)'

  - unimarc: '532 13$aTwenty questions'
    marc21: '246 1#$iExpanded title:$aTwenty questions'

  - unimarc: '540 1#$a{The }Beveridge report$esummary'
    marc21: '740 4#$aThe Beveridge report : summary.'

  - unimarc: '540 0#$aBlue book'
    marc21: '246 0#$iAdditional title:$aBlue book'

  - unimarc: '541 1#$a{The }silent valley$zeng'
    marc21: '242 14$aThe silent valley.$yeng'

  - unimarc: '545 0#$aLetters to the editor'
    marc21: '246 0#$iSection title:$aLetters to the editor'

  - unimarc: '560 0#$aTracts$5UkOxU'
    marc21: '246 0#$iTitle given after publication:$aTracts$5UkOxU'

  - about: The qualifier of a key title is in parentheses.
    unimarc: '530 1#$aBulletin des dunes$bCalais'
    marc21: '222 #0$aBulletin des dunes$b(Calais)'
    direction: to-marc21

  - about: A count in the second indicator of a key title is read as non-sort markers.
    unimarc: '530 03$aLa Gazette des dunes'
    marc21: '222 #3$aLa Gazette des dunes'
    direction: to-marc21

  - about: The qualifier of an abbreviated title is in parentheses.
    unimarc: '531 ##$aBull. dunes$bCalais'
    marc21: '210 0#$aBull. dunes$b(Calais)'
    direction: to-marc21

  - about: A title note gives the whole title.
    unimarc: '312 ##$aLater title: Canal rules. Part 4. Locks'
    marc21: '246 1#$iLater title:$aCanal rules.$nPart 4.$pLocks'
    direction: to-unimarc

  - about: An unmarked article is left out of a title that has no non-filing indicator.
    unimarc: |
      101 0#$afre
      517 1#$aLes clés du phare
    marc21: '246 33$aClés du phare'
    direction: to-marc21

  - unimarc: ['510 0#$aEau et santé', '520 0#$aShore notes', '541 0#$aSalt$ea history']
    marc21: ['246 01$aEau et santé', '247 00$aShore notes', '242 00$aSalt :$ba history.']

  - about: A medium is miscellaneous information.
    unimarc: ['517 1#$aTide songs$nsound recording', '540 1#$aFerry songs$nsound recording']
    marc21: ['246 3#$aTide songs$h[sound recording]', '740 0#$aFerry songs$h[sound recording]']
    direction: to-unimarc

  - about: An expanded title has one subfield.
    unimarc: '532 13$aTwenty locks : a guide. Part two, Gates'
    marc21: '246 1#$iExpanded title:$aTwenty locks :$ba guide.$nPart two,$pGates'
    direction: to-unimarc

  - about: The dates and the remark of an additional title join it.
    unimarc: '540 1#$aDredging report$j1961-1970$ndraft'
    marc21: '740 0#$aDredging report, 1961-1970 (draft)'
    direction: to-marc21

  - about: A title note has the other title information and the dates.
    unimarc: '312 ##$aSome issues have title: Locks : a monthly, 1961-1970'
    marc21: '246 1#$iSome issues have title:$aLocks :$ba monthly$f1961-1970'
    direction: to-unimarc

  - about: A translated title has no subfield for its statement of responsibility.
    unimarc: '541 1#$aSalt roads$eby Una Roe'
    marc21: '242 10$aSalt roads /$cby Una Roe.'
    direction: to-unimarc
