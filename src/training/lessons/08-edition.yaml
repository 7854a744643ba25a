version: 1
id: edition
title: The edition
explanation: |
  On the card, the edition sits in the same paragraph as the title, just before the imprint. On the worksheet it has a line of its own, `EDN` or `250`, with no indicators. Many cards have none.

  Look for "ed." with a number or a describing word: 2d ed., Rev. ed., [1st American ed.]. In other languages it is "éd.", "Aufl." or "Ausg." Keep any square brackets. A note of who edited the book, such as "Edited by ...", is not an edition by itself.

  The field has two parts:

  - The *edition proper* runs through the word "ed.", and takes in any words straight after it that describe the edition, such as "rev. and enl." (revised and enlarged).
  - `$` or `‡b` opens *everything else* before the imprint: who revised it, or what was added to it. There is only one `‡b`.

  The order on the card decides where a name goes. Someone named before the edition is in the title statement. Someone named after it is in the edition statement.
example:
  sheet: |
    MPS  Fowler, Henry Watson, $ 1858-1933.
    TILX  A dictionary of modern English usage, $$ by H. W. Fowler.
    EDN  2d ed., rev. $ by Sir Ernest Gowers.
  comment: Fowler is named before the edition, so he stays with the title. The word "rev." describes the edition, and ‡b begins only at "by".
exercises:
  - id: plain-edition
    kind: tag
    prompt: These words stand between the title and the imprint. Tag them.
    answer: |
      EDN  4th ed.
    hints:
      - They say which edition this is.
      - Use EDN or 250.
    rule: The edition statement is EDN or 250, and has no indicators.
  - id: bracketed
    kind: key
    prompt: Key this edition statement.
    shown: '[1st American ed.]'
    answer: |
      EDN  [1st American ed.]
    hints:
      - The brackets show that the words are not on the title page, and they are kept.
      - Tag it EDN or 250, and copy it as it stands, with no delimiter.
    rule: Square brackets in an edition statement are part of the data.
  - id: remainder
    kind: delimit
    prompt: Delimit this edition statement.
    answer: |
      EDN  3d ed. $ With a new preface by the author.
    hints:
      - Which words name the edition, and which tell what was added?
      - Put $ or ‡b before "With".
    rule: Whatever follows the edition proper, up to the imprint, is ‡b.
  - id: revised-by
    kind: delimit
    prompt: Where does the edition proper end? Delimit it.
    answer: |
      EDN  5th ed., rev. and enl. $ by Eric Blom.
    hints:
      - Words such as "revised" straight after "ed." still describe the edition.
      - Put $ or ‡b before "by".
    rule: The edition proper takes in "rev." and "enl." when they follow at once. The reviser is ‡b.
  - id: no-remainder
    kind: key
    prompt: Key this edition statement, with a delimiter only if it needs one.
    shown: '2d ed., corr. and enl.'
    answer: |
      EDN  2d ed., corr. and enl.
    hints:
      - Is there anything here that does not describe the edition?
      - Tag it EDN or 250. It needs no delimiter.
    rule: A comma does not begin ‡b. Words that describe the edition stay in the first part.
  - id: german
    kind: delimit
    prompt: This means "7th, improved edition. With 40 plates." Delimit it.
    answer: |
      EDN  7., verb. Aufl. $ Mit 40 Tafeln.
    hints:
      - The German for "ed." is "Aufl."
      - Put $ or ‡b before "Mit".
    rule: In any language, the edition proper runs through the word for "edition".
  - id: title-and-edition
    kind: key
    prompt: Key these words as two lines. The title is traced.
    shown: The elements of style, by William Strunk. Rev. ed. With an introd. by E. B. White.
    context: |
      MPS  Strunk, William, $ 1869-1946.
    answer: |
      TILX  The elements of style, $$ by William Strunk.
      EDN  Rev. ed. $ With an introd. by E. B. White.
    hints:
      - The title statement stops where the edition starts, and does not resume.
      - The first line is TILX or 2451, with $$ or ‡c before "by". The second is EDN or 250, from "Rev.", with $ or ‡b before "With".
    rule: Everything from the edition to the imprint belongs to field 250.
  - id: editor-not-edition
    kind: key
    prompt: Key these words in as many lines as they need. The title is traced.
    shown: Leaves of grass. Edited by Emory Holloway.
    context: |
      MPS  Whitman, Walt, $ 1819-1892.
    answer: |
      TILX  Leaves of grass. $$ Edited by Emory Holloway.
    hints:
      - Do the words name an edition, or only an editor?
      - One line is enough. Tag it TILX or 2451, with $$ or ‡c before "Edited".
    rule: With no edition before it, an editor's name is part of the title statement (‡c).
  - id: edition-card
    kind: card
    prompt: Key the whole card.
    answer: |
      MPS  Peterson, Roger Tory, $ 1908-
      TILX  A field guide to the birds.
      EDN  2d rev. and enl. ed.
      IMP  Boston, # Houghton Mifflin, # 1947.
      COL  290 p. $ illus. $ 19 cm.
    hints:
      - The paragraph under the author holds three fields.
      - The tags are MPS, TILX, EDN, IMP and COL, or 1001, 2451, 250, 2600 and 300. The edition has no delimiter.
    rule: Title, edition and imprint share a paragraph on the card, but each is a field.
