version: 1
examples:
  - direction: to-unimarc
    marc21: "245 00$aHefte / Kanalamt =$bCahiers / Office des canaux = Quaderni / Ufficio dei canali"
    unimarc: "200 1#$aHefte$fKanalamt$dCahiers$fOffice des canaux$dQuaderni$fUfficio dei canali"
  - marc21: "245 00$aLimnos :$bZeitschrift für Seenkunde = revue de limnologie."
    unimarc: "200 1#$aLimnos$eZeitschrift für Seenkunde$e= revue de limnologie"
  - direction: to-unimarc
    marc21: "245 00$aHefte =$bCahiers.$nReihe 3,$pKanäle = Canaux."
    unimarc: "200 1#$aHefte$dCahiers$hReihe 3$iKanäle$i= Canaux"
  - direction: to-unimarc
    marc21: "245 00$aInventario dei mulini /$cArchivio della valle.$nVol. 2,$pAcque / a cura di Lia Bosco."
    unimarc: "200 1#$aInventario dei mulini$fArchivio della valle$hVol. 2$iAcque$fa cura di Lia Bosco"
  - direction: to-unimarc
    marc21: ["LDR/18 i", "245 00$aDawn :$ba novel ; Dusk : a play."]
    unimarc: "200 1#$aDawn$ea novel$aDusk$ea play"
  - direction: to-unimarc
    marc21: ["LDR/06 c", "LDR/18 i", "245 00$aSonate :$bfür Klavier ; KV 331."]
    unimarc: "200 1#$aSonate$efür Klavier ; KV 331"
  - about: No table has this abbreviation, but it has no vowel.
    direction: to-unimarc
    marc21: "245 00$aFerry songs /$cby Thdr. Olm. Harbour airs / by Leo Fenn."
    unimarc: "200 1#$aFerry songs$fby Thdr. Olm$cHarbour airs$fby Leo Fenn"
