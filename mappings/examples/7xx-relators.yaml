version: 1
examples:
  - unimarc: '702 #1$aFischer$bJozef$4570 bak.'
    marc21: '700 1#$aFischer, Jozef.$4oth'
    direction: to-marc21

  - unimarc: '702 #1$aMarsh$bIvo$4730'
    marc21: '700 1#$aMarsh, Ivo,$etr.'
    direction: to-unimarc

  - unimarc: '702 #1$aMoss$bAda$4030'
    marc21: '700 1#$aMoss, Ada,$earranger of music.'
    direction: to-unimarc

  - about: A relator given as an address becomes its code.
    unimarc: '702 #1$aFenn$bLeo$4730'
    marc21: '700 1#$aFenn, Leo.$4http://id.loc.gov/vocabulary/relators/trl'
    direction: to-unimarc

  - about: The address of a creator's relator makes a co-author.
    unimarc: '701 #1$aFenn$bLeo$4070'
    marc21: '700 1#$aFenn, Leo.$4https://id.loc.gov/vocabulary/relators/aut'
    direction: to-unimarc

  - about: An address in place of a relator term becomes its code.
    unimarc: '702 #1$aFenn$bLeo$4440'
    marc21: '700 1#$aFenn, Leo,$ehttp://id.loc.gov/vocabulary/relators/ill'
    direction: to-unimarc

  - about: A term and a code that say the same make one relator.
    unimarc: '702 #1$aFenn$bLeo$4730'
    marc21: '700 1#$aFenn, Leo,$etranslator.$4trl'
    direction: to-unimarc

  - about: Two terms in one subfield are two relators.
    unimarc: '702 #1$aFenn$bLeo$4340$4730'
    marc21: '700 1#$aFenn, Leo,$eed. and tr.'
    direction: to-unimarc

  - about: One creator's term among two makes a co-author.
    unimarc: '701 #1$aFenn$bLeo$4070$4440'
    marc21: '700 1#$aFenn, Leo,$eauthor, illustrator.'
    direction: to-unimarc

  - about: German terms are read, and so is the word that joins them.
    unimarc: '702 #1$aSalz$bUte$4340$4730'
    marc21: '700 1#$aSalz, Ute,$eHerausgeberin und Übersetzerin.'
    direction: to-unimarc

  - about: A French term is read.
    unimarc: '702 #1$aVarel$bAnne$4730'
    marc21: '700 1#$aVarel, Anne,$etraductrice.'
    direction: to-unimarc

  - about: An Italian term is read.
    unimarc: '702 #1$aSalina$bUgo$4340'
    marc21: '700 1#$aSalina, Ugo,$ecuratore.'
    direction: to-unimarc

  - about: A Czech term is read.
    unimarc: '702 #1$aSolný$bJan$4730'
    marc21: '700 1#$aSolný, Jan,$epřekladatel.'
    direction: to-unimarc

  - about: A Russian term is read.
    unimarc: '702 #1$aСолин$bИван$4730'
    marc21: '700 1#$aСолин, Иван,$eпереводчик.'
    direction: to-unimarc

  - about: An initial before a relator term keeps its stop.
    unimarc: '702 #1$aFenn$bL. J.$4340'
    marc21: '700 1#$aFenn, L. J.,$eeditor.'
    direction: to-unimarc

  - about: An initial before a relator code has one stop in both formats.
    unimarc: '702 #1$aFenn$bL. J.$4340'
    marc21: '700 1#$aFenn, L. J.$4edt'

  - about: An abbreviation before a relator term keeps its stop.
    unimarc: '712 02$aFerry Books Ltd.$4650'
    marc21: '710 2#$aFerry Books Ltd.,$epublisher.'
    direction: to-unimarc

  - about: A relator in words follows the stop of an initial with a comma.
    unimarc: '702 #1$aFenn$bL. J.$4ferryman'
    marc21: '700 1#$aFenn, L. J.,$eferryman.'
    direction: to-marc21

  - about: A meeting has its relator term in $j.
    unimarc: '712 12$aSalt Fair$4557'
    marc21: '711 2#$aSalt Fair,$jorganizer.'
    direction: to-unimarc

  - about: A MARC 21 code in a UNIMARC record is kept.
    unimarc: '702 #1$aFenn$bLeo$4trl'
    marc21: '700 1#$aFenn, Leo.$4trl'
    direction: to-marc21

  - about: The code of an instrument adds nothing to that of a musician.
    unimarc: '702 #1$aFenn$bLeo$4545$4kpf'
    marc21: '700 1#$aFenn, Leo.$4mus'
    direction: to-marc21

  - about: The code of an instrument alone means an instrumentalist.
    unimarc: '702 #1$aFenn$bLeo$4kpf'
    marc21: '700 1#$aFenn, Leo.$4itr'
    direction: to-marc21

  - about: The code of a voice alone means a singer.
    unimarc: '702 #1$aMoss$bIda$4vso'
    marc21: '700 1#$aMoss, Ida.$4sng'
    direction: to-marc21

  - about: An uncontrolled name keeps its relator.
    unimarc: '730 1#$aFenn, L.$4730'
    marc21: '720 1#$aFenn, L.$4trl'

  - about: With --relators terms, the role is a word of the language of cataloguing.
    options: { relators: terms }
    direction: to-marc21
    unimarc: ['100$a/22-24 fre', '702 #1$aSand$bGeorge$f1804-1876$4730$4440']
    marc21: '700 1#$aSand, George,$d1804-1876,$etraducteur,$eillustrateur.'

  - about: With --relators both, the code follows. A meeting has its term in $j.
    options: { relators: both }
    direction: to-marc21
    unimarc: ['702 #1$aMoss$bIda$4340', '712 12$aSalt Congress$4070']
    marc21: ['700 1#$aMoss, Ida,$eeditor.$4edt', '711 2#$aSalt Congress,$jauthor.$4aut']

  - about: A role that has no term in that language keeps its code.
    options: { relators: terms }
    direction: to-marc21
    unimarc: ['100$a/22-24 hun', '702 #1$aMoss$bIda$4340']
    marc21: '700 1#$aMoss, Ida.$4edt'

  - about: A narrator is no singer.
    unimarc: '702 #1$aMoss$bIda$4vre'
    marc21: '700 1#$aMoss, Ida.$4nrt'
    direction: to-marc21

  - about: A meeting has a term in $j, whether it is made from a code or given in words.
    options: { relators: terms }
    direction: to-marc21
    unimarc: ['712 12$aSalt Congress$4070', '712 12$aSalt Fair$4host of the regatta']
    marc21: ['711 2#$aSalt Congress,$jauthor.', '711 2#$aSalt Fair,$jhost of the regatta.']

  - about: An address in place of a meeting's term becomes its code.
    unimarc: '712 12$aSalt Fair$4557'
    marc21: '711 2#$aSalt Fair,$jhttp://id.loc.gov/vocabulary/relators/orm'
    direction: to-unimarc
