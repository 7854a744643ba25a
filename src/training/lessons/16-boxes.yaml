version: 1
id: boxes
title: The boxes
explanation: |
  The numbered boxes hold short codes that let a catalog pick out, say, every novel published in Scotland. Many fill themselves from your lines. What you type in a box wins, and `-` means no, or none.

  Type `X` for yes in these:

  - 1, issued by a government at any level; 2, the papers of a conference; 3, a festschrift, written in someone's honor
  - 4, has an index; 5, the main entry is named in the title paragraph; 7, for children; 8, fiction; 9, biography
  - 19, the main entry is the publisher; 20, the main entry is the subject, as in an autobiography

  Box 11 says what the years in boxes 12 and 13 mean:

  - `S`, a single date, with 13 empty; `N`, no date known
  - `C`, the year of publication, then a different year of copyright
  - `R`, the year of a reprint, then that of the original
  - `M`, the first and last years of a set, with `9999` if it is unfinished
  - `Q`, the earliest and latest possible years: *[192-]* is 1920 and 1929

  Box 14 is the country or state of the first place, such as `NYU`, `MAU` or `ENK`. Box 15 takes up to four kinds of illustration, among them `A` general, `B` maps, `C` portraits and `F` plates. Box 16 is for `A` microfilm, `B` microfiche or `D` large print. Box 17 takes up to four kinds of reference matter: `A` bibliographies, `B` catalogs, `C` indexes, `D` abstracts, `E` dictionaries, `F` encyclopedias, `G` directories, `H` yearbooks, `I` statistics, `J` handbooks.

  Boxes 1, 3, 4, 8, 9, 16, 17 and 20 never fill themselves, so give them a thought on every card.
example:
  sheet: |
    MEPS  Sandburg, Carl, $ 1878-1967.
    TILX  Abraham Lincoln; $ the prairie years.
    IMP  New York, # Harcourt, Brace # [1926]
    COL  2 v. $ illus., maps, ports. $ 25 cm.
    GEN  Includes index.
    FFD  4=X 9=X 11=S 12=1926 14=NYU 15=ABC
  comment: >-
    The date, the state and the illustrations follow from the lines. Only you can say that the book has an index
    (4) and is a biography (9). Box 20 stays empty, because the life is that of Lincoln and not of Sandburg.
exercises:
  - id: novel
    kind: boxes
    prompt: >-
      This is a novel for adults, published in one year. Fill the boxes that say so.
    answer: |
      MEPS  Lee, Harper.
      TILX  To kill a mockingbird.
      IMP  Philadelphia, # Lippincott # [1960]
      COL  296 p. $$ 21 cm.
      FFD  8=X 11=S 12=1960
    hints:
      - 'One yes-or-no box says what kind of writing it is.'
      - 'Put X in box 8. The date is S in box 11 and 1960 in box 12.'
    rule: >-
      Fiction is box 8. One year of publication is key S, with the year in box 12.

  - id: autobiography
    kind: boxes
    prompt: >-
      The author tells her own life. Fill the two boxes that say so.
    answer: |
      MEPS  Keller, Helen Adams, $ 1880-1968.
      TILX  The story of my life.
      IMP  New York, # Doubleday, Page, # 1903.
      COL  441 p. $$ 21 cm.
      FFD  9=X 20=X
    hints:
      - 'It is a life, and you know whose.'
      - 'Put X in boxes 9 and 20.'
    rule: >-
      An autobiography is a biography, box 9, whose main entry is also its subject, box 20.

  - id: festschrift
    kind: boxes
    prompt: >-
      Read the title and the note, and fill the two yes-or-no boxes that they call for.
    answer: |
      TIL  Essays in honor of Marjorie Hope Nicolson.
      IMP  New York, # Columbia University Press, # 1965.
      COL  365 p. $$ 24 cm.
      GEN  Includes index.
      FFD  3=X 4=X
    hints:
      - 'There is a word for a volume written to honor someone.'
      - 'Put X in box 3 for the festschrift and box 4 for the index.'
    rule: >-
      Writings gathered in someone's honor are box 3. An index to the book's own text is box 4, not a code in box
      17.

  - id: government-statistics
    kind: boxes
    prompt: >-
      A federal agency wrote and published this volume of statistical tables. Code who issued it and what it
      holds.
    answer: |
      MECP  U.S. $ Bureau of the Census.
      TILX  Historical statistics of the United States.
      IMPX  Washington, # 1960.
      COL  789 p. $$ 30 cm.
      FFD  1=X 17=I 19=X
    hints:
      - 'Think of the kind of body, the missing publisher and the kind of reference matter.'
      - 'Put X in boxes 1 and 19, and I in box 17.'
    rule: >-
      A government publication is box 1, and statistics are I in box 17. Box 19 says that the main entry is the
      publisher.

  - id: reprint
    kind: boxes
    prompt: >-
      This novel has been reissued in large print. Code its dates, its kind of writing and its form.
    answer: |
      MEPS  Cather, Willa Sibert, $ 1873-1947.
      TILX  O pioneers!
      IMP  New York, # Watts # [1966]
      COL  308 p. $$ 29 cm.
      GEN  Reprint of the 1913 ed.
      FFD  8=X 11=R 12=1966 13=1913 16=D
    hints:
      - 'The book in hand gives the first date, and the original gives the second.'
      - 'Boxes 11 to 13 are R, 1966 and 1913. Box 8 is X and box 16 is D.'
    rule: >-
      A reprint is key R, with its own year first and that of the original second. Large print is D in box 16, and
      fiction is box 8.

  - id: open-set
    kind: boxes
    prompt: >-
      This dictionary is still coming out. Code its dates and its kind of reference matter.
    answer: |
      TIL  Middle English dictionary.
      IMP  Ann Arbor, # University of Michigan Press # [1952-
      COL  v. $$ 28 cm.
      FFD  11=M 12=1952 13=9999 17=E
    hints:
      - 'A set has two dates, even when the last is not yet known.'
      - 'Boxes 11 to 13 are M, 1952 and 9999. Box 17 is E.'
    rule: >-
      An unfinished set is key M, with 9999 as its second date. A dictionary is E in box 17.

  - id: uncertain-date
    kind: boxes
    prompt: >-
      This is a directory on microfilm, and only its decade is known. Code the dates, the form and the kind of
      reference matter.
    answer: |
      TIL  Directory of Boston merchants.
      IMP  Boston, # Sampson # [188-]
      COL  212 p. $$ 23 cm.
      FFD  11=Q 12=1880 13=1889 16=A 17=G
    hints:
      - 'Give the earliest and the latest year that it could be.'
      - 'Boxes 11 to 13 are Q, 1880 and 1889. Box 16 is A and box 17 is G.'
    rule: >-
      A date with a missing digit is key Q, with the limits in boxes 12 and 13. Microfilm is A in box 16, and a
      directory is G in box 17.

  - id: story-for-children
    kind: boxes
    prompt: >-
      This is a story for children, though nothing on the card says so. Code that, its dates and its
      illustrations.
    answer: |
      MEPS  White, Elwyn Brooks, $ 1899-
      TILX  Charlotte's web.
      IMP  New York, # Harper # [1962, c1952]
      COL  184 p. $ illus. $ 21 cm.
      FFD  7=X 8=X 11=C 12=1962 13=1952 15=A
    hints:
      - 'Two yes-or-no boxes apply, and the second year is a copyright date.'
      - 'Put X in boxes 7 and 8. Boxes 11 to 13 are C, 1962 and 1952, and box 15 is A.'
    rule: >-
      A children's story is both juvenile, 7, and fiction, 8. A year of publication with a different copyright
      year is key C.
