version: 1
examples:
  - about: An electronic resource whose content is text is language material.
    unimarc: |
      LDR/06 l
      181 ##$ctxt$2rdacontent
    marc21: 'LDR/06 a'
    direction: to-marc21

  - about: An electronic resource that is coded as a text is language material.
    unimarc: |
      LDR/06 l
      135 ##$adrcn#||||||||
    marc21: |
      LDR/06 a
      007 cr#cn#
      008/23 o
    direction: to-marc21

  - about: A computer program stays a computer file, though it has text too.
    unimarc: |
      LDR/06 l
      181 ##$ctxt$2rdacontent
      181 ##$ccop$2rdacontent
    marc21: 'LDR/06 m'
    direction: to-marc21

  - about: A version date gets its one decimal.
    unimarc: '005 20240131120000'
    marc21: '005 20240131120000.0'
    direction: to-marc21

  - about: An impossible date of entry is taken from 801.
    unimarc: |
      100$a/00-07 20031345
      801 #0$aFR$bFrXyz$c20040506
    marc21: '008/00-05 040506'
    direction: to-marc21

  - about: A missing year is taken from the imprint.
    unimarc: |
      100$a/08-16 d########
      210 ##$aCork$dc1987
    marc21: '008/06-10 s1987'
    direction: to-marc21

  - about: A year that the imprint gives only as a limit is not taken.
    unimarc: |
      100$a/08-16 u########
      210 ##$aCork$d[after 1987]
    marc21: '008/06-10 nuuuu'
    direction: to-marc21

  - about: A monograph with one year has a single date.
    unimarc: '100$a/08-16 u1987####'
    marc21: '008/06-14 s1987####'
    direction: to-marc21

  - about: A monograph with the dates of a ceased serial has a span of dates.
    unimarc: '100$a/08-16 b19871992'
    marc21: '008/06-14 m19871992'
    direction: to-marc21

  - about: In a monograph, the obsolete type of date c means publication and copyright.
    unimarc: '100$a/08-16 h19841981'
    marc21: '008/06-14 c19841981'
    direction: to-unimarc

  - about: A monograph with the dates of a current serial has an open span of dates.
    unimarc: '100$a/08-16 g19849999'
    marc21: '008/06-14 c19849999'
    direction: to-unimarc

  - about: A year that 008 lacks is taken from the imprint.
    unimarc: '100$a/08-12 d1987'
    marc21: |
      008/06-14 s########
      260 ##$aCork,$c1987.
    direction: to-unimarc

  - about: The letters ISBN are not part of the number.
    unimarc: '010 ##$aISBN 0-306-40615-2'
    marc21: '020 ##$a0306406152'
    direction: to-marc21

  - about: An ISBN that fails its check is an invalid one in MARC 21.
    unimarc: '010 ##$a0-306-4061'
    marc21: '020 ##$z03064061'
    direction: to-marc21

  - about: An ISBN that fails its check is an erroneous one in UNIMARC.
    unimarc: '010 ##$z0306406150'
    marc21: '020 ##$a0306406150'
    direction: to-unimarc

  - about: A set whose imprint ends in a hyphen is still being published.
    unimarc: ['100 ##$a20240115g1997    u  y0frey50      ba', '210 ##$d1997-']
    marc21: '008/06-14 m19979999'
    direction: to-marc21

  - about: An electronic resource is not regular print.
    unimarc: |
      LDR/06 l
      106 ##$ar
      135 ##$adrcn#nnnuuuuu
    marc21: '008/23 o'
    direction: to-marc21

  - about: Language codes with a comma between them.
    unimarc: '101 0#$afre, eng'
    marc21: '041 0#$afre$aeng'
    direction: to-marc21

  - about: Language codes with a stop after them.
    unimarc: '101 0#$aeng$awel'
    marc21: '041 0#$aengwel.'
    direction: to-unimarc

  - about: A monograph whose coded dates have slipped.
    unimarc: |
      100 ##$a20260101afrey50#m##y0frey50######ba
      210 ##$d1991
    marc21: '008/06-14 s1991####'
    direction: to-marc21
