version: 1
id: title
title: The title
explanation: |
  Every record has one *title statement*, field 245. It runs from the first word of the title up to the edition, or to the imprint if there is no edition.

  The *tracing*, the numbered list at the foot of the card, decides the indicator. If it has the bare word "Title.", key `TILX` or `2451`. If not, key `TIL` or `2450`. "Title:" followed by other words asks for a different title, and does not count. A book entered under its title is not traced under it again.

  There are up to three parts, and none is ever repeated:

  - The *short title*, which is what a title card would be headed with.
  - `$` or `‡b`, the *rest of the title*: subtitles, an alternative title ("or, ..."), and the title in other languages, all together.
  - `$` or `‡c`, the *rest of the title page*: author, editor, translator and illustrator, all together. Straight after the short title, type `$$` or `‡c`.

  The short title usually ends at the first mark of punctuation that makes a real break. It must still make sense, and identify the book, when read alone. So read on past:

  - commas in a list, and the periods of abbreviations;
  - dates that complete the title, such as "1789-1815";
  - a colon, when it is the first mark;
  - words in square brackets that the cataloger has put into the title. But "[by]" begins the last part.

  When the title is not traced and its first words say too little, you may carry the short title on to the next break. Good editors sometimes differ here.
example:
  sheet: |
    MPS  Thoreau, Henry David, $ 1817-1862.
    TILX  Walden; $ or, Life in the woods. $ With an introd. by Basil Willey.
  comment: The tracing says "I. Title.", and the title card will be headed "Walden". The alternative title is ‡b, and what the title page says after that is ‡c.
exercises:
  - id: traced
    kind: tag
    prompt: The tracing reads "1. Ocean. I. Title." Tag the title.
    context: |
      MPS  Carson, Rachel Louise, $ 1907-1964.
    answer: |
      TILX  The sea around us.
    hints:
      - Look for the bare word "Title." in the tracing.
      - It is there, so use TILX or 2451.
    rule: '"Title." in the tracing makes the title TILX or 2451.'
  - id: traced-differently
    kind: tag
    prompt: 'The tracing reads "I. Title: David Copperfield." and nothing more. Tag the book''s title.'
    context: |
      MPS  Dickens, Charles, $ 1812-1870.
    answer: |
      TIL  The personal history of David Copperfield.
    hints:
      - Will a card be headed with these very words?
      - The tracing asks for other words, so this title is TIL or 2450.
    rule: '"Title:" with other words traces a different title. The title statement itself is then TIL or 2450.'
  - id: three-parts
    kind: delimit
    prompt: Delimit this title statement.
    context: |
      MPS  Riesman, David, $ 1909-
    answer: |
      TILX  The lonely crowd; $ a study of the changing American character, $ by David Riesman.
    hints:
      - Find the short title, the subtitle and the author.
      - Put $ or ‡b after the semicolon, and $ or ‡c before "by".
    rule: The short title ends at the first real break. The subtitle is ‡b and the author statement ‡c.
  - id: bracketed-by
    kind: delimit
    prompt: Delimit this title statement.
    context: |
      MPS  Morison, Elting Elmore.
    answer: |
      TILX  Men, machines, and modern times $$ [by] Elting E. Morison.
    hints:
      - The commas only divide a list, and there is no subtitle.
      - Put $$ or ‡c before the opening bracket.
    rule: Commas in a list do not end the short title. A supplied "[by]" belongs to ‡c.
  - id: dates-in-title
    kind: delimit
    prompt: Where does this short title end? Delimit the statement.
    context: |
      MPS  Hobsbawm, Eric J.
    answer: |
      TILX  The age of revolution, 1789-1848, $$ by E. J. Hobsbawm.
    hints:
      - The years complete the title. They are not a subtitle.
      - There is one delimiter, $$ or ‡c, before "by".
    rule: A span of dates stays in the short title.
  - id: colon
    kind: delimit
    prompt: The first mark here is a colon. Delimit the statement.
    context: |
      MPS  Zinn, Howard, $ 1922-
    answer: |
      TILX  Vietnam: the logic of withdrawal, $$ by Howard Zinn.
    hints:
      - Read past the colon to the next break.
      - There is no ‡b. Put $$ or ‡c before "by".
    rule: When the first mark is a colon, the short title runs on to the next break.
  - id: several-languages
    kind: key
    prompt: Key this title statement. The tracing ends with "II. Title."
    shown: Die neue Graphik. The new graphic art. Le nouvel art graphique. [By] Karl Gerstner and Markus Kutter.
    context: |
      MPS  Gerstner, Karl.
    answer: |
      TILX  Die neue Graphik. $ The new graphic art. Le nouvel art graphique. $ [By] Karl Gerstner and Markus Kutter.
    hints:
      - There are four sentences, but a title has three parts at most.
      - Tag it TILX or 2451. Put $ or ‡b before "The new", and $ or ‡c before "[By]".
    rule: All the other titles share one ‡b, and all the people share one ‡c.
  - id: judgment
    kind: key
    prompt: Key this title statement. It is not traced, so you must decide where the short title ends.
    shown: Keats; a collection of critical essays, edited by Walter Jackson Bate.
    context: |
      MPS  Bate, Walter Jackson, $ 1918- $ ed.
    answer: |
      TIL  Keats; a collection of critical essays, $$ edited by Walter Jackson Bate.
    also:
      - |
        TIL  Keats; $ a collection of critical essays, $ edited by Walter Jackson Bate.
    hints:
      - Would the first word alone identify this book in a list of titles?
      - Tag it TIL or 2450, and put $$ or ‡c before "edited".
    rule: An untraced short title may run past the first break when it would say too little. Stopping at the semicolon is allowed, but the longer title is more useful.
  - id: title-proof
    kind: proof
    prompt: The tracing says "I. Title." Correct the indicator and the delimiters.
    context: |
      MPS  Hodgins, Eric, $ 1899-
    given: |
      TIL  Mr. $ Blandings builds his dream house, $ by Eric Hodgins.
    answer: |
      TILX  Mr. Blandings builds his dream house, $$ by Eric Hodgins.
    hints:
      - As it stands, the short title is "Mr.", and no title card will be made.
      - Tag it TILX or 2451. Leave just one delimiter, $$ or ‡c, before "by".
    rule: The period of an abbreviation is not a break. A traced title needs X or 1.
  - id: title-card
    kind: card
    prompt: Key the whole card.
    answer: |
      MPS  Shelley, Mary Wollstonecraft, $ 1797-1851.
      TILX  Frankenstein; $ or, The modern Prometheus. $ Illustrated by Lynd Ward.
      IMP  New York, # Smith and Haas, # 1934.
      COL  259 p. $ illus. $ 24 cm.
    hints:
      - The title statement stops where the imprint begins. Check the tracing for its indicator.
      - The tags are MPS, TILX, IMP and COL, or 1001, 2451, 2600 and 300.
      - In the title, put $ or ‡b before "or", and $ or ‡c before Illustrated.
    rule: An alternative title is ‡b, and an illustrator is ‡c.
