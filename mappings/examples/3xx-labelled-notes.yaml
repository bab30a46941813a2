version: 1
examples:
  - unimarc: '305 ##$aVersion: Draft'
    marc21: '251 ##$aDraft'

  - unimarc: '306 ##$aCountry of production: France'
    marc21: '257 ##$aFrance'

  - unimarc: '306 ##$aPhilatelic issue: Spain, 18 centavos'
    marc21: '258 ##$aSpain, 18 centavos.'

  - unimarc: '306 ##$aAddress: 1 Wharf Street, Leeds'
    marc21: '270 ##$a1 Wharf Street, Leeds'

  - unimarc: '300 ##$aHours: Weekdays, 9 to 5'
    marc21: '307 ##$aWeekdays, 9 to 5.'

  - unimarc: '300 ##$aMode of issuance: single unit'
    marc21: '334 ##$asingle unit'

  - unimarc: '300 ##$aExtension plan: static plan'
    marc21: '335 ##$astatic plan'

  - unimarc: '307 ##$aPhysical medium: parchment'
    marc21: '340 ##$aparchment'

  - unimarc: '300 ##$aAccessibility content: auditory'
    marc21: '341 ##$aauditory'

  - unimarc: '315 ##$aGeospatial reference: Polyconic'
    marc21: '342 00$aPolyconic'

  - unimarc: '315 ##$aPlanar coordinates: Coordinate pair'
    marc21: '343 ##$aCoordinate pair'

  - unimarc: '307 ##$aSound characteristics: digital'
    marc21: '344 ##$adigital'

  - unimarc: '307 ##$aMoving image characteristics: 3D'
    marc21: '345 ##$a3D'

  - unimarc: '307 ##$aVideo characteristics: VHS'
    marc21: '346 ##$aVHS'

  - unimarc: '307 ##$aFormat of notated music: vocal score'
    marc21: '348 ##$avocal score'

  - unimarc: '315 ##$aDigital graphic representation: Vector'
    marc21: '352 ##$aVector'

  - unimarc: '300 ##$aSupplementary content: index'
    marc21: '353 ##$aindex'

  - unimarc: '300 ##$aSecurity classification: Confidential'
    marc21: '355 8#$aConfidential'

  - unimarc: '300 ##$aDissemination control: Originator controlled'
    marc21: '357 ##$aOriginator controlled'

  - unimarc: '302 ##$aAssociated language: wel'
    marc21: '377 ##$awel'

  - unimarc: '300 ##$aForm of work: Novel'
    marc21: '380 ##$aNovel'

  - unimarc: '300 ##$aDistinguishing characteristic: Douglas'
    marc21: '381 ##$aDouglas'

  - unimarc: '300 ##$aMedium of performance: violin (2) ; piano (1)'
    marc21: '382 01$aviolin$n2$apiano$n1$s3$2lcmpt'
    direction: to-unimarc

  - unimarc: '300 ##$aNumeric designation of the work: no. 14'
    marc21: '383 ##$ano. 14'

  - unimarc: '300 ##$aKey: D minor'
    marc21: '384 ##$aD minor'

  - unimarc: '333 ##$aAudience characteristics: Children'
    marc21: '385 ##$aChildren'

  - unimarc: '314 ##$aCreator characteristics: Poets'
    marc21: '386 ##$aPoets'

  - unimarc: '300 ##$aPeriod of creation: Middle Ages'
    marc21: '388 ##$aMiddle Ages'

  - unimarc: '300 ##$aGeographic coverage: Northern counties'
    marc21: '522 ##$aNorthern counties.'

  - unimarc: '333 ##$aStudy programme: Reading scheme'
    marc21: '526 0#$aReading scheme.'

  - unimarc: '300 ##$aLocation of originals: County record office'
    marc21: '535 1#$aCounty record office.'

  - unimarc: '300 ##$aLocation of duplicates: County record office'
    marc21: '535 2#$aCounty record office.'

  - unimarc: '317 ##$aAcquisition: Gift of the author'
    marc21: '541 ##$aGift of the author.'

  - unimarc: '315 ##$aEntities and attributes: Soil type'
    marc21: '552 ##$aSoil type.'

  - unimarc: '300 ##$aIndexes and finding aids: Inventory available'
    marc21: '555 ##$aInventory available.'

  - unimarc: '300 ##$aDocumentation: Has a user guide'
    marc21: '556 ##$aHas a user guide.'

  - unimarc: '300 ##$aCase file characteristics: Twelve variables'
    marc21: '565 ##$aTwelve variables.'

  - unimarc: '300 ##$aMethodology: Random sample'
    marc21: '567 ##$aRandom sample.'

  - unimarc: '300 ##$aPublications about it: Discussed in Salt roads'
    marc21: '581 ##$aDiscussed in Salt roads.'

  - unimarc: '300 ##$aExhibitions: Shown in Hull, 1990'
    marc21: '585 ##$aShown in Hull, 1990.'

  - unimarc: '303 ##$aSource of description: Vol. 2'
    marc21: '588 0#$aVol. 2.'

  - unimarc: '303 ##$aLatest issue consulted: Vol. 2'
    marc21: '588 1#$aVol. 2.'

  - unimarc: '203 ##$aText$cunmediated'
    marc21: '500 ##$aContent form and media type: Text : unmediated.'

  - unimarc: '260 ##$aDenarius$fROMA'
    marc21: '500 ##$aNumismatic description: Denarius ; ROMA.'
    direction: to-marc21

  - unimarc: '317 ##$aOwnership: Former owner ; Moss, Ida'
    marc21: '361 1#$oFormer owner$aMoss, Ida'
    direction: to-unimarc

  - unimarc: '310 ##$aPrice: 12.50 ; GBP'
    marc21: '365 ##$b12.50$cGBP'
    direction: to-unimarc

  - unimarc: '310 ##$aAvailability: Out of print'
    marc21: '366 ##$eOut of print'
    direction: to-unimarc

  - unimarc: '300 ##$aAssociated place: Ireland'
    marc21: '370 ##$gIreland'
    direction: to-unimarc

  - unimarc: '300 ##$aRepresentative expression: Welsh'
    marc21: '387 ##$hWelsh'
    direction: to-unimarc

  - unimarc: '300 ##$aCopyright: Copyright 2004 Ida Moss'
    marc21: '542 1#$fCopyright 2004 Ida Moss'
    direction: to-unimarc

  - unimarc: '300 ##$aAs stated on the item: Salt roads, by Ida Moss'
    marc21: '881 ##$cSalt roads, by Ida Moss'
    direction: to-unimarc

  - about: A note with no text is left out.
    unimarc: |
      no 300
      no 500
      no 886
    marc21: '500 ##$a '
    direction: to-unimarc

  - about: A note that MARC 21 shows with no label gets none.
    unimarc: '300 ##$aCovers the northern counties'
    marc21: '522 8#$aCovers the northern counties.'
    direction: to-unimarc

  - about: A note that speaks of an index needs no label.
    unimarc: '320 ##$aCumulative index in vol. 10'
    marc21: '555 ##$aCumulative index in vol. 10.'
    direction: to-unimarc

  - about: A label is in the language of cataloguing.
    unimarc: |
      100$a/22-24 fre
      300 ##$aExpositions : Vannes, 1990
    marc21: |
      040 ##$bfre
      585 ##$aVannes, 1990.

  - about: What a library holds of a serial is shown.
    unimarc:
      - '300 ##$aLibrary has: v.1-3'
      - '300 ##$aSupplements held: 1984'
      - '300 ##$aIndexes held: v.1-2'
    marc21:
      - '866 #0$av.1-3'
      - '867 #0$a1984'
      - '868 #0$av.1-2'
    direction: to-unimarc
