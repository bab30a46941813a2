version: 1
examples:
  - about: An Arabic comma does not make a Latin field Arabic.
    unimarc: |
      205 ##$6a01$7ba$aṬabʻah 2، munaqqaḥah
      205 ##$6a01$7fa$aطبعة 2
    marc21: |
      250 ##$6880-01$aṬabʻah 2، munaqqaḥah
      880 ##$6250-01/(3/r$aطبعة 2
    direction: to-unimarc

  - about: A middle dot does not make Chinese Japanese.
    unimarc: |
      205 ##$6a01$7ba$aXin ban
      205 ##$6a01$7ea$a新・版
    marc21: |
      250 ##$6880-01$aXin ban
      880 ##$6250-01/$1$a新・版
    direction: to-unimarc
