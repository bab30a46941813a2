version: 1
examples:
  - about: Single angle brackets around an article are non-sort markers.
    unimarc: '200 1#$a<O >moinho de sal'
    marc21: '245 02$aO moinho de sal.'
    direction: to-marc21

  - about: Square brackets around an article are non-sort markers.
    unimarc: '200 1#$a[La ]digue rompue'
    marc21: '245 03$aLa digue rompue.'
    direction: to-marc21

  - about: A title that is only a volume's number follows the title of the set.
    unimarc: |
      LDR/08 2
      200 0#$aVol. 3
      461 #0$1001set77$12001#$aHandbook of tidal mills$vVol. 3
    marc21: |
      LDR/19 c
      245 00$aHandbook of tidal mills.$nVol. 3.
    direction: to-marc21

  - about: A volume with no title proper gets that of its set.
    unimarc: |
      200 0#$h2$iWinter
      461 #0$tHandbook of tidal mills
    marc21: '245 00$aHandbook of tidal mills.$n2,$pWinter.'
    direction: to-marc21

  - about: A UNIMARC link with only an $a names a title.
    unimarc: '430 #1$aBulletin des écluses$x1234-5679'
    marc21: '780 00$tBulletin des écluses$x1234-5679'
    direction: to-marc21

  - about: A MARC 21 link with only an $a names a title.
    unimarc: '430 #1$tBulletin des écluses$x1234-5679'
    marc21: '780 00$aBulletin des écluses$x1234-5679'
    direction: to-unimarc

  - about: A link to another form that has no title gets the record's own.
    unimarc: '452 #1$tSalt roads$y9780306406157'
    marc21: |
      245 00$aSalt roads :$ba history.
      776 0#$z9780306406157
    direction: to-unimarc

  - about: A body with no indicators, a date and a place is a meeting.
    unimarc: '712 ||$aColloque des sauniers$f2004$eGuérande'
    marc21: |
      711 2#$aColloque des sauniers$d(2004 :$cGuérande)
      no 710
    direction: to-marc21

  - about: A title that is not significant, and is the volume's designation in its set, goes behind the set's title.
    unimarc: |
      200 0#$aFirst half of 2000
      461 #0$tTide tables$vFirst half of 2000
    marc21: '245 00$aTide tables.$nFirst half of 2000.'
    direction: to-marc21

  - about: The dots after an open date stand for a missing year, however many there are.
    unimarc: '700 #1$aValmorin$bIrène$f1951-…'
    marc21: '100 1#$aValmorin, Irène,$d1951-'
    direction: to-marc21

  - about: Titles in a contents note are parted at dashes that lack a space.
    unimarc: '327 1#$aSalt roads$aHarbours$aTides'
    marc21: '505 0#$aSalt roads --Harbours.--Tides.'
    direction: to-unimarc

  - about: A link to a series that has only its number takes the title of the series statement.
    unimarc: ['225 2#$aHarbour studies', '410 #0$0123456']
    marc21: '830 #0$aHarbour studies.$w123456'
    direction: to-marc21

  - about: An article that has only its closing marker is given the opening one.
    unimarc: '410 #0$1700#1$aVerrier$bMaud$150010$a{Les }écluses$v2'
    marc21: '800 1#$aVerrier, Maud.$tLes }écluses ;$v2.'
    direction: to-unimarc

  - about: Other title information with no title is the title.
    unimarc: '517 1#$eHandbook of sluices'
    marc21: '246 33$aHandbook of sluices'
    direction: to-marc21

  - about: A main entry that $7 calls a uniform title is no name.
    options: { links: embedded }
    unimarc: '461 #1$12001#$aTowpath$150010$aTowpath (Bath)'
    marc21: '773 0#$7unas$aTowpath (Bath)$tTowpath'
    direction: to-unimarc

  - marc21: '700 12$aMoss, Ada.$kSelections.'
    unimarc: ['576 0#$1700#1$aMoss$bAda$15060#$aSelections', no 701]
    direction: to-unimarc
  - direction: to-unimarc
    marc21: "773 0#$a700123456$gp. 4"
    unimarc: "461 #1$0700123456$vp. 4"
