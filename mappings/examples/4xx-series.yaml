version: 1
examples:
  - unimarc: |
      LDR/07 s
      410 #1$tAnnals of the survey$x1234-5679
    marc21: |
      LDR/07 s
      760 0#$tAnnals of the survey$x1234-5679

  - unimarc: '410 #0$t{La }petite collection$v7$x1234-5679'
    marc21: '830 #3$aLa petite collection ;$v7.$x1234-5679'

  - unimarc: '410 #0$150010$aRiver studies$v12$1011##$a1234-5679'
    marc21: '830 #0$aRiver studies ;$v12.$x1234-5679'
    options: { links: embedded }

  - unimarc: '410 #0$1700#1$aGaskell$bElizabeth$150010$aWorks$v3'
    marc21: '800 1#$aGaskell, Elizabeth.$tWorks ;$v3.'

  - unimarc: '410 #0$aGaskell, Elizabeth$tWorks$v3'
    marc21: '800 1#$aGaskell, Elizabeth.$tWorks ;$v3.'
    options: { links: standard }

  - unimarc: '410 #0$tStudies$hSeries B$iPoetry$v4'
    marc21: '830 #0$aStudies.$nSeries B,$pPoetry ;$v4.'

  - about: The ISSN of a series loses its semicolon.
    unimarc: '410 #0$tHarbour papers$x1234-5679$v4'
    marc21: '830 #0$aHarbour papers,$x1234-5679 ;$v4.'
    direction: to-unimarc

  - about: A $1 that holds only a number is the number of the series' record.
    unimarc: '410 #0$tHarbour papers$1123456789'
    marc21: '830 #0$aHarbour papers.$w123456789'
    direction: to-marc21

  - about: Whichever title is embedded names the series.
    direction: to-marc21
    unimarc: |
      410 #0$15010#$aWorks$mFrench$v1
      410 #0$15031#$aExposition$mVannes$v2
      410 #0$15060#$a{The }dune papers$iBotany$v3
      410 #0$15070#$aFerry reels$vharp$mEnglish
      410 #0$15301#$aCahiers$bVannes$v5
      410 #0$15171#$aLocks$enew series$v6
      410 #0$12252#$aHarbour papers$x1234-5679
      410 #0$157601$tMarsh texts$v8
    marc21: |
      830 #0$aWorks.$lFrench ;$v1.
      830 #0$aExposition.$gVannes ;$v2.
      830 #4$aThe dune papers.$pBotany ;$v3.
      830 #0$aFerry reels,$mharp.$lEnglish.
      830 #0$aCahiers (Vannes) ;$v5.
      830 #0$aLocks : new series ;$v6.
      830 #0$aHarbour papers.$x1234-5679
      830 #0$aMarsh texts ;$v8.

  - about: Whichever title is embedded after a name names that author's series.
    direction: to-marc21
    unimarc: |
      410 #0$1700#1$aRoe$bUna$15012#$aPoems$eSelections$v1
      410 #0$1700#1$aRoe$bUna$15031#$aExposition$mVannes$v2
      410 #0$1700#1$aRoe$bUna$15060#$a{The }river novels$v3
      410 #0$1700#1$aRoe$bUna$15070#$aRiver novels$mFrench$v4
      410 #0$1700#1$aRoe$bUna$12001#$aLocks$enew series$v5
      410 #0$1700#1$aRoe$bUna$157601$aRoe, Una$tMarsh tales$v6
      410 #0$171002$aSalt Guild$15301#$aBulletin$bWhitby$v7
    marc21: |
      800 1#$aRoe, Una.$tPoems.$kSelections ;$v1.
      800 1#$aRoe, Una.$tExposition.$gVannes ;$v2.
      800 1#$aRoe, Una.$tRiver novels ;$v3.
      800 1#$aRoe, Una.$tRiver novels.$lFrench ;$v4.
      800 1#$aRoe, Una.$tLocks : new series ;$v5.
      800 1#$aRoe, Una.$tMarsh tales ;$v6.
      810 2#$aSalt Guild.$tBulletin (Whitby) ;$v7.

  - about: An embedded name and title gives both. The $v of an expression is a medium.
    direction: to-marc21
    unimarc: |
      410 #0$157601$aRoe, Una (1901-1977)$tRiver novels$v3
      410 #0$157701$aTamm, Jost$tFerry reels$vharp
      410 #0$157601$aSalt Guild$tPapers$v4
    marc21: |
      800 1#$aRoe, Una,$d1901-1977.$tRiver novels ;$v3.
      800 1#$aTamm, Jost.$tFerry reels,$mharp.
      810 2#$aSalt Guild.$tPapers ;$v4.

  - about: A series that has only a number stays a link.
    unimarc: '410 #0$x1234-5679'
    marc21: ['760 1#$x1234-5679', no 830]
    direction: to-marc21
