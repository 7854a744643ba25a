version: 1
id: meetings
title: Meetings
explanation: |
  The papers of a conference, congress or symposium are often entered under the meeting's name. That is field 111, or `MM` for "main, meeting". Judge by the heading alone: a society is a corporate body (110) even when the book reports its yearly meeting. If you really cannot tell, call it a meeting.

  The forms are those of a corporate name:

  - `MMN` or `1112`: a *name* in its natural order, as nearly all are.
  - `MMP` or `1111`: a *place*, a period and then the name.
  - `MMS` or `1110`: a *surname* turned round.

  After the name come up to three parts, always in this order:

  - `‡b`, the *number*: 1st, 2d, 14th.
  - `‡c`, the *place* where it met. An institution with its city, or two cities, make just one part.
  - `‡d`, the *date*.

  After a mnemonic tag, type `$` before each, and `$$` where there is no number. Less often you will meet `‡e` for a committee or delegation of the meeting, `‡g` for any other remark, and `‡t` (or `#`) for a book's title.

  Two habits from corporate names do not carry over. A subordinate unit is `‡e` here, because `‡b` is the number. And when a meeting is entered under a place, *no* delimiter comes between the place and the name.
example:
  sheet: |
    MMN  International Congress of Genetics, $ 11th, $ The Hague, $ 1963.
  comment: The name is in direct order. Its number is ‡b, its place ‡c and its date ‡d.
exercises:
  - id: named-meeting
    kind: tag
    prompt: Tag this main entry.
    answer: |
      MMN  Pacific Science Congress, $ 10th, $ Honolulu, $ 1961.
    hints:
      - A number, a place and a date are the marks of a meeting.
      - Its name is in direct order, so use MMN or 1112.
    rule: A meeting entered under its name in direct order is MMN or 1112.
  - id: body-not-meeting
    kind: tag
    prompt: The book is called "Proceedings of the annual meeting", and this heads its card. Tag it.
    answer: |
      MCN  American Society of International Law.
    hints:
      - Look only at the heading. Does it name an event or an organization?
      - A society is a corporate body, MCN or 1102.
    rule: The heading decides the tag, whatever the book contains.
  - id: number-place-date
    kind: delimit
    prompt: Delimit this meeting.
    answer: |
      MMN  International Botanical Congress, $ 9th, $ Montreal, $ 1959.
    hints:
      - Three parts follow the name.
      - Put $ before each of 9th, Montreal and 1959, or ‡b, ‡c and ‡d in that order.
    rule: A meeting's number is ‡b, its place ‡c and its date ‡d.
  - id: no-number
    kind: delimit
    prompt: This meeting was held only once. Delimit it.
    answer: |
      MMN  Symposium on Information Theory, $$ London, $ 1950.
    hints:
      - There is no number, but the place and date keep their letters.
      - Put $$ or ‡c before London, and $ or ‡d before 1950.
    rule: With no number there is no ‡b. The place is still ‡c.
  - id: institution-and-city
    kind: key
    prompt: Key this main entry.
    shown: Conference on Fair Trial and Free Press, Northwestern University, Chicago, 1962.
    answer: |
      MMN  Conference on Fair Trial and Free Press, $$ Northwestern University, Chicago, $ 1962.
    hints:
      - The university and the city together say where it met.
      - Tag it MMN or 1112. Put $$ or ‡c before Northwestern, and $ or ‡d before 1962.
    rule: The place of a meeting is one ‡c, however many names it takes.
  - id: under-place
    kind: key
    prompt: This meeting is entered under its city. Key it.
    shown: Vienna. Congress, 1814-1815.
    answer: |
      MMP  Vienna. Congress, $ 1814-1815.
    hints:
      - The city is the start of the name here, and is not divided from the rest of it.
      - Tag it MMP or 1111. The only delimiter is $ or ‡d, before the dates.
    rule: In a meeting entered under place (MMP, 1111), place and name are one part.
  - id: inverted-surname
    kind: tag
    prompt: Tag this main entry.
    answer: |
      MMS  Darwin (Charles) Centennial Symposium, $$ Melbourne, $ 1959.
    hints:
      - It is a meeting, named for a person whose surname has been brought to the front.
      - Use MMS or 1110.
    rule: A meeting whose name begins with an inverted surname is MMS or 1110.
  - id: subordinate-unit
    kind: delimit
    prompt: A committee of the congress wrote this book. Delimit its heading.
    answer: |
      MMN  International Geological Congress, $ 21st, $ Copenhagen, $ 1960. $ Organizing Committee.
    hints:
      - The usual three parts come first. The committee cannot be ‡b.
      - Put $ before each of 21st, Copenhagen, 1960 and Organizing, or ‡b, ‡c, ‡d and ‡e.
    rule: A unit within a meeting is ‡e.
  - id: meeting-proof
    kind: proof
    prompt: Correct the tag and the delimiters of this main entry.
    given: |
      MCN  International Congress of Linguists, ‡b 9th, Cambridge, Mass., 1962.
    answer: |
      MMN  International Congress of Linguists, $ 9th, $ Cambridge, Mass., $ 1962.
    hints:
      - This is an event, and two of its parts are not marked.
      - The tag is MMN or 1112. Put $ or ‡c before Cambridge, and $ or ‡d before 1962.
    rule: A meeting is field 111, with number, place and date each delimited. A city and its state are one place.
