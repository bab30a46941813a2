version: 1
examples:
  - unimarc: |
      LDR/06 c
      125 ##$aaa
    marc21: |
      LDR/06 c
      008/20-21 ad

  - unimarc: '125 ##$axx$ba#'
    marc21: '006 i||nn||||||||p##|#'

  - unimarc: |
      LDR/06 j
      126 ##$aagbxhxxab####cd$bbex
    marc21: |
      LDR/06 j
      007 sd#fsngnnmmned
      008/24-29 ab####

  - unimarc: '127 ##$a003100$a001839'
    marc21: '306 ##$a003100$a001839'

  - unimarc: |
      LDR/06 c
      128 ##$asn
    marc21: |
      LDR/06 c
      008/18-19 sn

  - unimarc: |
      LDR/06 c
      128 ##$asn$asy
    marc21: |
      LDR/06 c
      008/18-19 mu
      047 ##$asn$asy

  - unimarc: '128 ##$bka01$cva01'
    marc21: '048 ##$aka01$bva01'
    direction: to-marc21

  - about: A form that only IAML's list has keeps its code, and 008 gets the nearest one.
    unimarc: |
      LDR/06 c
      128 ##$aopc
    marc21: |
      LDR/06 c
      008/18-19 op
      047 #7$aopc$2iamlmf

  - about: Forms of both lists.
    unimarc: |
      LDR/06 c
      128 ##$asn$aqua
    marc21: |
      LDR/06 c
      008/18-19 mu
      047 ##$asn
      047 #7$aqua$2iamlmf

  - about: An unknown form.
    unimarc: |
      LDR/06 c
      128 ##$auu
    marc21: |
      008/18-19 uu
      no 047
      no 886
    direction: to-marc21

  - about: A blank in MARC 21 may mean that parts are not specified.
    unimarc: '125 ##$az|'
    marc21: |
      LDR/06 d
      008/20-21 z#
    direction: to-unimarc
