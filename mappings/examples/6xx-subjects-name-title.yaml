version: 1
examples:
  - about: Whichever title is embedded after a name is the work that the item is about.
    direction: to-marc21
    unimarc: |
      604 ##$1700#1$aRoe$bUna$15012#$aPoems$eSelections$xSources$2lc
      604 ##$1700#1$aRoe$bUna$15031#$aExposition$mVannes$j1998$xReviews$2lc
      604 ##$1700#1$aRoe$bUna$15060#$a{The }weir$hPart 2$jIndexes$2lc
      604 ##$1700#1$aRoe$bUna$15070#$aWeir$mFrench$yFrance$2lc
      604 ##$1700#1$aRoe$bUna$12001#$aSluice$ea novel$2lc
      604 ##$1700#1$aRoe$bUna$15171#$aLocks$2lc
      604 ##$1700#1$aRoe$bUna$157601$aRoe, Una$tMarsh tales$2lc
    marc21: |
      600 10$aRoe, Una.$tPoems.$kSelections$xSources.
      600 10$aRoe, Una.$tExposition.$gVannes.$g1998$xReviews.
      600 10$aRoe, Una.$tWeir.$nPart 2$vIndexes.
      600 10$aRoe, Una.$tWeir.$lFrench$zFrance.
      600 10$aRoe, Una.$tSluice : a novel.
      600 10$aRoe, Una.$tLocks.
      600 10$aRoe, Una.$tMarsh tales.

  - about: An embedded name and title gives both.
    direction: to-marc21
    unimarc: ['604 ##$157601$aRoe, Una (1901-1977)$tWeir$xSources$2lc', '604 ##$157701$aSalt Guild$tRules$mFrench$2lc']
    marc21: ['600 10$aRoe, Una,$d1901-1977.$tWeir$xSources.', '610 20$aSalt Guild.$tRules.$lFrench.', no 630]

  - about: With no name, whichever title is embedded is a title as a subject.
    direction: to-marc21
    unimarc: |
      604 ##$150010$a{The }marsh psalter$xSources$2lc
      604 ##$15031#$aExposition$mVannes$2lc
      604 ##$15060#$aDit du passeur$2lc
      604 ##$15070#$aFen psalter$mFrench$2lc
      604 ##$12001#$aFerry tales$ea garland$2lc
      604 ##$15301#$aBulletin$bWhitby$2lc
      604 ##$157601$tSalt saga$2lc
    marc21: |
      630 40$aThe marsh psalter$xSources.
      630 00$aExposition.$gVannes.
      630 00$aDit du passeur.
      630 00$aFen psalter.$lFrench.
      630 00$aFerry tales : a garland.
      630 00$aBulletin (Whitby)
      630 00$aSalt saga.

  - about: The subject has the number of the work, and never that of its author.
    options: { authority-prefix: XX }
    direction: to-marc21
    unimarc: ['604 ##$1001W1$1700#1$3P1$aRoe$bUna$15060#$aWeir', '604 ##$1700#1$3P1$aRoe$bUna$15060#$3W2$aSluice']
    marc21: ['600 14$aRoe, Una.$tWeir.$0(XX)W1', '600 14$aRoe, Una.$tSluice.$0(XX)W2']
