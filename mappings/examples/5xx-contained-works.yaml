version: 1
examples:
  - about: The second of two titles is a further work by the main name.
    direction: to-marc21
    unimarc: ['500 10$aNight ferry', '500 10$a{The }morning tide$mFrench', '700 #1$aRoe$bUna$f1901-1977$4070']
    marc21: ['240 10$aNight ferry', '700 12$aRoe, Una,$d1901-1977.$tMorning tide.$lFrench.', no 730]

  - about: None of three titles is that of the whole item.
    direction: to-marc21
    unimarc: ['500 10$aWeir', '500 10$aMill race', '500 10$aSluice', '710 02$aOtter Players']
    marc21: |
      no 240
      710 22$aOtter Players.$tWeir.
      710 22$aOtter Players.$tMill race.
      710 22$aOtter Players.$tSluice.

  - about: Scripture is not the work of whoever set it to music.
    direction: to-marc21
    unimarc: ['LDR/06 c', '500 10$aBible$iPsalms', '700 #1$aCastan$bRémi$4230']
    marc21: [no 240, no 700, '730 0#$aBible.$pPsalms.']

  - about: An editor is not given a further work.
    direction: to-marc21
    unimarc: ['500 10$aWeir', '500 10$aMill race', '500 10$aSluice', '700 #1$aFenn$bLeo$4340']
    marc21: [no 240, no 700, '730 0#$aWeir.', '730 0#$aMill race.', '730 0#$aSluice.']

  - about: A namesake's work is not that of the main name.
    direction: to-marc21
    unimarc: ['576 1#$1700#1$aHalbrook$bAnne$15061#$aWeir house', '700 #1$aHalbrook$bEmily']
    marc21: ['100 1#$aHalbrook, Emily.', no 240, '700 12$aHalbrook, Anne.$tWeir house.']

  - about: The dates tell a father from his son.
    direction: to-marc21
    unimarc: ['576 11$aTamm, Jost (1825-1899)$tFerry waltz', '700 #1$aTamm$bJost$f1804-1849']
    marc21: [no 240, '700 12$aTamm, Jost,$d1825-1899.$tFerry waltz.']

  - about: A work that the contents note lists is contained.
    direction: to-unimarc
    unimarc: |
      576 0#$1700#1$aTamm$bJost$15060#$aLow tide
      577 0#$1700#1$aKorn$bEva$15070#$aRopes$mEnglish
      no 488
    marc21: |
      505 0#$aLow tide / Jost Tamm -- Ropes / Eva Korn.
      700 1#$aTamm, Jost.$tLow tide.
      700 1#$aKorn, Eva.$tRopes.$lEnglish.

  - about: So is a work with no author.
    direction: to-unimarc
    unimarc: ['506 0#$aMarsh psalter$iCalendar', '507 0#$aFen psalter$iLitany$mEnglish', no 488]
    marc21: |
      100 1#$aRoe, Una.
      505 0#$aCalendar -- Litany.
      730 0#$aMarsh psalter.$tCalendar.
      730 0#$aFen psalter.$tLitany.$lEnglish.

  - about: So is an uncontrolled title.
    direction: to-unimarc
    unimarc: ['464 #0$tMill race$bsound recording$5UkOxU', no 540]
    marc21: ['505 0#$aWeir -- Mill race.', '740 0#$aMill race$h[sound recording].$5UkOxU']

  - about: A title proper that names two works contains them.
    direction: to-unimarc
    unimarc: ['576 0#$1700#1$aRoe$bUna$15060#$aMill race', no 488]
    marc21: ['100 1#$aRoe, Una.', '245 10$aWeir ;$bMill race /$cUna Roe.', '700 1#$aRoe, Una.$tMill race.']

  - about: A film does not contain the novel whose title it has.
    direction: to-unimarc
    unimarc: ['488 #0$1700#1$aRoe$bUna$150010$aMill race', no 576]
    marc21: ['LDR/06 g', '245 00$aMill race.', '700 1#$aRoe, Una.$tMill race.']
