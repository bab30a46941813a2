version: 1
examples:
  - about: The link's $7 says what kind of name it has, whatever its commas suggest.
    options: { links: embedded }
    direction: to-unimarc
    unimarc: |
      454 #1$12001#$aSermons$1700#0$aOdo, of Whitby
      454 #1$12001#$aPapers$1720##$aKorn family
      454 #1$12001#$aCatalogue$171002$aFerry Books, Inc.
      454 #1$12001#$aLaws$171001$aSudmark
      454 #1$12001#$aReport$171012$aSalt Fair
    marc21: |
      765 0#$7p0am$aOdo, of Whitby.$tSermons
      765 0#$7p3am$aKorn family.$tPapers
      765 0#$7c2am$aFerry Books, Inc.$tCatalogue
      765 0#$7c1am$aSudmark.$tLaws
      765 0#$7m2am$aSalt Fair.$tReport

  - about: The parts of an embedded name are joined as in a heading.
    direction: to-marc21
    unimarc: |
      454 #1$1700#0$aOdo$dII$cAbbot of Whitby$f1101-1160$12001#$aSermons
      454 #1$1700#1$aFenn$bL. J.$gLeo James$12001#$aTides
      454 #1$171002$aSalt Guild$cWhitby$bCouncil$12001#$aRules
      454 #1$171012$aSalt Fair$d3rd$f1990$eWhitby$12001#$aReport
    marc21: |
      765 0#$aOdo II, Abbot of Whitby, 1101-1160.$tSermons
      765 0#$aFenn, L. J. (Leo James).$tTides
      765 0#$aSalt Guild (Whitby). Council.$tRules
      765 0#$aSalt Fair (3rd : 1990 : Whitby).$tReport
