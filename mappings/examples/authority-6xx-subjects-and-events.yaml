version: 1
kind: authority
examples:
  - direction: to-marc21
    unimarc: '600 #1$aTessarin$bPaul$f1840-1902'
    marc21: '500 1#$wr$iSubject:$aTessarin, Paul,$d1840-1902'

  - direction: to-marc21
    unimarc: ['606 ##$aPhares$yBretagne', '607 ##$aKervoal$z19e siècle']
    marc21: ['550 ##$wr$iSubject:$aPhares$zBretagne', '551 ##$wr$iSubject:$aKervoal$y19e siècle']

  - direction: to-marc21
    unimarc: '608 ##$aRomans$z20e siècle$2rameauGenre'
    marc21: '380 ##$aRomans--20e siècle$2ram'

  - direction: to-marc21
    unimarc: ['200 #1$aTessarin', '640 1#$dKervoal$f#18400301#']
    marc21: ['046 ##$f1840-03-01$2edtf', '370 ##$aKervoal']

  - direction: to-marc21
    unimarc: '640 5#$0Tournage$dKervoal$f#19301010#$i#19301108#'
    marc21: '678 ##$aTournage : Kervoal, 1930-10-10/1930-11-08.'

  - direction: to-marc21
    unimarc: ['640 5#$f#1930#####', '640 6#$aFR$f#19310606#']
    marc21: ['678 ##$aCreated: 1930.', '678 ##$aFirst made public: FR, 1931-06-06.']

  - about: Any kind of heading may be the subject of a work, and keeps its qualifier.
    direction: to-marc21
    unimarc:
      - '231 ##$aMarée basse'
      - '601 02$aBureau des marées'
      - '601 12$aColloque des phares'
      - '602 ##$aTessarin family'
      - '606 ##$aKorrigan$cpersonnage fictif'
      - '616 ##$aBrumex'
    marc21:
      - '500 3#$wr$iSubject:$aTessarin family'
      - '510 2#$wr$iSubject:$aBureau des marées'
      - '510 2#$wr$iSubject:$aBrumex'
      - '511 2#$wr$iSubject:$aColloque des phares'
      - '550 ##$wr$iSubject:$aKorrigan (personnage fictif)'

  - about: So may another work.
    direction: to-marc21
    unimarc:
      - '231 ##$aMarée basse'
      - '604 ##$aValmorin, Irène (1871-1944)$tPhares'
      - '605 ##$aLivre de brume'
      - '631 ##$aMarée haute$cfilm'
      - '641 #1$aTessarin, Paul (1868-1931)$tBrumes'
    marc21:
      - '500 1#$wr$iSubject:$aValmorin, Irène,$d1871-1944.$tPhares'
      - '500 1#$wr$iSubject:$aTessarin, Paul,$d1868-1931.$tBrumes'
      - '530 #0$wr$iSubject:$aLivre de brume'
      - '530 #0$wr$iSubject:$aMarée haute$g(film)'

  - about: A country qualifies a town, or stands alone.
    direction: to-marc21
    unimarc: ['200 #1$aTessarin', '640 1#$aFrance$dKervoal', '640 2#$aItalie', '640 3#$aSuisse$dSion$f#1870#####']
    marc21: ['370 ##$aKervoal (France)', '370 ##$bItalie', '370 ##$cSuisse$fSion$s1870']
