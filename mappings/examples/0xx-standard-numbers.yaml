version: 1
examples:
  - unimarc: '010 ##$a9780306406157$bpbk.$d£9.99'
    marc21: '020 ##$a9780306406157$qpbk. :$c£9.99'

  - unimarc: '010 ##$a978-0-306-40615-7$z0-306-40615-0'
    marc21: '020 ##$a9780306406157$z0306406150'
    direction: to-marc21

  - unimarc: '010 ##$a0306406152$bv. 1 : alk. paper'
    marc21: '020 ##$a0306406152 (v. 1 : alk. paper)'
    direction: to-unimarc

  - unimarc: '011 0#$a1234-5679$y1111-1119$z2222-2227'
    marc21: '022 0#$a1234-5679$z1111-1119$y2222-2227'

  - unimarc: '011 ##$a1234-5679$f1234-5679'
    marc21: |
      022 ##$a1234-5679
      023 0#$a1234-5679

  - unimarc: |
      011 ##$a1234-5679
      802 ##$a07
    marc21: '022 ##$a1234-5679$207'

  - unimarc: '012 ##$aocon humi nche covn 3 1586R$2fei$5UkOxU'
    marc21: '026 ##$eocon humi nche covn 3 1586R$2fei$5UkOxU'

  - unimarc: '013 ##$a9790260000438$bscore'
    marc21: '024 2#$a9790260000438$qscore'

  - unimarc: '014 ##$a0015-6914(19960101)157:1$2sici'
    marc21: '024 4#$a0015-6914(19960101)157:1'

  - unimarc: '015 ##$aMPC-387'
    marc21: '027 ##$aMPC-387'

  - unimarc: '016 ##$aFRZ039101231'
    marc21: '024 0#$aFRZ039101231'

  - unimarc: '017 70$a10.1000/182$2doi'
    marc21: '024 7#$a10.1000/182$2doi'

  - unimarc: '036 ##$a01$b01$c01$dS$gD$mG-2$o4/4$p''''2DA/AA$tQue les jaloux$2pe'
    marc21: '031 ##$a01$b01$c01$mS$rD$gG-2$o4/4$p''''2DA/AA$tQue les jaloux$2pe'

  - unimarc: '040 ##$aJPHYA7'
    marc21: '030 ##$aJPHYA7'

  - unimarc: '071 01$aS-38079$bAngel$cbox'
    marc21: '028 02$aS-38079$bAngel$qbox'

  - unimarc: '072 #1$a070993005955'
    marc21: '024 10$a070993005955'

  - unimarc: '073 #0$a3700077601234$c51'
    marc21: '024 3#$a3700077601234$d51'

  - about: A binding with no ISBN beside it becomes a note.
    unimarc: '010 ##$brel.'
    marc21: |
      no 020
      563 ##$arel.
    direction: to-marc21

  - about: With no ISBN, the qualifier follows the price in parentheses.
    unimarc: '010 ##$bpbk.$d£9.99'
    marc21: '020 ##$c£9.99 (pbk.)'
    direction: to-marc21

  - about: The number comes before its qualifier and its price.
    unimarc: '010 ##$bpbk.$d£9.99$z0-306-40615-0'
    marc21: '020 ##$z0306406150$qpbk. :$c£9.99'
    direction: to-marc21

  - about: An ISMN loses its hyphens.
    unimarc: '013 ##$a979-0-2600-0043-8'
    marc21: '024 2#$a9790260000438'
    direction: to-marc21

  - about: A report number that is not a standard one becomes a note.
    unimarc: |
      301 ##$aReport number: HT-87-4
      no 015
    marc21: '088 ##$aHT-87-4'
    direction: to-unimarc

  - about: A publisher's number comes before its source and its qualifier.
    unimarc: '071 01$bWharf$cbox$aW-204'
    marc21: '028 02$aW-204$bWharf$qbox'
    direction: to-marc21

  - about: Not every number of an article is a SICI.
    unimarc:
      - '014 ##$aRIVER-4-12$2riverindex'
      - '014 ##$a2011-77'
    marc21:
      - '024 7#$aRIVER-4-12$2riverindex'
      - '024 8#$a2011-77'
    direction: to-marc21
