version: 1
id: series-added-entries
title: Series added entries
explanation: |
  A series is not always filed under the words that the book uses for it. Then the tracing spells out the heading, *(Series: ...)*, and you key two lines: the statement as `SED` (`4901`), undivided, and the tracing as a series added entry.

  - A title: `SAT` (`840`), with no indicators. A subseries runs on without a delimiter.
  - A person and a title: `SAP` (`800`).
  - A body and a title: `SAC` (`810`).
  - A meeting and a title: `SAM` (`811`).

  Give a name its form, as in a main entry: `SAPS` (`8001`), `SACP` (`8101`), `SACN` (`8102`), `SAMN` (`8112`). There is no second indicator. Divide the name as usual, then type `#` before the title (`‡t`) and `#` before the number (`‡v`). Leave out the parentheses and the word *Series:*.

  One statement may be traced twice, once for a series and once for its subseries. It is still one 490, with a line for each tracing. A tracing that says only *(Series)* needs no added entry at all: the statement is tagged 400, 410, 411 or 440, and does both jobs.
example:
  sheet: |
    SED  Bulletin of the United States National Museum, 211
    SACP  U.S. $ National Museum. # Bulletin # 211
  comment: >-
    The book words its series one way and the catalog another. The statement is 4901. The tracing is 8101, with ‡b
    for the museum, ‡t for the title and ‡v for the number.
exercises:
  - id: title
    kind: tag
    prompt: >-
      The first line is the series statement and the second is its tracing. Tag both.
    answer: |
      SED  The Wiley series in probability, 14
      SAT  Wiley series in probability and mathematical statistics, # 14
    hints:
      - 'The wording differs, and the tracing names no author.'
      - 'They are `SED` (4901) and `SAT` (840).'
    rule: >-
      A statement traced differently is 490 with indicator 1. A tracing that is only a title is 840.

  - id: body
    kind: delimit
    prompt: >-
      Divide this series added entry.
    context: |
      SED  Memoirs of the Museum of Comparative Zoology, v. 54
    answer: |
      SACN  Harvard University. $ Museum of Comparative Zoology. # Memoirs, # v. 54
    hints:
      - 'There are four parts: a body, its unit, a title and a number.'
      - 'The museum is ‡b, "Memoirs," is ‡t and "v. 54" is ‡v.'
    rule: >-
      Each unit of the body is ‡b, the title of the series is ‡t, and its number is ‡v.

  - id: person
    kind: key
    prompt: >-
      The statement has been keyed. Key the tracing.
    shown: '(Series: Durant, William James, 1885- The story of civilization, pt. 3)'
    context: |
      SED  The story of civilization, pt. 3
    answer: |
      SAPS  Durant, William James, $ 1885- # The story of civilization, # pt. 3
    hints:
      - 'The series is filed under its author, a person.'
      - 'Use `SAPS` (8001), with ‡d, ‡t and ‡v. Leave out "Series:" and the parentheses.'
    rule: >-
      A series traced under a person is 800. The name is divided as in a main entry, and ‡t and ‡v follow.

  - id: meeting
    kind: tag
    prompt: >-
      This is the tracing of a series. Tag it.
    context: |
      SED  Report of the twenty-first session, pt. 7
    answer: |
      SAMN  International Geological Congress. $ 21st, $ Copenhagen, $ 1960. # Report, # pt. 7
    hints:
      - 'A number, a place and a date mark one kind of name.'
      - 'A meeting in direct order is `SAMN` (8112).'
    rule: >-
      A series traced under a meeting is 811, with the form of name as its first indicator.

  - id: subseries
    kind: key
    prompt: >-
      Key the statement and its tracing.
    shown: |
      (Supplement 18 to Acta radiologica)
      (Series: Acta radiologica. Supplementum 18)
    answer: |
      SED  Supplement 18 to Acta radiologica
      SAT  Acta radiologica. Supplementum # 18
    hints:
      - 'Acta radiologica is a journal, not an author.'
      - 'Use `SED` (4901) undivided, then `SAT` (840) divided only before 18.'
    rule: >-
      A title with a subseries is a title series, 840. Only the number is set off.

  - id: traced-the-same
    kind: key
    prompt: >-
      Here are a series statement and its tracing. Key what the record needs.
    shown: |
      (Yale studies in English, v. 142)
      (Series)
    answer: |
      SET  Yale studies in English, # v. 142
    hints:
      - 'Does the tracing give any other wording?'
      - 'It does not, so one `SET` (440) line is enough, with ‡v for the number.'
    rule: >-
      A series traced as it stands has no 8XX. The added entry is made from the statement.

  - id: traced-twice
    kind: key
    prompt: >-
      One statement is traced twice. Key all three lines.
    shown: |
      (Field Museum of Natural History. Publication 412. Botanical series, v. 17)
      (Series: Field Museum of Natural History. Publication 412)
      (Series: Field Museum of Natural History. Botanical series, v. 17)
    answer: |
      SED  Field Museum of Natural History. Publication 412. Botanical series, v. 17
      SACN  Field Museum of Natural History. # Publication # 412
      SACN  Field Museum of Natural History. # Botanical series, # v. 17
    hints:
      - 'The statement is one undivided line. Each tracing has an author, a title and a number.'
      - 'Use `SED` (4901), then `SACN` (8102) twice, each with ‡t and ‡v.'
    rule: >-
      A statement that is traced as two series is one 490 with indicator 1, and an 8XX for each tracing.

  - id: proof
    kind: proof
    prompt: >-
      Each line has an error in its tag or indicator. Correct both.
    shown: |
      (Illinois State Geological Survey circular 334)
      (Series: Illinois. State Geological Survey. Circular 334)
    given: |
      SEU  Illinois State Geological Survey circular 334
      SACN  Illinois. $ State Geological Survey. # Circular # 334
    answer: |
      SED  Illinois State Geological Survey circular 334
      SACP  Illinois. $ State Geological Survey. # Circular # 334
    hints:
      - 'Is the series traced? What does the name of the body begin with?'
      - 'The statement is `SED` (4901). A body under a place is `SACP` (8101).'
    rule: >-
      A 490 that has a series added entry takes indicator 1. A body entered under a place has form of name 1.
