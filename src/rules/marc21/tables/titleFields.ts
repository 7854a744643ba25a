/** Main entries and titles, in the notation of `readFieldTable`. */
export const TITLE_FIELDS = `
100 Main entry, personal name ‡0+1+24+67+8+
1: Kind of name|0 Forename|1 Surname|3 Family name|-2
2: Main entry or subject relationship|-01
a name|b numeration|c+ titles|d dates|e+ role|f date of work|g+ other information|j+ attribution qualifier
|k+ form subheading|l language|n+ part number|p+ part name|q fuller form|t title|u affiliation
110 Main entry, corporate name ‡0+1+24+67+8+
1: Kind of name|0 Inverted name|1 Jurisdiction name|2 Name in direct order
2: Main entry or subject relationship|-01
a name|b+ subordinate unit|c+ place|d+ date|e+ role|f date of work|g+ other information|k+ form subheading|l language
|n+ part or meeting number|p+ part name|t title|u affiliation
111 Main entry, meeting ‡0+1+24+67+8+
1: Kind of name|0 Inverted name|1 Jurisdiction name|2 Name in direct order
2: Main entry or subject relationship|-01
a name|b- number|c+ place|d+ date|e+ subordinate unit|f date of work|g+ other information|j+ role|k+ form subheading
|l language|n+ part or meeting number|p+ part name|q meeting|t title|u affiliation
130 Main entry, uniform title ‡0+1+267+8+
1: Nonfiling characters|0-9|-#
2: Main entry or subject relationship|-01
a uniform title|d+ date of treaty signing|f date of work|g+ other information|h medium|k+ form subheading|l language
|m+ instruments|n+ part number|o arrangement|p+ part name|r key|s+ version|t title
210+ Abbreviated title ‡2+67+8+
1: Title added entry|0 Not traced|1 Traced
2: Type|# Abbreviated key title|0 Other abbreviated title
a abbreviated title|b qualifier
211+- Acronym or shortened title ‡6
1: Title added entry|0 No title added entry|1 Title added entry
2: Nonfiling characters|0-9
a acronym or shortened title
212+- Variant access title ‡6
1: Title added entry|0 No title added entry|1 Title added entry
a variant access title
214+- Augmented title ‡6
1: Title added entry|0 No title added entry|1 Title added entry
2: Nonfiling characters|0-9
a augmented title
222+ Key title ‡68+
1: Variant title|-0123
2: Nonfiling characters|0-9
a key title|b qualifier
240 Uniform title ‡0+1+267+8+
1: Uniform title printed or displayed|0 Not printed or displayed|1 Printed or displayed|-23
2: Nonfiling characters|0-9
a uniform title|d+ date of treaty signing|f date of work|g+ other information|h medium|k+ form subheading|l language
|m+ instruments|n+ part number|o arrangement|p+ part name|r key|s+ version
241- Romanized title
1: Title added entry|0 No title added entry|1 Title added entry
2: Nonfiling characters|0-9
a romanized title|h medium
242+ Translated title ‡68+
1: Title added entry|0 Not traced|1 Traced
2: Nonfiling characters|0-9
a title|b subtitle|c responsibility|d- designation of section|e- part name|h medium|n+ part number|p+ part name
|y language
243 Collective uniform title ‡68+
1: Uniform title printed or displayed|0 Not printed or displayed|1 Printed or displayed|-23
2: Nonfiling characters|0-9
a uniform title|d+ date of treaty signing|f date of work|g+ other information|h medium|k+ form subheading|l language
|m+ instruments|n+ part number|o arrangement|p+ part name|r key|s+ version
245 Title ‡67+8+
1: Title added entry|0 Not traced|1 Traced
2: Nonfiling characters|0-9
a title|b subtitle|c responsibility|d- designation of part|e- part name|f inclusive dates|g bulk dates|h medium
|k+ form|n+ part number|p+ part name|s version
246+ Variant title ‡567+8+
1: Note or added entry|0 Note, no added entry|1 Note, added entry|2 No note, no added entry|3 No note, added entry
2: Type of title|# No type specified|0 Portion of title|1 Parallel title|2 Distinctive title|3 Other title
|4 Cover title|5 Added title page title|6 Caption title|7 Running title|8 Spine title
a title|b subtitle|c- rest of title page|d- designation of part|e- name of part|f date or sequential designation
|g+ other information|h medium|i label|n+ part number|p+ part name
247+ Former title ‡67+8+
1: Title added entry|0 Not traced|1 Traced
2: Note|0 Show a note|1 No note
a title|b subtitle|c- remainder of Title Page transcription|d- designation of part|e- name of part
|f date or sequential designation|g+ other information|h medium|n+ part number|p+ part name|x ISSN
`;
