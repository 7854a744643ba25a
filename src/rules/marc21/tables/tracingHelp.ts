/** Help on series, notes and tracings. */
export const TRACING_HELP = `
400||State the series in 490 and trace it in 800.
410||State the series in 490 and trace it in 810.
411||State the series in 490 and trace it in 811.
440||State the series in 490 and trace it in 830.
490 0_|Anchor books ; ‡v 42|The series as the book gives it, without parentheses. First indicator 1 says that an 8XX
|traces it.
500|Includes index.|Any note that has no field of its own. Each note takes a separate 500.
501|With: Civil disobedience / H.D. Thoreau.|Other works that were issued or bound in the same volume.
502|Thesis (Ph. D.)--Yale University, 1961.|The degree, institution and year of a thesis.
504|Includes bibliographical references (pages 310-318).|Says that the book has a bibliography, and may mention an
|index too. A note on the index alone goes in 500.
505 0_|Ktaadn -- Chesuncook -- The Allegash.|The parts of the book, divided by two hyphens. Leave out the word
|"Contents": the first indicator supplies it.
506|Closed until 2040.|Who may not see the item, or on what terms they may.
510 4_|Sabin ‡c 95653|A bibliography or index that cites the book, with the place of the entry in ‡c.
520|Three journeys by canoe through northern Maine.|What the book is about, without the label "Summary".
521|Ages 8-12.|The readers for whom the book is meant.
530|Also issued on microfilm.|Says that the same work can be had in another form.
533|Microfilm. ‡b Ann Arbor : ‡c University Microfilms, ‡d 1970.|Describes the reproduction in hand when the rest of
|the record describes the original.
546|Text in English and French.|The languages or scripts in words. Their codes go in 041.
561|From the library of Ellen Emerson.|Who owned this copy before.
586|Newbery Medal, 1963|A prize that the work has won.
600 10|Lincoln, Abraham, ‡d 1809-1865 ‡v Juvenile literature.|A person or family that the book is about. Second
|indicator 0 marks a Library of Congress heading.
610 20|Harvard University ‡x History.|A body that the book is about. A government’s agency takes first indicator 1.
611 20|Olympic Games ‡x History.|A named meeting or event that the book is about.
630 00|Bible ‡x Criticism, interpretation, etc.|A work, known by its title, that the book is about.
648 _7|1900-1999 ‡2 fast|A period as a heading by itself. As a subdivision it is ‡y of another subject.
650 _0|Libraries ‡z Maine ‡x History ‡y 19th century.|A topic. In place of each dash key a code: ‡x for an aspect,
|‡y a period, ‡z a place, ‡v a form.
651 _0|Maine ‡x Description and travel.|A country, town or natural feature that the book is about. A place followed by
|one of its agencies is a 610.
652||Use 651, with the place first.
653|canoe travel|Words for searching that come from no list of headings.
655 _7|Diaries. ‡2 lcgft|What the book is, as against what it is about. ‡2 names the list that the term is from.
700 1_|Torrey, Bradford, ‡d 1843-1912, ‡e editor.|Another person with a part in the book. With a title in ‡t it names a
|work; second indicator 2 says that the book contains that work.
710 2_|Thoreau Society.|A body with a part in the book, other than the main entry.
711 2_|Symposium on Glaciers ‡d (1965 : ‡c Oslo, Norway)|A named meeting with a part in the book, other than the main
|entry.
730 02|Beowulf.|The established title of a related work, or with second indicator 2 of one that the book contains.
740 02|Civil disobedience.|The title of a related or contained work, as found. A variant of the book’s own title goes
|in 246.
752|United States ‡b Massachusetts ‡d Boston.|The place of printing or publication, from the country down.
773 0_|‡t Atlantic monthly ‡g Vol. 2 (1858), p. 1-12|The larger item of which this article or chapter is a part.
776 08|‡i Online version: ‡t Maine woods|The same work in another physical form.
800 1_|Thoreau, Henry David, ‡d 1817-1862. ‡t Writings ; ‡v v. 3.|Traces a series under its author and title. The series
|as found goes in 490, with first indicator 1.
810 2_|Thoreau Society. ‡t Booklet ; ‡v no. 12.|Traces a series under the body that issues it.
811 2_|Nobel Symposium. ‡t Proceedings ; ‡v 4.|Traces a series under the name of a meeting.
830 _0|Anchor books ; ‡v 42.|Traces a series under its established title. The series as found goes in 490, with first
|indicator 1.
852|‡b Main ‡h 818.3 ‡i T488m|Where your copy is: branch or collection, class and item number, and in ‡p the barcode.
|Ask which subfields your system loads.
856 41|‡u https://example.org/maine-woods|A web address. The second indicator says whether it leads to the item itself
|(0), a version of it (1) or something related (2).
880||Another field in its original script. ‡6 comes first and names that field, whose indicators and subfields it takes.
`;
