version: 1
examples:
  - unimarc: '850 ##$aIT-FI0098'
    marc21: '850 ##$aIT-FI0098'

  - unimarc: '852 ##$aUkOxU$bStacks$jHD9213 .M6$m30001234$yAsk at the desk'
    marc21: '852 ##$aUkOxU$bStacks$hHD9213 .M6$p30001234$zAsk at the desk'

  - unimarc: '856 40$uhttps://example.org/salt.pdf$qapplication/pdf$2Full text'
    marc21: '856 40$uhttps://example.org/salt.pdf$qapplication/pdf$yFull text'

  - unimarc: '995 ##$aMAIN$f30001234'
    marc21: '995 ##$aMAIN$f30001234'

  - about: Each agency has an 801 of its own, and all share one 040.
    unimarc: |
      801 #0$aUS$bDLC$gAACR2
      801 #1$aUS$bDLC
      801 #2$bXxHarb
      801 #2$bXxDock
    marc21: '040 ##$aDLC$eaacr$cDLC$dXxHarb$dXxDock'

  - about: The record's number at its source gets the agency as a prefix.
    unimarc: '801 #0$aFR$bFrXyz$h40001234'
    marc21: |
      035 ##$a(FrXyz)40001234
      040 ##$aFrXyz
    direction: to-marc21

  - about: A number from OCLC gets the MARC code of OCLC as its prefix.
    unimarc: '801 #3$aUS$bOCLC$h1714756'
    marc21: '035 ##$a(OCoLC)1714756'
    direction: to-marc21

  - about: A number that is given twice makes one 035.
    unimarc: |
      035 ##$a(FrXyz)40001234
      801 #0$aFR$bFrXyz$h(FrXyz)40001234
    marc21: '035 ##$a(FrXyz)40001234'
    direction: to-marc21

  - about: Cataloguing rules are given by their MARC code, and an ISIL shows the country.
    unimarc: '801 #0$aFR$bFR-999999999$gAFNOR'
    marc21: '040 ##$aFR-999999999$encafnor'

  - about: Rules that are named in words are no source code.
    unimarc: '801 #0$aFR$bFrXyz$gRègles de la maison'
    marc21: '040 ##$aFrXyz'
    direction: to-marc21

  - about: With no agency in 040, the owner of the record's number is the agency.
    unimarc: '801 #0$bXxHarb'
    marc21: '003 XxHarb'
    direction: to-unimarc

  - about: An agency in 040 outranks the owner of the record's number.
    unimarc: '801 #0$bXxDock'
    marc21: |
      003 XxHarb
      040 ##$aXxDock
    direction: to-unimarc

  - about: A location that has MARC 21's subfields keeps them.
    unimarc: '852 ##$aXxHarb$bStacks$hHD9213$p30001234'
    marc21: '852 ##$aXxHarb$bStacks$hHD9213$p30001234'
    direction: to-marc21

  - about: In a Russian record, 899 is the location.
    unimarc: |
      801 #0$aRU$bXyz
      899 ##$aXyz$bФонд$j87-4/12
    marc21: '852 ##$aXyz$bФонд$j87-4/12'
    direction: to-marc21

  - about: A thumbnail is a related resource.
    unimarc: '856 41$uhttps://example.org/cover.jpg'
    marc21: '856 42$uhttps://example.org/cover.jpg'
    direction: to-marc21

  - about: A version of the resource is the resource, and no thumbnail.
    unimarc: '856 40$uhttps://example.org/salt.pdf'
    marc21: '856 41$uhttps://example.org/salt.pdf'
    direction: to-unimarc

  - about: In 852, $i is part of the shelf mark, and keeps its place.
    direction: to-marc21
    unimarc: "852 ##$aXxHarb$hHD9213$i.M6$p30001234"
    marc21: "852 ##$aXxHarb$hHD9213$i.M6$p30001234"

  - about: Each modifying agency gets its own country, if that is known.
    direction: to-unimarc
    unimarc: ['801 #2$aUS$bDLC', '801 #2$bXxHarb', '801 #2$aGB$bUk', '801 #2$aUS$bGPO']
    marc21: '040 ##$dDLC$dDLC$dXxHarb$dUk$dGPO'

  - about: The only agency, with no function, is the original one.
    direction: to-marc21
    unimarc: '801 ##$aPT$bXxHarb'
    marc21: '040 ##$aXxHarb'

  - about: Another shelving scheme.
    unimarc: '852 5#$aXx-Wm$jQ 12'
    marc21: '852 8#$aXx-Wm$hQ 12'

  - about: Shelved by title.
    unimarc: '852 3#$aXx-Wm'
    marc21: '852 5#$aXx-Wm'

  - about: Shelved by Dewey.
    unimarc: '852 0#$aXx-Wm$j843$2ddc'
    marc21: '852 1#$aXx-Wm$h843'

  - about: Shelved by another classification.
    unimarc: '852 0#$aXx-Wm$j82$2udc'
    marc21: '852 7#$aXx-Wm$h82$2udc'
