version: 1
id: added-entries
title: Added entries
explanation: |
  Added entries are the tracings with roman numerals: the other names and titles that a reader might look under. Leave out the numeral. A person is `AEP` (`700`), a body `AEC` (`710`), a meeting `AEM` (`711`) and a work entered under its title `AEU` (`730`). Give the form of name and divide it as in a main entry; a word such as *ed.* or *tr.* is `‡e`.

  Then add the *type*, as a last letter or the second indicator. It tells the catalog how to file the card.

  - Alternative, `A` (`0`): someone a reader could take for the author. Joint and supposed authors, names with no word of function, parties to a lawsuit and most bodies are alternative. So is an editor or compiler when the main entry is *not* a person.
  - Secondary, `S` (`1`): a helper or a related work. Illustrators, translators and arrangers are secondary. So is an editor when the main entry *is* a person, and a work that this book adapts or draws on.
  - Analytical, `N` (`2`): a work whose text is inside this book. The cataloger shows it by adding a date, or a language and date, for filing. Type `‡u` before that.

  So a joint author with one surname is `AEPSA` (`70010`), and a translator is `AEPSS` (`70011`). A title after a name follows `#` (`‡t`).

  The tracing *Title.* needs no line, because `TILX` (`2451`) already says it. *Title:* followed by other words is `AEDS` (`740 _1`), without the label. Titles have no form of name, so 730 and 740 take only the type: `AEUS` (`730 _1`), `AEUN` (`730 _2`).
example:
  sheet: |
    MEPS  Strunk, William, $ 1869-1946.
    AEPSA  White, Elwyn Brooks, $ 1899- $ joint author.
    AEPSS  Kalman, Maira, $ illus.
  comment: >-
    A reader may well remember White as the author, so his entry is alternative, 70010. The illustrator is
    secondary, 70011.
exercises:
  - id: joint-author
    kind: tag
    prompt: >-
      Tag this added entry.
    context: |
      MEPS  Nordhoff, Charles Bernard, $ 1887-1947.
    answer: |
      AEPSA  Hall, James Norman, $ 1887-1951, $ joint author.
    hints:
      - 'Could a reader think of him as the author?'
      - 'A person, single surname, alternative: `AEPSA` (70010).'
    rule: >-
      A joint author is an alternative entry, with second indicator 0.

  - id: translator
    kind: key
    prompt: >-
      Key this tracing.
    shown: 'I. Lowe-Porter, Helen Tracy, 1876-1963, tr.'
    context: |
      MEPS  Mann, Thomas, $ 1875-1955.
    answer: |
      AEPMS  Lowe-Porter, Helen Tracy, $ 1876-1963, $ tr.
    hints:
      - 'Settle the form of her surname, then the type of entry.'
      - 'Use `AEPMS` (70021), with the dates in ‡d and "tr." in ‡e.'
    rule: >-
      A translator is a secondary entry, 1. The form of name is chosen as in a main entry, and a hyphenated
      surname is multiple.

  - id: editor-under-a-person
    kind: tag
    prompt: >-
      Look at the main entry, then tag the added entry.
    context: |
      MEPS  Dickinson, Emily, $ 1830-1886.
    answer: |
      AEPSS  Johnson, Thomas Herbert, $ ed.
    hints:
      - 'For an editor, the type depends on whether a person heads the card.'
      - 'A person does, so the editor is secondary: `AEPSS` (70011).'
    rule: >-
      An editor is secondary when the main entry is a personal name.

  - id: editor-under-a-meeting
    kind: tag
    prompt: >-
      Look at the main entry, then tag both added entries.
    context: |
      MEMN  International Symposium on Man's Role in Changing the Face of the Earth, $$ Princeton, N.J., $ 1955.
    answer: |
      AEPSA  Thomas, William Leroy, $ ed.
      AECNA  Wenner-Gren Foundation for Anthropological Research.
    hints:
      - 'No person heads this card, so whose book will readers think it is?'
      - 'Both are alternative: `AEPSA` (70010) and `AECNA` (71020).'
    rule: >-
      An editor is alternative when the main entry is not a personal name. Most bodies are alternative too.

  - id: other-title
    kind: key
    prompt: >-
      The title line has been keyed. Key what these tracings still need.
    shown: 'I. Title. II. Title: Alice in Wonderland.'
    context: |
      MEPS  Dodgson, Charles Lutwidge, $ 1832-1898.
      TILX  Alice's adventures in Wonderland.
    answer: |
      AEDS  Alice in Wonderland.
    hints:
      - 'The first tracing is already taken care of by the title line.'
      - 'Key one line, `AEDS` (740 _1), without the word "Title:".'
    rule: >-
      A title traced in other words than the short title is 740, a secondary entry. The bare tracing Title. is
      only an indicator on 245.

  - id: related-work
    kind: key
    prompt: >-
      This musical is based on a play, but does not contain its text. Key the tracing.
    shown: 'I. Shaw, George Bernard, 1856-1950. Pygmalion.'
    context: |
      MEPS  Loewe, Frederick, $ 1901-
    answer: |
      AEPSS  Shaw, George Bernard, $ 1856-1950. # Pygmalion.
    hints:
      - 'The play is related to the book, not inside it.'
      - 'Use `AEPSS` (70011), with ‡d for the dates and ‡t for the title.'
    rule: >-
      An author and title entry for a related work is secondary.

  - id: analytical
    kind: key
    prompt: >-
      This volume also prints a second work, and the cataloger has added a filing date to its tracing. Key it.
    shown: 'I. Thoreau, Henry David, 1817-1862. Civil disobedience. 1960.'
    answer: |
      AEPSN  Thoreau, Henry David, $ 1817-1862. # Civil disobedience. ‡u 1960.
    hints:
      - 'The text is inside the book, which settles the type.'
      - 'Use `AEPSN` (70012), with ‡d, ‡t, and `‡u` before 1960.'
    rule: >-
      A work contained in the book is an analytical entry, 2. The filing date after its title is ‡u.

  - id: anonymous-analytical
    kind: key
    prompt: >-
      The book contains this anonymous play, and the tracing ends in a filing date. Key it.
    shown: 'I. Everyman. 1956.'
    answer: |
      AEUN  Everyman. ‡u 1956.
    hints:
      - 'There is no author, so the heading is a uniform title.'
      - 'Use `AEUN` (730 _2), with `‡u` before the date.'
    rule: >-
      A contained work that is entered under its title is 730 with second indicator 2.

  - id: proof
    kind: proof
    prompt: >-
      Two of these added entries are of the wrong type. Correct them.
    context: |
      MEPS  Milne, Alan Alexander, $ 1882-1956.
    given: |
      AEPSA  Shepard, Ernest Howard, $ 1879- $ illus.
      AEPSS  Fraser, Harold.
      AECPA  Gt. Brit. $ Central Office of Information.
    answer: |
      AEPSS  Shepard, Ernest Howard, $ 1879- $ illus.
      AEPSA  Fraser, Harold.
      AECPA  Gt. Brit. $ Central Office of Information.
    hints:
      - 'The body is right. Look at the word of function after each person, or the lack of one.'
      - 'An illustrator is secondary (1). A name with no function is alternative (0).'
    rule: >-
      Illustrators are secondary. A person traced with no word of function is alternative.
