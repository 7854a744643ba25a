version: 1
id: marc21
title: What changes in MARC 21
rules: marc21
explanation: |
  MARC 21 is the format that library systems load today. It grew out of MARC II, and most of what you have learned still holds. These exercises use its rules. Mnemonic lines are converted for you; numeric lines are taken as typed, so here is what differs.

  - *Names.* A multiple surname is just a surname, `1001`. The second indicator of a main entry is blank. The number of a meeting is `‡n`.
  - *Titles.* The second indicator of 245 counts the characters to skip in filing, with the space: `4` for *The*, `2` for *A*, `0` for no article. `TILX` counts them for you.
  - *Series.* There is no 400, 410, 411 or 440. A traced series is always `4901` and an 8XX, with `830 _0` in place of 840. One `SET` line makes both.
  - *Added entries.* Alternative and secondary are no longer told apart: the second indicator is blank, or `2` for a work inside the book.
  - *Subjects.* A subdivision that says what the book *is*, such as *Dictionaries*, is `‡v`. Type that code yourself.
  - *Imprint.* 260 has no indicator. Newer records use `264 _1`, with the same three parts. It has no mnemonic, so everyone keys it by number.
  - *Price.* It moves to `020`, in `‡c`.
  - *Boxes.* A copyright date is `T` in box 11. In box 17, bibliographies are `B`, dictionaries `D` and statistics `S`.

  You need not rekey anything to get MARC 21: a MARC II batch can be exported as either.
example:
  sheet: |
    MEPM  García Márquez, Gabriel, $ 1927-2014.
    TILX  The autumn of the patriarch.
    AEPSS  Rabassa, Gregory, $ tr.
  comment: >-
    Under MARC II these were 10020, 2451 and 70011. Now they are 100 1_, 245 14 and 700 1_: the surname is simply
    a surname, four characters are skipped in filing, and the type of added entry is gone.
exercises:
  - id: multiple-surname
    kind: tag
    prompt: >-
      Tag this main entry under MARC 21.
    answer: |
      MEPM  Lloyd George, David, $ 1863-1945.
    hints:
      - 'MARC 21 has one value for every surname.'
      - 'Use `MEPM` or `MEPS`. In numbers it is 100 1_.'
    rule: >-
      Single and multiple surnames both have first indicator 1, and the second indicator is blank.

  - id: nonfiling
    kind: key
    prompt: >-
      The title is traced. Key it.
    shown: 'The sea around us.'
    context: |
      MEPS  Carson, Rachel Louise, $ 1907-1964.
      LAN  ENG
    answer: |
      TILX  The sea around us.
    hints:
      - 'Count the letters of the article, and the space after it.'
      - 'Use `TILX`, or 245 14.'
    rule: >-
      The second indicator of 245 is the number of characters that filing skips: 4 for The and its space.

  - id: meeting-number
    kind: delimit
    prompt: >-
      Divide this meeting under MARC 21.
    answer: |
      MEMN  International Botanical Congress. $ 10th, $ Edinburgh, $ 1964.
    hints:
      - 'One of the three codes has changed.'
      - 'The number is ‡n, the place ‡c and the date ‡d. On a mnemonic line, `$` finds each.'
    rule: >-
      The number of a meeting is ‡n in MARC 21, where MARC II had ‡b.

  - id: traced-series
    kind: key
    prompt: >-
      The series is traced as it stands. Key it under MARC 21.
    shown: '(Oxford historical monographs)'
    answer: |
      SET  Oxford historical monographs
    also:
      - |
        4901  Oxford historical monographs
        830 _0  Oxford historical monographs
      - |
        4901  Oxford historical monographs
        830 _0  Oxford historical monographs.
    hints:
      - 'There is no 440 now, so the record needs a statement and an added entry.'
      - 'Key one `SET` line, or the same words twice, as 4901 and as 830 _0.'
    rule: >-
      Every traced series is a 490 with first indicator 1 and an 8XX. A title series goes in 830.

  - id: added-entries
    kind: tag
    prompt: >-
      The first entry is for the illustrator, and the second for a work printed in the book. Tag both.
    answer: |
      AEPSS  Tenniel, John, $ 1820-1914, $ illus.
      AEPSN  Carroll, Lewis, $ 1832-1898. # Through the looking-glass.
    hints:
      - 'Only one type of added entry is still marked.'
      - 'They are `AEPSS` (700 1_) and `AEPSN` (700 12).'
    rule: >-
      The second indicator of an added entry is 2 for a contained work, and otherwise blank.

  - id: form-subdivision
    kind: key
    prompt: >-
      The book is a dictionary of the birds of Australia. Key its subject under MARC 21.
    shown: '1. Birds--Australia--Dictionaries.'
    answer: |
      SUT  Birds ‡z Australia ‡v Dictionaries.
    hints:
      - 'The last subdivision says what the book is, not what it is about.'
      - 'In a `SUT` (650 _0), type `‡z` before Australia and `‡v` before Dictionaries.'
    rule: >-
      A subdivision of form is ‡v in MARC 21. MARC II had only ‡x for it.

  - id: publication
    kind: key
    prompt: >-
      Key this statement of publication in the newer field, with its punctuation.
    shown: 'London : Faber and Faber, 2015.'
    answer: |
      264 _1  London : ‡b Faber and Faber, ‡c 2015.
    hints:
      - 'This field is keyed by number, and its second indicator means publication.'
      - 'Use 264 _1, with `‡b` before the publisher and `‡c` before the date.'
    rule: >-
      264 with second indicator 1 holds the place, publisher and date of publication in ‡a, ‡b and ‡c.

  - id: boxes
    kind: boxes
    prompt: >-
      The book has a copyright date and a bibliography. Code both under MARC 21.
    answer: |
      MEPS  Mumford, Lewis, $ 1895-1990.
      TILX  The city in history.
      IMP  New York, # Harcourt, Brace & World # [1968, c1961]
      COL  657 p. $$ 24 cm.
      BIB  Bibliography: p. 579-634.
      LAN  ENG
      FFD  11=T 12=1968 13=1961 17=B
    hints:
      - 'Both letters differ from those of MARC II.'
      - 'Boxes 11 to 13 are T, 1968 and 1961. Box 17 is B.'
    rule: >-
      MARC 21 codes a publication date with a copyright date as T, and bibliographies as B.
