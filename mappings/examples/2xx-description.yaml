version: 1
examples:
  - unimarc: '205 ##$a2nd ed.$frevised by Ida Moss'
    marc21: '250 ##$a2nd ed. /$brevised by Ida Moss.'

  - unimarc: '206 0#$bScale 1:24,000$cMercator proj.$dW 1°--E 2°/N 52°--N 50°'
    marc21: '255 ##$aScale 1:24,000 ;$bMercator proj.$c(W 1°--E 2°/N 52°--N 50°).'

  - unimarc: '207 #0$aVol. 1 (1967)-'
    marc21: '362 0#$aVol. 1 (1967)-'

  - unimarc: '207 #1$a4, 2009'
    marc21: '363 01$a4$i2009'
    direction: to-unimarc

  - unimarc: '208 ##$aFull score$dPartitur'
    marc21: '254 ##$aFull score = Partitur.'

  - unimarc: '210 ##$aCork$aBoston$cFerry Books$d1987$eDublin$gCahill'
    marc21: '260 ##$aCork ;$aBoston :$bFerry Books,$c1987$e(Dublin :$fCahill)'

  - unimarc: '210 ##$aParis$b66 rue de Bellechasse$cLe Sel$d2000-'
    marc21: '260 ##$aParis (66 rue de Bellechasse) :$bLe Sel,$c2000-'

  - unimarc: '210 ##$cColortech Films$d1953'
    marc21: '261 ##$aColortech Films,$d1953.'
    direction: to-unimarc

  - unimarc: '211$a/00-07 198411##'
    marc21: '263 ##$a198411'

  - unimarc: |
      214 #0$aArles$cLe Sel$d2021
      214 #4$d©2020
    marc21: |
      264 #1$aArles :$bLe Sel,$c2021.
      264 #4$c©2020

  - unimarc: '215 ##$a212 p.$cill.$d24 cm$e1 map'
    marc21: '300 ##$a212 p. :$bill. ;$c24 cm +$e1 map'

  - unimarc: '225 1#$aRiver studies$dÉtudes fluviales$x1234-5679$v12'
    marc21: '490 0#$aRiver studies =$aÉtudes fluviales,$x1234-5679 ;$v12'

  - unimarc: |
      225 2#$a{The }little library$v7
      410 #0$t{The }little library$v7
    marc21: '440 #4$aThe little library ;$v7'
    direction: to-unimarc

  - unimarc: '230 ##$aText data (2 files)'
    marc21: '256 ##$aText data (2 files)'

  - unimarc: '231 ##$atext file$bPDF$e2 MB$2rda'
    marc21: '347 ##$atext file$bPDF$c2 MB$2rda'

  - unimarc: '251 ##$aIn three series$bby date'
    marc21: '351 ##$aIn three series;$bby date.'

  - about: A second place inside one subfield gets a subfield of its own.
    unimarc: '210 ##$aCork$aBoston$cFerry Books'
    marc21: '260 ##$aCork ; Boston :$bFerry Books.'
    direction: to-unimarc

  - about: A manuscript is marked as not published.
    unimarc: '210 #1$d1854'
    marc21: |
      LDR/06 t
      260 ##$c1854.
    direction: to-unimarc

  - about: The years of one of a serial's publishers are its date.
    unimarc: '210 0#$aCork$cFerry Books$d1990-1995'
    marc21: '260 2#$aCork :$bFerry Books$31990-1995'
    direction: to-unimarc

  - about: A 210 that repeats a 214 is left out.
    unimarc: |
      210 ##$aArles$cLe Sel$d2021
      214 #0$aArles$cLe Sel$d2021
    marc21: |
      264 #1$aArles :$bLe Sel,$c2021.
      no 260
      no 210
      no 886
    direction: to-marc21

  - about: A 210 that says more than the 214 is kept.
    unimarc: |
      210 ##$aNîmes$cLe Sel$d2021
      214 #0$aArles$cLe Sel$d2021
    marc21: |
      260 ##$aNîmes :$bLe Sel,$c2021.
      264 #1$aArles :$bLe Sel,$c2021.
    direction: to-marc21

  - about: The label's number in the obsolete 262 is a publisher's number.
    unimarc: |
      071 01$aWR 2515$bWharf
      210 ##$aLondon$cWharf$d[1950]
    marc21: '262 ##$aLondon,$bWharf$cWR 2515.$d[1950]'
    direction: to-unimarc

  - about: A year in the same subfield is the date.
    unimarc: |
      210 ##$aLondon$cWharf$d1950
      no 071
    marc21: '262 ##$aLondon,$bWharf,$c1950.'
    direction: to-unimarc

  - about: In the obsolete 305, $b is the size of a recording.
    unimarc: '215 ##$a1 disc$d12 in.'
    marc21: '305 ##$a1 disc ;$b12 in.'
    direction: to-unimarc

  - about: Sequences of numbering are parted by a semicolon.
    unimarc: '207 #0$aNo. 1 (1967)-no. 9 (1970)$aNew ser., no. 1 (1971)-'
    marc21: '362 0#$aNo. 1 (1967)-no. 9 (1970) ; New ser., no. 1 (1971)-'
    direction: to-marc21

  - about: A parallel series title inside the title gets a subfield of its own.
    unimarc: '225 1#$aCahiers du littoral$dKüstenhefte$v12'
    marc21: '490 0#$aCahiers du littoral = Küstenhefte ;$v12'
    direction: to-unimarc

  - about: The obsolete 440 is split at its marks too.
    unimarc: '225 2#$aCahiers$dHefte$fInstitut côtier$v3'
    marc21: '440 #0$aCahiers = Hefte / Institut côtier ;$v3'
    direction: to-unimarc

  - about: Only the series that has an access point says that it is traced.
    unimarc: |
      225 1#$aAventures de Pilou$v5
      225 2#$aPetite vague
      410 #0$tPetite vague
    marc21: |
      490 0#$aAventures de Pilou ;$v5
      490 1#$aPetite vague
    direction: to-marc21

  - about: A series statement that differs from its access point says so.
    unimarc: '225 0#$aPapers'
    marc21: |
      490 1#$aPapers
      830 #0$aHarbour studies.
    direction: to-unimarc

  - about: A series statement that is the same as its access point says so.
    unimarc: '225 2#$aHarbour studies'
    marc21: |
      490 1#$aHarbour studies
      830 #0$aHarbour studies.
    direction: to-unimarc

  - about: Ideographs are Japanese in a record that has kana.
    direction: to-unimarc
    unimarc: ['205 ##$6a02$7ba$aShohan', '205 ##$6a02$7da$a初版']
    marc21:
      - '245 00$6880-01$aUmi no michi.'
      - '250 ##$6880-02$aShohan.'
      - '880 00$6245-01/$1$a海の道.'
      - '880 ##$6250-02/$1$a初版.'
  - direction: to-unimarc
    marc21: "300 ##$a48 p. : ill. ; 32 cm"
    unimarc: "215 ##$a48 p.$cill.$d32 cm"
  - direction: to-marc21
    unimarc: ["210 ##$aParis$bParis$cBrume$d1991", "214 #0$aParis$bParis$cBrume$d1991"]
    marc21: ["264 #1$aParis :$bBrume,$c1991.", "no 260"]
  - direction: to-unimarc
    marc21: ["490 1#$aActa Litoralia. Series B, Biologica ;$v7", "830 #0$aActa Litoralia.$nSeries B,$pBiologica ;$v7."]
    unimarc: "225 2#$aActa Litoralia. Series B, Biologica$v7"

  - about: A date of printing that no 214 can give is kept.
    direction: to-marc21
    unimarc: ['210 ##$h1987', '214 ##$h1987']
    marc21: '260 ##$g(1987)'
