version: 1
examples:
  - unimarc: '020 ##$aFR$b30600133'
    marc21: '015 ##$a30600133$2bnf'

  - unimarc: '021 ##$aRU$b2002-26986'
    marc21: '017 ##$a2002-26986$bRU'

  - unimarc: '022 ##$aUS$bGS 4.108:1/2/'
    marc21: '086 0#$aGS 4.108:1/2/'

  - unimarc: '035 ##$a(OCoLC)1714756$z(OCoLC)99'
    marc21: '035 ##$a(OCoLC)1714756$z(OCoLC)99'

  - about: An LC control number of the last century is padded to twelve characters.
    unimarc: '020 ##$aUS$b85012345'
    marc21: '010$a/00-11 ###85012345#'
    direction: to-marc21

  - about: The serial part of an LC control number is filled with zeros.
    unimarc: '020 ##$aUS$b85-12345'
    marc21: '010$a/00-11 ###85012345#'
    direction: to-marc21

  - about: An LC control number with a four-digit year has two blanks before it.
    unimarc: '020 ##$aUS$b2004-012345'
    marc21: '010 ##$a  2004012345'
    direction: to-marc21

  - about: A short serial number is filled with zeros, and a revision date stays after it.
    unimarc: '020 ##$aUS$b946269 //r22'
    marc21: '010 ##$a   94006269 //r22'
    direction: to-marc21

  - about: An LC control number loses its padding.
    unimarc: '020 ##$aUS$b85012345'
    marc21: '010 ##$a   85012345 '
    direction: to-unimarc

  - about: A country becomes the source code of its national bibliography.
    unimarc: '020 ##$aIT$b2014-5311'
    marc21: '015 ##$a2014-5311$2bni'

  - about: A country code in the qualifier is read as the country.
    unimarc: '020 ##$aIT$b2014-5311'
    marc21: '015 ##$a2014-5311$qIT'
    direction: to-unimarc

  - about: The address of a record is no system control number, and travels in 886.
    unimarc: '033 ##$ahttps://example.org/title/21576'
    marc21: |
      no 035
      886 2#$2unimarc$a033$b##$ahttps://example.org/title/21576

  - about: An address in 035 is a persistent identifier.
    unimarc: |
      033 ##$ahttps://example.org/title/21576
      no 035
    marc21: '035 ##$ahttps://example.org/title/21576'
    direction: to-unimarc

  - about: The name of a system becomes the prefix of its number.
    unimarc: '034 ##$aOCoLC$01714756'
    marc21: '035 ##$a(OCoLC)1714756'
    direction: to-marc21

  - about: A national control number keeps its agency as a prefix.
    unimarc: '035 ##$a(DE-101)987654321$z(DE-101)987654320'
    marc21: '016 7#$a987654321$z987654320$2DE-101'
    direction: to-unimarc

  - about: A national control number with no source is Canadian.
    unimarc: '035 ##$a(CaOONL)20049012345'
    marc21: '016 ##$a20049012345'
    direction: to-unimarc

  - about: An OCLC number gets its prefix.
    unimarc: '035 ##$aocm12345678'
    marc21: '035 ##$a(OCoLC)12345678'
    direction: to-marc21

  - about: A stock number, its source, its price and its form each have a subfield.
    unimarc: '345 ##$b869-042$aHarbour Press$d12.00 EUR$cpaper'
    marc21: '037 ##$a869-042$bHarbour Press$c12.00 EUR$fpaper'
    direction: to-marc21

  - about: The source of acquisition comes before its stock number in UNIMARC.
    unimarc: '345 ##$aHarbour Press$b869-042$d12.00 EUR$cpaper'
    marc21: '037 ##$a869-042$bHarbour Press$c12.00 EUR$fpaper'
    direction: to-unimarc

  - about: Several sources share the one 345, each at the head of its group.
    unimarc: |
      345 ##$aHarbour Press$b1$aFerry Books$b2
      no 310
    marc21: |
      037 ##$a1$bHarbour Press
      037 ##$a2$bFerry Books
    direction: to-unimarc

  - about: Words in place of the country name the agency.
    unimarc: '021 ##$aBook Chamber$b19-40021'
    marc21: '017 ##$a19-40021$bBook Chamber'
    direction: to-marc21
