version: 1
examples:
  - unimarc: '600 #1$aYoung$bThomas$f1773-1829$xTravel$2lc'
    marc21: '600 10$aYoung, Thomas,$d1773-1829$xTravel.'

  - unimarc: '601 02$aHarbour Trust$cHull$jPeriodicals$2lc'
    marc21: '610 20$aHarbour Trust (Hull)$vPeriodicals.'

  - unimarc: '601 12$aForum on Tides$d2nd$f1988$eBrest'
    marc21: '611 24$aForum on Tides$n(2nd :$d1988 :$cBrest)'

  - unimarc: '602 ##$aBruegel family$2rameau'
    marc21: '600 37$aBruegel family.$2ram'

  - unimarc: '604 ##$1700#1$aCervantes$bMiguel de$150010$aGalatea$xCriticism$2lc'
    marc21: '600 10$aCervantes, Miguel de.$tGalatea$xCriticism.'

  - unimarc: '604 ##$aCervantes, Miguel de$tGalatea$2lc'
    marc21: '600 10$aCervantes, Miguel de.$tGalatea.'
    options: { links: standard }

  - unimarc: '604 ##$aMéry$bJoseph$f1797-1866$tNapoléon en Egypte$xIllustrations$2rameau'
    marc21: '600 17$aMéry, Joseph,$d1797-1866.$tNapoléon en Egypte$xIllustrations.$2ram'
    direction: to-marc21

  - unimarc: '605 ##$a{The }Bible$iRuth$xCommentaries$2lc'
    marc21: '630 40$aThe Bible.$pRuth$xCommentaries.'

  - unimarc: '606 1#$aSalt trade$yEngland$z18th century$jMaps$2mesh'
    marc21: '650 12$aSalt trade$zEngland$y18th century$vMaps.'

  - unimarc: '606 ##$aRosa$xRosa canina$2Flora Europaea'
    marc21: '754 ##$aRosa$aRosa canina$2Flora Europaea'
    direction: to-unimarc

  - unimarc: '607 ##$aCamargue$xHistoire$2rameau'
    marc21: '651 #7$aCamargue$xHistoire.$2ram'

  - unimarc: '608 ##$3https://example.org/genre/7$aAtlases$2lcgft'
    marc21: '655 #7$aAtlases.$0https://example.org/genre/7$2lcgft'

  - unimarc: '610 1#$asaltpans$aportage'
    marc21: '653 1#$asaltpans$aportage'

  - unimarc: '615 ##$nK800$2agricola'
    marc21: '072 #0$aK800'

  - unimarc: '615 ##$aMusique$2frTAV'
    marc21: '650 #7$aMusique.$2frTAV'
    direction: to-marc21

  - unimarc: '617 ##$aItaly$bVeneto$dVenice$2tgn'
    marc21: '662 ##$aItaly$bVeneto$dVenice.$2tgn'

  - unimarc: '620 ##$aItaly$dVenice'
    marc21: '752 ##$aItaly$dVenice.'

  - unimarc: '620 ##$dBrest (Finistère)'
    marc21: '751 ##$aBrest$gFinistère'
    direction: to-unimarc

  - unimarc: '626 ##$aIBM PC$cDOS 1.1'
    marc21: '753 ##$aIBM PC$cDOS 1.1'
    direction: to-marc21

  - unimarc: '631 ##$aPilots$2itoamc'
    marc21: '656 #7$aPilots.$2itoamc'

  - unimarc: '632 ##$aFund raising$2aat'
    marc21: '657 #7$aFund raising.$2aat'

  - about: Two terms that must share a subfield stay together, though each has a number.
    direction: to-unimarc
    unimarc: '606 ##$3(X)1$3(X)2$aReading ; Writing'
    marc21: '658 ##$aReading$aWriting$0(X)1$0(X)2'

  - about: A name/title subject with no name is a title.
    unimarc: '604 ##$a{Les }Noces du sémaphore$2rameau'
    marc21: |
      630 47$aLes Noces du sémaphore.$2ram
      no 600
      no 610
    direction: to-marc21

  - about: A one-word author is a person if the record has it as one.
    unimarc: |
      604 ##$aThéodas$tÉlégies$2rameau
      700 #0$aThéodas
    marc21: |
      600 07$aThéodas.$tÉlégies.$2ram
      no 610
    direction: to-marc21

  - about: A name with a comma is a body's if the record has it as one.
    unimarc: |
      604 ##$aMoss, Fenn and Roe$tCatalogue$2lc
      710 02$aMoss, Fenn and Roe
    marc21: |
      610 20$aMoss, Fenn and Roe.$tCatalogue.
      no 600
    direction: to-marc21

  - about: The qualifier of a title is in parentheses.
    unimarc: '605 ##$aSillage$npériodique$2rameau'
    marc21: '630 07$aSillage (périodique)$2ram'
    direction: to-marc21

  - about: The parts of a name are put in the order of a heading.
    unimarc: '600 #1$aMorrow$gEdith Jane$bE. J.$f1880-1950$2lc'
    marc21: '600 10$aMorrow, E. J.$q(Edith Jane),$d1880-1950.'
    direction: to-marc21

  - about: A subject system that is named in words is no source code.
    unimarc: '606 ##$aSalt trade$2Our own list'
    marc21: '650 #4$aSalt trade.'
    direction: to-marc21

  - about: The source code lcsh is UNIMARC's lc.
    unimarc: '606 ##$aSalt trade$2lc'
    marc21: '650 #7$aSalt trade.$2lcsh'
    direction: to-unimarc

  - about: Words in a category's subdivision are its text, and not a code.
    unimarc: '615 ##$aEconomics$n33$2local'
    marc21: '072 #7$a33$xEconomics$2local'
    direction: to-unimarc

  - about: The place of a performance makes a note, and not a place of publication.
    unimarc: '620 1#$dVannes'
    marc21: |
      518 ##$pVannes.
      no 752
    direction: to-marc21

  - about: The date of a recording loses the zeros of an unknown month and day.
    unimarc: '620 3#$f19870000'
    marc21: '518 ##$d1987.'
    direction: to-marc21

  - about: The date of a performance is written with hyphens.
    unimarc: '620 1#$f19870612'
    marc21: '518 ##$d1987-06-12.'
    direction: to-marc21

  - about: A class number that the library has assigned itself is still one of the Library of Congress's scheme.
    direction: to-unimarc
    unimarc: "680 ##$aHD9213$b.M6 1987"
    marc21: ["035 ##$a(OCoLC)421660006", "090 ##$aHD9213$b.M6 1987"]

  - about: Subdivisions, and keywords between semicolons, are further terms.
    unimarc: '610 0#$aFerries;Piers$xTimetables$yOrkney'
    marc21: '653 0#$aFerries$aPiers$aTimetables$aOrkney'
    direction: to-marc21

  - about: In a heading, "front" is a whole word.
    unimarc: '606 ##$aHome front$2lc'
    marc21: '650 #0$aHome front.'
    direction: to-unimarc
