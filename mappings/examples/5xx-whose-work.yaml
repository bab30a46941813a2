version: 1
about: A work stays with its own author, and one that is only discussed is not contained.

examples:
  - about: A father and a son differ by an addition to the name.
    unimarc: ['576 1#$1700#1$aVarenne$bLuc$cfils$15061#$aCamille', '700 #1$aVarenne$bLuc$cpère']
    marc21: ['700 12$aVarenne, Luc,$cfils.$tCamille.', no 240]
    direction: to-marc21

  - about: Namesakes differ by their authority records.
    unimarc: ['576 1#$1700#1$3N2$aVarenne$bLuc$15061#$aCamille', '700 #1$3N1$aVarenne$bLuc']
    marc21: ['700 12$aVarenne, Luc.$tCamille.', no 240]
    direction: to-marc21

  - about: An editor is the author of neither title.
    unimarc: ['500 10$aWeir', '500 10$aLock', '700 #1$aRoe$bUna$4340']
    marc21: ['730 0#$aWeir.', '730 0#$aLock.', no 240]
    direction: to-marc21

  - about: A title in another script takes the name in that script.
    unimarc: |
      500 10$aZima
      500 10$6a01$7ba$aParom
      500 10$6a01$7ca$aПаром
      700 #1$6a02$7ba$aKamyshov$bLev
      700 #1$6a02$7ca$aКамышов$bЛев
    marc21: |
      880 12$6700-01/(N$aКамышов, Лев.$tПаром.
      880 1#$6100-02/(N$aКамышов, Лев.
    direction: to-marc21

  - about: The language of the edition does not become an arrangement where the access point has a language too.
    unimarc: '500 11$aRomancero$mespagnol$wfrançais'
    marc21: '130 0#$aRomancero.$lespagnol.$gfrançais.'
    direction: to-marc21

  - marc21: ['245 00$aWeir :$bcritical essays.', '700 1#$aRoe, Una.$tWeir.']
    unimarc: ['488 #0$1700#1$aRoe$bUna$150010$aWeir', no 576]
    direction: to-unimarc

  - marc21: ['505 0#$aWeir and its critics -- Lock.', '700 1#$aRoe, Una.$tWeir.']
    unimarc: ['488 #0$1700#1$aRoe$bUna$150010$aWeir', no 576]
    direction: to-unimarc

  - about: Materials specified do not part a surname from its forename.
    marc21: '700 1#$3Plates$aMoss, Ada.$4ill'
    unimarc: '702 #1$aMoss$bAda$4440$8Plates'
    direction: to-unimarc
