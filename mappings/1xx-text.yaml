version: 1
about: Coded data of books and serials. It goes to 008 where that is laid out for the material, and otherwise to 006.

conditions:
  # Many systems give every record a 105, whatever it describes.
  book-codes-of-no-book:
    marc21 LDR/06: [c, d, e, f, g, i, j, k, r]
    $a: { match: '^.{0,4}$|^.{4}[z|# ]{0,4}$|^.{4}[z|# ]{4}[0|# ]{2}.[yz|# ]*$' }

templates:
  book-codes:
    about: The codes for a book's illustrations, contents and literary form, in 008 or 006.
    positions:
      # Blanks would deny the illustrations that the description has.
      - $a/00-03 <-> /18-21:
          table: illustrations
          each: 1
          unimarc: { unless: { $a/00-03: blank, unimarc-has: 215$c } }
          marc21: { unless: { tag: "008", /18-21: blank, marc21-has: 300$b } }
      - $a/04-07 <-> /24-27: { table: book-contents, each: 1 }
      - $a/08 <-> /29: { table: zero-or-one }
      - $a/09 <-> /30: { table: zero-or-one }
      - $a/10 <-> /31: { table: zero-or-one }
      - $a/11 <-> /33: { table: literary-form }
      - $a/12 <-> /34: { table: biography }

  serial-codes:
    about: The codes for a serial's type, frequency, regularity and contents, in 008 or 006.
    positions:
      - $a/00 <-> /21: { table: serial-type }
      - $a/01 <-> /18: { table: frequency }
      - $a/02 <-> /19: { table: regularity }
      - $a/03 <-> /24: { table: serial-contents }
      - $a/04-06 <-> /25-27: { table: serial-contents, each: 1 }
      - $a/07 <-> /29: { table: zero-or-one }

rules:
  - { id: book, when: book, unimarc: 105, marc21: "008", use: book-codes }
  - { id: serial, when: serial, unimarc: 110, marc21: "008", use: serial-codes }

  - id: text-in-other-material
    unimarc: { tag: 105, unless: [{ marc21 LDR/06: [a, t] }, book-codes-of-no-book] }
    marc21: { tag: "006", shift: -17, when: { /00: [a, t] }, defaults: { /00: a, /15: "#" } }
    use: book-codes

  - id: book-codes-of-no-book
    about: The item is not a text, and its 105 tells of none.
    unimarc: { tag: 105, when: book-codes-of-no-book }
    drop: true

  - id: serial-in-other-material
    unimarc: { tag: 110, unless: serial }
    marc21: { tag: "006", shift: -17, when: { /00: s }, defaults: { /00: s, /03: "#", /13-15: "###" } }
    use: serial-codes

  - id: script-of-serial-title
    when: serial
    unimarc: 100
    marc21: "008"
    positions:
      - $a/34-35 <-> /33: { table: script-of-title }
