version: 1
examples:
  - unimarc: '702 #1$aMoss$bAda$pHarbour Trust$4440$5UkOxU'
    marc21: '700 1#$aMoss, Ada.$uHarbour Trust.$4ill$5UkOxU'

  - unimarc: '702 #1$8Plates$aMoss$bAda$4440'
    marc21: '700 1#$3Plates$aMoss, Ada.$4ill'
    direction: to-marc21

  - unimarc: '702 #1$aMoss$bAda$4440$8Plates'
    marc21: '700 1#$aMoss, Ada.$4ill$3Plates'
    direction: to-unimarc

  - unimarc: '700 #1$aMoss$bAda$oISNI0000000000000001$Rhttp://example.org/moss'
    marc21: '100 1#$aMoss, Ada.$0(isni)0000000000000001$1http://example.org/moss'

  - about: In a name and title, $1 stands for the work, and is not given to its author.
    unimarc: '576 0#$1700#1$aMoss$bAda$15060#$aTides'
    marc21: '700 12$aMoss, Ada.$tTides.$1http://example.org/tides'
    direction: to-unimarc

  - about: The author of the primary work keeps her own numbers.
    unimarc: '576 1#$1700#1$3(XX)77$aMoss$bAda$oISNI0000000000000001$Rhttp://example.org/moss$15061#$aTides'
    marc21: ['100 1#$aMoss, Ada.$0(XX)77$0(isni)0000000000000001$1http://example.org/moss', '240 10$aTides']
    direction: to-marc21

  - about: The indicator tells a surname alone from a forename.
    unimarc: ['701 #1$aVarel$cMadame', '701 #0$aOdo$cof Whitby']
    marc21: ['700 1#$aVarel,$cMadame.', '700 0#$aOdo,$cof Whitby.']

  - unimarc: '700 #1$aMoss$bAda$c(Engraver)'
    marc21: '100 1#$aMoss, Ada$c(Engraver)'

  - about: MARC 21 has numeration only after a forename.
    unimarc: '700 #1$aFenn$bLeo$dIII'
    marc21: '100 1#$aFenn, Leo,$cIII.'
    direction: to-marc21

  - about: With no initials to expand, the full forenames follow the surname.
    unimarc: '700 #1$aFenn$gLeo James'
    marc21: '100 1#$aFenn, Leo James.'
    direction: to-marc21

  - unimarc: '700 #0$aOdo$cof Whitby$kFollower of'
    marc21: '100 0#$aOdo,$cof Whitby,$jFollower of.'

  - about: The part that someone plays is miscellaneous information.
    direction: to-marc21
    unimarc: ['702 #1$aMoss$bIda$rFerryman', '712 02$aOtter Players$rVillagers', '722 ##$aKorn family$rSmugglers']
    marc21: ['700 1#$aMoss, Ida$g(Ferryman)', '700 3#$aKorn family$g(Smugglers)', '710 2#$aOtter Players$g(Villagers)']

  - about: Miscellaneous information and a form subheading are additions to a name.
    unimarc: ['701 #1$aMoss$bIda$cSpirit', '701 #1$aFenn$bLeo$cPapers', '711 02$aOtter Players$cWhitby']
    marc21: ['700 1#$aMoss, Ida$g(Spirit)', '700 1#$aFenn, Leo.$kPapers.', '710 2#$aOtter Players$g(Whitby)']
    direction: to-unimarc

  - unimarc: '720 ##$aKorn$cfamily$dFriesland'
    marc21: '100 3#$aKorn (family),$cFriesland.'

  - about: A shelfmark stays with its form subheading.
    unimarc: '711 02$aSaint Bride Abbey$bManuscript. Shelf 12'
    marc21: '710 2#$aSaint Bride Abbey.$kManuscript.$nShelf 12.'
    direction: to-unimarc

  - about: An inverted name is written in one subfield.
    unimarc: '710 00$aFenn$gLeo J.$hand Sons'
    marc21: '110 0#$aFenn (Leo J.) and Sons.'
    direction: to-marc21

  - unimarc: '710 12$aSalt Fair$bSteering Committee'
    marc21: '111 2#$aSalt Fair.$eSteering Committee.'

  - about: A meeting that is entered under a place is a subdivision of it.
    unimarc: '710 11$aWhitby$bSalt Fair'
    marc21: '111 1#$aWhitby.$qSalt Fair.'
    direction: to-unimarc

  - about: A written name has all its parts in one subfield.
    options: { links: standard }
    direction: to-unimarc
    unimarc: |
      576 01$aOdo II, Abbot of Whitby (1101-1160)$tSermons
      576 01$aFenn, L. J. (Leo James)$tTides
      577 01$aSaint Bride Abbey. Library. Manuscript$tCalendar$mEnglish
      576 01$aSalt Guild (Whitby)$tRules
      576 01$aSalt Fair (3rd : 1990 : Whitby). Jury$tReport
    marc21: |
      700 02$aOdo$bII,$cAbbot of Whitby,$d1101-1160.$tSermons.
      700 12$aFenn, L. J.$q(Leo James).$tTides.
      710 22$aSaint Bride Abbey.$bLibrary.$kManuscript.$tCalendar.$lEnglish.
      710 22$aSalt Guild$g(Whitby).$tRules.
      711 22$aSalt Fair$n(3rd :$d1990 :$cWhitby).$eJury.$tReport.

  - about: A written name with no comma and no dates is a person's if the record has it as one.
    unimarc: ['576 01$aOdo$tSermons', '702 #0$aOdo']
    marc21: ['700 02$aOdo.$tSermons.', '700 0#$aOdo.']
    direction: to-marc21
