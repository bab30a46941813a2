version: 1
examples:
  - unimarc: |
      106 ##$as
      135 ##$adrcn#||||||||
    marc21: |
      006 m####|o##d#|######
      007 cr#cn#
      008/23 o

  - unimarc: '130 ##$aebmb024abca'
    marc21: '007 he#bmb024bbca'

  - about: A computer program stays a computer file, with its type in 008.
    unimarc: |
      LDR/06 l
      135 ##$abrcn#||||||||
    marc21: |
      LDR/06 m
      007 cr#cn#
      008/26 b

  - about: A computer file that is a document keeps its type.
    unimarc: |
      LDR/06 l
      135 ##$adrcn#||||||||
    marc21: |
      LDR/06 m
      007 cr#cn#
      008/26 d
    direction: to-unimarc

  - about: Blanks are not codes.
    unimarc: |
      LDR/06 l
      135 ##$adr###########
    marc21: '007 cr#|||---'
    direction: to-marc21
