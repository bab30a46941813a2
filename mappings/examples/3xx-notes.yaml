version: 1
examples:
  - unimarc: '300 ##$aPrinted for the society'
    marc21: '500 ##$aPrinted for the society.'

  - unimarc: '304 ##$aTitle from cover'
    marc21: '500 ##$aTitle from cover.'
    direction: to-marc21

  - unimarc: '302 ##$aText in Welsh'
    marc21: '546 ##$aText in Welsh.'

  - unimarc: '303 ##$aDescription based on: Vol. 2'
    marc21: '588 ##$aDescription based on: Vol. 2.'

  - unimarc: '311 ##$aSplit into two titles'
    marc21: '580 ##$aSplit into two titles.'

  - unimarc: '312 ##$aTitle varies slightly'
    marc21: '547 ##$aTitle varies slightly.'
    direction: to-unimarc

  - unimarc: '316 ##$aLacks the last leaf$5UkOxU'
    marc21: '500 ##$aLacks the last leaf.$5UkOxU'

  - unimarc: '316 ##$aAnnotated by the author$aCopy 2'
    marc21: '562 ##$aAnnotated by the author;$bCopy 2.'
    direction: to-unimarc

  - unimarc: '317 ##$aBookplate of a parish library$5UkOxU'
    marc21: '561 ##$aBookplate of a parish library.$5UkOxU'

  - unimarc: |
      no 317
      886 2#$2marc21$a561$b0#$aBought from a private owner.
    marc21: '561 0#$aBought from a private owner.'

  - unimarc: '318 ##$aRebound$c2004$pfragile$5UkOxU'
    marc21: '583 ##$aRebound$c2004$xfragile$5UkOxU'

  - unimarc: '320 ##$aBibliography: p. 90-95'
    marc21: '504 ##$aBibliography: p. 90-95.'

  - unimarc: '321 1#$aGoff$cD-318'
    marc21: '510 4#$aGoff,$cD-318'

  - unimarc: '322 ##$aCamera, Leo Fenn'
    marc21: '508 ##$aCamera, Leo Fenn.'

  - unimarc: '323 ##$aIda Moss, piano'
    marc21: '511 0#$aIda Moss, piano.'

  - unimarc: '324 ##$aFacsimile of the edition of 1789'
    marc21: '534 ##$nFacsimile of the edition of 1789.'

  - unimarc: '325 #1$bMicrofiche$cLeeds$dWharf Press$e1994$f1 microfiche'
    marc21: '533 ##$aMicrofiche.$bLeeds :$cWharf Press,$d1994.$e1 microfiche.'

  - unimarc: |
      326 ##$aMonthly$b1990-
      326 ##$aWeekly$b1950-1989
    marc21: |
      310 ##$aMonthly,$b1990-
      321 ##$aWeekly,$b1950-1989

  - unimarc: '327 1#$aThe ford$aThe weir$aThe mill'
    marc21: '505 0#$aThe ford -- The weir -- The mill.'

  - unimarc: '327 11$bThe ford$zIda Moss$bThe weir$zUna Roe'
    marc21: '505 00$tThe ford /$rIda Moss --$tThe weir /$rUna Roe.'

  - unimarc: '328 #0$bPh. D.$eUniversity of Leeds$d1983'
    marc21: '502 ##$bPh. D.$cUniversity of Leeds$d1983.'

  - unimarc: '330 ##$aHow salt was carried inland'
    marc21: '520 ##$aHow salt was carried inland.'

  - unimarc: '332 ##$aMoss papers, Leeds'
    marc21: '524 ##$aMoss papers, Leeds.'

  - unimarc: '333 ##$aFor ages 9 to 12'
    marc21: '521 ##$aFor ages 9 to 12.'

  - unimarc: '334 ##$aCarnegie Medal, 1972'
    marc21: '586 ##$aCarnegie Medal, 1972'

  - unimarc: '336 ##$aNumeric data'
    marc21: '516 ##$aNumeric data.'

  - unimarc: '337 ##$aMode of access: World Wide Web'
    marc21: '538 ##$aMode of access: World Wide Web.'

  - unimarc: '337 ##$aIBM PC ; Pascal ; DOS 1.1'
    marc21: '753 ##$aIBM PC$bPascal$cDOS 1.1'
    direction: to-unimarc

  - unimarc: '338 ##$aFunded by the Harbour Trust$d2231'
    marc21: '536 ##$aFunded by the Harbour Trust$f2231'

  - unimarc: '346 ##$aTwo boxes a year'
    marc21: '584 ##$aTwo boxes a year.'

  - unimarc: |
      371 0#$aClosed until 2040$bDonor
      371 1#$aMay not be copied
    marc21: |
      506 ##$aClosed until 2040;$bDonor.
      540 ##$aMay not be copied.

  - about: A reproduction that exists elsewhere is another form available.
    unimarc: '325 1#$aAlso available on microfilm'
    marc21: |
      530 ##$aAlso available on microfilm.
      no 533

  - about: The parts of a note on another form are joined by ISBD.
    unimarc: '325 11$bMicrofiche$cLeeds$dWharf Press$e1994'
    marc21: '530 ##$aMicrofiche. Leeds : Wharf Press, 1994.'
    direction: to-marc21

  - about: The last frequency of a ceased serial is its current one.
    unimarc: |
      LDR/07 s
      100$a/08-16 b19501999
      326 ##$aMonthly$b1990-1999
      326 ##$aWeekly$b1950-1989
    marc21: |
      LDR/07 s
      008/06-14 d19501999
      310 ##$aMonthly,$b1990-1999
      321 ##$aWeekly,$b1950-1989

  - about: A serial's only frequency is never a former one.
    unimarc: '326 ##$aWeekly$b1950-1989'
    marc21: |
      310 ##$aWeekly,$b1950-1989
      no 321
    direction: to-marc21

  - about: Contents with a lead-in of their own get no display constant.
    unimarc: '327 1#$aContient : Le gué'
    marc21: '505 8#$aContient : Le gué.'
    direction: to-marc21

  - about: A French note that names the source of the description is known as one.
    unimarc: '303 ##$aNotice rédigée d''après le n° 4'
    marc21: '588 ##$aNotice rédigée d''après le n° 4.'
    direction: to-marc21

  - about: A note that the source has twice is not the conversion's doing, and stays twice.
    unimarc: ['300 ##$aWater damage', '300 ##$aWater damage']
    marc21: ['500 ##$aWater damage.', '500 ##$aWater damage.']

  - about: A local note that names its institution is about that one's copy.
    direction: to-unimarc
    unimarc: '316 ##$aDamp stains throughout$5XxHarb'
    marc21: '591 ##$aDamp stains throughout.$5XxHarb'

  - about: A note may open with an equals sign.
    unimarc: '330 ##$a= 12 tides in all'
    marc21: '520 ##$a= 12 tides in all.'

  - about: A contents note keeps who is responsible for each title.
    unimarc: '327 1#$aReed dance$fOla Brenning$aNight ferry$ea waltz'
    marc21: '505 0#$aReed dance / Ola Brenning -- Night ferry : a waltz.'
    direction: to-marc21

  - about: An embedded name is no title.
    unimarc: '327 1#$12001#$aSalt roads$1700#1$aMoss$bAda'
    marc21: '505 0#$aSalt roads / Moss, Ada.'
    direction: to-marc21

  - about: The number of a part stands before its title.
    unimarc: '327 11$bVol. 1. Rivers$bVol. 2. Canals'
    marc21: '505 00$gVol. 1.$tRivers --$gVol. 2.$tCanals.'
    direction: to-unimarc

  - about: Only pages are pages.
    unimarc: '327 11$bWeir$z(3:45)$bLock$pp. 12'
    marc21: '505 00$tWeir$g(3:45) --$tLock$gp. 12.'
    direction: to-unimarc

  - about: A thesis note that has parts is all in parts.
    unimarc: '328 #0$bThesis$eUniversity of Leeds$d1999'
    marc21: '502 ##$aThesis :$cUniversity of Leeds,$d1999.'
    direction: to-unimarc

  - about: The parts of an event read as one phrase.
    unimarc: '300 ##$aRecorded 1999 May 4, Town Hall'
    marc21: '518 ##$oRecorded$d1999 May 4$pTown Hall.'
    direction: to-unimarc
