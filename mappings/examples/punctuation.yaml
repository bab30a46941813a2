version: 1
examples:
  - about: A mark behind a direction mark is still punctuation.
    unimarc: '200 1#$aنهر الملح$eرواية'
    marc21: "245 00$aنهر الملح :\u200F$bرواية.\u200F"
    direction: to-unimarc

  - about: The equals signs of an encoded value are text.
    unimarc: '300 ##$aChecksum dGVzdA=='
    marc21: '500 ##$aChecksum dGVzdA=='
    direction: to-unimarc

  - about: The last slash of an address is text.
    unimarc: '300 ##$aAlso at example.org/a/'
    marc21: '500 ##$aAlso at example.org/a/'
    direction: to-unimarc

  - about: The equals sign that ends a query is text.
    unimarc: '300 ##$aSearch at example.org/find?q='
    marc21: '500 ##$aSearch at example.org/find?q='
    direction: to-unimarc

  - about: A plus sign that opens a number is text.
    unimarc: '300 ##$a+ 44 113 496 0000'
    marc21: '500 ##$a+ 44 113 496 0000.'

  - about: A plus sign that ends an age is text.
    unimarc: '333 ##$aAges 12+'
    marc21: '521 ##$aAges 12+'
    direction: to-unimarc

  - about: An ideographic full stop is a full stop.
    unimarc: '300 ##$a附地图两幅。'
    marc21: '500 ##$a附地图两幅。'
    direction: to-marc21

  - about: An Arabic question mark needs no stop after it.
    unimarc: '300 ##$aأين الملح؟'
    marc21: '500 ##$aأين الملح؟'
    direction: to-marc21

  - about: An ellipsis needs no stop after it.
    unimarc: '300 ##$aFirst words: When the tide…'
    marc21: '500 ##$aFirst words: When the tide…'
    direction: to-marc21

  - about: A full-width colon, slash and stop are punctuation.
    unimarc: '200 1#$a盐路$e港口史$f林海著'
    marc21: '245 00$a盐路：$b港口史／$c林海著．'
    direction: to-unimarc

  - about: A full-width semicolon and comma are punctuation.
    unimarc: '210 ##$a青岛$a上海$c盐港出版社$d2004'
    marc21: '260 ##$a青岛；$a上海：$b盐港出版社，$c2004.'
    direction: to-unimarc

  - about: A full-width mark in the source is not doubled.
    unimarc: '200 1#$a盐路：$e港口史'
    marc21: '245 00$a盐路 :$b港口史.'
    direction: to-marc21

  - about: A mark that the source has already is not doubled.
    unimarc: '210 ##$aCork :$cFerry Books,$d1987.'
    marc21: '260 ##$aCork :$bFerry Books,$c1987.'
    direction: to-marc21

  - about: A mark with a stop after it is punctuation.
    unimarc: '210 ##$aCork'
    marc21: '260 ##$aCork :.'
    direction: to-unimarc

  - about: A stop and a dash between a name and a title are punctuation.
    unimarc: '576 0#$1700#1$aVarenne$bOdile$15060#$aDanses du port'
    marc21: '700 12$aVarenne, Odile. -$tDanses du port'
    direction: to-unimarc

  - about: The stop of a Czech abbreviation is text.
    unimarc: '300 ##$a3000 výt.'
    marc21: '500 ##$a3000 výt.'

  - about: The stop of a German abbreviation is text.
    unimarc: '205 ##$a2., unveränd. Nachdr.'
    marc21: '250 ##$a2., unveränd. Nachdr.'

  - about: The stop of a Dutch abbreviation is text before another mark.
    unimarc: '215 ##$a212 blz.$cafb.$d24 cm'
    marc21: '300 ##$a212 blz. :$bafb. ;$c24 cm'

  - about: The stop of a Russian abbreviation is text.
    unimarc: '300 ##$aЗагл. с обл.'
    marc21: '500 ##$aЗагл. с обл.'

  - about: The stop of a French abbreviation is text.
    unimarc: '300 ##$aTexte multigr.'
    marc21: '500 ##$aTexte multigr.'

  - about: The stop of an abbreviated place name is text.
    unimarc: '300 ##$aPrinted in Salem, Mass.'
    marc21: '500 ##$aPrinted in Salem, Mass.'
  - about: An abbreviation is known by its shape.
    direction: to-marc21
    unimarc: "215 ##$a96с.$d20 см"
    marc21: "300 ##$a96с. ;$c20 см"
  - direction: to-unimarc
    marc21: ["245 00$aLettres du front.", "300 ##$a14p.", "300 ##$a1 v. :$bill., front."]
    unimarc: ["200 1#$aLettres du front", "215 ##$a14p.", "215 ##$a1 v.$cill., front."]
