version: 1

examples:
  - about: A local note with words in it stays a local note.
    unimarc:
      - '319 ##$aConsultation sur place'
      - '339 ##$aUn récit vif'
      - '395 ##$aDon$d1998'
    marc21:
      - 'no 506'
      - 'no 520'
      - '590 ##$aConsultation sur place.'
      - '590 ##$aUn récit vif.'
      - '590 ##$aDon. 1998.'
    direction: to-marc21

  - about: The words of every subfield are shown, and codes are not.
    unimarc: '329 ##$cBravo !$aUn récit vif$d20100608$fOP'
    marc21: '590 ##$aBravo ! Un récit vif.'
    direction: to-marc21

  - about: A code is no note.
    unimarc: '339 ##$am'
    marc21:
      - 'no 520'
      - 'no 590'
      - '886 2#$2unimarc$a339$b  $am'
    direction: to-marc21

  - about: Outside the Sudoc, 359 is a local note like any other.
    unimarc: '359 ##$aPrix des lecteurs'
    marc21:
      - 'no 505'
      - '590 ##$aPrix des lecteurs.'
    direction: to-marc21

  - about: Any local note with words in it is a general note.
    unimarc:
      - '300 ##$aSoprano, two horns'
      - '300 ##$aS, A, T, B'
    marc21:
      - '594 ##$aSoprano, two horns'
      - '595 00$aS, A, T, B'
    direction: to-unimarc

  - about: A code is shown to no reader.
    unimarc: 'no 300'
    marc21:
      - '590 ##$a[cat:abc]'
      - '596 ##$a2 14'
    direction: to-unimarc

  - about: A private note is for cataloguers.
    unimarc:
      - 'no 300'
      - 'no 316'
      - '830 ##$aBought cheaply'
    marc21: '590 0#$aBought cheaply.'
    direction: to-unimarc

  - about: A blank field goes nowhere.
    unimarc:
      - '517 1#$a '
      - '990 ##$a '
    marc21:
      - 'no 246'
      - 'no 886'
      - 'no 990'
    direction: to-marc21
