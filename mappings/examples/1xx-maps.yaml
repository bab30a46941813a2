version: 1
examples:
  - unimarc: |
      LDR/06 e
      120 ##$abc|ab##bd||||
    marc21: |
      LDR/06 e
      007 a|#c||||
      008/18-23 ab##bd
      008/31 1

  - unimarc: '120 ##$a|c|ab##bd||||'
    marc21: '006 eab##bd#|##||#1#||'

  - unimarc: |
      LDR/06 e
      121 ##$a|||aa|y|a
    marc21: |
      LDR/06 e
      007 a|#|an||
      008/25 a

  - unimarc: '124 ##$bd'
    marc21: '007 aj#|||||'

  - about: Hemispheres are in lower case in UNIMARC, and in capitals in MARC 21.
    unimarc: '123 1#$aa$b24000$dw1162230$ew1161500$fn0432230$gn0431500'
    marc21: '034 1#$aa$b24000$dW1162230$eW1161500$fN0432230$gN0431500'

  - about: A globe has an 007 of its own.
    unimarc: |
      LDR/06 e
      120 ##$ab||||||||||||
      121 ##$a|||ab|y||
      124 ##$bc
    marc21: |
      LDR/06 e
      007 du#cbn
      008/25 d
    direction: to-marc21

  - about: A globe, from MARC 21.
    unimarc: |
      120$a/00 b
      121$a/03-04 ab
      124 ##$bc
    marc21: |
      LDR/06 e
      007 dc#cbn
      008/25 d
    direction: to-unimarc
