version: 1
examples:
  - unimarc: |
      181 ##$ctxt$2rdacontent
      182 ##$cn$2rdamedia
      183 ##$anc$2rdacarrier
    marc21: |
      336 ##$atext$btxt$2rdacontent
      337 ##$aunmediated$bn$2rdamedia
      338 ##$avolume$bnc$2rdacarrier

  - unimarc: |
      181 #0$ai#
      182 #0$an
    marc21: |
      336 ##$atext$btxt$2rdacontent
      337 ##$aunmediated$bn$2rdamedia
    direction: to-marc21

  - unimarc: '181 ##$cprm$2rdacontent'
    marc21: '336 ##$aperformed music$2rdacontent'
    direction: to-unimarc

  - unimarc: '283 ##$aBand$2rdacarrier'
    marc21: '338 ##$aBand$2rdacarrier'

  - about: An ISBD content form beside an RDA content type is left out.
    unimarc: |
      181 ##$ctxt$2rdacontent
      181 #0$ai#
    marc21: |
      336 ##$atext$btxt$2rdacontent
      no 181
      no 886
    direction: to-marc21

  - about: An ISBD media type beside an RDA one is left out.
    unimarc: |
      182 ##$cn$2rdamedia
      182 #0$an
    marc21: |
      337 ##$aunmediated$bn$2rdamedia
      no 182
      no 886
    direction: to-marc21

  - about: The same media type twice makes one field.
    unimarc: |
      182 ##$6z01$cn$2rdamedia
      182 ##$6z02$cn$2rdamedia
    marc21: '337 ##$aunmediated$bn$2rdamedia'
    direction: to-marc21

  - about: A French carrier code becomes an RDA carrier.
    unimarc: '183 ##$anga$2RDAfrCarrier'
    marc21: '338 ##$avolume$bnc$2rdacarrier'
    direction: to-marc21

  - about: A carrier code of any other list is kept with its source.
    unimarc: '183 ##$avol$2local'
    marc21: '338 ##$bvol$2local'

  - about: The qualifiers make it cartographic tactile image.
    unimarc: '181 #0$ab#$bcb2d##'
    marc21: '336 ##$acartographic tactile image$bcrt$2rdacontent'
    direction: to-marc21

  - about: The qualifiers make it cartographic moving image.
    unimarc: '181 #0$ab#$bca2e##'
    marc21: '336 ##$acartographic moving image$bcrm$2rdacontent'
    direction: to-marc21

  - about: The qualifiers make it cartographic three-dimensional form.
    unimarc: '181 #0$ae#$bcxxe##'
    marc21: '336 ##$acartographic three-dimensional form$bcrf$2rdacontent'
    direction: to-marc21

  - about: The qualifiers make it tactile text.
    unimarc: '181 #0$ai#$bxxxd##'
    marc21: '336 ##$atactile text$btct$2rdacontent'
    direction: to-marc21

  - about: The qualifiers make it three-dimensional moving image.
    unimarc: '181 #0$ab#$bxa3e##'
    marc21: '336 ##$athree-dimensional moving image$btdm$2rdacontent'
    direction: to-marc21

  - about: The qualifiers make it two-dimensional moving image.
    unimarc: '181 #0$ab#$bxa2e##'
    marc21: '336 ##$atwo-dimensional moving image$btdi$2rdacontent'
    direction: to-marc21

  - about: The qualifiers make it performed music.
    unimarc: '181 #0$ad#$bbxxa##'
    marc21: '336 ##$aperformed music$bprm$2rdacontent'
    direction: to-marc21

  - about: The qualifiers make it notated music.
    unimarc: '181 #0$ad#$baxxe##'
    marc21: '336 ##$anotated music$bntm$2rdacontent'
    direction: to-marc21

  - about: A code that RDA lacks is not given as one of RDA's.
    unimarc: '183 ##$anda'
    marc21: 'no 338'
    direction: to-marc21
