version: 1
kind: authority
examples:
  - direction: to-marc21
    unimarc: '003 http://example.org/17'
    marc21: '024 7#$ahttp://example.org/17$2uri'

  - unimarc: '033 ##$ahttp://example.org/17'
    marc21: '024 7#$ahttp://example.org/17$2uri'

  - unimarc: '010 ##$a0000000000000001'
    marc21: '024 7#$a0000000000000001$2isni'

  - direction: to-unimarc
    unimarc: '010 ##$a0000000000000001'
    marc21: '024 7#$a0000 0000 0000 0001$2isni'

  - unimarc: '050 ##$a0A9200200000001F'
    marc21: '024 7#$a0A9200200000001F$2istc'

  - unimarc: '051 ##$aT-000000001-0'
    marc21: '024 7#$aT-000000001-0$2iswc'

  - unimarc: '052 ##$a0000-0000-0001-0000-A'
    marc21: '024 7#$a0000-0000-0001-0000-A$2isan'

  - unimarc: '061 ##$aFR-Z03-91-00001'
    marc21: '024 7#$aFR-Z03-91-00001$2isrc'

  - unimarc: '017 7#$aQ1$2wikidata'
    marc21: '024 7#$aQ1$2wikidata'

  - direction: to-unimarc
    unimarc: ['017 7#$a17-5$2gnd', '033 ##$ahttp://example.org/17-5']
    marc21: '024 7#$a17-5$0http://example.org/17-5$2gnd'

  - about: A number that the record gives twice is written once.
    direction: to-unimarc
    unimarc: ['035 ##$a(DLC)no2000000001', '035 ##$z(DLC)no2000000002']
    marc21: ['001 no2000000001', '003 DLC', '010 ##$ano2000000001$zno2000000002']

  - direction: to-unimarc
    unimarc: ['035 ##$a(CaOONL)0001A0001', '035 ##$a(DNAL)17']
    marc21: ['016 ##$a0001A0001', '016 7#$a17$2DNAL']

  - unimarc: '035 ##$a(XYZ)17$z(XYZ)16'
    marc21: '035 ##$a(XYZ)17$z(XYZ)16'

  - direction: to-marc21
    unimarc: ['035 ##$a17$2VIAF', '035 ##$a18$9sudoc']
    marc21: ['035 ##$a(VIAF)17', '035 ##$a(sudoc)18']

  - direction: to-marc21
    unimarc: '035 ##$ahttp://example.org/17$2VIAF'
    marc21: '024 7#$ahttp://example.org/17$2uri'

  - direction: to-marc21
    unimarc: "015 ##$a000000012345672X"
    marc21: "024 7#$a000000012345672X$2isni"
