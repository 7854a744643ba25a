/** Subjects, in the notation of `readFieldTable`. */
export const SUBJECT_FIELDS = `
600+ Subject, personal name ‡0+1+234+67+8+
1: Kind of name|0 Forename|1 Surname|3 Family name|-2
2: Thesaurus|0 LC subject headings|1 LC subject headings for children|2 Medical subject headings|3 NAL subjects
|4 Source not specified|5 Canadian subject headings|6 Répertoire de vedettes-matière|7 Named in ‡2
a name|b numeration|c+ titles|d dates|e+ role|f date of work|g+ other information|h medium|j+ attribution qualifier
|k+ form subheading|l language|m+ instruments|n+ part number|o arrangement|p+ part name|q fuller form|r key|s+ version
|t title|u affiliation|v+ form subdivision|x+ general subdivision|y+ period|z+ place
610+ Subject, corporate name ‡0+1+234+67+8+
1: Kind of name|0 Inverted name|1 Jurisdiction name|2 Name in direct order
2: Thesaurus|0 LC subject headings|1 LC subject headings for children|2 Medical subject headings|3 NAL subjects
|4 Source not specified|5 Canadian subject headings|6 Répertoire de vedettes-matière|7 Named in ‡2
a name|b+ subordinate unit|c+ place|d+ date|e+ role|f date of work|g+ other information|h medium|k+ form subheading
|l language|m+ instruments|n+ part or meeting number|o arrangement|p+ part name|r key|s+ version|t title|u affiliation
|v+ form subdivision|x+ general subdivision|y+ period|z+ place
611+ Subject, meeting ‡0+1+234+67+8+
1: Kind of name|0 Inverted name|1 Jurisdiction name|2 Name in direct order
2: Thesaurus|0 LC subject headings|1 LC subject headings for children|2 Medical subject headings|3 NAL subjects
|4 Source not specified|5 Canadian subject headings|6 Répertoire de vedettes-matière|7 Named in ‡2
a name|b- number|c+ place|d+ date|e+ subordinate unit|f date of work|g+ other information|h medium|j+ role
|k+ form subheading|l language|n+ part or meeting number|p+ part name|q meeting|s+ version|t title|u affiliation
|v+ form subdivision|x+ general subdivision|y+ period|z+ place
630+ Subject, uniform title ‡0+1+234+67+8+
1: Nonfiling characters|0-9|-#
2: Thesaurus|0 LC subject headings|1 LC subject headings for children|2 Medical subject headings|3 NAL subjects
|4 Source not specified|5 Canadian subject headings|6 Répertoire de vedettes-matière|7 Named in ‡2
a uniform title|d+ date of treaty signing|e+ role|f date of work|g+ other information|h medium|k+ form subheading
|l language|m+ instruments|n+ part number|o arrangement|p+ part name|r key|s+ version|t title|v+ form subdivision
|x+ general subdivision|y+ period|z+ place
647+ Subject, event ‡0+1+234+68+
2: Thesaurus|0 LC subject headings|1 LC subject headings for children|2 Medical subject headings|3 NAL subjects
|4 Source not specified|5 Canadian subject headings|6 Répertoire de vedettes-matière|7 Named in ‡2
a named event|c+ location of named event|d date of named event|e+ role|g+ other information|v+ form subdivision
|x+ general subdivision|y+ period|z+ place
648+ Subject, period ‡0+1+234+67+8+
1: Type of date or time period|-01
2: Thesaurus|0 LC subject headings|1 LC subject headings for children|2 Medical subject headings|3 NAL subjects
|4 Source not specified|5 Canadian subject headings|6 Répertoire de vedettes-matière|7 Named in ‡2
a chronological term|e+ role|v+ form subdivision|x+ general subdivision|y+ period|z+ place
650+ Subject, topic ‡0+1+234+67+8+
1: Level of subject|# Not stated|0 No level specified|1 Primary|2 Secondary
2: Thesaurus|0 LC subject headings|1 LC subject headings for children|2 Medical subject headings|3 NAL subjects
|4 Source not specified|5 Canadian subject headings|6 Répertoire de vedettes-matière|7 Named in ‡2
a topic|b topic after a place|c location of event|d active dates|e+ role|g+ other information|v+ form subdivision
|x+ general subdivision|y+ period|z+ place
651+ Subject, place ‡0+1+234+67+8+
2: Thesaurus|0 LC subject headings|1 LC subject headings for children|2 Medical subject headings|3 NAL subjects
|4 Source not specified|5 Canadian subject headings|6 Répertoire de vedettes-matière|7 Named in ‡2
a place|b- geographic name following place entry element|e+ role|g+ other information|v+ form subdivision
|x+ general subdivision|y+ period|z+ place
652+- Subject, reversed place
a geographic name of place element|x+ general subdivision|y+ period|z+ place
653+ Keywords ‡0+1+567+8+
1: Level of index term|# Not stated|0 No level specified|1 Primary|2 Secondary
2: Type of term or name|# Not stated|0 Topical term|1 Name|2 Corporate name|3 Meeting name|4 Chronological term
|5 Place|6 Genre or form term
a+ uncontrolled term
654+ Subject, faceted topic ‡0+1+234+68+
1: Level of subject|# Not stated|0 No level specified|1 Primary|2 Secondary
a+ focus term|b+ non-focus term|c+ facet or hierarchy designation|e+ role|v+ form subdivision|y+ period|z+ place
655+ Genre or form ‡0+1+23567+8+
1: Type of heading|# Basic|0 Faceted
2: Thesaurus|0 LC subject headings|1 LC subject headings for children|2 Medical subject headings|3 NAL subjects
|4 Source not specified|5 Canadian subject headings|6 Répertoire de vedettes-matière|7 Named in ‡2
a genre or form data or focus term|b+ non-focus term|c+ facet or hierarchy designation|v+ form subdivision
|x+ general subdivision|y+ period|z+ place
656+ Occupation ‡0+1+2368+
2: Source of term|7 Named in ‡2
a occupation|k form|v+ form subdivision|x+ general subdivision|y+ period|z+ place
657+ Function ‡0+1+2368+
2: Source of term|7 Named in ‡2
a function|v+ form subdivision|x+ general subdivision|y+ period|z+ place
658+ Curriculum objective ‡0+1+268+
a main curriculum objective|b+ subordinate curriculum objective|c curriculum code|d correlation factor
662+ Subject, place by levels ‡0+1+24+68+
a+ country or larger entity|b first-order political jurisdiction|c+ intermediate political jurisdiction|d city|e+ role
|f+ city subsection|g+ other region or feature|h+ extraterrestrial area
688+ Subject of any kind ‡0+1+234+68+
2: Source of name, title, or term|# Not stated|7 Named in ‡2
a name, title, or term|e+ role|g+ other information
`;
