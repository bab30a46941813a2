version: 1
examples:
  - about: An embedded 001 is the number of the work.
    options: { authority-prefix: XX }
    unimarc: '576 0#$1001W1$1700#1$aRoe$bUna$15060#$aWeir'
    marc21: '700 12$aRoe, Una.$tWeir.$0(XX)W1'

  - about: Whichever title a 576 embeds is that of the work.
    direction: to-marc21
    unimarc: |
      576 0#$1700#1$aRoe$bUna$150010$aWeir$hPart 2$mFrench
      576 0#$1700#1$aRoe$bUna$15012#$aPoems$eSelections
      576 0#$1700#1$aRoe$bUna$15031#$aExposition$mVannes$j1998
      576 0#$1700#1$aRoe$bUna$15070#$aSluice$mGerman
      576 0#$1700#1$aRoe$bUna$12001#$a{The }mill race$ea novel
      576 0#$1700#1$aRoe$bUna$15171#$aLocks$iGates
      576 0#$171002$aSalt Guild$15301#$aBulletin$bWhitby
    marc21: |
      700 12$aRoe, Una.$tWeir.$nPart 2.$lFrench.
      700 12$aRoe, Una.$tPoems.$kSelections.
      700 12$aRoe, Una.$tExposition.$gVannes.$g1998.
      700 12$aRoe, Una.$tSluice.$lGerman.
      700 12$aRoe, Una.$tMill race : a novel.
      700 12$aRoe, Una.$tLocks.$pGates.
      710 22$aSalt Guild.$tBulletin (Whitby)

  - about: Whichever title a 577 embeds is that of the expression.
    direction: to-marc21
    unimarc: |
      577 0#$1700#1$aRoe$bUna$150010$aWeir$mFrench
      577 0#$1700#1$aRoe$bUna$15010#$aWorks$mGerman
      577 0#$1700#1$aRoe$bUna$15031#$aExposition$j1998
      577 0#$1700#1$aRoe$bUna$15060#$aSluice$d1931
      577 0#$1700#1$aRoe$bUna$15101#$aÉcluses
    marc21: |
      700 12$aRoe, Una.$tWeir.$lFrench.
      700 12$aRoe, Una.$tWorks.$lGerman.
      700 12$aRoe, Una.$tExposition.$g1998.
      700 12$aRoe, Una.$tSluice.$f1931.
      700 12$aRoe, Una.$tÉcluses.

  - about: A preferred title outranks the title proper.
    unimarc: '576 0#$1700#1$aRoe$bUna$12001#$aLe barrage$15060#$aWeir'
    marc21: '700 12$aRoe, Una.$tWeir.'
    direction: to-marc21

  - about: With no name, whichever title is embedded opens the field.
    direction: to-marc21
    unimarc: |
      576 0#$150010$aMarsh psalter$mFrench
      576 0#$15031#$aExposition$mVannes
      576 0#$12001#$aFerry tales$ea garland
      576 0#$15301#$aBulletin$bWhitby
      577 01$tFen psalter$mGerman
    marc21: |
      730 02$aMarsh psalter.$lFrench.
      730 02$aExposition.$gVannes.
      730 02$aFerry tales : a garland.
      730 02$aBulletin (Whitby)
      730 02$aFen psalter.$lGerman.

  - about: The title proper of a primary work keeps its other title information.
    unimarc: '576 1#$1700#1$aRoe$bUna$12001#$aSluice$ea novel'
    marc21: ['100 1#$aRoe, Una.', '240 10$aSluice : a novel']
    direction: to-marc21

  - about: The key title of a primary work keeps its qualifier.
    unimarc: '576 1#$171002$aSalt Guild$15301#$aBulletin$bWhitby'
    marc21: ['110 2#$aSalt Guild.', '240 10$aBulletin (Whitby)']
    direction: to-marc21

  - options: { links: standard }
    unimarc: '577 01$aTamm, Jost (1804-1849)$tSuites$rharp$sno. 2$lSelections'
    marc21: '700 12$aTamm, Jost,$d1804-1849.$tSuites,$mharp,$nno. 2.$kSelections.'

  - about: A related title may name its volume, and the copy that it applies to.
    direction: to-marc21
    unimarc: ['488 #0$1700#1$aRoe$bUna$150010$aLetters$vVol. 2$5UkOxU', '488 #0$150010$aMarsh psalter$5UkOxU']
    marc21: ['700 1#$aRoe, Una.$tLetters.$nVol. 2.$5UkOxU', '730 0#$aMarsh psalter.$5UkOxU']

  - about: In standard subfields, a related title keeps its parts and its ISSN.
    options: { links: standard }
    direction: to-unimarc
    unimarc: ['488 #0$aSalt Guild$tBulletin$iSupplement$x1234-5679', '488 #0$tTide review$hSeries 2$x2049-3630']
    marc21: |
      100 1#$aRoe, Una.
      710 2#$aSalt Guild.$tBulletin.$pSupplement.$x1234-5679
      730 0#$aTide review.$nSeries 2.$x2049-3630
