version: 1

examples:
  - about: Words where the dates belong are a qualifier.
    unimarc: '700 #1$aNeri$b, Ada$f <pittrice>'
    marc21: '100 1#$aNeri, Ada$c(pittrice)'
    direction: to-marc21

  - about: A qualifier inside a heading gets parentheses.
    unimarc: '607 ##$aCastello <Genova>'
    marc21: '651 #4$aCastello (Genova)'
    direction: to-marc21

  - about: A body's qualifier gets one pair of them.
    unimarc: '712 02$aMuseo del mare$c <Genova>'
    marc21: '710 2#$aMuseo del mare (Genova)'
    direction: to-marc21
