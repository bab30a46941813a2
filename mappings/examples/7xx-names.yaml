version: 1
examples:
  - unimarc: '700 #1$aEliot$bT. S.$gThomas Stearns$f1888-1965$4070'
    marc21: '100 1#$aEliot, T. S.$q(Thomas Stearns),$d1888-1965.$4aut'

  - unimarc: '700 ##$aErnaux$bAnnie$f1940-....$470$oISNI0000000121032683'
    marc21: '100 1#$aErnaux, Annie,$d1940-$4aut$0(isni)0000000121032683'
    direction: to-marc21

  - unimarc: |
      700 #1$aGrimm$bJacob
      700 #1$aGrimm$bWilhelm
    marc21: |
      100 1#$aGrimm, Jacob.
      700 1#$aGrimm, Wilhelm.
    direction: to-marc21

  - unimarc: |
      701 #1$aWells$bH. G.
      702 #0$aPius$dII$cPope$f1405-1464$4340
    marc21: |
      700 1#$aWells, H. G.
      700 0#$aPius$bII,$cPope,$d1405-1464.$4edt

  - unimarc: '701 #1$aQuill$bEdna'
    marc21: '790 1#$aQuill, Edna.'
    direction: to-unimarc

  - unimarc: '710 01$aPortugal$bMinistério da Cultura'
    marc21: '110 1#$aPortugal.$bMinistério da Cultura.'

  - unimarc: '710 12$aCongress of Limnology$d12$f1953$eCambridge'
    marc21: '111 2#$aCongress of Limnology$n(12 :$d1953 :$cCambridge)'

  - unimarc: |
      711 02$aHarbour Trust
      712 02$aMusée Fabre$cMontpellier$4340
    marc21: |
      710 2#$aHarbour Trust.
      710 2#$aMusée Fabre (Montpellier)$4edt

  - unimarc: |
      711 12$aForum on Tides$f1988
      712 12$aSalt Fair$4557
    marc21: |
      711 2#$aForum on Tides$d(1988)
      711 2#$aSalt Fair.$4orm

  - unimarc: '716 ##$aCharisma$cGreat Britain'
    marc21: '710 2#$aCharisma (Great Britain)'
    direction: to-marc21

  - unimarc: '720 ##$aBruegel$cfamily$f1525-1719'
    marc21: '100 3#$aBruegel (family),$d1525-1719.'

  - unimarc: |
      721 ##$aBach family
      722 ##$aMedici family$4390
    marc21: |
      700 3#$aBach family.
      700 3#$aMedici family.$4fmo

  - unimarc: '730 1#$aOkafor, N.'
    marc21: '720 1#$aOkafor, N.'

  - unimarc: |
      740 #1$aIreland$tConstitution
      741 #1$aFrance$tTreaties$f1963
    marc21: |
      110 1#$aIreland.$tConstitution.
      710 1#$aFrance.$tTreaties,$d1963.
    direction: to-marc21

  - about: Arabic has a comma of its own.
    unimarc: '700 #1$aبدر$bمحمد$f1900-'
    marc21: '100 1#$aبدر، محمد،$d1900-'

  - about: A stop inside the parenthesis is text.
    unimarc: '710 12$aPort Forum$f1996$eSalem, Or.'
    marc21: '111 2#$aPort Forum$d(1996 :$cSalem, Or.)'

  - unimarc: '721 ##$aMoss$cFamily$f1550-1850$dWales'
    marc21: '700 3#$aMoss (Family :$d1550-1850 :$cWales)'
    direction: to-unimarc

  - about: A name with a forename in $b is entered under surname.
    unimarc: '700 #0$aVarel$bAnne'
    marc21: '100 1#$aVarel, Anne.'
    direction: to-marc21

  - about: A person whom only a later statement names is no co-author.
    unimarc: |
      702 #1$aFenn$bLeo
      no 701
    marc21: |
      100 1#$aLahti, Oona.
      245 10$aWinter nets /$cOona Lahti ; translated by Leo Fenn.
      700 1#$aFenn, Leo.
    direction: to-unimarc

  - about: A person whom the first statement names too is a co-author.
    unimarc: |
      701 #1$aFenn$bLeo
      no 702
    marc21: |
      245 00$aWinter nets /$cOona Lahti and Leo Fenn ; drawings by Leo Fenn.
      700 1#$aFenn, Leo.
    direction: to-unimarc

  - about: A body that only a later statement names is no co-author.
    unimarc: |
      712 02$aHarbour Trust
      no 711
    marc21: |
      245 00$aWinter nets /$cOona Lahti ; edited for the Harbour Trust.
      710 2#$aHarbour Trust.
    direction: to-unimarc

  - about: An open date in a body's qualifier loses its stops.
    unimarc: '712 02$aAtelier du sel$c1990-....'
    marc21: '710 2#$aAtelier du sel (1990- )'
    direction: to-marc21

  - about: A Czech authority number in $7 is the number of the authority record.
    unimarc: '700 #1$3xx0012345$aSolný$bJan'
    marc21: '100 1#$aSolný, Jan$7xx0012345'
    direction: to-unimarc

  - about: MARC 21 writes an ISNI with no spaces.
    unimarc: '700 #1$aValmorin$bIrène$oISNI 0000 0000 0000 0001'
    marc21: '100 1#$aValmorin, Irène.$0(isni)0000000000000001'
    direction: to-marc21

  - about: A number in the subfield for a role is no part of the name.
    unimarc: '702 #1$aMoss$bAda$r16812858'
    marc21: '700 1#$aMoss, Ada.'
    direction: to-marc21

  - unimarc: '700 #1$aMoss$bAda$2naf'
    marc21: '100 1#$aMoss, Ada.$2naf'

  - about: Each part of a legal or religious heading has a subfield of its own.
    direction: to-marc21
    unimarc: |
      740 #1$aSudmark$cDuchy$bDiet$tLaws$iHarbour dues$lSelections$nDraft
      741 #2$aChurch of the Isles$tLiturgy
      742 #1$aNorland$tTreaties$eSudmark$f1848
    marc21: |
      110 1#$aSudmark (Duchy).$bDiet.$tLaws.$pHarbour dues.$kSelections.$gDraft.
      710 2#$aChurch of the Isles.$tLiturgy.
      710 1#$aNorland.$tTreaties.$gSudmark,$d1848.

  - unimarc: '716 ##$aOtter Records$cWhitby$f1950-1972'
    marc21: '710 2#$aOtter Records (Whitby : 1950-1972)'
    direction: to-marc21

  - about: A repeated $a is another name, with its own forename, dates and role.
    direction: to-marc21
    unimarc: |
      700 #1$aMoss$bIda$f1901-1980$4070$aFenn$bLeo$4730
    marc21: |
      100 1#$aMoss, Ida,$d1901-1980.$4aut
      700 1#$aFenn, Leo.$4trl

  - about: A relator before the first name shows that each has its own before it.
    direction: to-marc21
    unimarc: |
      702 #1$4440$aMoss$bIda$4730$aFenn$bLeo
    marc21: |
      700 1#$aMoss, Ida.$4ill
      700 1#$aFenn, Leo.$4trl

  - about: Two names in a MARC 21 field are parted too.
    direction: to-unimarc
    unimarc: |
      701 #1$aMoss$bIda$4070
      702 #1$aFenn$bLeo$4730
    marc21: |
      700 1#$aMoss, Ida,$eauthor.$aFenn, Leo,$etranslator.

  - about: A spirit follows the dates.
    unimarc: |
      700 #1$aMoss$bIda$f1900-1980$c(Spirit)
    marc21: |
      100 1#$aMoss, Ida,$d1900-1980$c(Spirit)

  - about: The fuller form comes before a title.
    unimarc: |
      700 #1$aHalbrook$bE.$gEdwin$cSir
    marc21: |
      100 1#$aHalbrook, E.$q(Edwin),$cSir.

  - about: A forename in $g alone is the forename, whether or not there is an indicator.
    direction: to-marc21
    unimarc: |
      700 ##$aMoss$gIda
    marc21: |
      100 1#$aMoss, Ida.

  - about: A numbered name with no forename is no surname.
    direction: to-marc21
    unimarc: |
      700 #1$aOlaf$dIV
    marc21: |
      100 0#$aOlaf$bIV.

  - about: Dates in $d are no numeration.
    direction: to-marc21
    unimarc: |
      700 #1$aMoss$bIda$d1900-1980
    marc21: |
      100 1#$aMoss, Ida,$d1900-1980.

  - about: A shortened forename keeps its stop.
    unimarc: |
      702 #1$aBrandl$bJoh.$4520
    marc21: |
      700 1#$aBrandl, Joh.$4lyr

  - about: A family that is entered as a person is a family.
    direction: to-marc21
    unimarc: '702 ##$aVarel$cfamille'
    marc21: '700 3#$aVarel,$cfamille.'
