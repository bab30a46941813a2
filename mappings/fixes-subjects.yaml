version: 1
about: What a heading shows to be punctuation, though a description would have it as text. Each change is reported.

fix:
  - id: stop-after-whole-word
    about: These words are abbreviations in a physical description or a note, and whole words in a heading.
    at: marc21 6XX$t 65X$a$x 630$a 7XX$t 730$a
    when: { text: ["* front", "* port", "* ill"] }
    match: '\.$'
    with: ""
    why: The last word of the heading was read as a whole word, and its full stop as punctuation.
