version: 1
id: whole-cards
title: Whole cards
explanation: |
  You now know every part of a card. Putting them together is a matter of habit, and a good habit is to *read the foot first*. The tracings tell you whether the title is traced and which tag the series takes, before you reach either.

  Then key from the top down:

  - the main entry, `MEP`, `MEC`, `MEM` or `MEU` (`1XX`)
  - the title, edition and imprint, which share a paragraph but are three lines: `TIL` (`245`), `EDN` (`250`), `IMP` (`260`)
  - the collation, `COL` (`300`), then the series and each note
  - the subjects, the added entries and any series added entry
  - the numbers: the LC call number, `CAL` (`050`), and the Dewey number, `DDC` (`082`)
  - the language, which the card does not print: `LAN ENG` (`041 eng`)

  Finish with the boxes that cannot fill themselves, such as 1 for a government publication and 8 for fiction. Copy spelling and punctuation exactly, and type a dash as two hyphens.

  Read a proof in three passes. First count: has every paragraph and tracing its line? Next read only the tags and delimiters. Last, compare the words and figures with the card. A wrong digit breaks no rule, so only your eye will catch it.
example:
  sheet: |
    MEPS  Kuhn, Thomas S.
    TILX  The structure of scientific revolutions.
    IMP  Chicago, # University of Chicago Press # [1962]
    COL  xv, 172 p. $$ 24 cm.
    SET  International encyclopedia of unified science, # v. 2, no. 2
    BIB  Bibliographical footnotes.
    SUT  Science--Philosophy.
    LAN  ENG
  comment: >-
    The foot of this card reads "1. Science--Philosophy. I. Title. (Series)". Only the subject needs a line of its
    own: the second tracing made the title TILX (2451), and the third made the series SET (440).
exercises:
  - id: novel
    kind: card
    prompt: >-
      Key the whole card. The book is a novel, in English.
    answer: |
      MEPS  Steinbeck, John, $ 1902-1968.
      TILX  Cannery Row.
      IMP  New York, # Viking Press, # 1945.
      COL  208 p. $$ 19 cm.
      LAN  ENG
      FFD  8=X
    hints:
      - 'You need a main entry, a title, an imprint, a collation and the language, and one box.'
      - 'The title is traced: `TILX` (2451). The collation has no ‡b. Box 8 is X.'
    rule: >-
      The tracing Title. sets the indicator of 245. Fiction must be marked by hand in box 8.

  - id: first-proof
    kind: proof
    prompt: >-
      Read this proof against the card, and correct its two errors.
    given: |
      MEPS  Jacobs, Jane, $ 1916-
      TIL  The death and life of great American cities.
      IMP  New York, # Random House # [1961]
      COL  485 p. $$ 24 cm.
      SUT  City planning--U.S.
      LAN  ENG
    answer: |
      MEPS  Jacobs, Jane, $ 1916-
      TILX  The death and life of great American cities.
      IMP  New York, # Random House # [1961]
      COL  458 p. $$ 24 cm.
      SUT  City planning--U.S.
      LAN  ENG
    hints:
      - 'One error shows in the tracings, and one in the figures.'
      - 'The title is traced, and the book has 458 pages.'
    rule: >-
      Check the title indicator against the tracings, and every figure against the card.

  - id: illustrated
    kind: card
    prompt: >-
      Key the whole card. The book is in English.
    answer: |
      MEPS  Leopold, Aldo, $ 1886-1948.
      TILX  A Sand County almanac, $ and sketches here and there. $ Illustrated by Charles W. Schwartz.
      IMP  New York, # Oxford University Press, # 1949.
      COL  xiii, 226 p. $ illus. $ 22 cm.
      SUT  Natural history--Wisconsin.
      AEPSS  Schwartz, Charles Walsh, $ illus.
      LAN  ENG
    also:
      - |
        MEPS  Leopold, Aldo, $ 1886-1948.
        TILX  A Sand County almanac, and sketches here and there. $$ Illustrated by Charles W. Schwartz.
        IMP  New York, # Oxford University Press, # 1949.
        COL  xiii, 226 p. $ illus. $ 22 cm.
        SUT  Natural history--Wisconsin.
        AEPSS  Schwartz, Charles Walsh, $ illus.
        LAN  ENG
    hints:
      - 'The title has three parts, and two of the three tracings need lines.'
      - 'The short title ends at "almanac,". Wisconsin is ‡z. The illustrator is `AEPSS` (70011).'
    rule: >-
      The statement of illustration is ‡c of the title, and the illustrator is a secondary added entry.

  - id: series-and-numbers
    kind: card
    prompt: >-
      Key the whole card, with its LC call number and Dewey number. The book is in English.
    answer: |
      MEPS  Morgan, Edmund Sears.
      TILX  The birth of the Republic, 1763-89, $$ by Edmund S. Morgan.
      IMP  Chicago, # University of Chicago Press # [1956]
      COL  176 p. $$ 21 cm.
      SET  The Chicago history of American civilization
      BIB  Bibliographical note: p. 158-166.
      SUG  U.S.--History--Revolution, 1775-1783.
      CAL  E208 $ .M85
      DDC  973.3
      LAN  ENG
    also:
      - |
        MEPS  Morgan, Edmund Sears.
        TILX  The birth of the Republic, 1763-89, $$ by Edmund S. Morgan.
        IMP  Chicago, # University of Chicago Press # [1956]
        COL  176 p. $$ 21 cm.
        SET  The Chicago history of American civilization
        BIB  Bibliographical note: p. 158-166.
        SUG  U.S.--History--Revolution, 1775-1783.
        CAL  E208 $ .M85
        DDC  973.3
        LAN  ENG
        FFD  17=A
    hints:
      - 'Read the tracings before you tag the series. The dates belong to the short title.'
      - 'The series is `SET` (440), the note `BIB` (504) and the subject `SUG` (651), with ‡x and ‡y.'
    rule: >-
      A series traced as it stands is 440. A country with subject subdivisions is 651.

  - id: missing-line
    kind: proof
    prompt: >-
      This proof has three errors, and one is something left out. Correct them.
    given: |
      MEPS  Tuchman, Barbara Wertheim.
      TILX  The guns of August.
      IMP  New York, # Macmillian, # 1962.
      COL  511 p. $ illus., maps, ports. $ 24 cm.
      SUT  European War, 1914-1918--Campaigns.
      SUT  Belgium--History--German occupation, 1914-1918.
      LAN  ENG
    answer: |
      MEPS  Tuchman, Barbara Wertheim.
      TILX  The guns of August.
      IMP  New York, # Macmillan, # 1962.
      COL  511 p. $ illus., maps, ports. $ 24 cm.
      BIB  Bibliography: p. 441-456.
      SUT  European War, 1914-1918--Campaigns.
      SUG  Belgium--History--German occupation, 1914-1918.
      LAN  ENG
    also:
      - |
        MEPS  Tuchman, Barbara Wertheim.
        TILX  The guns of August.
        IMP  New York, # Macmillan, # 1962.
        COL  511 p. $ illus., maps, ports. $ 24 cm.
        BIB  Bibliography: p. 441-456.
        SUT  European War, 1914-1918--Campaigns.
        SUG  Belgium--History--German occupation, 1914-1918.
        LAN  ENG
        FFD  17=A
    hints:
      - 'Count the paragraphs, then read the tags, then the words.'
      - 'The bibliography note is missing, Belgium is a place (651), and the publisher is misspelled.'
    rule: >-
      Every note needs a line, a subject that opens with a place is 651, and names are copied letter for letter.

  - id: government
    kind: card
    prompt: >-
      Key the whole card. A federal agency published the book itself, in English.
    answer: |
      MECP  U.S. $ Forest Service.
      TILX  Silvics of forest trees of the United States. $$ Compiled by H. A. Fowells.
      IMPX  Washington, # 1965.
      COL  vi, 762 p. $ illus., maps. $ 27 cm.
      SED  Agriculture handbook no. 271
      SUT  Trees--U.S.
      AEPSA  Fowells, Harry Ardell, $ comp.
      SACP  U.S. $ Dept. of Agriculture. # Agriculture handbook # no. 271
      LAN  ENG
      FFD  1=X
    also:
      - |
        MECP  U.S. $ Forest Service.
        TILX  Silvics of forest trees of the United States. $$ Compiled by H. A. Fowells.
        IMPX  Washington, # 1965.
        COL  vi, 762 p. $ illus., maps. $ 27 cm.
        SED  Agriculture handbook no. 271
        SUT  Trees--U.S.
        AEPSA  Fowells, Harry Ardell, $ comp.
        SACP  U.S. $ Dept. of Agriculture. # Agriculture handbook # no. 271
        LAN  ENG
        FFD  1=X 17=J
    hints:
      - 'The imprint names no publisher, and the series is traced in other words. No person heads the card.'
      - 'Use `IMPX` (2601), `SED` (4901) with `SACP` (8101), and `AEPSA` (70010) for the compiler. Box 1 is X.'
    rule: >-
      A series traced differently needs both 490 and 8XX. A compiler is an alternative entry when the main entry
      is a body.

  - id: conference
    kind: card
    prompt: >-
      Key the whole card. The book is in English.
    answer: |
      MEMN  Symposium on Time Series Analysis, $$ Brown University, $ 1962.
      TIL  Proceedings. $$ Edited by Murray Rosenblatt.
      IMP  New York, # Wiley # [1963]
      COL  xiv, 497 p. $ illus. $ 24 cm.
      SEU  The SIAM series in applied mathematics
      BIB  Includes bibliographies.
      SUT  Time-series analysis--Congresses.
      AEPSA  Rosenblatt, Murray, $ ed.
      AECNA  Brown University.
      LAN  ENG
    also:
      - |
        MEMN  Symposium on Time Series Analysis, $$ Brown University, $ 1962.
        TIL  Proceedings. $$ Edited by Murray Rosenblatt.
        IMP  New York, # Wiley # [1963]
        COL  xiv, 497 p. $ illus. $ 24 cm.
        SEU  The SIAM series in applied mathematics
        BIB  Includes bibliographies.
        SUT  Time-series analysis--Congresses.
        AEPSA  Rosenblatt, Murray, $ ed.
        AECNA  Brown University.
        LAN  ENG
        FFD  17=A
    hints:
      - 'Neither the title nor the series is traced. The meeting has a place and a date but no number.'
      - 'Use `MEMN` (1112), `TIL` (2450) and `SEU` (4900). Both added entries are alternative.'
    rule: >-
      What the tracings leave out matters too: an untraced title is 2450 and an untraced series 4900. Under a
      meeting, an editor is alternative.

  - id: last-proof
    kind: proof
    prompt: >-
      Every word in this proof is right, but there are four errors of tagging and dividing. Correct them.
    given: |
      MEPM  Van Doren, Carl Clinton, $ 1885-1950.
      TILX  The great rehearsal; the story $ of the making and ratifying of the Constitution of the United States.
      EDN  [1st ed.]
      IMP  New York, # Viking Press, # 1948.
      COL  xii, 336 p. $ ports. $ 22 cm.
      GEN  "Sources and acknowledgments": p. 321-322.
      SUCP  U.S. $ Constitutional Convention, 1787.
      SUCP  U.S.--Constitutional history.
      LAN  ENG
    answer: |
      MEPS  Van Doren, Carl Clinton, $ 1885-1950.
      TILX  The great rehearsal; $ the story of the making and ratifying of the Constitution of the United States.
      EDN  [1st ed.]
      IMP  New York, # Viking Press, # 1948.
      COL  xii, 336 p. $ ports. $ 22 cm.
      BIB  "Sources and acknowledgments": p. 321-322.
      SUCP  U.S. $ Constitutional Convention, 1787.
      SUG  U.S.--Constitutional history.
      LAN  ENG
    also:
      - |
        MEPS  Van Doren, Carl Clinton, $ 1885-1950.
        TILX  The great rehearsal; $ the story of the making and ratifying of the Constitution of the United States.
        EDN  [1st ed.]
        IMP  New York, # Viking Press, # 1948.
        COL  xii, 336 p. $ ports. $ 22 cm.
        BIB  "Sources and acknowledgments": p. 321-322.
        SUCP  U.S. $ Constitutional Convention, 1787.
        SUG  U.S.--Constitutional history.
        LAN  ENG
        FFD  17=A
    hints:
      - 'Look at the form of the surname, the end of the short title, the note and the last subject.'
      - 'Van is a prefix, so the surname is single. The short title ends at the semicolon. A list of sources is 504, and U.S. with only a subdivision is 651.'
    rule: >-
      A prefix does not make a surname multiple, the short title ends at the first logical break, a list of
      sources is a bibliography, and a jurisdiction without a body is 651.
