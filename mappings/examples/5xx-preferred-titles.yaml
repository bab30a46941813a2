version: 1
examples:
  - unimarc: '500 11$a{The }cloud of unknowing$mFrench$k1977'
    marc21: '130 4#$aThe cloud of unknowing.$lFrench.$f1977.'

  - unimarc: |
      500 10$aQuartets$rstrings$sop. 131$uC sharp minor$warr.
      700 #1$aBeethoven$bLudwig van
    marc21: |
      100 1#$aBeethoven, Ludwig van.
      240 10$aQuartets,$mstrings,$nop. 131,$rC sharp minor;$oarr.

  - unimarc: |
      500 10$aAeneis$hLiber 6$iDescent$lSelections$qDryden
      700 #0$aVirgil
    marc21: |
      100 0#$aVirgil.
      240 10$aAeneis.$nLiber 6,$pDescent.$kSelections.$sDryden

  - unimarc: '500 10$aKalevala$mGerman'
    marc21: '730 0#$aKalevala.$lGerman.'

  - unimarc: '500 11$3027235548$aEdda'
    marc21: '130 0#$aEdda.$0(IdRef)027235548'
    options: { authority-prefix: IdRef }

  - unimarc: |
      500 10$aPoems$mFrench
      700 #1$aAskew$bDora
    marc21: '100 1#$aAskew, Dora.$tPoems.$lFrench.'
    direction: to-unimarc

  - unimarc: |
      501 2#$aPoems$eSelections$mSpanish$k1984
      700 #1$aDickinson$bEmily
    marc21: |
      100 1#$aDickinson, Emily.
      243 10$aPoems.$kSelections.$lSpanish.$f1984

  - unimarc: |
      501 0#$aWorks
      700 #1$aDickinson$bEmily
    marc21: |
      100 1#$aDickinson, Emily.
      243 10$aWorks

  - unimarc: '503 11$aExposition$mLyon$j1998'
    marc21: '130 0#$aExposition.$gLyon.$g1998.'
    direction: to-marc21

  - unimarc: '503 1#$aTraité$iAnnexe$k2'
    marc21: '730 0#$aTraité.$pAnnexe.$n2.'
    direction: to-marc21

  - unimarc: '506 1#$aRamayana$iSundarakanda'
    marc21: '130 0#$aRamayana.$pSundarakanda.'
    direction: to-marc21

  - unimarc: '506 0#$a{The }owl and the nightingale$d1250'
    marc21: '730 42$aThe owl and the nightingale.$f1250.'

  - unimarc: '507 0#$aPearl$mFrench$o1970'
    marc21: '730 02$aPearl.$lFrench.$f1970.'

  - about: The note has what tells the work from others.
    unimarc: '311 ##$aContainer of (work): Moss, Ada. Suites, cello, no. 2'
    marc21: '700 12$iContainer of (work):$aMoss, Ada.$tSuites,$mcello,$nno. 2.'
    direction: to-unimarc

  - unimarc: '507 0#$aGreensleeves$warranged'
    marc21: '730 02$aGreensleeves;$oarranged.'

  - about: These capitals are no initials.
    unimarc: ['500 10$aHenry V$hSeries B$mFrench', '606 ##$aVitamin C$2lc']
    marc21: ['730 0#$aHenry V.$nSeries B.$lFrench.', '650 #0$aVitamin C.']

  - about: A work that is only related is a link and a note, and not the preferred title.
    unimarc: |
      311 ##$aParody of (work): Ballad of the ferryman
      488 #0$150010$aBallad of the ferryman
      no 500
    marc21: '730 0#$iParody of (work):$aBallad of the ferryman.'
    direction: to-unimarc

  - about: Excerpts are a form subheading, and not an arrangement.
    unimarc: |
      500 10$aBallet des écluses$wExtraits
      700 #1$aVarel$bJean
    marc21: '240 10$aBallet des écluses.$kExtraits'
    direction: to-marc21

  - about: The two years of one exhibition are a span.
    unimarc: '503 1#$aExposition$mVannes$j2011$j2012'
    marc21: '730 0#$aExposition.$gVannes.$g2011-2012.'
    direction: to-marc21

  - about: A title that is not significant is not displayed.
    unimarc: ['500 00$aLetters', '700 #1$aRoe$bUna']
    marc21: ['100 1#$aRoe, Una.', '240 00$aLetters']

  - about: The qualified title of a serial is its main entry.
    unimarc: ['LDR/07 s', '200 1#$aHarbour bulletin', '500 10$aHarbour bulletin (Whitby)']
    marc21: ['130 0#$aHarbour bulletin (Whitby)', no 730]
    direction: to-marc21

  - about: A 130 beside a 100 is still the item's own title.
    unimarc: ['500 10$aFerry galliard', no 488]
    marc21: ['100 1#$aFenn, Leo.', '130 0#$aFerry galliard.']
    direction: to-unimarc

  - about: The title of a work within a contained work is a part of it.
    unimarc: ['506 0#$aMarsh psalter$iCalendar', '507 0#$aFen psalter$iLitany$mEnglish']
    marc21: ['730 02$aMarsh psalter.$tCalendar.', '730 02$aFen psalter.$tLitany.$lEnglish.']
    direction: to-unimarc

  - about: The note on a relationship names the very expression.
    direction: to-unimarc
    unimarc: |
      311 ##$aBased on (work): Tamm, Jost. Suites, D major. Gigue
      311 ##$aAbridgement of (expression): Marsh psalter. Selections. English. Holm. 1994
    marc21: |
      700 1#$iBased on (work):$aTamm, Jost.$tSuites,$rD major.$pGigue.
      730 0#$iAbridgement of (expression):$aMarsh psalter.$kSelections.$lEnglish.$sHolm.$f1994.
