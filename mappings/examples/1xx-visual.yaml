version: 1
examples:
  - unimarc: |
      LDR/06 g
      115 ##$ac098baiz|b|||||bk|||
    marc21: |
      LDR/06 g
      007 vd#cvaiz|
      008/18-20 098
      008/33-34 vl

  - unimarc: |
      LDR/06 g
      115 ##$aa012aaada|a|||||||||$bdx|aaa||b||||||
    marc21: |
      LDR/06 g
      007 mr#baaadmnart|||c
      008/18-20 012
      008/33 m

  - unimarc: |
      LDR/06 g
      115 ##$ab|||byxkk||||||||ba|
    marc21: |
      LDR/06 g
      007 gs#ck##kc
      008/33 s

  - unimarc: '115 ##$a|098|||||b||||||||||'
    marc21: '006 g098#|#####||###|l'

  - unimarc: |
      LDR/06 k
      116 ##$aiiyc||||||||||||||
    marc21: |
      LDR/06 k
      007 kj#co#

  - unimarc: |
      LDR/06 k
      116 ##$ab|||||||||||||||||
    marc21: |
      LDR/06 k
      008/33 a
    direction: to-marc21

  - unimarc: |
      LDR/06 r
      117 ##$aap|||||||
    marc21: |
      LDR/06 r
      008/33 g

  - about: A transparency of 7 x 7 inches.
    unimarc: |
      LDR/06 g
      115 ##$ab010byxulxx####xxay#
    marc21: |
      007/07 y
      008/33 t
    direction: to-marc21

  - about: A film that is no reel, cartridge or cassette need not be a roll.
    unimarc: |
      LDR/06 g
      115 ##$aa010baafdba####xx###
    marc21: '007/01 z'
    direction: to-marc21

  - unimarc: ['LDR/06 k', '116 ##$ak|||||||||||||||||']
    marc21: ['LDR/06 k', '008/33 l']
