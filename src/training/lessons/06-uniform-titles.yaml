version: 1
id: uniform-titles
title: Uniform titles
explanation: |
  A famous work is printed under many titles. To keep its editions together, the cataloger settles on one, the *uniform title*. Its tag depends on where it stands on the card.

  - `MEU` or `130`: it *heads the card*, in place of an author. This is usual for scriptures, anonymous classics, named manuscripts, films and radio programs. Add `X` or `1` if the book is also about that work: `MEUX`, `1301`.
  - `UTIX` or `2401`: it stands *in square brackets under an author's name*, before the title. The `X` or `1` says that it is printed on the card. Key it without the brackets, which are put back when a card is printed.

  Either kind is a single part. Languages, dates and sections follow without delimiters, whatever the periods suggest. The one exception is the title of a particular book added to a 130 heading, which takes `#` or `‡t`.

  Some things only look like uniform titles:

  - A book with no heading at all, such as many an encyclopedia, is *entered under title*. It has just its title line, `TIL` or `2450`.
  - A person's name followed by "Legend" is a personal name, with "Legend" as a form subheading (`$` or `‡k`). The legend of a *thing* is a uniform title.
  - A manuscript known only by its library and shelf mark is a corporate name, with "MSS." as a form subheading.

  A title in another alphabet has a note at the foot of the card, "Title romanized:". Key the words after that label as `ROM` or `2410`, or as `ROMX` or `2411` if the card also says "Title."
example:
  sheet: |
    MPS  Verne, Jules, $ 1828-1905.
    UTIX  Tour du monde en quatre-vingts jours. English
    TILX  Around the world in eighty days.
  comment: The card has an author, so the uniform title, printed in brackets under his name, is field 240. The title that this edition bears follows on its own line.
exercises:
  - id: anonymous-classic
    kind: tag
    prompt: This heads the card for an anonymous poem. Tag it.
    context: |
      TIL  The oldest English epic.
    answer: |
      MEU  Beowulf.
    hints:
      - It is the name of a work, and it stands where an author would.
      - Use MEU or 130.
    rule: A uniform title at the head of the card is the main entry, MEU or 130.
  - id: under-an-author
    kind: tag
    prompt: This is printed in brackets between the author and the title. Tag it.
    shown: '[Peste. English]'
    context: |
      MPS  Camus, Albert, $ 1913-1960.
      TILX  The plague.
    answer: |
      UTIX  Peste. English
    hints:
      - The card has a main entry already. Remember the indicator for "printed on the card".
      - Use UTIX or 2401.
    rule: A uniform title printed under an author's name is UTIX or 2401.
  - id: scripture
    kind: key
    prompt: This heads the card. Key it.
    shown: Bible. O.T. Psalms. English. 1963.
    answer: |
      MEU  Bible. O.T. Psalms. English. 1963.
    hints:
      - The section, language and year are all part of the uniform title.
      - Tag it MEU or 130, and use no delimiters.
    rule: A uniform title heading is one part, with its sections, language and date.
  - id: drop-the-brackets
    kind: key
    prompt: Key the line that is printed under the composer's name.
    shown: '[Symphony, no. 5, op. 67, C minor]'
    context: |
      MPS  Beethoven, Ludwig van, $ 1770-1827.
    answer: |
      UTIX  Symphony, no. 5, op. 67, C minor
    hints:
      - Brackets under an author mark a uniform title that is printed on the card.
      - Tag it UTIX or 2401. It needs no brackets and no delimiters.
    rule: Field 240 has a single part. Its brackets belong to the printed card.
  - id: title-subheading
    kind: delimit
    prompt: This heading names a work and then one published version of it. Delimit it.
    answer: |
      MEU  Arabian nights. # The book of the thousand nights and a night.
    hints:
      - The version's own title is the one thing that is delimited in such a heading.
      - 'Put # or ‡t before "The book".'
    rule: The title of a particular book after a uniform title heading is ‡t.
  - id: entered-under-title
    kind: tag
    prompt: This card has no heading. It begins with these words from the title page and runs on to the imprint. Tag them.
    answer: |
      TIL  The Columbia encyclopedia.
    hints:
      - No cataloger chose these words. They are simply the book's title.
      - Use TIL or 2450. It is not traced, since the card already files under it.
    rule: A work entered under title has no main entry field, only its title (TIL, 2450).
  - id: legend-of-a-person
    kind: key
    prompt: This heads the card for an anonymous medieval tale. Key it.
    shown: Brendan, Saint. Legend.
    answer: |
      MPF  Brendan, $ Saint. $ Legend.
    hints:
      - The tale is anonymous, but the heading is built on a person's name.
      - Tag it MPF or 1000. Put $ or ‡c before Saint, and $ or ‡k before Legend.
    rule: The legend of a person is a personal name with a form subheading (‡k).
  - id: romanized
    kind: key
    prompt: The book's title is in Cyrillic, and the foot of the card says "I. Title." Key this note.
    shown: 'Title romanized: Tikhii Don.'
    answer: |
      ROMX  Tikhii Don.
    hints:
      - The tag takes the place of the label. The indicator says that the title is traced.
      - Tag it ROMX or 2411, and key only the words after the colon.
    rule: A romanized title is field 241, without its label. X or 1 says that it is traced.
  - id: uniform-proof
    kind: proof
    prompt: On this card "Nibelungenlied. English." is the heading. Find two faults.
    given: |
      UTIX  Nibelungenlied. English.
      TILX  The fall of the Nibelungs, translated by Margaret Armour.
    answer: |
      MEU  Nibelungenlied. English.
      TILX  The fall of the Nibelungs, $$ translated by Margaret Armour.
    hints:
      - There is no author above the uniform title. Then look at the parts of the title.
      - The first line is MEU or 130. Put $$ or ‡c before "translated".
    rule: Field 240 needs an author above it. A uniform title that heads the card is 130.
