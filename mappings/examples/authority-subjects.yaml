version: 1
kind: authority
about: Places, topics, genres and subdivisions in each block, and equivalents in other vocabularies.

examples:
  - unimarc:
      - "215 ##$aSaltmere (England)$z18th century"
      - "415 ##$aSaltmeer"
      - "515 ##$aFenshire$jMaps"
      - "715 ##$aSaltmere (Angleterre)$2rameau"
    marc21:
      - "151 ##$aSaltmere (England)$y18th century"
      - "451 ##$aSaltmeer"
      - "551 ##$aFenshire$vMaps"
      - "751 #7$aSaltmere (Angleterre)$2ram"

  - about: The smallest place is the heading.
    direction: to-marc21
    unimarc:
      - "260 ##$aFrance$bBretagne$dKervoal"
      - "460 ##$aFrance$dKerwoal"
      - "560 ##$aFrance$bBretagne"
      - "760 ##$dCaerwal"
    marc21:
      - "151 ##$aKervoal (Bretagne, France)"
      - "451 ##$aKerwoal (France)"
      - "551 ##$aBretagne (France)"
      - "751 #4$aCaerwal"

  - unimarc:
      - "250 ##$aFog mills$xRepair$yWales"
      - "450 ##$aMist mills"
      - "550 ##$aMills"
      - "750 ##$aMoulins à brume$2rvm"
    marc21:
      - "150 ##$aFog mills$xRepair$zWales"
      - "450 ##$aMist mills"
      - "550 ##$aMills"
      - "750 #6$aMoulins à brume"

  - unimarc:
      - "280 ##$aTide tables"
      - "480 ##$aTidal tables"
      - "580 ##$aAlmanacs"
      - "780 ##$aAnnuaires des marées$2rvmgf"
    marc21:
      - "155 ##$aTide tables"
      - "455 ##$aTidal tables"
      - "555 ##$aAlmanacs"
      - "755 #7$aAnnuaires des marées$2rvmgf"

  - about: MARC 21 has no heading for a printer's device.
    direction: to-marc21
    unimarc:
      - "217 ##$aAncre et mouette$dSemper"
      - "417 ##$aMouette"
      - "517 ##$aAncre"
      - "717 ##$aAnchor and gull"
    marc21:
      - "150 ##$aAncre et mouette$g(Semper)"
      - "450 ##$aMouette"
      - "550 ##$aAncre"
      - "750 #4$aAnchor and gull"

  - about: A subdivision becomes a term.
    direction: to-unimarc
    unimarc:
      - "250 ##$aDredging$xCosts"
      - "450 ##$aDesilting"
      - "550 ##$aUpkeep"
      - "750 ##$aDragage$2rvm"
    marc21:
      - "180 ##$xDredging$xCosts"
      - "480 ##$xDesilting"
      - "580 ##$xUpkeep"
      - "780 #6$xDragage"

  - about: A place's form as a subdivision is still a place.
    direction: to-unimarc
    unimarc:
      - "215 ##$aSaltmere (England)"
      - "715 ##$aEngland$ySaltmere$2lc"
    marc21:
      - "151 ##$aSaltmere (England)"
      - "781 #0$zEngland$zSaltmere"

  - direction: to-unimarc
    unimarc: "250 ##$aGreat Fog (Saltmere : 1902)"
    marc21: "147 ##$aGreat Fog$c(Saltmere :$d1902)"

  - direction: to-marc21
    unimarc:
      - "250 ##$aMoulins à brume"
      - "822 12$aFog mills--Repair$2LCSH$uhttp://example.org/sh1"
      - "822 15$aMoulins--20e siècle$2RVMLaval"
    marc21:
      - "150 ##$aMoulins à brume"
      - "750 #0$aFog mills$xRepair$0http://example.org/sh1"
      - "750 #6$aMoulins$y20e siècle$4BM"

  - direction: to-marc21
    unimarc:
      - "280 ##$aAnnuaires des marées"
      - "822 12$aTide tables$2LCGFT"
    marc21:
      - "155 ##$aAnnuaires des marées"
      - "755 #7$aTide tables$2lcgft"

  - direction: to-marc21
    unimarc:
      - "215 ##$aKervoal (Finistère)"
      - "822 ##$aKervoal (France)$vLCSH, 1999-12"
    marc21:
      - "151 ##$aKervoal (Finistère)"
      - "751 #0$aKervoal (France)"

  - direction: to-marc21
    unimarc:
      - "200 #1$aValmorin$bIrène"
      - "822 ##$aValmorin, Irene, 1871-1944"
    marc21:
      - "100 1#$aValmorin, Irène"
      - "700 14$aValmorin, Irene,$d1871-1944"

  - direction: to-marc21
    unimarc:
      - "210 02$aInstitut des marées"
      - "822 ##$aTide Institute"
    marc21:
      - "110 2#$aInstitut des marées"
      - "710 24$aTide Institute"

  - direction: to-marc21
    unimarc:
      - "210 12$aColloque des phares"
      - "822 ##$aLighthouse Conference"
    marc21:
      - "111 2#$aColloque des phares"
      - "711 24$aLighthouse Conference"

  - direction: to-marc21
    unimarc:
      - "230 ##$aLivre des brumes"
      - "822 ##$aBook of mists"
      - "822 ##$aValmorin, Irene, 1871-1944. Mists$2LCSH"
    marc21:
      - "130 #0$aLivre des brumes"
      - "700 10$aValmorin, Irene,$d1871-1944.$tMists"
      - "730 #4$aBook of mists"

  - about: A term that may only be a subdivision.
    unimarc: ["106 ##$a2$b2", "250 ##$aUpkeep", "450 ##$aMaintenance"]
    marc21: ["008/09 d", "008/14-15 bb", "180 ##$xUpkeep", "480 ##$xMaintenance"]

  - about: The subdivisions of an equivalent are of the kinds that the heading has.
    direction: to-marc21
    unimarc:
      - "250 ##$aPhares$yEspagne"
      - "822 12$aLighthouses--Spain$2LCSH"
      - "822 12$aPhares -- Entretien -- Espagne$2RVMLaval"
      - "822 12$aBeacons--History--1800-1899$2LCSH"
    marc21: ["750 #0$aLighthouses$zSpain", "750 #6$aPhares$xEntretien$zEspagne", "750 #0$aBeacons$xHistory$y1800-1899"]
