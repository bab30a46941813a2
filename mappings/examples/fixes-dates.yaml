version: 1
examples:
  - about: The imprint has another year.
    unimarc: |
      100$a/08-16 d1955####
      210 ##$d1965
    marc21: '008/06-14 s1965####'
    direction: to-marc21

  - about: The coded year is that of the printing, which the imprint gives too.
    unimarc: |
      100$a/08-16 d1966####
      210 ##$d1965$h1966
    marc21: '008/06-14 s1966####'
    direction: to-marc21

  - about: The imprint has another year, in MARC 21.
    unimarc: '100$a/08-16 d1965####'
    marc21: |
      008/06-14 s1955####
      260 ##$c1965.
    direction: to-unimarc

  - about: The imprint is closed.
    unimarc: |
      LDR/07 s
      100$a/08-16 a19939999
      210 ##$d1993-1995
    marc21: '008/06-14 d19931995'
    direction: to-marc21

  - about: A serial with a last year has ceased.
    unimarc: |
      LDR/07 s
      100$a/08-16 a19611974
    marc21: '008/06-14 d19611974'
    direction: to-marc21

  - about: The imprint is open.
    unimarc: |
      LDR/07 s
      100$a/08-16 u1998####
      210 ##$d1998-
    marc21: '008/06-14 c19989999'
    direction: to-marc21

  - about: A serial with a last year has ceased, in MARC 21.
    unimarc: '100$a/08-16 b19611974'
    marc21: |
      LDR/07 s
      008/06-14 c19611974
    direction: to-unimarc

  - about: A monograph with a serial's type of date.
    unimarc: '100$a/08-16 d1991####'
    marc21: '008/06-14 c1991####'
    direction: to-unimarc

  - about: A set that is still being published has no single year.
    direction: to-marc21
    unimarc: ['100$a/08-16 d1995####', '210 ##$aBrest$cBrume$d1995-']
    marc21: '008/06-14 m19959999'
