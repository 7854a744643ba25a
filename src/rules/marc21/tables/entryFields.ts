/** Added entries, in the notation of `readFieldTable`. */
export const ENTRY_FIELDS = `
700+ Added entry, personal name ‡0+1+234+567+8+
1: Kind of name|0 Forename|1 Surname|3 Family name|-2
2: Type of added entry|# Not stated|2 Analytical entry|-013
a name|b numeration|c+ titles|d dates|e+ role|f date of work|g+ other information|h medium|i+ relationship
|j+ attribution qualifier|k+ form subheading|l language|m+ instruments|n+ part number|o arrangement|p+ part name
|q fuller form|r key|s+ version|t title|u affiliation|x ISSN
705+- Added entry, performer
1: Kind of name|0 Forename|1 Single surname|2 Multiple surname|3 Family name
2: Type of added entry|0 Alternative entry|1 Secondary entry|2 Analytical entry
a name|b numeration|c+ titles|d dates|e+ role|f date of work|g+ other information|h medium|k+ form subheading
|l language|m+ instruments|n+ part number|o arrangement|p+ part name|r key|s version|t title
710+ Added entry, corporate name ‡0+1+234+567+8+
1: Kind of name|0 Inverted name|1 Jurisdiction name|2 Name in direct order
2: Type of added entry|# Not stated|2 Analytical entry|-013
a name|b+ subordinate unit|c+ place|d+ date|e+ role|f date of work|g+ other information|h medium|i+ relationship
|k+ form subheading|l language|m+ instruments|n+ part or meeting number|o arrangement|p+ part name|r key|s+ version
|t title|u affiliation|x ISSN
711+ Added entry, meeting ‡0+1+234+567+8+
1: Kind of name|0 Inverted name|1 Jurisdiction name|2 Name in direct order
2: Type of added entry|# Not stated|2 Analytical entry|-013
a name|b- number|c+ place|d+ date|e+ subordinate unit|f date of work|g+ other information|h medium|i+ relationship
|j+ role|k+ form subheading|l language|n+ part or meeting number|p+ part name|q meeting|s+ version|t title
|u affiliation|x ISSN
715+- Added entry, performing group
1: Kind of name|0 Inverted name|1 Jurisdiction name|2 Name in direct order
2: Type of added entry|0 Alternative entry|1 Secondary entry|2 Analytical entry
a name|b+ subordinate unit|e+ role|f date of work|g+ other information|h medium|k+ form subheading|l language
|m+ instruments|n+ part or meeting number|o arrangement|p+ part name|r key|s version|t title|u nonprinting information
720+ Added entry, uncontrolled name ‡0+1+4+567+8+
1: Type of name|# Not specified|1 Personal|2 Other
a name|e+ role
730+ Added entry, uniform title ‡0+1+234+568+
1: Nonfiling characters|0-9|-#
2: Type of added entry|# Not stated|2 Analytical entry|-013
a uniform title|d+ date of treaty signing|f date of work|g+ other information|h medium|i+ relationship
|k+ form subheading|l language|m+ instruments|n+ part number|o arrangement|p+ part name|r key|s+ version|t title
|x ISSN
740+ Added entry, related title ‡568+
1: Nonfiling characters|0-9|-#
2: Type of added entry|# Not stated|2 Analytical entry|-013
a uncontrolled related or analytical title|h medium|n+ part number|p+ part name
751+ Added entry, place ‡0+1+234+67+8+
a place|e+ role|g+ other information
752+ Added entry, place by levels ‡0+1+24+68+
a+ country or larger entity|b first-order political jurisdiction|c+ intermediate political jurisdiction|d city|e+ role
|f+ city subsection|g+ other region or feature|h+ extraterrestrial area
753+ Computer system ‡0+1+268+
a make and model of machine|b programming language|c operating system
754+ Added entry, taxonomy ‡0+1+268+
a+ taxonomic name|c+ taxonomic category|d+ common or alternative name|x+ non-public note|z+ public note
755+- Added entry, physical features ‡2368+
a access term|x+ general subdivision|y+ period|z+ place
758+ Resource identifier ‡0+1+234+568+
a label|i+ relationship
`;
