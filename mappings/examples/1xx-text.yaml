version: 1
examples:
  - unimarc: '105 ##$aab##a###101ab'
    marc21: |
      008/18-21 ab##
      008/24-27 b###
      008/29-31 101
      008/33-34 1b

  - unimarc: |
      LDR/06 i
      105 ##$aab##a###101ab
    marc21: |
      LDR/06 i
      006 aab##||b###|101#1b

  - unimarc: |
      LDR/07 s
      110 ##$aafa####0|||
    marc21: |
      LDR/07 s
      008/18-19 mr
      008/21 p
      008/24-27 ####
      008/29 0

  - unimarc: |
      LDR/06-07 es
      110 ##$aafa####0|||
    marc21: |
      LDR/06-07 es
      006 smr#p||####|0###||

  - unimarc: |
      LDR/07 s
      100$a/34-35 ca
    marc21: |
      LDR/07 s
      008/33 c

  - about: A score is no book, though its system gave it a 105.
    unimarc: |
      LDR/06 d
      105 ##$ag###z###000yy
    marc21: |
      no 006
      no 105
      no 886
    direction: to-marc21

  - about: Blanks do not deny the illustrations that the description has.
    unimarc: '105$a/00-03 ||||'
    marc21: |
      008/18-34 ###########000#1#
      300 ##$a96 p. :$bill.
    direction: to-unimarc
