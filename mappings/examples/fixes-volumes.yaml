version: 1
examples:
  - direction: to-marc21
    unimarc: ["200 0#$a2: I porti", "461 #1$12001#$aStoria del mare$v2"]
    marc21: "245 00$aStoria del mare.$n2,$pI porti."
  - direction: to-marc21
    unimarc: ["200 1#$aOsa 3. Rannikko", "461 #1$tSuomen majakat"]
    marc21: "245 00$aSuomen majakat.$nOsa 3,$pRannikko."
  - direction: to-marc21
    unimarc: ["200 1#$aЛ - П", "461 #1$12001#$aСловарь речных слов$vТ. 2"]
    marc21: "245 00$aСловарь речных слов.$nТ. 2,$pЛ - П."
  - about: A title of its own stays, even if it opens with a number.
    direction: to-marc21
    unimarc: ["200 1#$a22: a lock-keeper's year", "461 #1$tCollected novels$v4"]
    marc21: "245 00$a22: a lock-keeper's year."
  - about: An article is no volume.
    direction: to-marc21
    unimarc: ["LDR/07 a", "200 1#$a1914-1918", "461 #1$tCanal news"]
    marc21: "245 00$a1914-1918."
  - direction: to-marc21
    unimarc: "200 1#$aPipo et Zaza$fMarthe Oudinel$gdessins de Luc Varenne$h4$iPanique au lavoir$eroman"
    marc21: "245 00$aPipo et Zaza.$n4,$pPanique au lavoir :$broman /$cMarthe Oudinel ; dessins de Luc Varenne."
  - about: A part that has its own statement of responsibility stays before that.
    direction: to-marc21
    unimarc: "200 1#$aInventario dei mulini$fArchivio della valle$hVol. 2$iAcque$fa cura di Lia Bosco"
    marc21: "245 00$aInventario dei mulini /$cArchivio della valle. Vol. 2, Acque / a cura di Lia Bosco."
