version: 1
id: call-numbers
title: Call numbers and other numbers
explanation: |
  Along the foot of a printed card runs a row of numbers. Each has a line of its own:

  - `CAL` or `0500`: the Library of Congress (LC) call number, at the left. It begins with letters.
  - `DDC` or `082`: the Dewey number, in the middle. Type a slash for each prime mark (′), which shows where the number may be cut short.
  - `CRD`: the LC card number, at the right. It is a year, a hyphen and a serial number. Type it as printed. Use `CRD` even if you prefer numeric tags, because it fills the number out to the fixed length that field 001 needs.
  - `SBN` or `020`: the nine-character Standard Book Number, printed among the notes. Key it without its label or spaces.
  - `090`: your own library's call number, often added at the top left. It has no mnemonic, so everyone keys the number, and delimits with `‡b`.

  A call number has two parts. The *class number* says what the book is about, and the *book number* tells it from its neighbors on the shelf. Put `$` or `‡b` between them. The book number is usually a *Cutter*: a letter and digits that stand for the author's name, such as .C3 for Carson. A period just before it goes with it.

  - Of two Cutters, the first usually narrows the subject and belongs to the class. Delimit before the second: `QL737.C2 ‡b M4`.
  - A year *after* the book number is part of the book number. A year *before* it is part of the class.
  - Never divide a Cutter. If one long Cutter covers both subject and author, the whole number is class, with no delimiter.

  A class number in square brackets means that LC cataloged the book but did not keep it. Leave out the brackets, and tag it `CALX` or `0501`.
example:
  sheet: |
    CAL  QL737.C2 $ M4
    DDC  599/.74
    CRD  66-4021
  comment: The first Cutter, .C2, means carnivores, so it is part of the class. M4 stands for the author and is the book number. The card prints the Dewey number as 599′.74.
exercises:
  - id: lc-or-dewey
    kind: tag
    prompt: Both numbers are printed at the foot of the card. Tag them.
    answer: |
      CAL  QH31 $ .D2
      DDC  574.0924
    hints:
      - An LC call number starts with letters, and a Dewey number with three digits.
      - The first is CAL or 0500. The second is DDC or 082.
    rule: The LC call number is CAL or 050, with indicator 0 for a book that LC holds. The Dewey number is DDC or 082.
  - id: one-cutter
    kind: delimit
    prompt: Divide the class number from the book number.
    answer: |
      CAL  QA76.5 $ .K57
    hints:
      - The first period is a decimal point in the class. The book number has a letter in it.
      - Put $ or ‡b before .K57, keeping the period with the K.
    rule: With one Cutter, the book number begins at the period before the Cutter's letter.
  - id: two-cutters
    kind: delimit
    prompt: This book on owls is by Sparks, and .S8 is the Cutter for owls. Delimit its call number.
    answer: |
      CAL  QL696.S8 $ S63
    hints:
      - A Cutter that names the subject is part of the class.
      - Put $ or ‡b before S63.
    rule: When the first Cutter narrows the subject, the book number begins at the second.
  - id: local-number
    kind: key
    prompt: Your library shelves this book under its own number. Key it.
    shown: '821.912 E42'
    answer: |
      090  821.912 ‡b E42
    hints:
      - It is built on Dewey, but it is a local call number, with a book number of its own.
      - The tag is 090, and ‡b goes before E42.
    rule: A local call number is 090 whatever its scheme, with ‡b before the book number.
  - id: card-number-and-sbn
    kind: key
    prompt: Key the card number and the Standard Book Number, a line for each.
    shown: |
      68-9135
      SBN 340 01381 8
    answer: |
      CRD  68-9135
      SBN  340013818
    hints:
      - The card number is CRD in either notation. The other is SBN or 020.
      - Copy the card number with its hyphen. The SBN is its nine digits run together.
    rule: The card number (CRD) identifies the record, and becomes field 001. An SBN is stored without its label or spaces.
  - id: prime-marks
    kind: key
    prompt: Key this Dewey number.
    shown: '551.4′6′08'
    answer: |
      DDC  551.4/6/08
    hints:
      - The small marks show where a library may shorten the number. They are not delimiters.
      - Tag it DDC or 082, and type a slash for each mark.
    rule: A Dewey number is one subfield, with a slash for each prime mark.
  - id: not-in-lc
    kind: key
    prompt: This stands where the LC call number should be. Key it.
    shown: '[PR6015]'
    answer: |
      CALX  PR6015
    hints:
      - The brackets say that LC does not hold the book. An indicator says it for them.
      - Tag it CALX or 0501, with no brackets and no delimiter.
    rule: A bracketed class number is keyed bare, as CALX or 0501. It has no book number.
  - id: years
    kind: delimit
    prompt: Two libraries gave these numbers to one book. In the first, the year is the edition's. In the second, it is the year of the election that the book is about. Delimit both.
    answer: |
      CAL  E837.7 $ .W5 1964
      090  JK526 1960 ‡b .W5
    hints:
      - Each has one delimiter. Find the author's Cutter.
      - In both lines the delimiter goes before .W5. The 090 line needs ‡b.
    rule: A year before the author's Cutter belongs to the class. A year after it belongs to the book number.
  - id: numbers-proof
    kind: proof
    prompt: This book on bees is by Frisch, and .A6 is the Cutter for bees. Correct one delimiter and one tag.
    given: |
      CAL  QL568 $ .A6 F7
      SBN  595.799
    answer: |
      CAL  QL568.A6 $ F7
      DDC  595.799
    hints:
      - Which Cutter stands for the author? And has an SBN a decimal point?
      - Make the first line QL568.A6, then the delimiter, then F7. Tag the second DDC or 082.
    rule: The subject's Cutter stays in the class number. Three digits and a decimal are a Dewey number.
