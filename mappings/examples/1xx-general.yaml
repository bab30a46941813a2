version: 1
examples:
  - unimarc: |
      100$a/00-16 19990412g19982003
      100$a/21 0
    marc21: |
      008/00-14 990412m19982003
      008/38 #

  - unimarc: '100$a/08-16 d1998####'
    marc21: '008/06-14 s1998####'

  - unimarc: '100$a/17-20 k##a'
    marc21: |
      008/22 f
      008/28 f

  - unimarc: '100$a/22-24 fre'
    marc21: '040 ##$bfre'

  - unimarc: '100$a/00-35 00000000|||||||||###||undy50######ca'
    marc21: '245 00$aВишневый сад.'
    direction: to-unimarc

  - unimarc: '101 1#$afre$cger$deng'
    marc21: '041 1#$afre$hger$beng'

  - unimarc: '101 1#$aeng$afre$crus'
    marc21: '041 1#$aengfre$hrus'
    direction: to-unimarc

  - unimarc: '102 ##$aCH'
    marc21: |
      008/15-17 sz#
      no 044

  - unimarc: '102 ##$aGB$aDE'
    marc21: |
      008/15-17 xxk
      044 ##$axxk$agw

  - unimarc: '106 ##$ad'
    marc21: '008/23 d'

  - unimarc: |
      LDR/06 e
      106 ##$at
    marc21: |
      LDR/06 e
      008/29 a

  - unimarc: '122 0#$ad1971'
    marc21: '045 0#$bd1971'

  - about: A serial that is still published ends in 9999, and unknown digits are kept as unknown.
    unimarc: |
      LDR/07 s
      100$a/08-16 a19##9999
    marc21: |
      LDR/07 s
      008/06-14 c19uu9999

  - about: A serial that is still published gets 9999 if it has no second date.
    unimarc: |
      LDR/07 s
      100$a/08-16 a1998####
    marc21: '008/06-14 c19989999'
    direction: to-marc21

  - about: A copyright date alone is a single date.
    unimarc: '100$a/08-16 h1998####'
    marc21: '008/06-14 s1998####'
    direction: to-marc21

  - about: A record with no coded data gets an 008 of fill characters, and no 040.
    unimarc: '001 1'
    marc21: |
      008/00-39 000000|||||||||xx#||||||||||||||#||||||d
      no 040
    direction: to-marc21

  - about: An undetermined language of cataloguing makes no 040.
    unimarc: '100$a/22-24 und'
    marc21: 'no 040'
    direction: to-marc21

  - about: An English-speaking agency that names no language catalogues in English.
    unimarc: '100$a/22-24 eng'
    marc21: '040 ##$aDLC'
    direction: to-unimarc

  - about: The script of an 880 with no script code is read from its letters.
    unimarc: '100$a/34-35 ca'
    marc21: |
      245 00$6880-01$aSolianoi put.
      880 00$6245-01$aСоляной путь.
    direction: to-unimarc

  - about: The language tells Japanese script from Chinese.
    unimarc: '100$a/34-35 da'
    marc21: |
      008/35-37 jpn
      245 00$6880-01$aShio no minato.
      880 00$6245-01$a塩の港.
    direction: to-unimarc

  - about: The script of an Armenian title is read from its letters.
    unimarc: '100$a/34-35 mb'
    marc21: '245 00$aԱղի ճանապարհ.'
    direction: to-unimarc

  - about: One language needs no 041, and 008 does not say whether the item is a translation.
    unimarc: '101 |#$afre'
    marc21: |
      008/35-37 fre
      no 041

  - about: A language that both 008 and 041 have is written once.
    direction: to-unimarc
    unimarc: '101 0#$afre$aeng'
    marc21: |
      008/35-37 fre
      041 0#$afre$aeng

  - about: An original language shows that the item is a translation.
    unimarc: '101 1#$afre$cger'
    marc21: '041 ##$afre$hger'
    direction: to-unimarc

  - about: A text that names no language gets an undetermined one.
    unimarc: '101 |#$aund'
    marc21: '001 1'
    direction: to-unimarc

  - about: A country code of the German form loses its continent.
    unimarc: '102 ##$aAT'
    marc21: |
      008/15-17 au#
      044 ##$cXA-AT
    direction: to-unimarc

  - about: A code of the German form with a state gives a country and a locality.
    unimarc: '102 ##$aDE$cDE-BY'
    marc21: |
      008/15-17 gw#
      044 ##$cXA-DE-BY
    direction: to-unimarc

  - about: The kind of microform gives the form of item.
    unimarc: '130 ##$aebmb024abca'
    marc21: '008/23 b'
    direction: to-marc21

  - about: A 106 beside 130 says nothing more, and is left out.
    unimarc: |
      106 ##$at
      130 ##$aebmb024abca
    marc21: |
      008/23 b
      no 106
      no 886
    direction: to-marc21

  - about: An electronic map with remote access is online.
    unimarc: |
      LDR/06 e
      106 ##$as
      135 ##$acrcn#||||||||
    marc21: '008/29 o'
    direction: to-marc21

  - about: A computer file on a disc is direct electronic.
    unimarc: |
      LDR/06 l
      135 ##$abocg#||||||||
    marc21: '008/23 q'
    direction: to-marc21

  - about: Two codes that are run together in a translation are its language and that of its original.
    unimarc: '101 1#$aeng$cswe'
    marc21: '041 1#$aengswe'
    direction: to-unimarc

  - about: Fill characters are no language.
    unimarc: '101 0#$a|||'
    marc21: 'no 041'
    direction: to-marc21

  - about: The first of several codes that are run together is the main language.
    unimarc: '101 0#$afreeng'
    marc21: |
      008/35-37 fre
      041 0#$afre$aeng
    direction: to-marc21

  - about: The codes of another list stay as they are.
    unimarc: '101 17$afra$cdeu$2iso639-3'
    marc21: '041 17$afra$hdeu$2iso639-3'

  - about: The Channel Islands have codes of their own.
    unimarc: '102 ##$aGG'
    marc21: '008/15-17 gg#'

  - about: A blank form of item is not print in an online book.
    unimarc: 'no 106'
    marc21: |
      007 cr
      008/23 #
    direction: to-unimarc

  - about: 008 gives the language where 041 has no code.
    unimarc: '101 |#$aeng'
    marc21: ['008/35-37 eng', '041 0#$a|||']
    direction: to-unimarc
