version: 1
examples:
  - about: A year that tells two works apart has no mark before it.
    unimarc: '500 11$aHarbour music$s(1931)'
    marc21: '130 0#$aHarbour music$n(1931)'

  - about: A number within an opus follows a stop.
    unimarc: '500 11$aCaprices$rviola$sop. 4$sNo. 7'
    marc21: '130 0#$aCaprices,$mviola,$nop. 4.$nNo. 7.'

  - about: In music, a book that is written in lower case follows a comma.
    unimarc: ['LDR/06 c', '500 11$aCanzonets$hbook 3']
    marc21: ['LDR/06 c', '130 0#$aCanzonets,$nbook 3.']

  - unimarc: '500 11$aSaga of the salters$bSound recording$mDanish'
    marc21: '130 0#$aSaga of the salters.$hSound recording.$lDanish.'

  - unimarc: '500 11$aSaga of the salters$n(Prose version)'
    marc21: '130 0#$aSaga of the salters$g(Prose version)'

  - unimarc: '500 11$aSaga of the salters$nNorthern recension'
    marc21: '130 0#$aSaga of the salters.$gNorthern recension.'

  - about: The year of a treaty is its date of signing.
    unimarc: '500 11$aConvention on Eel Fishing$n(1952)$mFrench'
    marc21: '130 0#$aConvention on Eel Fishing$d(1952).$lFrench.'

  - about: Under "Treaties, etc.", the other party comes before the date of signing.
    unimarc: ['500 10$aTreaties, etc.$nNorland$n1848 May 2', '710 01$aSudmark']
    marc21: ['110 1#$aSudmark.', '240 10$aTreaties, etc.$gNorland,$d1848 May 2']

  - about: A word that only looks like "accord" makes no treaty.
    unimarc: '500 11$aAccordion tunes$n(1952)'
    marc21: '130 0#$aAccordion tunes$g(1952)'

  - about: Each statement in $w goes to its own subfield.
    unimarc: '500 11$aMugnaio geloso$wExtraits ; français ; arr.'
    marc21: '130 0#$aMugnaio geloso.$kExtraits.$lfrançais;$oarr.'
    direction: to-marc21

  - about: A form subdivision is a form subheading, and any other is miscellaneous information.
    unimarc: ['500 10$aMarsh psalter$gFacsimiles$vVol. 2', '500 10$aFen psalter$jIndexes$xGlosses$yEly$z12th century']
    marc21: ['730 0#$aMarsh psalter.$kFacsimiles.$nVol. 2.', '730 0#$aFen psalter.$kIndexes.$gGlosses.$gEly.$g12th century.']
    direction: to-marc21

  - unimarc: '500 11$aMarsh psalter$2naf'
    marc21: '130 0#$aMarsh psalter.$2naf'

  - about: The title of a work within a uniform title is a part of it.
    unimarc: '500 11$aMarsh psalter$iCalendar'
    marc21: '130 0#$aMarsh psalter.$tCalendar.'
    direction: to-unimarc

  - about: With no main name, a collective title is an added entry.
    unimarc: '501 2#$aBallads$eSelections'
    marc21: '730 0#$aBallads.$kSelections.'
    direction: to-marc21

  - about: What a 501 has no subfield for joins its title.
    unimarc: '501 1#$aPlays. Part 2, Comedies. Early texts. Revised version'
    marc21: ['100 1#$aRoe, Una.', '243 10$aPlays.$nPart 2,$pComedies.$gEarly texts.$sRevised version']
    direction: to-unimarc

  - about: Each part of a form heading that MARC 21 has no subfield for is a $g.
    direction: to-marc21
    unimarc: |
      503 1#$aMélanges$eVarel$fAnne$hrelieuse$g1931-....
      503 1#$aVente$bEstampes$j1987$d0412$mVannes$nHôtel des ventes$oQuai des Indes
      503 1#$aLoi$lXIV
    marc21: |
      730 0#$aMélanges.$gVarel,$gAnne,$grelieuse,$g1931-
      730 0#$aVente.$kEstampes.$g1987.$g0412.$gVannes.$gHôtel des ventes.$gQuai des Indes.
      730 0#$aLoi.$nXIV.

  - about: The qualifiers of a work share one pair of parentheses.
    unimarc: '506 0#$aDit du passeur$cpoème$ePicardie$fancien français$kversion brève'
    marc21: '730 02$aDit du passeur$g(poème :$gPicardie :$gancien français :$gversion brève)'
    direction: to-marc21

  - about: A qualifier that has its parentheses gets no more.
    direction: to-marc21
    unimarc: ['506 0#$aDit du passeur$c(poème)', '506 0#$aDit du saunier$k(version brève)', '506 0#$aDit du meunier$e(Artois)']
    marc21: ['730 02$aDit du passeur$g(poème)', '730 02$aDit du saunier$g(version brève)', '730 02$aDit du meunier$g(Artois)']

  - unimarc: '506 0#$aOffice of the tides$kAbbey of Saint Bride'
    marc21: '730 02$aOffice of the tides.$gAbbey of Saint Bride.'

  - about: The date of signing is the date of the work.
    unimarc: '506 0#$aConvention on Eel Fishing$d(1952)'
    marc21: '730 02$aConvention on Eel Fishing$d(1952)'

  - unimarc: '576 0#$171001$aSudmark$15060#$aTreaties, etc.$kNorland$d1848 May 2'
    marc21: '710 12$aSudmark.$tTreaties, etc.$gNorland,$d1848 May 2.'

  - about: A work has one date, so that of signing gives way to the other.
    unimarc: '506 0#$aConvention on Eel Fishing$k(1952)$d1980'
    marc21: '730 02$aConvention on Eel Fishing$d(1952).$f1980.'

  - unimarc: '507 0#$aSaga of the salters$lSelections$mDanish$nSpoken word$wHolm$o1994'
    marc21: '730 02$aSaga of the salters.$kSelections.$lDanish.$hSpoken word.$sHolm.$f1994.'

  - about: A version in parentheses has no stop before it.
    unimarc: ['500 11$aMarsh psalter$mEnglish$q(Holm)', '507 0#$aFen psalter$mEnglish$w(Holm)']
    marc21: ['130 0#$aMarsh psalter.$lEnglish$s(Holm)', '730 02$aFen psalter.$lEnglish$s(Holm)']

  - about: The medium of an expression is a medium of performance.
    unimarc: '507 0#$aFerry reel$vharp'
    marc21: '730 02$aFerry reel,$mharp.'
    direction: to-marc21

  - about: Standard subfields keep the rest of a title as text.
    options: { links: standard }
    direction: to-unimarc
    unimarc: |
      604 ##$aTamm, Jost$tSuites, harp, no. 2, D major. Gigue. Selections; arranged. 1990$2lc
      604 ##$aRoe, Una$tWeir (Novel). French. Spoken word. Abridged version$2lc
      604 ##$aSudmark$tTreaties, etc. Norland, 1848 May 2$2lc
    marc21: |
      600 10$aTamm, Jost.$tSuites,$mharp,$nno. 2,$rD major.$pGigue.$kSelections;$oarranged.$f1990.
      600 10$aRoe, Una.$tWeir$g(Novel).$lFrench.$hSpoken word.$sAbridged version.
      610 10$aSudmark.$tTreaties, etc.$gNorland,$d1848 May 2.
