version: 1
kind: authority
examples:
  - unimarc: ['103 ##$a#18710429#$b#1944####?', '200 #1$aValmorin']
    marc21: ['046 ##$f1871-04-29$g1944?$2edtf', '100 1#$aValmorin']

  - about: The extended format has a year 0.
    unimarc: ['103 ##$a-0384#####$b#19..#####', '200 #1$aValmorin']
    marc21: ['046 ##$f-0383$g19XX$2edtf', '100 1#$aValmorin']

  - direction: to-marc21
    unimarc: ['103 ##$a#18710429##19440102', '200 #1$aValmorin']
    marc21: '046 ##$f1871-04-29$g1944-01-02$2edtf'

  - direction: to-unimarc
    unimarc: '103 ##$a#18710429#'
    marc21: ['046 ##$f18710429', '100 1#$aValmorin']

  - unimarc: ['103 ##$a#190204###$b#1950#####', '210 02$aBureau des marées']
    marc21: ['046 ##$s1902-04$t1950$2edtf', '110 2#$aBureau des marées']

  - unimarc: ['103 ##$a#1938#####', '230 ##$aMarée basse']
    marc21: ['046 ##$k1938$2edtf', '130 #0$aMarée basse']

  - about: A text that is no date is not guessed at.
    direction: to-marc21
    unimarc: ['103 ##$avers 1870$b#1944#####', '200 #1$aValmorin']
    marc21: '046 ##$g1944$2edtf'

  - direction: to-marc21
    unimarc: ['103 ##$a 193', '200 #1$aValmorin']
    marc21: '046 ##$f193X$2edtf'

  - direction: to-marc21
    unimarc: ['104 ##$ad1938$b#1939#####', '230 ##$aMarée basse']
    marc21: '046 ##$k1938$l1939$2edtf'

  - about: The GND's dates of a life are coded data, and no subject. The exact ones stand for both.
    direction: to-unimarc
    unimarc: ['103 ##$a#18710429#$b#19441102#', 'no 548', 'no 550', 'no 886']
    marc21: ['100 1#$aValmorin, Irène', '548 ##$a1871-1944$4datl', '548 ##$a29.04.1871-02.11.1944$4datx']

  - direction: to-unimarc
    unimarc: ['103 ##$a#1871#####$b#1944#####', '340 ##$aWirkungsdaten : 1900-1930']
    marc21: ['100 1#$aValmorin, Irène', '548 ##$a1871-1944$4datl', '548 ##$a1900-1930$4datw$wr$iWirkungsdaten']

  - about: Both dates of a work in one subfield.
    direction: to-marc21
    unimarc: ["103 ##$a#1901######19030412#", "230 ##$aMarée basse"]
    marc21: "046 ##$k1901$l1903-04-12$2edtf"
