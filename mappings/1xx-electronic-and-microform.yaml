version: 1
about: Coded data of electronic resources and microforms.

rules:
  - id: computer-file
    when: computer-file
    unimarc: 135
    marc21: "008"
    positions:
      - $a/00 <-> /26: { table: file-type }

  - id: computer-file-in-other-material
    unimarc: { tag: 135, unless: [computer-file, { $a/00: "|" }] }
    marc21: { tag: "006", when: { /00: m }, defaults: { /00: m, /01-17: "####||##|#|######" } }
    positions:
      - $a/00 <-> /09: { table: file-type }
      - $a/01 -> /06: [r -> o, u -> nothing, "* -> q"]

  - id: electronic-resource
    unimarc: 135
    marc21: { tag: "007", when: { /00: c }, defaults: { /00: c, /02: "#", /05: "|" } }
    positions:
      - $a/01 <-> /01: { table: file-carrier }
      - $a/02 <-> /03: { table: file-colour }
      - $a/03 <-> /04: { table: file-dimensions }
      # A blank means "silent" only where the positions before it are coded.
      - $a/04 <-> /05:
          table: file-sound
          unimarc: { unless: { $a/02-04: blank } }
          marc21: { unless: { /03: [blank, "|"], /05: blank } }
      - $a/05-07 <-> /06-08: { table: file-bit-depth, otherwise: keep }
      - $a/08 <-> /09: { table: file-formats }
      - $a/09 <-> /10: { table: file-targets }
      - $a/10 <-> /11: { table: file-source }
      - $a/11 <-> /12: { table: file-compression }
      - $a/12 <-> /13: { table: file-quality }

  - id: microform
    unimarc: 130
    marc21: { tag: "007", when: { /00: h }, defaults: { /00: h, /02: "#", /12: "|" } }
    positions:
      - $a/00 <-> /01: { table: microform-type }
      - $a/01 <-> /03: { table: microform-polarity }
      - $a/02 <-> /04: { table: microform-dimensions }
      - $a/03 <-> /05: { table: microform-reduction }
      - $a/04-06 <-> /06-08: { table: microform-ratio, otherwise: keep }
      - $a/07 <-> /09: { table: microform-colour }
      - $a/08 <-> /10: { table: microform-emulsion }
      - $a/09 <-> /11: { table: microform-generation }
      - $a/10 <-> /12: { table: microform-base }
