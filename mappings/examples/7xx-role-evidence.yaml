version: 1
examples:
  - about: Words before a name give its role, and a namesake keeps his own.
    direction: to-unimarc
    unimarc: |
      701 #1$aMoss$bTom
      702 #1$aMoss$bIda
    marc21: |
      245 00$aNets /$cby Tom Moss, translated by Ida Moss.
      700 1#$aMoss, Tom.
      700 1#$aMoss, Ida.

  - about: A term after several names holds for all.
    direction: to-unimarc
    unimarc: |
      702 #1$aMoss$bIda
      702 #1$aFenn$bLeo
    marc21: |
      245 00$aNets /$cIda Moss and Leo Fenn, editors.
      700 1#$aMoss, Ida.
      700 1#$aFenn, Leo.

  - about: A term between two names belongs to the first.
    direction: to-unimarc
    unimarc: |
      701 #1$aFenn$bLeo
      702 #1$aMoss$bIda
    marc21: |
      245 00$aNets /$cIda Moss (ed.), Leo Fenn.
      700 1#$aMoss, Ida.
      700 1#$aFenn, Leo.

  - about: An author who also illustrates is an author.
    direction: to-unimarc
    unimarc: |
      701 #1$aFenn$bLeo
    marc21: |
      245 00$aNets /$cwritten and illustrated by Leo Fenn.
      700 1#$aFenn, Leo.

  - about: A surname or an office is no role.
    direction: to-unimarc
    unimarc: |
      701 #1$aSinger$bAnn
      701 #1$aFenn$bLeo
    marc21: |
      245 00$aNets /$cby Ann Singer, director of the Institute, and Leo Fenn.
      700 1#$aSinger, Ann.
      700 1#$aFenn, Leo.

  - about: A declined name is found.
    direction: to-unimarc
    unimarc: |
      702 #1$aСолин$bИван
    marc21: |
      245 00$aNets /$cпод ред. Ивана Солина.
      700 1#$aСолин, Иван.

  - about: Finnish words introduce a role.
    direction: to-unimarc
    unimarc: |
      702 #1$aSalo$bEero
    marc21: |
      245 00$aNets /$csuomentanut Eero Salo.
      700 1#$aSalo, Eero.

  - about: A term that no table knows leaves the choice to the statement.
    direction: to-unimarc
    unimarc: |
      701 #1$aMoss$bIda
      702 #1$aFenn$bLeo
    marc21: |
      245 00$aNets /$cIda Moss ; Leo Fenn.
      700 1#$aMoss, Ida,$eferrywoman.
      700 1#$aFenn, Leo,$eferryman.

  - about: Performers, publishers and owners are no co-authors.
    direction: to-unimarc
    unimarc: |
      702 #1$aAshby$bTom
      712 02$aGull Video
      722 ##$aMoss family
    marc21: |
      245 00$aNets.
      260 ##$aLeeds :$bGull Video,$c2004.
      511 1#$aTom Ashby.
      561 ##$aFrom the Moss family.
      700 1#$aAshby, Tom.
      700 3#$aMoss family.
      710 2#$aGull Video.

  - about: An author who publishes his own book is an author.
    direction: to-unimarc
    unimarc: |
      701 #1$aFenn$bLeo
    marc21: |
      245 00$aNets /$cIda Moss and Leo Fenn.
      260 ##$aLeeds :$bL. Fenn,$c2004.
      700 1#$aFenn, Leo.

  - about: A Spanish compositor is a composer.
    direction: to-unimarc
    unimarc: |
      701 #1$aOlmedo$bBlas$4230
    marc21: |
      040 ##$aXxMa$bspa
      700 1#$aOlmedo, Blas,$ecompositor.

  - about: An English compositor is a typesetter.
    direction: to-unimarc
    unimarc: |
      702 #1$aFenn$bLeo$4240
    marc21: |
      040 ##$aXxMa$beng
      700 1#$aFenn, Leo,$ecompositor.

  - about: A code may stand for a term, and a term for a code.
    direction: to-unimarc
    unimarc: |
      702 #1$aMoss$bIda$4390
      702 #1$aFenn$bLeo$4730
    marc21: |
      700 1#$aMoss, Ida,$efmo.
      700 1#$aFenn, Leo.$4translator

  - about: A person whom the statement leaves out is no co-author.
    direction: to-unimarc
    unimarc: ['702 #1$aFenn$bLeo', no 701]
    marc21: ['100 1#$aMoss, Ida.', '245 10$aNets /$cIda Moss.', '700 1#$aFenn, Leo.']

  - about: A statement that is cut short may leave out a co-author.
    direction: to-unimarc
    unimarc: ['701 #1$aFenn$bLeo', no 702]
    marc21: ['100 1#$aMoss, Ida.', '245 10$aNets /$cIda Moss [and three others].', '700 1#$aFenn, Leo.']

  - about: Those who go unnamed after an editor are editors too.
    direction: to-unimarc
    unimarc: ['702 #1$aMoss$bIda', '702 #1$aFenn$bLeo', no 701]
    marc21: ['245 00$aNets /$cedited by Ida Moss ... [et al.].', '700 1#$aMoss, Ida.', '700 1#$aFenn, Leo.']

  - about: With no statement, a person whom only a note names is no co-author of the main name.
    direction: to-unimarc
    unimarc: ['702 #1$aFenn$bLeo', no 701]
    marc21: ['100 1#$aMoss, Ida.', '245 10$aNets.', '500 ##$aIn the hand of Leo Fenn.', '700 1#$aFenn, Leo.']

  - about: Nor is a body the co-author of a person, if the statement leaves it out.
    direction: to-unimarc
    unimarc: ['712 02$aHarbour League', no 711]
    marc21: ['100 1#$aMoss, Ida.', '245 10$aNets /$cIda Moss.', '710 2#$aHarbour League.']

  - about: Those whom a translation names in place of its author are no authors, though no table has the word for their role.
    direction: to-unimarc
    unimarc: ['702 #1$aKis$bAnna', no 701]
    marc21: ['041 1#$ahun$heng', '100 1#$aMoss, Ida.', '245 10$aHálók /$cFordította Kis Anna.', '700 1#$aKis, Anna.']

  - about: A role that no table knows is seldom an author's.
    direction: to-unimarc
    unimarc: ['702 #1$aFenn$bLeo', no 701]
    marc21: ['100 1#$aMoss, Ida.', '245 10$aNets.', '700 1#$aFenn, Leo,$enet mender.']
