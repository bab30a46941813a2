version: 1
examples:
  - about: A solo soprano, two violins, a choir in four parts and two orchestras.
    unimarc: '146 |#$b01vso||||$c02svl||||$duucmi04||$d02ofu||||'
    marc21: '048 ##$bva01$asa02$aca04$aoa02'

  - about: Neither format needs the number of players.
    unimarc: '146 |#$buuwfl||||$cuukpf||||$duuost||||'
    marc21: '048 ##$bwa$aka$aoc'

  - about: An instrument that MARC 21 has no code for is one of its family. A conductor is left out.
    unimarc: '146 0#$ab$c01kac####$c01qco####$d01och####'
    marc21: '048 ##$akz01$aob'
    direction: to-marc21

  - unimarc: '145 0#$b01vte##a$b02svl###$c01ost###'
    marc21: '048 ##$bvd01$asa02$aoc'
    direction: to-marc21

  - about: The same instruments in two fields are converted once.
    unimarc: ['128 ##$bka01', '145 0#$b01kpf###']
    marc21: ['048 ##$aka01', 'no 145', 'no 886']
    direction: to-marc21

  - about: Words are no codes.
    unimarc: [no 146]
    marc21: '048 ##$aTwo harps.$aka'
    direction: to-unimarc
