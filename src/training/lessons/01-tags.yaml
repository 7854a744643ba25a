version: 1
id: tags
title: Tags, indicators and delimiters
explanation: |
  You can glance at a catalog card and tell the author from the title. A computer sees only one long row of letters. MARC is a way of labelling the parts, so that it can tell them apart too. One card becomes one *record*, and each part of the card is a *field*.

  On the worksheet a field is a line: a *tag* in the narrow cell on the left, and the card's words on the right. Tab moves to the next cell, and Enter to the next line. Copy the words exactly, punctuation and all.

  Every tag has a *mnemonic*, made of letters, and a number. Use whichever you like, since both make the same record. Four will do for now:

  - `MPS` or `1001`: the author at the head of the card, surname first. This heading is the *main entry*.
  - `TIL` or `2450`: the title, and the "by" words after it.
  - `IMP` or `2600`: the *imprint*, which is the place, publisher and date.
  - `COL` or `300`: the *collation*, which is the pages, illustrations and height.

  The tag proper is three digits. A digit after them is an *indicator*, and it tells one more thing about the field; a field may have two. The last digit of `1001`, like the S of `MPS`, says "surname". The title's indicator says whether the book also gets a card under its title. If the foot of the card says "Title.", the title is *traced*: key `TILX` or `2451`.

  Inside a field, a *delimiter* marks where each new part, or *subfield*, begins. It goes after the punctuation, and the first part needs none. After a mnemonic tag, type `$` for "next part" (in an imprint, `#`), and `$$` to skip a part that the card lacks. After a numeric tag, name the part by its letter: `‡b`, `‡c`. Ctrl+D types the ‡, or you can type `$b` for `‡b`.

  - Author: name, then `$` or `‡d` dates.
  - Title: short title, then `$` or `‡b` subtitle, then `$` or `‡c` the "by" words.
  - Imprint: place, then `#` or `‡b` publisher, then `#` or `‡c` date.
  - Collation: pages, then `$` or `‡b` illustrations, then `$` or `‡c` height.
example:
  sheet: |
    MPS  Carson, Rachel Louise, $ 1907-1964.
    TILX  Silent spring, $$ by Rachel Carson.
    IMP  Boston, # Houghton Mifflin, # 1962.
    COL  368 p. $ illus. $ 22 cm.
  comment: Four fields make this record. The card ends with "I. Title.", so the title is traced, and those words are not keyed. There is no subtitle, so the title goes straight to its third part, with $$ or ‡c.
exercises:
  - id: first-tag
    kind: tag
    prompt: This author's name heads the card. Type its tag in the empty cell on the left.
    answer: |
      MPS  Jacobs, Jane.
    hints:
      - The name at the head of a card is its main entry. This one is a person, surname first.
      - Type MPS (main, personal, surname) or 1001.
    rule: An author who heads the card, surname first, is tagged MPS or 1001.
  - id: imprint-and-collation
    kind: tag
    prompt: One line tells who published the book, and the other what it looks like. Tag both.
    answer: |
      IMP  New York, # Harper, # 1952.
      COL  184 p. $ illus. $ 21 cm.
    hints:
      - Place, publisher and date are the imprint. Pages, illustrations and height are the collation.
      - The imprint is IMP or 2600. The collation is COL or 300.
    rule: The imprint (IMP, 260) tells where, by whom and when a book was published. The collation (COL, 300) describes the volume itself.
  - id: traced-title
    kind: tag
    prompt: This is a title, and the foot of its card says "I. Title." Tag it, with the indicator.
    context: |
      MPS  Grahame, Kenneth, $ 1859-1932.
    answer: |
      TILX  The wind in the willows.
    hints:
      - The word "Title." at the foot of the card means that the title is traced.
      - Add X to TIL, or 1 to 245.
    rule: A traced title is TILX or 2451. One that is not traced is TIL or 2450.
  - id: first-delimiter
    kind: delimit
    prompt: This heading has two parts, a name and dates. Put a delimiter between them.
    answer: |
      MPS  Austen, Jane, $ 1775-1817.
    hints:
      - Surname and forename together are one part. The comma stays with the words before it.
      - Just before 1775, type $ if the tag is letters, or ‡d if it is a number.
    rule: A delimiter stands at the start of each part but the first. A person's dates are ‡d.
  - id: three-parts
    kind: delimit
    prompt: Divide this imprint into place, publisher and date.
    answer: |
      IMP  London, # Faber and Faber, # 1954.
    hints:
      - Three parts need two delimiters.
      - "Put # or ‡b before the publisher's name, and # or ‡c before the year."
    rule: An imprint is place (‡a), publisher (‡b) and date (‡c). The first ‡a is never typed.
  - id: skipped-part
    kind: delimit
    prompt: This book has no illustrations. Delimit its collation.
    answer: |
      COL  281 p. $$ 21 cm.
    hints:
      - The height is the third part of a collation, even when the second is missing.
      - Before 21, type $$ to skip a part, or name the part with ‡c.
    rule: A part keeps its letter when the one before it is missing. Skip with $$, or type the letter.
  - id: key-a-title
    kind: key
    prompt: Key this title as one line, with its tag and delimiters. The foot of the card says "I. Title."
    shown: Animal farm; a fairy story, by George Orwell.
    context: |
      MPS  Orwell, George, $ 1903-1950.
    answer: |
      TILX  Animal farm; $ a fairy story, $ by George Orwell.
    hints:
      - It is traced, and it has a short title, a subtitle and "by" words.
      - Tag it TILX or 2451. Put $ or ‡b after the semicolon, and $ or ‡c after the comma.
    rule: A title is short title (‡a), subtitle (‡b) and the "by" words (‡c). The punctuation stays at the end of each part.
  - id: first-proof
    kind: proof
    prompt: Someone keyed this card in a hurry. One tag is wrong and one delimiter is missing. Put them right.
    given: |
      MPS  Cather, Willa Sibert, 1873-1947.
      TILX  Death comes for the archbishop, $$ by Willa Cather.
      COL  New York, ‡b Knopf, ‡c 1927.
    answer: |
      MPS  Cather, Willa Sibert, $ 1873-1947.
      TILX  Death comes for the archbishop, $$ by Willa Cather.
      IMP  New York, # Knopf, # 1927.
    hints:
      - Ask of each line what it is, and how many parts it has.
      - The author's dates need $ or ‡d. The last line is an imprint, IMP or 2600.
    rule: The tag says what a field is, and the delimiters say where its parts begin. Check both on every line.
  - id: first-card
    kind: card
    prompt: Key your first whole card. It takes four lines. If the sheet has tags printed on it, change MEP to MPS, and leave empty the lines that you do not need.
    answer: |
      MPS  Steinbeck, John, $ 1902-1968.
      TILX  The grapes of wrath.
      IMP  New York, # Viking Press, # 1939.
      COL  619 p. $$ 21 cm.
    hints:
      - Key the author, title, imprint and collation. "Title." at the foot is not a line, but the title's indicator.
      - The tags are MPS, TILX, IMP and COL, or 1001, 2451, 2600 and 300.
      - Delimit before the author's dates, the publisher, the year and the height. The height takes $$ or ‡c.
    rule: Each part of the card is one tagged line, and each part of a line after the first begins with a delimiter.
