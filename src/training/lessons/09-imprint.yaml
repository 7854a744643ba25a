version: 1
id: imprint
title: The imprint
explanation: |
  The *imprint* closes the title paragraph. It says where, by whom and when the book was published, and is tagged `IMP` or `2600`.

  - `‡a`, a *place*. A state or country after a city is part of that place. The first `‡a` is never typed, but each further city needs one.
  - `‡b`, a *publisher*. Words such as "Published for ..." and "distributed by ..." stay in the same part.
  - `‡c`, the *date*. A year of printing and a copyright year (c1959) share one part.

  After `IMP`, type `#` before each new part, and the worksheet works out which it is. Its name appears at the delimiter. If that is not what you meant, type the letter instead, such as `‡a`.

  Square brackets mark what the cataloger supplied. Keep them, and put the delimiter before an opening bracket. "[n.p.]" (no place) and "[n.d.]" (no date) are keyed just as a real place and date would be.

  When a body publishes its own book, the card does not name it twice, and the imprint has only a place and a date. Tag that `IMPX` or `2601`, which means "the publisher is the main entry". A publisher that is merely unknown does not count.

  If you prefer a line for each part, `PLA`, `PUB` and `DAT` lines make the same field.
example:
  sheet: |
    IMP  Garden City, N.Y., # Doubleday # [1961]
  comment: The city and its state are one place. The publisher is ‡b. No comma comes before a bracketed date, but it is a new part all the same, ‡c.
exercises:
  - id: plain-imprint
    kind: key
    prompt: Key this imprint.
    shown: Philadelphia, Lippincott, 1960.
    answer: |
      IMP  Philadelphia, # Lippincott, # 1960.
    hints:
      - It has a place, a publisher and a date.
      - 'Tag it IMP or 2600. Put # or ‡b before Lippincott, and # or ‡c before 1960.'
    rule: An imprint is place (‡a), publisher (‡b) and date (‡c), each with its punctuation.
  - id: commas
    kind: delimit
    prompt: Not every comma ends a part. Delimit this imprint.
    answer: |
      IMP  Boston, # Little, Brown # [1951]
    hints:
      - There is one firm, with two names.
      - 'Put # or ‡b before Little, and # or ‡c before the opening bracket.'
    rule: A publisher's name is one part, commas and all. A bracket goes with what it encloses.
  - id: two-dates
    kind: delimit
    prompt: Delimit this imprint.
    answer: |
      IMP  Englewood Cliffs, N.J., # Prentice-Hall, # 1964, c1963.
    hints:
      - There are only three parts. The state goes with its city, and the years go together.
      - 'Put # or ‡b before Prentice-Hall, and # or ‡c before 1964.'
    rule: A city and its state are one ‡a. A date and a copyright date are one ‡c.
  - id: two-places
    kind: delimit
    prompt: This publisher has offices in two cities. Delimit the imprint.
    answer: |
      IMP  London, # New York, # Oxford University Press, # 1965.
    hints:
      - The second city is a place of its own.
      - 'Put # before each of New York, Oxford and 1965, or ‡a, ‡b and ‡c in that order.'
    rule: Each place after the first begins with its own ‡a.
  - id: publisher-is-main-entry
    kind: tag
    prompt: The association that heads this card published the book itself. Tag the imprint.
    context: |
      MCN  American Library Association.
    answer: |
      IMPX  Chicago, # 1956.
    hints:
      - The publisher is left out because it is the main entry. An indicator says so.
      - Use IMPX or 2601.
    rule: When the publisher is omitted because it is the main entry, the imprint is IMPX or 2601.
  - id: no-place-no-date
    kind: key
    prompt: The book names its publisher and nothing else. Key the imprint.
    shown: '[n.p.] Riverside Press [n.d.]'
    answer: |
      IMP  [n.p.] # Riverside Press # [n.d.]
    hints:
      - The two abbreviations stand in for the place and the date.
      - 'Tag it IMP or 2600. Put # or ‡b before Riverside, and # or ‡c before [n.d.]'
    rule: '"[n.p.]" is keyed as a place and "[n.d.]" as a date, brackets included.'
  - id: distributor
    kind: delimit
    prompt: Delimit this imprint.
    answer: |
      IMP  New York, # Museum of Modern Art; distributed by Doubleday, # 1966.
    hints:
      - A distributor is not a second publisher.
      - 'Put # or ‡b before Museum, and # or ‡c before 1966. There is no other delimiter.'
    rule: A statement about a distributor or agent stays in the publisher's ‡b.
  - id: two-publishers
    kind: key
    prompt: Two firms published this book together. Key the imprint as one field.
    shown: London, Routledge; Chicago, University of Chicago Press, 1962.
    answer: |
      IMP  London, # Routledge; # Chicago, # University of Chicago Press, # 1962.
    hints:
      - The order is place, publisher, place, publisher, date.
      - 'Tag it IMP or 2600. Put # before each part after London, or ‡b, ‡a, ‡b and ‡c in that order.'
    rule: Each publisher with a place of its own has its own ‡a and ‡b. The date comes once.
  - id: imprint-proof
    kind: proof
    prompt: The poet did not publish this book, and the firm is named. Correct the imprint's indicator and delimiters.
    context: |
      MPS  Moore, Marianne, $ 1887-
    given: |
      IMPX  Norfolk, ‡a Conn., ‡b New Directions, 1958.
    answer: |
      IMP  Norfolk, Conn., # New Directions, # 1958.
    hints:
      - Is the publisher the main entry? Is Conn. a second city? Where does the date begin?
      - 'Tag it IMP or 2600. Take out the delimiter before Conn., and put # or ‡c before 1958.'
    rule: The indicator is on only when the main entry is the publisher. A state stays with its city, and the date is ‡c.
  - id: imprint-card
    kind: card
    prompt: Key the whole card. The department published the book itself.
    answer: |
      MCP  California. $ Dept. of Water Resources.
      TILX  Water for tomorrow; $ a report to the legislature.
      EDN  2d ed.
      IMPX  Sacramento, # 1966.
      COL  84 p. $ maps. $ 28 cm.
    hints:
      - The heading begins with a place. The imprint has no publisher, and its indicator says why.
      - The tags are MCP, TILX, EDN, IMPX and COL, or 1101, 2451, 250, 2601 and 300.
      - 'In the imprint, put # or ‡c before the year.'
    rule: A body that publishes its own work is named once, as the main entry, and the imprint is IMPX or 2601.
