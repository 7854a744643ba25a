/** Help on numbers, main entries and the description. */
export const DESCRIPTION_HELP = `
001||The number by which your own system knows the record. The LC card number goes in 010.
003||The code of the library or network whose number is in 001.
005||When the record was last changed, as yyyymmddhhmmss.f. A library system sets it on loading.
006||Codes for a second side of the item that 008 has no room for, such as the computer-file side of an e-book.
007||Codes for the physical carrier. A printed book needs none; a microform or an online copy does.
008||Forty positions of codes for dates, country, language and the nature of the work. The boxes fill it in.
010|64-8616|The Library of Congress number from the foot of the card, with any letters before it.
015|GB67-12345 ‡2 bnb|The number of the book’s entry in a national bibliography, with that bibliography’s code in ‡2.
020|0306406152 ‡q paperback|One ISBN, without hyphens. Put a 0 before a nine-digit SBN. A number that fails its check
|as printed goes in ‡z, and the price in ‡c.
022|0093-9390|The ISSN of a serial. That of the series to which a book belongs goes in ‡x of 490.
024 3_|9780306406157|A standard number that has no field of its own. The first indicator says which kind.
035|(OCoLC)1234567|The record’s number in another system, after that system’s code in parentheses.
040|DLC ‡b eng ‡c DLC|Library codes: ‡a made the cataloging, ‡c keyed it, and each ‡d changed it afterwards.
041 1_|eng ‡h rus|Needed for a translation or a book in several languages. Each code has its own subfield, and the
|first is the one in the fixed field.
042|pcc|The program under which the record was reviewed. Only a member of that program adds it.
043|n-us-ny|The places that the book is about, each as a seven-character code filled out with hyphens.
050 00|PS3048 ‡b .A1 1964|The Library of Congress call number. ‡b begins at the last Cutter. Use second indicator 4
|for a number that you assigned.
060 00|WB 100 ‡b H318 1966|A call number from the National Library of Medicine’s scheme.
082 04|818.3 ‡2 23|The Dewey class number, with the edition of the schedules in ‡2 if you know it.
086 0_|A 1.2:F 76|The number under which a government’s publications are shelved.
100 1_|Thoreau, Henry David, ‡d 1817-1862.|The person chiefly responsible for the work, as the heading gives the name.
|A record has at most one main entry.
110 2_|American Library Association. ‡b Filing Committee.|The body chiefly responsible for the work. Each lower unit
|takes a ‡b. A government, entered under its place, takes first indicator 1.
111 2_|Symposium on Glaciers ‡n (2nd : ‡d 1965 : ‡c Oslo, Norway)|A named conference, fair or expedition as the
|heading, with its number, date and place.
130 0_|Beowulf. ‡l English.|The heading of a work that is entered under its established title, such as scripture or an
|anonymous classic.
240 10|Voina i mir. ‡l English|The title that gathers a work’s editions and translations, under a name in 100, 110 or
|111. Leave out the brackets and any opening article.
242 14|The quiet Don. ‡y eng|Your own translation of the title. One that is printed in the book goes in 245 and 246.
245 14|The Maine woods : ‡b a journal / ‡c by Henry D. Thoreau.|The title and statement of responsibility as the book
|gives them. The first indicator is 1 under a main entry. The second counts the characters of an opening article and its space.
246 30|Maine woods journal|Another title that a reader may look for: part of the title, or one on the cover or spine.
|Leave out an opening article and the final period.
250|2nd ed.|The edition statement. Those responsible for this edition alone follow in ‡b.
260|Boston : ‡b Houghton Mifflin, ‡c 1964.|Place, publisher and date, as older rules give them. RDA records use 264.
264 _1|Boston : ‡b Houghton Mifflin, ‡c 2014.|Place, name and date. The second indicator tells publication (1) from
|production, distribution, manufacture and a copyright date (4), each in a field of its own.
300|xii, 324 pages : ‡b illustrations ; ‡c 24 cm|The collation: pages or volumes, illustrations, height, and in ‡e
|anything issued with the book.
310|Quarterly|How often a serial now appears. Earlier frequencies go in 321.
336|text ‡b txt ‡2 rdacontent|The form in which the content is expressed. For most books it is text.
337|unmediated ‡b n ‡2 rdamedia|The kind of device needed to use the item. A printed book needs none: unmediated.
338|volume ‡b nc ‡2 rdacarrier|What carries the content. A printed book is a volume.
350||Put the price in ‡c of 020.
362 0_|Vol. 1, no. 1 (Jan. 1950)-|The numbers and dates of a serial’s first and last issues.
`;
