version: 1
examples:
  - direction: to-marc21
    unimarc: ["200 1#$aЧ. 2", "461 #0$12001#$aЗаписки паромщика$vЧ. 2$1700#1$aКамышов$bФёдор"]
    marc21: ["100 1#$aКамышов, Фёдор.", "245 10$aЗаписки паромщика.$nЧ. 2."]
  - direction: to-marc21
    unimarc: ["200 1#$aWinter ferries", "461 #0$aRoe, Una$tCollected novels$v4"]
    marc21: ["100 1#$aRoe, Una.", "773 1#$aRoe, Una.$tCollected novels,$g4"]
  - about: The volume names somebody else.
    direction: to-marc21
    unimarc: ["200 1#$aEssays on Una's novels$fLeo Fenn", "461 #0$aRoe, Una$tCollected novels$v9"]
    marc21: no 100
  - direction: to-marc21
    unimarc: ["LDR/07 a", "461 #0$1011##$a1234-5679$12001#$aРечной вестник", "463 #0$12001#$a№ 4$vС. 12-15$1210##$d2011"]
    marc21: "773 1#$tРечной вестник.$g№ 4, 2011, С. 12-15$x1234-5679"
  - direction: to-marc21
    unimarc: ["LDR/07 a", "463 #1$tNo. 4$vp. 12-19$d1931$x1234-5679", "461 #1$tCanal news$x1234-5679"]
    marc21: "773 0#$tCanal news.$gNo. 4, 1931, p. 12-19$x1234-5679"

  - about: A date in figures stands apart from the number of the issue.
    direction: to-marc21
    unimarc: [LDR/07 a, '461 #1$tDock news', '463 #1$d2019-03-08$v41']
    marc21: '773 0#$tDock news.$g2019-03-08,$g41'
