version: 1
about: Coded data of maps.

conditions:
  globe: { any unimarc 124$b: c }

templates:
  map-codes:
    about: The codes for a map's index, relief and projection, in 008 or 006.
    positions:
      - $a/01 <-> /31: { table: map-index }
      - $a/03-06 <-> /18-21: { table: relief, each: 1 }
      - $a/07-08 <-> /22-23: { table: projection }

  map-description:
    about: The 007 of a map, to which several UNIMARC fields give their codes.
    marc21: { tag: "007", when: { /00: a }, defaults: { /00: a, /02: "#", /07: "|" } }
    unimarc: { unless: globe }

  globe-description:
    about: The 007 of a globe.
    marc21: { tag: "007", when: { /00: d }, defaults: { /00: d, /01: u, /02: "#", /05: "|" } }
    unimarc: { when: globe }

rules:
  - { id: map, when: map, unimarc: 120, marc21: "008", use: map-codes }

  - id: map-in-other-material
    unimarc: { tag: 120, unless: map }
    marc21: { tag: "006", shift: -17, when: { /00: [e, f] }, defaults: { /00: e, /07: "#", /09-10: "##", /13: "#", /15: "#" } }
    use: map-codes

  - id: map-type
    when: map
    unimarc: { tag: 121, unless: globe }
    marc21: "008"
    positions:
      - $a/08 <-> /25: { table: map-type }

  - id: globe-or-atlas
    when: map
    unimarc: 124
    marc21: "008"
    positions:
      - $b <-> /25: [c <-> d, a -> e]

  - id: map-colour
    unimarc: 120
    use: map-description
    positions:
      - $a/00 <-> /03: { table: map-colour }

  - id: map-medium
    unimarc: 121
    use: map-description
    positions:
      - $a/03-04 <-> /04: { table: map-medium }
      - $a/06 <-> /05: { table: map-reproduction }

  - id: map-form
    unimarc: 124
    use: map-description
    positions:
      - $b <-> /01: { table: map-form }

  - id: globe-colour
    unimarc: 120
    use: globe-description
    positions:
      - $a/00 <-> /03: { table: map-colour }

  - id: globe-medium
    unimarc: 121
    use: globe-description
    positions:
      - $a/03-04 <-> /04: { table: map-medium, unimarc: { unless: { $a/03: b } } }
      - $a/06 <-> /05: { table: map-reproduction }

  - id: scale-and-coordinates
    unimarc: { tag: 123, defaults: { ind1: [{ value: 1, when: { has: $b } }, 0] } }
    marc21: { tag: "034", defaults: { ind1: [{ value: 1, when: { has: $b } }, 0] } }
    indicators:
      - ind1 <-> ind1: { table: scale-kind }
    subfields:
      - $a <-> $a: { table: scale-type }
      - $b <-> $b: { plain: true }
      - $c <-> $c: { plain: true }
      - $d <-> $d: { plain: true, unimarc: { replace: { E: e, W: w, N: n, S: s } }, marc21: { replace: { e: E, w: W, n: N, s: S } } }
      - $e <-> $e: { plain: true, unimarc: { replace: { E: e, W: w, N: n, S: s } }, marc21: { replace: { e: E, w: W, n: N, s: S } } }
      - $f <-> $f: { plain: true, unimarc: { replace: { E: e, W: w, N: n, S: s } }, marc21: { replace: { e: E, w: W, n: N, s: S } } }
      - $g <-> $g: { plain: true, unimarc: { replace: { E: e, W: w, N: n, S: s } }, marc21: { replace: { e: E, w: W, n: N, s: S } } }
      - $h <-> $h: { plain: true }
      - $i <-> $j: { plain: true }
      - $j <-> $k: { plain: true }
      - $k <-> $m: { plain: true }
      - $m <-> $n: { plain: true }
      - $n <-> $p: { plain: true }
