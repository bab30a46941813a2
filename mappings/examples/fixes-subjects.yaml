version: 1

examples:
  - about: In a heading, "front" is a whole word.
    unimarc: '606 ##$aHome front$2lc'
    marc21: '650 #0$aHome front.'
    direction: to-unimarc
