/** Call numbers, in the notation of `readFieldTable`. */
export const CLASS_FIELDS = `
050+ LC call number ‡0+1+368+
1: Held by LC|# Not stated|0 Item is in LC|1 Item is not in LC
2: Source of call number|0 Assigned by LC|4 Assigned by agency other than LC|-#123
a+ class number|b item number|d- supplementary class number
051+ LC copy statement ‡8+
2: Series call number|-0123
a class number|b item number|c copy information
052+ Geographic classification ‡0+1+268+
1: Code source|# LC Classification|1 U.S. Dept. of Defense Classification|7 Named in ‡2|-0
a geographic classification area code|b+ geographic classification subarea code|c- subject|d+ populated place name
055+ Canadian class number ‡0+1+268+
1: Held by LAC|# Information not provided|0 Work held by LAC|1 Work not held by LAC
2: Kind and source|0 LCC call number by LAC|1 Complete LCC class number by LAC|2 Incomplete LCC class number by LAC
|3 LCC call number elsewhere in Canada|4 Complete LCC class number elsewhere in Canada
|5 Incomplete LCC class number elsewhere in Canada|6 Other call number by LAC|7 Other class number by LAC
|8 Other call number elsewhere in Canada|9 Other class number elsewhere in Canada
a class number|b item number
060+ NLM call number ‡0+1+8+
1: Held by NLM|# Not stated|0 Item is in NLM|1 Item is not in NLM
2: Source of call number|0 Assigned by NLM|4 Assigned by agency other than NLM|-#123
a+ class number|b item number
061+ NLM copy statement ‡8+
2: Series call number|-0123
a+ class number|b item number|c copy information
066+ Character sets present
a primary G0 character set|b primary G1 character set|c+ alternate G0 or G1 character set
070+ NAL call number ‡0+1+8+
1: Held by NAL|# Not stated|0 Item is in NAL|1 Item is not in NAL
2: Series call number|-0123
a+ class number|b item number
071+ NAL copy statement ‡8+
2: Series call number|-0123
a+ class number|b item number|c+ copy information
072+ Subject category code ‡268+
2: Code source|0 NAL subject category code list|7 Named in ‡2|-#
a subject category code|x+ subject category code subdivision
074+ GPO item number ‡8+
a GPO item number|z+ invalid GPO item number
080+ UDC number ‡0+1+68+
1: Type of edition|# Not stated|0 Full|1 Abridged
a UDC number|b item number|x+ common auxiliary subdivision|2 edition identifier
082+ Dewey number ‡0+1+67+8+
1: Type of edition|0 Full edition|1 Abridged edition|7 Other edition specified in ‡2|-#2
2: Source of class number|# Not stated|0 Assigned by LC|4 Assigned by agency other than LC
a+ class number|b item number|m standard or optional designation|q assigning agency|2 edition information
083+ Further Dewey number ‡0+1+67+8+
1: Type of edition|0 Full edition|1 Abridged edition|7 Other edition specified in ‡2
a+ class number|c+ end of span|m standard or optional designation|q assigning agency|y+ add table sequence
|z+ table identification|2 edition information
084+ Other classification number ‡0+1+267+8+
a+ class number|b item number|q assigning agency
085+ Parts of a built class number ‡0+1+68+
a+ where the instructions are|b+ base number|c+ end of span|f+ facet designator|r+ root number
|s+ digits from the schedule|t+ digits from an add table|u+ number being analyzed|v+ add table number|w+ add table
|y+ add table sequence|z+ table identification
086+ Government document number ‡0+1+268+
1: Number source|# Named in ‡2|0 SuDoc|1 Government of Canada|-23456789
a class number|z+ invalid class number
088+ Report number ‡68+
a report number|z+ invalid report number
`;
