version: 1
kind: authority
about: Relationship codes and phrases, links, and other scripts.

examples:
  - options: { authority-prefix: XYZ }
    unimarc:
      - "250 ##$aFog mills"
      - "450 ##$5x0$aFogmills"
      - "550 ##$3S1$5g$aMills"
      - "550 ##$5a0$aMist engines"
    marc21:
      - "150 ##$aFog mills"
      - "450 ##$wnnna$aFogmills"
      - "550 ##$wg$aMills$0(XYZ)S1"
      - "550 ##$wanna$aMist engines"

  - about: A code that MARC 21 lacks becomes a label.
    direction: to-marc21
    unimarc:
      - "200 #1$aValmorin$bIrène"
      - "400 #0$5e|xxx$aBrume"
      - "400 #0$5f0$aIrène"
      - "500 #1$5x|xex$aTessarin$bPaul"
      - "510 02$01901-1910$5xxxk$aClub des phares"
    marc21:
      - "100 1#$aValmorin, Irène"
      - "400 0#$wr$iPseudonym:$aBrume"
      - "400 0#$wrnna$iReal name:$aIrène"
      - "500 1#$wr$iSpouse:$aTessarin, Paul"
      - "510 2#$wr$iMember of:$i1901-1910$aClub des phares"

  - about: A known phrase gets its code back.
    unimarc:
      - "200 #1$aValmorin$bIrène"
      - "500 #0$5e$0Alternate identity$aBrume"
      - "500 #1$0Teacher$aTessarin$bPaul"
    marc21:
      - "100 1#$aValmorin, Irène"
      - "500 0#$wr$iAlternate identity:$aBrume"
      - "500 1#$wr$iTeacher:$aTessarin, Paul"

  - about: The codes for other and unknown say nothing. A phrase stands for its code.
    direction: to-marc21
    unimarc:
      - "200 #1$aValmorin$bIrène"
      - "500 #1$5z|xxx$aTessarin$bPaul"
      - "510 02$5xxxz$0Conducts$aHarbour Band$p1898-1901"
      - "531 ##$5xxc$pParodied as$aMarée basse"
    marc21:
      - "100 1#$aValmorin, Irène"
      - "500 1#$aTessarin, Paul"
      - "510 2#$wr$iConducts (1898-1901):$aHarbour Band"
      - "530 #0$wr$iParodied as:$aMarée basse"

  - direction: to-marc21
    unimarc:
      - "100$a/09-11 fre"
      - "200 #1$aValmorin$bIrène"
      - "500 #1$0Élève de$qFRBNF11900001$aTessarin$bPaul"
    marc21:
      - "100 1#$aValmorin, Irène"
      - "500 1#$wr$iÉlève de :$aTessarin, Paul$0(FrPBN)FRBNF11900001"

  - about: A work's creator has its role in $4.
    direction: to-marc21
    unimarc:
      - "231 ##$aMarée basse"
      - "501 #1$oISNI 0000 0000 0000 0001$aDuvernoy$bLise$4300"
      - "512 02$aHarbour Band$4545"
    marc21:
      - "130 #0$aMarée basse"
      - "500 1#$aDuvernoy, Lise$0(isni)0000000000000001$4drt"
      - "510 2#$aHarbour Band$4mus"

  - about: MARC 21's $5 is a library, and no relationship.
    direction: to-unimarc
    unimarc:
      - "200 #1$aValmorin$bIrène"
      - "400 #0$aBrume"
    marc21:
      - "100 1#$aValmorin, Irène"
      - "400 0#$aBrume$5XX-1"

  - unimarc:
      - "200 #1$6a01$7ba0yba0y$aTumanov$bIvan"
      - "200 #1$6a01$7ba0yca0y$aТуманов$bИван"
    marc21:
      - "100 1#$6880-01$aTumanov, Ivan"
      - "880 1#$6100-01/(N$aТуманов, Иван"

  - about: A second heading needs no link. A lone variant in another script keeps its tag.
    direction: to-marc21
    unimarc:
      - "200 #0$7ba0yfa1y$aضباب"
      - "200 #0$7ba0yba0a$aḌabāb"
      - "400 #0$7ba0yca0y$aДабаб"
    marc21:
      - "100 0#$6880-01$aḌabāb"
      - "400 0#$aДабаб"
      - "880 0#$6100-01/(3/r$aضباب"

  - about: A transliteration may name the script that it was made from.
    direction: to-marc21
    unimarc: ["200 #0$6a01$7ba0yca0y$aТуман", "200 #0$6a01$7ba0yca0a$aTuman"]
    marc21: ["100 0#$6880-01$aTuman", "880 0#$6100-01/(N$aТуман"]

  - about: The years of a coded relationship stay with it.
    unimarc: ["210 02$aTide Office", "510 02$5xxxq$01998-2007$aHarbour Trust"]
    marc21: ["110 2#$aTide Office", "510 2#$wr$iHierarchical superior:$i1998-2007$aHarbour Trust"]

  - about: A sequel is not a later name of the work.
    direction: to-unimarc
    unimarc: '540 ##$0Nachfolger$aMoss, Ada$tSalt roads'
    marc21: '500 1#$wr$iNachfolger$aMoss, Ada$tSalt roads$4nach'

  - about: An instruction is no relationship.
    direction: to-marc21
    unimarc: ["250 ##$aPhares", "550 ##$5z$0See also:$aBalises", "550 ##$0After 1967, see:$aFeux"]
    marc21: ["550 ##$wi$iSee also:$aBalises", "550 ##$wi$iAfter 1967, see:$aFeux"]

  - unimarc: ["230 ##$aMarée basse", "500 #1$5xxxxa$aTessarin$bPaul"]
    marc21: ["130 #0$aMarée basse", "500 1#$wr$iCreator:$aTessarin, Paul"]
    direction: to-marc21
