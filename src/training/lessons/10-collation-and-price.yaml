version: 1
id: collation-and-price
title: Collation and price
explanation: |
  The collation describes the book as a thing you can hold. It has its own line on the card, under the imprint. Tag it `COL` (`300`). It has no indicators, and up to three parts:

  - the paging or number of volumes, which opens the line
  - the illustrations, `‡b`
  - the height, `‡c`

  On a mnemonic line `$` moves to the next part, and `$$` skips the illustrations when there are none. Keep the card's punctuation.

  Pictures that are counted with the pages, or mentioned in the same breath, belong to the paging: *96 p. of illus.* and *1 v. (chiefly maps)* have no `‡b`. An atlas or portfolio that comes with the book is paging too. If it is named after the illustrations or the height, open a second paging part by typing `‡a`.

  A price is a field of its own, `PRI` (`350`), with no indicators. Copy it as it stands, with any words that qualify it. A dollar sign in a price is only a dollar sign. Each further price starts with `‡a`.
example:
  sheet: |
    COL  xii, 226 p. $ illus., maps. $ 22 cm.
    PRI  $4.95
  comment: >-
    In numbers the first line is 300 xii, 226 p. ‡b illus., maps. ‡c 22 cm. Both kinds of illustration share one
    part. The price follows the height on the card, but gets its own line.
exercises:
  - id: collation-or-price
    kind: tag
    prompt: >-
      These two statements follow the imprint. Tag them.
    answer: |
      COL  318 p. $ ports. $ 24 cm.
      PRI  7.50
    hints:
      - 'One describes the volume; the other says what it cost.'
      - 'The collation is `COL` (300) and the price is `PRI` (350).'
    rule: >-
      Paging, illustrations and height make the collation, 300. A price is always a separate field, 350.

  - id: three-parts
    kind: delimit
    prompt: >-
      Divide this collation into its parts.
    answer: |
      COL  xiv, 412 p. $ illus., facsims., ports. $ 25 cm.
    hints:
      - 'There are three parts, however many commas you see.'
      - 'One part starts at "illus." and one at "25 cm."'
    rule: >-
      All the page counts are ‡a, all the kinds of illustration are ‡b, and the height is ‡c.

  - id: no-illustrations
    kind: delimit
    prompt: >-
      Divide the collation of a book without pictures.
    answer: |
      COL  281 p. $$ 21 cm.
    hints:
      - 'The height keeps its own code even when the part before it is absent.'
      - 'Put `$$` or `‡c` before "21 cm."'
    rule: >-
      The height is ‡c whether or not there is a ‡b. On a mnemonic line, $$ skips the illustrations.

  - id: volumes-and-price
    kind: key
    prompt: >-
      Key the collation and the price.
    shown: '3 v. maps. 23 cm. 6.00 per vol.'
    answer: |
      COL  3 v. $ maps. $ 23 cm.
      PRI  6.00 per vol.
    hints:
      - 'You need two lines. A count of volumes stands where the paging would.'
      - 'The collation ends at "23 cm.", and "per vol." stays with the price.'
    rule: >-
      Volumes are the ‡a of a collation. Words that qualify a price stay in the same subfield as the sum.

  - id: pictures-in-paging
    kind: delimit
    prompt: >-
      This book is mostly pictures. Divide its collation.
    answer: |
      COL  144 p. (chiefly illus., ports.) $$ 31 cm.
    hints:
      - 'Do the words in parentheses stand alone, or describe the pages?'
      - 'They describe the pages, so the only delimiter comes before the height, ‡c.'
    rule: >-
      When paging and illustrations are run together in one statement, the whole of it is ‡a.

  - id: counted-plates
    kind: delimit
    prompt: >-
      Plates are counted here, and other pictures are named afterwards. Divide the collation.
    answer: |
      COL  88 p., 40 plates. $ 12 maps. $ 28 cm.
    hints:
      - 'A comma joins the plates to the pages, and a period closes that statement.'
      - 'The illustrations part starts at "12 maps."'
    rule: >-
      Plates counted along with the pages are paging. The separate statement that follows is ‡b.

  - id: two-prices
    kind: key
    prompt: >-
      This book was sold in two countries. Key its prices.
    shown: '35/- ($4.95)'
    answer: |
      PRI  35/- ‡a ($4.95)
    hints:
      - 'Two prices share one field.'
      - 'Tag it `PRI` (350), and type `‡a` before the opening parenthesis.'
    rule: >-
      Each price is a ‡a of the one 350. Only the second and later ones need the delimiter typed.

  - id: with-an-atlas
    kind: key
    prompt: >-
      An atlas of another size comes with this book. Key the collation.
    shown: '2 v. illus. 24 cm. and atlas (36 maps) 41 cm.'
    answer: |
      COL  2 v. $ illus. $ 24 cm. ‡a and atlas (36 maps) ‡c 41 cm.
    hints:
      - 'The atlas has an extent and a height of its own, all in the same field.'
      - 'After "24 cm." type `‡a` before "and atlas", then `‡c` before "41 cm."'
    rule: >-
      An accompanying atlas or portfolio counts as paging, so it opens a new ‡a. Its height is a second ‡c.

  - id: proof
    kind: proof
    prompt: >-
      Correct the two errors in these lines.
    shown: '64 p. of illus. 27 cm. 2.25'
    given: |
      COL  64 p. $ of illus. $ 27 cm.
      GEN  2.25
    answer: |
      COL  64 p. of illus. $$ 27 cm.
      PRI  2.25
    hints:
      - 'Look at where the paging ends, and at both tags.'
      - '"64 p. of illus." is one part, and 2.25 is a price.'
    rule: >-
      Pages of illustrations are paging, ‡a. A price is 350, never a note.
