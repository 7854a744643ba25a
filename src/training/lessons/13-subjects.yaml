version: 1
id: subjects
title: Subjects
explanation: |
  Subjects are the tracings with arabic numerals. Key each on its own line, without its numeral, and ask what the *first* part names.

  - A person or family: `SUP` (`600`). A body: `SUC` (`610`). A meeting: `SUM` (`611`). Give the form of name and divide it as in a main entry: `SUPS` (`6001`), `SUCP` (`6101`), `SUCN` (`6102`). A work by that author follows `#` (`‡t`).
  - A work known by its title alone: `SUU` (`630`).
  - A place: `SUG` (`651`). Countries, cities, rivers, mountains, regions, parks and planets all count. `SUJ` gives the same tag.
  - Anything else: `SUT` (`650`). That takes in events, battles, peoples, and named objects such as a statue.

  A place with a *body* after it is that body, 610: *Canada. Parliament*. A place alone, or with a subdivision after a dash, is 651: *Canada--History*. A neighborhood entered under its city is still 651, and a monument entered under its city is 650; in both the second name is `‡b`, after `$`.

  Each dash opens a subdivision: `‡y` for a period, `‡z` for a place, and `‡x` for anything else. *Early works to 1800* counts as a period. On a mnemonic line, keep the two hyphens and the kind is worked out for you, or type the code to be sure. On a numeric line the delimiter replaces the dash.

  The second indicator names the list that the heading came from: `0` Library of Congress, `1` children's, `2` medical, `3` agricultural. It is `0` unless you are told otherwise. A medical topic is `MSH` (`650 _2`).
example:
  sheet: |
    SUT  Railroads--Canada--History.
    SUG  Canada--History--1867-1914.
    SUCP  Canada. $ Board of Railway Commissioners.
  comment: >-
    Canada appears three ways: as a place subdivision (650 Railroads ‡z Canada ‡x History.), as the subject itself
    (651 Canada ‡x History ‡y 1867-1914.), and as the first part of the name of a body (6101).
exercises:
  - id: person-topic-place
    kind: tag
    prompt: >-
      Tag these three subjects.
    answer: |
      SUPS  Muir, John, $ 1838-1914.
      SUT  Glaciers.
      SUG  Yosemite Valley.
    hints:
      - 'A person, a topic and a place.'
      - 'They are `SUPS` (6001), `SUT` (650) and `SUG` (651).'
    rule: >-
      A person as subject is 600 with the form of name, a topic is 650, and a natural feature is 651.

  - id: three-subdivisions
    kind: key
    prompt: >-
      Key this subject tracing.
    shown: '1. Agriculture--France--History--18th century.'
    answer: |
      SUT  Agriculture--France--History--18th century.
    hints:
      - 'There is one subdivision of each kind, and the numeral is not keyed.'
      - 'In a `SUT` (650), France is ‡z, History is ‡x and the century is ‡y.'
    rule: >-
      A place subdivision is ‡z, a period ‡y, and any other ‡x. They stay in the order of the card.

  - id: body-or-place
    kind: key
    prompt: >-
      Both subjects begin with the same country. Key them.
    shown: '1. Italy. Esercito--History. 2. Italy--Politics and government.'
    answer: |
      SUCP  Italy. $ Esercito--History.
      SUG  Italy--Politics and government.
    hints:
      - 'The Esercito is the Italian army. Which heading names a body?'
      - 'The first is `SUCP` (6101), with ‡b and ‡x. The second is `SUG` (651), with ‡x.'
    rule: >-
      A jurisdiction followed by one of its bodies is 610. Alone or with only subject subdivisions, it is 651.

  - id: event-or-place
    kind: tag
    prompt: >-
      Each subject opens with a place name. Tag them.
    answer: |
      SUT  Gettysburg, Battle of, 1863.
      SUG  Gettysburg, Pa.
      SUCN  Gettysburg College.
    hints:
      - 'Ask what each whole name stands for: an event, a town or an institution.'
      - 'They are `SUT` (650), `SUG` (651) and `SUCN` (6102).'
    rule: >-
      An event is a topic, 650, even if it is named for a place. The town is 651, and an organized body is 610.

  - id: works-as-subjects
    kind: key
    prompt: >-
      This is a study of two works. Key its subjects.
    shown: '1. Milton, John, 1608-1674. Paradise lost. 2. Beowulf.'
    answer: |
      SUPS  Milton, John, $ 1608-1674. # Paradise lost.
      SUU  Beowulf.
    hints:
      - 'One work is entered under its author, and one has no known author.'
      - 'Use `SUPS` (6001) with ‡d and ‡t, then `SUU` (630).'
    rule: >-
      A work entered under its author takes the tag of that author, with the title in ‡t. A work entered under its
      title is 630.

  - id: periods
    kind: delimit
    prompt: >-
      Divide these subjects. Each has a period that is more than a pair of dates.
    answer: |
      SUG  U.S. ‡x History ‡y Civil War, 1861-1865 ‡x Sources.
      SUT  Astronomy ‡y Early works to 1800.
    hints:
      - 'The name of a period goes with its dates.'
      - 'History and Sources are ‡x. "Civil War, 1861-1865" and "Early works to 1800." are ‡y.'
    rule: >-
      A named period and its dates are one ‡y. Early works to 1800 is also treated as a period.

  - id: under-a-city
    kind: tag
    prompt: >-
      A district, a monument and a city department are each entered under Boston. Tag them.
    answer: |
      SUG  Boston. $ Beacon Hill.
      SUT  Boston. $ Shaw Memorial.
      SUCP  Boston. $ Fire Dept.
    hints:
      - 'Which is a piece of ground, which an object, and which could write a report?'
      - 'They are `SUG` (651), `SUT` (650) and `SUCP` (6101).'
    rule: >-
      Under a city, a neighborhood is 651, a monument 650, and an organized body 610. The second name is ‡b in all
      three.

  - id: medical
    kind: key
    prompt: >-
      This heading comes from the list of the National Library of Medicine. Key it.
    shown: 'Malaria--prevention & control.'
    answer: |
      MSH  Malaria--prevention & control.
    hints:
      - 'It is a topic, but not from the Library of Congress list.'
      - 'Use `MSH` (650 _2). The subdivision is ‡x.'
    rule: >-
      The second indicator of a subject gives its source, and 2 is the medical list.

  - id: proof
    kind: proof
    prompt: >-
      Correct the three errors in these subjects.
    shown: '1. Mexico--Description and travel. 2. Volcanoes--Mexico. 3. Popocatepetl.'
    given: |
      SUCP  Mexico--Description and travel.
      SUT  Volcanoes ‡x Mexico.
      SUT  Popocatepetl.
    answer: |
      SUG  Mexico--Description and travel.
      SUT  Volcanoes ‡z Mexico.
      SUG  Popocatepetl.
    hints:
      - 'Each line has one error: two tags and a subfield code.'
      - 'A country with no body after it is 651, and so is a mountain. A place subdivision is ‡z.'
    rule: >-
      Jurisdictions and natural features are 651. A place that subdivides a topic is ‡z.
