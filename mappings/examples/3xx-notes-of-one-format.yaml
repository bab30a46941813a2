version: 1
examples:
  - about: A note on the description that names no source is a general note, with no label.
    unimarc: '303 ##$aRunning heads and vignettes'
    marc21: |
      500 ##$aRunning heads and vignettes.
      no 588
    direction: to-marc21

  - about: A note on bibliographic history gets no words that the cataloguer did not write.
    unimarc: '305 ##$aFirst published in 1920'
    marc21: '500 ##$aFirst published in 1920.'
    direction: to-marc21

  - about: The scale of an image needs no label.
    unimarc: '315 ##$aHalf of actual size'
    marc21: '507 ##$aHalf of actual size.'
    direction: to-unimarc

  - about: The type of a report needs no label.
    unimarc: '300 ##$aFinal report'
    marc21: '513 ##$aFinal report.'
    direction: to-unimarc

  - about: A note on data quality needs no label.
    unimarc: '315 ##$aChecked in the field'
    marc21: '514 ##$aChecked in the field.'
    direction: to-unimarc

  - about: A note on numbering needs no label.
    unimarc: '300 ##$aSome issues combined'
    marc21: '515 ##$aSome issues combined.'
    direction: to-unimarc

  - about: A note on an event needs no label.
    unimarc: '300 ##$aRecorded in Cork, 1987'
    marc21: '518 ##$aRecorded in Cork, 1987.'
    direction: to-unimarc

  - about: A note on supplements needs no label.
    unimarc: '300 ##$aHas a yearly index'
    marc21: '525 ##$aHas a yearly index.'
    direction: to-unimarc

  - about: A note on accessibility needs no label.
    unimarc: '300 ##$aHas captions'
    marc21: '532 8#$aHas captions.'
    direction: to-unimarc

  - about: A note on related archives needs no label.
    unimarc: '300 ##$aLetters are in Leeds'
    marc21: '544 ##$aLetters are in Leeds.'
    direction: to-unimarc

  - about: A biographical note needs no label.
    unimarc: '300 ##$aA pilot of the Humber'
    marc21: '545 ##$aA pilot of the Humber.'
    direction: to-unimarc

  - about: A note on the issuing body is one on responsibility.
    unimarc: '314 ##$aIssued by the Harbour Trust'
    marc21: '550 ##$aIssued by the Harbour Trust.'
    direction: to-unimarc

  - about: A note on binding needs no label.
    unimarc: '310 ##$aHalf calf'
    marc21: '563 ##$aHalf calf.'
    direction: to-unimarc

  - about: The binding of one library's copy is a note on that copy.
    unimarc: |
      316 ##$aHalf calf$5UkOxU
      no 310
    marc21: '563 ##$aHalf calf.$5UkOxU'
    direction: to-unimarc

  - about: An index alone is no bibliography.
    unimarc: '320 ##$aIndex'
    marc21: |
      500 ##$aIndex.
      no 504
    direction: to-marc21

  - about: A local note that readers see is a general note.
    unimarc: '300 ##$aShelved with the atlases'
    marc21: '590 ##$aShelved with the atlases.'
    direction: to-unimarc

  - about: In a record from the Sudoc, 359 is a contents note.
    unimarc: ['359 2#$bLe gué$bLe moulin', '801 #3$aFR$bAbes']
    marc21: '505 00$tLe gué --$tLe moulin.'
    direction: to-marc21
