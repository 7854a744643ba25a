version: 1
id: personal-names
title: Personal names
explanation: |
  A person at the head of the card is field 100, or `MP` for "main, personal". The next letter, or the first indicator, gives the *form* of the name, which decides how it files. A new sheet has plain `MEP` printed on it, which leaves the form for the worksheet to guess; in these lessons, choose it yourself. Look at the words before the first comma.

  - `MPF` or `1000`, *forename*: the name is not turned round. Plato; Leonardo da Vinci; kings, popes and many saints. A lone name counts as a forename unless you know it to be a surname.
  - `MPS` or `1001`, *single surname*: one surname, then the forenames. A prefix such as De, Du, La, Le, Van, Von or O' does not count as a second name.
  - `MPM` or `1002`, *multiple surname*: two or more names, with or without a hyphen. Saint, San, Santa and Ben count as names, not prefixes.
  - `MPN` or `1003`, *family*: a whole family or house.

  The name itself, surname and forenames together, is one part. Delimit each thing that is added to it:

  - `‡b`, *numeration*: the Roman numeral of a ruler or pope entered under forename.
  - `‡c`, *titles* and other words: Sir, Saint, King of France, Jr., pseud. Several in a row share one delimiter. A numeral after a surname heading goes here too.
  - `‡d`, *dates*, with any b., d. or fl. before them.
  - `‡e`, the *relator*, which says what the person did: ed., comp., tr.
  - `‡k`, a *form subheading* such as "Spurious and doubtful works", and `‡t`, a book's title. Both are rare in a main entry.

  After a mnemonic tag a plain `$` will do before each, because the worksheet tells the parts by their wording. Use `#` before a book's title.

  When the book is *about* its own author, as a memoir is, add `X` to the mnemonic or a second indicator `1` to the number: `MPSX`, `10011`. Otherwise that indicator is 0, and you may leave it off.
example:
  sheet: |
    MPM  Quiller-Couch, Arthur Thomas, $ Sir, $ 1863-1944, $ ed.
  comment: Two names stand before the comma, so this is a multiple surname. A title (‡c), dates (‡d) and a relator (‡e) follow, and each keeps its own punctuation.
exercises:
  - id: single-surname
    kind: key
    prompt: This name heads the card. Key it.
    shown: Wharton, Edith Newbold, 1862-1937.
    answer: |
      MPS  Wharton, Edith Newbold, $ 1862-1937.
    hints:
      - One surname stands before the comma, and dates follow the name.
      - Tag it MPS or 1001, and put $ or ‡d before 1862.
    rule: A single surname is MPS or 1001. The forenames stay with it, and the dates are ‡d.
  - id: forename
    kind: tag
    prompt: This name heads the card. Tag it.
    answer: |
      MPF  Leonardo da Vinci, $ 1452-1519.
    hints:
      - Has the name been turned round to put a surname first?
      - It is in its natural order, so it is a forename, MPF or 1000.
    rule: A name in direct order is a forename (MPF, 1000), however many words it has.
  - id: multiple-surname
    kind: tag
    prompt: This name heads the card. Tag it.
    answer: |
      MPM  Vaughan Williams, Ralph, $ 1872-1958.
    hints:
      - Count the names before the first comma. A hyphen is not needed.
      - Vaughan and Williams are both names, so use MPM or 1002.
    rule: Two or more names before the comma make a multiple surname (MPM, 1002).
  - id: prefix-surname
    kind: tag
    prompt: Here too there are two words before the comma. Tag the main entry.
    answer: |
      MPS  Du Maurier, Daphne, $ 1907-
    hints:
      - Could the first word stand as a name by itself?
      - Du is a prefix, so there is only one surname. Use MPS or 1001.
    rule: A prefix and the name after it are a single surname (MPS, 1001).
  - id: saint-surname
    kind: tag
    prompt: Prefix or name? Tag this main entry.
    answer: |
      MPM  San Martín, José de, $ 1778-1850.
    hints:
      - San is a whole word, like Saint and Santa.
      - It counts as a name, which makes two. Use MPM or 1002.
    rule: Saint, San and Santa are words and not prefixes, so a surname that begins with one is multiple.
  - id: family
    kind: tag
    prompt: A collection of letters has this main entry. Tag it.
    answer: |
      MPN  Paston family.
    hints:
      - This is not one person, but it is still a personal name.
      - The form for a family is MPN or 1003.
    rule: A family or house is a personal name with a form of its own (MPN, 1003).
  - id: numeration
    kind: delimit
    prompt: Delimit this queen's heading.
    answer: |
      MPF  Elizabeth $ I, $ Queen of England, $ 1533-1603.
    hints:
      - There are four parts, and no comma marks the end of the first.
      - Put $ before each of I, Queen and 1533, or ‡b, ‡c and ‡d in that order.
    rule: After a forename, a Roman numeral is ‡b, a title ‡c and dates ‡d.
  - id: title-dates-relator
    kind: key
    prompt: This heads the card for an anthology. Key it.
    shown: Palgrave, Francis Turner, 1824-1897, comp.
    answer: |
      MPS  Palgrave, Francis Turner, $ 1824-1897, $ comp.
    hints:
      - The last word is short for compiler, and says what he did.
      - Tag it MPS or 1001. Put $ or ‡d before the dates, and $ or ‡e before comp.
    rule: A word for the person's part in the book is a relator, ‡e.
  - id: own-subject
    kind: key
    prompt: This heads the card for her own life story, so she is also its subject. Key it.
    shown: Teresa, Saint, 1515-1582.
    answer: |
      MPFX  Teresa, $ Saint, $ 1515-1582.
    hints:
      - What follows the comma is a title, so nothing has been turned round. Remember the second indicator.
      - Tag it MPFX or 10001. Put $ or ‡c before Saint, and $ or ‡d before the dates.
    rule: A forename followed by a title is still a forename. X, or second indicator 1, says that the main entry is also the subject.
  - id: name-proof
    kind: proof
    prompt: This heading has a wrong form of name and lacks a delimiter. Correct it.
    given: |
      MPM  Van Dyke, Henry, Jr., $ 1852-1933.
    answer: |
      MPS  Van Dyke, Henry, $ Jr., $ 1852-1933.
    hints:
      - Is Van a name? Is Jr. a forename?
      - The tag is MPS or 1001, and Jr. needs $ or ‡c before it.
    rule: A prefix does not make a surname multiple. Jr., like any word added to a name, is ‡c.
