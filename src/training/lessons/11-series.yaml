version: 1
id: series
title: Series
explanation: |
  A series statement stands in parentheses after the collation. To tag it, look first at the *tracings* at the foot of the card, which list the headings that the book is filed under.

  - No series tracing: the series is untraced, `SEU` (`4900`).
  - *(Series: ...)* with other wording: it is traced differently, `SED` (`4901`). The tracing gets a line too, which a later lesson covers.
  - *(Series)* alone: it is traced as it stands, and this one line serves for statement and tracing both.

  A series traced as it stands is `SET` (`440`) if it is only a title. That includes a title followed by a subseries, with no delimiter between them. If it starts with an author, it is `SEP` (`400`) for a person, `SEC` (`410`) for a body or `SEM` (`411`) for a meeting. Add the form of name and divide the name as in a main entry: `SECN` (`4102`), `SECP` (`4101`), `SEPS` (`4001`).

  Type `#` before the title that follows an author (`‡t`), and `#` before the number (`‡v`). A 490 takes no delimiters at all, even before a number. Leave out the parentheses: printing puts them back.

  *His*, *Her* or *Its* stands for the main entry. Key the pronoun as the author, take the kind and form of name from the main entry, and add `X` (second indicator `1`). For any other author the second indicator is `0`. If the main entry is a uniform title, *Its* series is simply a 440.
example:
  sheet: |
    SECN  Carnegie Institution of Washington. # Publication # no. 330
  comment: >-
    The card reads (Carnegie Institution of Washington. Publication no. 330) and traces (Series). A body in direct
    order, a title and a number give 41020, with ‡t and ‡v.
exercises:
  - id: untraced
    kind: tag
    prompt: >-
      The card has no series tracing. Tag the series statement.
    answer: |
      SEU  Anchor books, A94
    hints:
      - 'The tracings decide the tag, and none mentions this series.'
      - 'An untraced series is `SEU` (4900).'
    rule: >-
      An untraced series is 490 with first indicator 0, and is not divided.

  - id: title-series
    kind: key
    prompt: >-
      The tracings end with (Series). Key the series statement.
    shown: '(Rivers of America, 33)'
    answer: |
      SET  Rivers of America, # 33
    hints:
      - 'It is traced as it stands, and names no author.'
      - 'Use `SET` (440), with `#` or `‡v` before the number and no parentheses.'
    rule: >-
      A title series that is traced as it stands is 440. Its number is ‡v.

  - id: government-series
    kind: delimit
    prompt: >-
      This series is traced as it stands. Divide it.
    answer: |
      SECP  U.S. $ Geological Survey. # Professional paper # 450
    hints:
      - 'Find the place, the agency, the title and the number.'
      - 'The agency is ‡b, "Professional paper" is ‡t and 450 is ‡v.'
    rule: >-
      The author of a series is divided like a main entry. The title follows in ‡t and the number in ‡v.

  - id: traced-differently
    kind: key
    prompt: >-
      The tracing reads (Series: Smithsonian Institution. Bureau of American Ethnology. Bulletin 143), and has
      been keyed. Key the series statement.
    shown: '(Bureau of American Ethnology bulletin 143)'
    context: |
      SACN  Smithsonian Institution. $ Bureau of American Ethnology. # Bulletin # 143
    answer: |
      SED  Bureau of American Ethnology bulletin 143
    hints:
      - 'The statement and the tracing are not worded alike.'
      - 'Use `SED` (4901), and no delimiter before the number.'
    rule: >-
      A series traced in other words is 490 with first indicator 1. The whole statement stays in ‡a.

  - id: subseries
    kind: key
    prompt: >-
      The tracings end with (Series). Key the series statement.
    shown: '(Acta Arctica. Supplementum, 4)'
    answer: |
      SET  Acta Arctica. Supplementum, # 4
    hints:
      - 'Is Acta Arctica an author, or the name of a journal?'
      - 'It is a title with a subseries: `SET` (440), divided only before the number.'
    rule: >-
      A title followed by its subseries is still a title series. There is no ‡t in a 440.

  - id: its
    kind: key
    prompt: >-
      The tracings end with (Series). Key the series statement.
    shown: '(Its Research monograph no. 12)'
    context: |
      MECN  National Education Association.
    answer: |
      SECNX  Its # Research monograph # no. 12
    hints:
      - 'Whom does "Its" stand for? That heading gives the tag and the form of name.'
      - 'Use `SECNX` (41021). "Its" is the author, then come the title and the number.'
    rule: >-
      A pronoun takes the tag and form of the main entry, with second indicator 1. The title is ‡t and the number
      ‡v.

  - id: his
    kind: tag
    prompt: >-
      The tracings end with (Series). Tag the series statement.
    context: |
      MEPS  Jung, Carl Gustav, $ 1875-1961.
    answer: |
      SEPSX  His # Collected works, # v. 9
    hints:
      - 'The author of the series is the person in the main entry.'
      - 'A person with a single surname, who is the main entry: `SEPSX` (40011).'
    rule: >-
      His or Her makes a 400. The first indicator is the form of the main entry, and the second is 1.

  - id: its-under-a-title
    kind: proof
    prompt: >-
      The tracings end with (Series). The series line was keyed wrongly. Put it right.
    shown: '(Its Garden guides, 3)'
    context: |
      MEU  House & garden.
    given: |
      SECNX  Its # Garden guides, # 3
    answer: |
      SET  Its Garden guides, # 3
    hints:
      - '"Its" points to the main entry. Is that a body?'
      - 'The main entry is a magazine title, so use `SET` (440) and keep only the delimiter before the number.'
    rule: >-
      When Its stands for a uniform title, the series is a title series: 440, with no ‡t.
