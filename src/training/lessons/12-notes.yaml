version: 1
id: notes
title: Notes
explanation: |
  Notes come between the collation and the tracings, a paragraph each. Give each its own line, in the card's order. There are no delimiters to place, so the whole art is in choosing the tag.

  - `BIB` (`504`): the book contains a bibliography, or something of the kind, such as references, reading lists or a discography.
  - `DIS` (`502`): the book *is* a thesis. A note that it is based on one, or was first published as one, is general. So is *Vita*.
  - `BND` (`501`): another work is in the same covers. It starts *Bound with* or *With, as issued*.
  - `CON` (`505`): a formal list after *Contents.--* or *Partial contents.--*. A sentence about what the book includes is general.
  - `ANN` (`520`): a summary, as on cards for children's books.
  - `GEN` (`500`): everything else. A series named inside a note stays in the note.

  Only the contents note has an indicator: `5050` for complete contents, `5051` when the library lacks part of the set, and `5052` when the cataloger chose to list only some. The label is not stored, so leave it off a numeric line. On a `CON` line, type the label and it sets the indicator for you: *Contents.--*, *Incomplete contents.--* or *Partial contents.--*. Type a dash as two hyphens.
example:
  sheet: |
    GEN  Translation of Kristin Lavransdatter.
    BIB  Includes bibliographical references.
    CON  Contents.--v. 1. The bridal wreath.--v. 2. The mistress of Husaby.--v. 3. The cross.
  comment: >-
    The first note fits no special kind, so it is 500. The second is 504. The third becomes 5050, and its stored
    text begins at "v. 1."
exercises:
  - id: general-and-bibliography
    kind: tag
    prompt: >-
      Tag these two notes.
    answer: |
      GEN  Cover title.
      BIB  Bibliography: p. 201-214.
    hints:
      - 'Only one of them has a special tag.'
      - 'The bibliography note is `BIB` (504). The other is `GEN` (500).'
    rule: >-
      A note of a bibliography is 504. A note of no special kind is 500.

  - id: bound-with-and-summary
    kind: tag
    prompt: >-
      Tag these notes from a card for a picture book.
    answer: |
      BND  Bound with the author's The tailor of Gloucester.
      ANN  A disobedient rabbit loses his jacket in a neighbor's garden.
    hints:
      - 'One tells what else is in the covers, and one tells the story.'
      - 'They are `BND` (501) and `ANN` (520).'
    rule: >-
      Another work in the same binding is noted in 501. A summary is 520.

  - id: thesis-and-vita
    kind: key
    prompt: >-
      Key these three notes.
    shown: |
      Thesis--University of Chicago.
      Vita.
      Bibliographical footnotes.
    answer: |
      DIS  Thesis--University of Chicago.
      GEN  Vita.
      BIB  Bibliographical footnotes.
    hints:
      - 'Each has a different tag.'
      - 'The thesis is `DIS` (502), the vita is general, and the footnotes count as a bibliography.'
    rule: >-
      Only the statement that the work is a thesis is 502. Vita is 500, and bibliographical footnotes are 504.

  - id: look-alikes
    kind: tag
    prompt: >-
      Neither note is quite what its first words suggest. Tag them.
    answer: |
      GEN  Based on the author's thesis, Columbia University.
      BIB  Discography: p. 288-301.
    hints:
      - 'Is this book itself a thesis? What sort of list is a discography?'
      - 'The first is `GEN` (500), and the second `BIB` (504).'
    rule: >-
      A note that only relates the book to a thesis is general. Lists of recordings or films are tagged like
      bibliographies.

  - id: contents
    kind: key
    prompt: >-
      The library has the whole book. Key its note.
    shown: 'Contents.--The bear.--Old man.--Spotted horses.'
    answer: |
      CON  Contents.--The bear.--Old man.--Spotted horses.
    hints:
      - 'This is a formal and complete list.'
      - 'Use `CON`, or 5050 starting at "The bear."'
    rule: >-
      Complete contents are 505 with first indicator 0. The label is not stored.

  - id: partial-contents
    kind: key
    prompt: >-
      Key this note.
    shown: 'Partial contents.--Self-reliance.--Circles.'
    answer: |
      CON  Partial contents.--Self-reliance.--Circles.
    hints:
      - 'The label tells you the indicator.'
      - 'Use `CON` with the label typed, or 5052 without it.'
    rule: >-
      A selection from the contents is 505 with first indicator 2.

  - id: incomplete-contents
    kind: key
    prompt: >-
      The set has three volumes, and the library lacks the second. Key the note so that the record says so.
    shown: 'Contents.--v. 1. The fellowship of the ring.--v. 3. The return of the king.'
    answer: |
      CON  Incomplete contents.--v. 1. The fellowship of the ring.--v. 3. The return of the king.
    hints:
      - 'The cataloger listed all that was at hand, so this is not a partial note.'
      - 'Use 5051 with no label, or `CON` starting "Incomplete contents.--".'
    rule: >-
      When part of a set is lacking, the contents note has first indicator 1, although the card says only
      Contents.

  - id: proof
    kind: proof
    prompt: >-
      Two of these notes have the wrong tag. Correct them.
    given: |
      GEN  Reprint of the 1903 ed. (American culture series, no. 8)
      CON  Includes three early poems.
      GEN  "Suggested reading": p. 190-192.
    answer: |
      GEN  Reprint of the 1903 ed. (American culture series, no. 8)
      GEN  Includes three early poems.
      BIB  "Suggested reading": p. 190-192.
    hints:
      - 'The series inside the first note is rightly left there.'
      - 'An informal word on the contents is 500, and a reading list is 504.'
    rule: >-
      505 is for a formal list only. A reading list is a bibliography under another name.
