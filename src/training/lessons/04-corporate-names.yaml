version: 1
id: corporate-names
title: Corporate names
explanation: |
  A society, a company, a church, a government or even a ship can be an author. Such a *corporate body* at the head of the card is field 110, or `MC` for "main, corporate". The next letter, or the first indicator, says how the heading begins.

  - `MCN` or `1102`, *name*: the body's name in its natural order. This is the usual case, even when its first word is a place or a person, as in Boston Symphony Orchestra.
  - `MCP` or `1101`, *place*: a country, state or city, alone or followed by a period and one of its bodies.
  - `MCS` or `1100`, *surname*: a person's name turned round, with the forenames in parentheses.

  A heading steps down from the largest body to the smallest. Delimit each step:

  - `‡b`: each *subordinate unit*, as often as needed. Words that only say which place is meant, as in "Portland, Or." or "New York (State)", stay with the place.
  - `‡k`: a *form subheading*, which names a kind of document and not an office: "Laws, statutes, etc.", "Treaties, etc.", "Constitution", "Liturgy and ritual", "MSS." Nothing after it is delimited, except a book's title.
  - `‡e`: a *relator*, such as plaintiff or defendant.
  - `‡t`: a book's title, which is rare in a main entry.

  After a mnemonic tag, type `$` before each of these, or `#` before a title. As with persons, `X` or a second indicator `1` says that the book is about the body itself: `MCNX`, `11021`.
example:
  sheet: |
    MCP  U.S. $ Forest Service. $ Division of Timber Management.
  comment: The heading begins with a country, so its form is place. The service and its division are each a subordinate unit, ‡b.
exercises:
  - id: direct-order
    kind: tag
    prompt: This body heads the card. Tag it.
    answer: |
      MCN  American Chemical Society.
    hints:
      - It is an organization, and its name reads in the natural order.
      - Use MCN or 1102.
    rule: A body entered under its own name, in direct order, is MCN or 1102.
  - id: under-place
    kind: tag
    prompt: Tag this main entry.
    answer: |
      MCP  Chicago. $ Board of Education.
    hints:
      - What stands before the first period?
      - A city stands alone there, so use MCP or 1101.
    rule: A heading whose first part is a country, state or city is MCP or 1101.
  - id: inverted-surname
    kind: tag
    prompt: A firm heads this card. Tag it.
    answer: |
      MCS  Heinz (H. J.) Company.
    hints:
      - The firm calls itself the H. J. Heinz Company. What has the cataloger done to that?
      - It is a corporate name turned round on a surname, MCS or 1100.
    rule: A firm is corporate even when named for a person. With the surname brought to the front, it is MCS or 1100.
  - id: place-in-name
    kind: tag
    prompt: This main entry also begins with a city's name. Tag it.
    answer: |
      MCN  Cleveland Museum of Art.
    hints:
      - Does the city stand alone, or is it just the first word of a name?
      - No period follows Cleveland. Use MCN or 1102.
    rule: A place that is only the first word of a body's name does not make a place heading.
  - id: units
    kind: delimit
    prompt: Delimit every step of this heading.
    answer: |
      MCP  U.S. $ Congress. $ Senate. $ Committee on Foreign Relations.
    hints:
      - Three bodies stand below the country, each inside the one before.
      - Put $ or ‡b before Congress, Senate and Committee.
    rule: Each subordinate unit begins a new ‡b.
  - id: qualified-place
    kind: delimit
    prompt: Delimit this heading. Not every period ends a part.
    answer: |
      MCP  St. Paul, Minn. $ Dept. of Public Works.
    hints:
      - The state only tells you which city is meant. Three of the periods mark abbreviations.
      - There is one delimiter, $ or ‡b, before Dept.
    rule: A place and the words that identify it are one part.
  - id: form-subheading
    kind: key
    prompt: Key this main entry.
    shown: Canada. Laws, statutes, etc.
    answer: |
      MCP  Canada. $ Laws, statutes, etc.
    hints:
      - The second part is a kind of document, not a government office.
      - Tag it MCP or 1101, and put $ or ‡k before Laws.
    rule: A form subheading is ‡k, not ‡b.
  - id: relator
    kind: key
    prompt: This heads the card for the record of a lawsuit. Key it.
    shown: Standard Oil Company, defendant.
    answer: |
      MCN  Standard Oil Company, $ defendant.
    hints:
      - The last word is the company's part in the case.
      - Tag it MCN or 1102, and put $ or ‡e before defendant.
    rule: A body's part in a work is a relator, ‡e, just as a person's is.
  - id: own-subject
    kind: key
    prompt: A library wrote its own history, so this main entry is also the subject. Key it.
    shown: Harvard University. Library.
    answer: |
      MCNX  Harvard University. $ Library.
    hints:
      - The form is decided by the first part. You also need the second indicator.
      - Tag it MCNX or 11021, and put $ or ‡b before Library.
    rule: X, or second indicator 1, says that the main entry is also the subject.
  - id: liturgy-proof
    kind: proof
    prompt: This heading has a wrong form of name and one delimiter too many. Correct it.
    given: |
      MCP  Church of England. $ Liturgy and ritual. ‡b Welsh.
    answer: |
      MCN  Church of England. $ Liturgy and ritual. Welsh.
    hints:
      - A church is not a place. What may be delimited after a form subheading?
      - The tag is MCN or 1102. Take out the delimiter before Welsh.
    rule: A form subheading (‡k) runs to the end of the heading, unless a book's title follows.
