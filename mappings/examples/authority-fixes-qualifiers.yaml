version: 1
kind: authority
examples:
  - direction: to-marc21
    unimarc: ["200 #1$aTessarin$bLuigia$f<cantante>", "510 02$aTeatro del faro$c<Kervoal>", "515 ##$aKervoal <Bretagna>"]
    marc21: ["100 1#$aTessarin, Luigia,$ccantante", "510 2#$aTeatro del faro (Kervoal)", "551 ##$aKervoal (Bretagna)"]
