version: 1
examples:
  - about: A preferred title stands beside the title proper.
    options: { links: embedded }
    unimarc: '454 #1$12001#$aBarrage du moulin$150010$aWeir'
    marc21: '765 0#$sWeir.$tBarrage du moulin'

  - about: The whole of an embedded 500 or 501 is the link's uniform title.
    direction: to-marc21
    unimarc: |
      451 #1$150010$a{The }marsh psalter$n(Ely)$hPart 2$iCalendar$lSelections$mFrench$qHolm$k1994
      451 #1$150010$aCaprices$rviola$sop. 4$sNo. 7$uD major$warr.
      451 #1$150010$aHarbour music$s(1931)$wExtraits$bSound recording
      451 #1$150010$aFen psalter$nLong text$gFacsimiles$jIndexes$xGlosses$yEly$z12th century
      451 #1$15012#$aPoems$eSelections
    marc21: |
      775 0#$sMarsh psalter (Ely). Part 2, Calendar. Selections. French. Holm. 1994
      775 0#$sCaprices, viola, op. 4. No. 7, D major; arr.
      775 0#$sHarbour music (1931). Extraits. Sound recording
      775 0#$sFen psalter. Long text. Facsimiles. Indexes. Glosses. Ely. 12th century
      775 0#$sPoems. Selections

  - about: So is the whole of a form heading.
    direction: to-marc21
    unimarc: |
      470 #1$15031#$aMélanges$eVarel$fAnne$hrelieuse$g1901-1977
      470 #1$15031#$aVente$bEstampes$j1987$d0412$mVannes$nHôtel des ventes$oQuai des Indes
      470 #1$15031#$aLoi$k12$lXIV$iAnnexe$j1892$j1967
    marc21: |
      787 08$iReview of:$sMélanges. Varel, Anne, relieuse, 1901-1977
      787 08$iReview of:$sVente. Estampes. 1987. 0412. Vannes. Hôtel des ventes. Quai des Indes
      787 08$iReview of:$sLoi. 12. XIV. Annexe. 1892-1967

  - about: So is a work or an expression. The $v of a work is a volume, and that of an expression is a medium.
    direction: to-marc21
    unimarc: |
      461 #1$15060#$aDit du passeur$cpoème$ePicardie$fancien français$kversion brève$d1250$v2
      461 #1$15070#$aFerry reel$vharp$lSelections$mEnglish$nPerformed music$wHolm$o1994
    marc21: |
      773 0#$sDit du passeur (poème : Picardie : ancien français : version brève). 1250,$g2
      773 0#$sFerry reel, harp. Selections. English. Performed music. Holm. 1994

  - about: A number is no medium.
    direction: to-marc21
    unimarc: ['461 #1$15070#$aFerry tales$mFrench$v12', '461 #1$15070#$aMarsh tales$vVol. 2']
    marc21: ['773 0#$sFerry tales. French,$g12', '773 0#$sMarsh tales,$gVol. 2']

  - about: An embedded name and title gives both.
    direction: to-marc21
    unimarc: ['461 #1$157601$aRoe, Una$tWeir$hPart 2$v3', '461 #1$157701$aTamm, Jost$tFerry reel$vharp']
    marc21: ['773 0#$aRoe, Una.$sWeir. Part 2,$g3', '773 0#$aTamm, Jost.$sFerry reel, harp']

  - about: A key title is the link's title, and an abbreviated one has a subfield of its own.
    direction: to-marc21
    unimarc: ['430 #1$15301#$a{The }tide review$bWhitby', '461 #1$15301#$aTide review$1531##$aTide rev.$bWhitby']
    marc21: ['780 00$tTide review (Whitby)', '773 0#$tTide review.$pTide rev. (Whitby)']

  - about: Any other title names the item where nothing better does.
    direction: to-marc21
    unimarc: |
      430 #1$15101#$aRevue des marées$ebulletin$hSérie 2$iPorts
      430 #1$15201#$aShore notes$j1950-1962$nvaries slightly$x1234-5679
      430 #1$153213$aTwenty locks
      430 #1$15411#$aSalt news
      430 #1$15601#$aTracts
      430 #1$12252#$aHarbour papers$enew series$x2049-3630
      430 #1$12001#$aLock news$15171#$aLocks
    marc21: |
      780 00$tRevue des marées : bulletin. Série 2, Ports
      780 00$tShore notes,$g1950-1962$nvaries slightly$x1234-5679
      780 00$tTwenty locks
      780 00$tSalt news
      780 00$tTracts
      780 00$tHarbour papers : new series$x2049-3630
      780 00$tLock news
