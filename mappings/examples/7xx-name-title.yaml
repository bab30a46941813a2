version: 1
examples:
  - unimarc: '576 1#$1700#1$aSvevo$bItalo$15061#$a{La }coscienza di Zeno'
    marc21: |
      100 1#$aSvevo, Italo.
      240 13$aLa coscienza di Zeno
    direction: to-marc21

  - unimarc: '576 0#$1700#1$aBrahms$bJohannes$f1833-1897$15060#$aSonatas$rclarinet, piano$sop. 120'
    marc21: '700 12$aBrahms, Johannes,$d1833-1897.$tSonatas,$mclarinet, piano,$nop. 120.'

  - unimarc: '576 0#$171012$aForum on Tides$d2nd$f1988$eBrest$15060#$aPapers$hPart 1'
    marc21: '711 22$aForum on Tides$n(2nd :$d1988 :$cBrest).$tPapers.$nPart 1.'

  - unimarc: '576 01$aWoolf, Virginia (1882-1941)$tKew Gardens'
    marc21: '700 12$aWoolf, Virginia,$d1882-1941.$tKew Gardens.'
    options: { links: standard }

  - unimarc: '576 0#$15060#$aEveryman'
    marc21: '730 02$aEveryman.'
    direction: to-marc21

  - unimarc: '577 0#$171001$aIreland$15070#$aConstitution$mFrench'
    marc21: '710 12$aIreland.$tConstitution.$lFrench.'

  - unimarc: '488 #0$1700#1$aBrontë$bCharlotte$150010$aJane Eyre'
    marc21: '700 1#$aBrontë, Charlotte.$tJane Eyre.'

  - unimarc: |
      488 #0$150010$aNjáls saga
      700 #1$aAskew$bDora
    marc21: |
      100 1#$aAskew, Dora.
      730 0#$aNjáls saga.

  - about: A written name's parenthesis may hold a title beside the dates, or be a body's.
    direction: to-marc21
    unimarc: |
      576 0#$aAugustin (saint ; 0354-0430)$tConfessions
      576 0#$aDante Alighieri (1265-1321 ; poète)$tRime
      576 0#$aMoss, Ada, 1901-1980$tTides
      576 0#$aColloque du sel (3 ; 1990 ; Paris)$tActes
      576 0#$aÉglise catholique. Pape (1978-2005 : Jean-Paul II)$tLettres
    marc21: |
      700 02$aAugustin,$csaint,$d0354-0430.$tConfessions.
      700 02$aDante Alighieri,$d1265-1321,$cpoète.$tRime.
      700 12$aMoss, Ada,$d1901-1980.$tTides.
      710 22$aColloque du sel (3 ; 1990 ; Paris).$tActes.
      710 22$aÉglise catholique. Pape (1978-2005 : Jean-Paul II).$tLettres.

  - about: A primary work by the record's main name is its uniform title.
    unimarc: |
      576 11$aVarel, Anne (1901-1977)$tMarées basses
      700 #1$aVarel$bAnne$f1901-1977
    marc21: |
      100 1#$aVarel, Anne,$d1901-1977.
      240 10$aMarées basses
      no 700
    direction: to-marc21

  - about: An embedded name that is the record's main name is not written twice.
    unimarc: |
      576 1#$1700#1$aVarel$bAnne$15061#$aMarées basses
      700 #1$aVarel$bAnne
    marc21: |
      100 1#$aVarel, Anne.
      240 10$aMarées basses
      no 700
    direction: to-marc21

  - about: A date of birth alone is known as the dates of a written name.
    unimarc: '576 0#$aMoss, Ada, b. 1901$tTides'
    marc21: '700 12$aMoss, Ada,$db. 1901.$tTides.'
    direction: to-marc21

  - about: A key is no initial, and loses its stop.
    unimarc: '576 0#$1700#1$aVarenne$bOdile$15060#$aPreludes$rharp$uD'
    marc21: '700 12$aVarenne, Odile.$tPreludes,$mharp,$rD.'
    direction: to-unimarc

  - about: A name whose work is missing is still an access point.
    unimarc: '576 0#$1700#1$aVarel$bAnne'
    marc21: '700 1#$aVarel, Anne.'
    direction: to-marc21

  - about: A related work may be that of one copy.
    unimarc: '488 #0$5UkOxU$1700#1$aRoe$bUna$150010$aWeir'
    marc21: '700 1#$aRoe, Una.$tWeir.$5UkOxU'
