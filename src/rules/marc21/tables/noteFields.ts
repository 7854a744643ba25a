/** Series statements and the common notes, in the notation of `readFieldTable`. */
export const NOTE_FIELDS = `
400+- Series, personal name ‡4+68+
1: Kind of name|0 Forename|1 Surname|3 Family name|-2
2: Pronoun represents main entry|0 Main entry not represented by pronoun|1 Main entry represented by pronoun
a name|b numeration|c+ titles|d dates|e+ role|f date of work|g other information|k+ form subheading|l language
|n+ part number|p+ part name|q- fuller form|t title|u affiliation|v number|x ISSN
410+- Series, corporate name ‡4+68+
1: Kind of name|0 Inverted name|1 Jurisdiction name|2 Name in direct order
2: Pronoun represents main entry|0 Main entry not represented by pronoun|1 Main entry represented by pronoun
a name|b+ subordinate unit|c place|d+ date|e+ role|f date of work|g other information|k+ form subheading|l language
|n+ part or meeting number|p+ part name|t title|u affiliation|v number|x ISSN
411+- Series, meeting ‡4+68+
1: Kind of name|0 Inverted name|1 Jurisdiction name|2 Name in direct order
2: Pronoun represents main entry|0 Main entry not represented by pronoun|1 Main entry represented by pronoun
|9 Main entry represented by pronoun
a name|b- number|c place|d date of meeting|e+ subordinate unit|f date of work|g other information|k+ form subheading
|l language|n+ part or meeting number|p+ part name|q meeting|t title|u affiliation|v number|x ISSN
440+- Series, title ‡0+68+
2: Nonfiling characters|0-9
a title|h- general material designation|n+ part number|p+ part name|v number|w+ record number|x ISSN
490+ Series statement ‡367+8+
1: Series tracing policy|0 Series not traced|1 Series traced
a+ series statement|l LC call number|v+ number|x+ ISSN|y+ incorrect ISSN|z+ canceled ISSN
500+ General note ‡3567+8+
a general note|l- LC call number|x- ISSN|z- source of note information
501+ With note ‡567+8+
a with note
502+ Dissertation note ‡67+8+
a dissertation note|b degree type|c name of granting institution|d year degree granted|g+ other information
|o+ dissertation identifier
503+- Bibliographic history note ‡6
a bibliographic history note
504+ Bibliography note ‡68+
a bibliography note|b number of references
505+ Contents note ‡67+8+
1: Label|0 Contents|1 Incomplete contents|2 Partial contents|8 No label
2: Level of content designation|# Basic|0 Enhanced
a contents|g+ other information|r+ responsibility|t+ title|u+ URI
506+ Restrictions on access note ‡23568+
1: Restriction|# Not stated|0 No restrictions|1 Restrictions apply
a terms governing access|b+ jurisdiction|c+ physical access provisions|d+ authorized users|e+ authorization
|f+ standard term for access restriction|g+ availability date|q+ supplying agency|u+ URI
507+ Scale note for visual materials ‡68+
a representative fraction of scale note|b remainder of scale note
508+ Credits ‡67+8+
a creation or production credits note
510+ Citation or references note ‡367+8+
1: Coverage or location in source|0 Coverage unknown|1 Coverage complete|2 Coverage is selective
|3 Location in source not given|4 Location in source given
a name of source|b coverage of source|c location within source|u+ URI|x ISSN
511+ Participant or performer note ‡68+
1: Label|0 No label|1 Cast|-#23
a participant or performer note
512+- Volumes cataloged separately ‡6
a earlier or later volumes separately cataloged note
513+ Kind and period of a report ‡68+
a type of report|b period covered
514+ Data quality note ‡68+
a attribute accuracy report|b+ attribute accuracy value|c+ attribute accuracy explanation|d logical consistency report
|e completeness report|f horizontal position accuracy report|g+ horizontal position accuracy value
|h+ horizontal position accuracy explanation|i vertical positional accuracy report
|j+ vertical positional accuracy value|k+ vertical positional accuracy explanation|m cloud cover|u+ URI|z+ show a note
515+ Numbering peculiarities note ‡67+8+
a numbering peculiarities note|z- source of note information
516+ Kind of computer file ‡68+
1: Label|# Type of file|8 No label
a type of computer file or data note
517- Categories of films note (archival)
1: Fiction specification|0 Nonfiction|1 Fiction
a different formats|b+ content descriptors|c+ additional animation techniques
518+ Time and place of an event ‡1+2+367+8+
a date or time and place of an event note|d+ date of event|o+ other event information|p+ place of event
|0+ record number
520+ Summary ‡2367+8+
1: Label|# Summary|0 Subject|1 Review|2 Scope and content|3 Abstract|4 Content advice|8 No label
a summary|b expansion of summary note|c assigning source|u+ URI|z- source of note information
521+ Target audience note ‡368+
1: Label|# Audience|0 Reading grade level|1 Interest age level|2 Interest grade level
|3 Special audience characteristics|4 Motivation or interest level|8 No label
a+ target audience note|b source
522+ Geographic coverage note ‡68+
1: Label|# Geographic coverage|8 No label
a geographic coverage note
523- Time period of content note ‡6
a time period of content note|b dates of data collection note
524+ How to cite ‡2368+
1: Label|# Cite as|8 No label
a citation
525+ Supplement note ‡68+
a supplement note|z- source of note information
526+ Study program information note ‡568+
1: Label|0 Reading program|8 No label
a program name|b interest level|c reading level|d title point value|i label|x+ nonpublic note|z+ public note
527+- Censorship note ‡6
a censorship note
`;
