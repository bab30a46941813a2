version: 1
examples:
  - unimarc: |
      660 ##$an-us---
      660 ##$ae-fr---
    marc21: '043 ##$an-us---$ae-fr---'

  - unimarc: '661 ##$ax4x5'
    marc21: '045 ##$ax4x5'

  - unimarc: '675 ##$a338.48$v3'
    marc21: '080 ##$a338.48$23'

  - unimarc: '676 ##$a338.2$v23'
    marc21: '082 04$a338.2$223'

  - unimarc: '680 ##$aKF70$b.A343'
    marc21: '050 #4$aKF70$b.A343'

  - unimarc: |
      686 ##$aWB 100$2nlm
      686 ##$aHD9213$2agricola
      686 ##$a65.433$2rubbk
    marc21: |
      060 #4$aWB 100
      070 ##$aHD9213
      084 ##$a65.433$2rubbk

  - about: A geographic area code is filled to seven characters.
    unimarc: |
      660 ##$ae
      660 ##$an-us
    marc21: '043 ##$ae------$an-us---'
    direction: to-marc21

  - about: A UDC number has no spaces before its auxiliaries.
    unimarc: '675 ##$a627.2(485)(091)'
    marc21: '080 ##$a627.2$x(485)$x(091)'
    direction: to-unimarc

  - about: The auxiliary of a language keeps its one equals sign.
    unimarc: '675 ##$a627.2(485)=113.6=111'
    marc21: '080 ##$a627.2$x(485)$x=113.6$x=111'
    direction: to-unimarc

  - about: A UDC edition in words is given by its year.
    unimarc: '675 ##$a627.2$vMedium edition, 2004'
    marc21: '080 ##$a627.2$22004'
    direction: to-marc21

  - about: The language of a Dewey edition follows its number after a slash.
    unimarc: '676 ##$a627.2$v22$zfre'
    marc21: '082 04$a627.2$222/fre'

  - about: An abridged Dewey edition is shown by the first indicator.
    unimarc: '676 ##$a627$v14a'
    marc21: '082 14$a627$214'
    direction: to-marc21

  - about: In a Chinese record, 690 is the Chinese Library Classification.
    unimarc: |
      690 ##$aU641
      801 #0$aCN$bXyz
    marc21: '084 ##$aU641$2clc'
    direction: to-marc21

  - about: A scheme that is named in words has the source code for any other.
    unimarc: '686 ##$aH 12$2Plan de classement local'
    marc21: '084 ##$aH 12$2z'
    direction: to-marc21

  - about: A Dewey number that the library assigned counts where there is no other.
    unimarc: '676 ##$a386.48'
    marc21: ['035 ##$a(OCoLC)421660006', '092 ##$a386.48']
    direction: to-unimarc

  - about: The B of a biography is no class number.
    unimarc: '676 ##$a386.48092$v19'
    marc21: '082 04$a386.48092$aB$219'
    direction: to-unimarc

  - about: A number of another form is no Dewey number.
    unimarc: '676 ##$a65.261'
    marc21:
      - 'no 082'
      - '084 ##$a65.261$2z'
    direction: to-marc21

  - about: Outside OCLC, 090 may be any shelf mark.
    unimarc: 'no 680'
    marc21: '090 ##$aMS12'
    direction: to-unimarc

  - about: The language of a UDC edition follows its year after a slash.
    unimarc: '675 ##$a627.2$v1974$zfin'
    marc21: '080 ##$a627.2$21974/fin/fennica'
    direction: to-unimarc
