version: 1
examples:
  - direction: to-unimarc
    marc21: "245 00$aWeir blues$h[microform] / Leo Fenn."
    unimarc: "200 1#$aWeir blues$bmicroform$fLeo Fenn"
  - direction: to-unimarc
    marc21: "245 00$aWeir blues$h[manuscript] : a rag /$cLeo Fenn."
    unimarc: "200 1#$aWeir blues$bmanuscript$ea rag$fLeo Fenn"
  - direction: to-marc21
    unimarc: "210 ##$aA Paris : chez l'auteur, [1754]"
    marc21: "260 ##$aA Paris :$bchez l'auteur,$c[1754]"
  - direction: to-marc21
    unimarc: ["210 ##$aLeeds$cWharf Press$d2020", "210 ##$aEly$cSluice Press$d2020", "210 ##$aBath$cWeir Books"]
    marc21: "260 ##$aLeeds :$bWharf Press ;$aEly :$bSluice Press ;$aBath :$bWeir Books,$c2020."
  - direction: to-marc21
    unimarc: ["210 ##$aLeeds$cWharf Press$d2020$eOtley", "210 ##$aLeeds$cSluice Press$d2020"]
    marc21: "260 ##$aLeeds :$bWharf Press :$bSluice Press,$c2020$e(Otley)"
  - about: A serial's publishers follow one another.
    direction: to-marc21
    unimarc: ["LDR/07 s", "210 ##$aLeeds$cWharf Press", "210 ##$aEly$cSluice Press"]
    marc21: ["260 ##$aLeeds :$bWharf Press.", "260 ##$aEly :$bSluice Press."]
  - direction: to-marc21
    unimarc: "210 ##$eOtley$aLeeds$cWharf Press$d2020"
    marc21: "260 ##$aLeeds :$bWharf Press,$c2020$e(Otley)"
  - direction: to-marc21
    unimarc: "210 ##$aLeeds$d2020$cWharf Press"
    marc21: "260 ##$aLeeds :$bWharf Press,$c2020."
  - direction: to-marc21
    unimarc: "214 #0$cWharf Press$aLeeds$d2020"
    marc21: "264 #1$aLeeds :$bWharf Press,$c2020."
  - direction: to-unimarc
    marc21: "773 0#$tCanal news.$dAlbany, N.Y., Weir Co. [1931]"
    unimarc: "461 #1$tCanal news$cAlbany, N.Y.$nWeir Co.$d[1931]"
  - direction: to-unimarc
    marc21: "773 0#$tCanal news.$dAlbany, N.Y., 1931."
    unimarc: "461 #1$tCanal news$cAlbany, N.Y.$d1931"
