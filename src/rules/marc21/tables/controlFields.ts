/** Control fields and standard numbers, in the notation of `readFieldTable`. */
export const CONTROL_FIELDS = `
001 Control number
003 Source of the control number
005 Last changed
006+ Further material codes
007+ Physical description codes
008 Fixed field
010 LC control number ‡8+
a LC control number|b+ NUCMC control number|z+ invalid LC control number
011- Linking LC number
a+ linking LC control number
013+ Patent ‡68+
a number|b country|c type of number|d+ date|e+ status|f+ party to document
015+ National bibliography number ‡268+
a+ national bibliography number|q+ qualifier|z+ invalid national bibliography number
016+ National agency’s number ‡28+
1: National bibliographic agency|# Library and Archives Canada|7 Named in ‡2
a record number|z+ invalid control number
017+ Copyright or deposit number ‡268+
1: Government jurisdiction|-012
2: Label|# Copyright or legal deposit number|8 No label
a+ copyright or legal deposit number|b assigning agency|d date|i label|z+ invalid copyright or legal deposit number
018 Copyright article-fee code ‡68+
a copyright article-fee code
020+ ISBN ‡68+
a ISBN|b- binding information|c price|q+ qualifier|z+ invalid ISBN
022+ ISSN ‡01+268+
1: Level of international interest|# No level specified|0 Of international interest|1 Not of international interest
a ISSN|b- form of issue|c- price|l- ISSN-L|m- canceled ISSN-L|y+ incorrect ISSN|z+ canceled ISSN
023+ Cluster ISSN ‡01+268+
1: Type of Cluster ISSN|0 ISSN-L|1 ISSN-H
a cluster ISSN|y+ incorrect Cluster ISSN|z+ canceled Cluster ISSN
024+ Other standard number ‡268+
1: Type of standard number or code|0 International Standard Recording Code|1 Universal Product Code
|2 International Standard Music Number|3 International Article Number|4 Serial Item and Contribution Identifier
|7 Named in ‡2|8 Unspecified type of standard number or code
2: Difference indicator|# Not stated|0 No difference|1 Difference
a standard number or code|b- added codes|c price|d added codes|q+ qualifier|z+ invalid standard number or code
025+ Overseas acquisition number ‡8+
a+ overseas acquisition number
026+ Fingerprint identifier ‡25+68+
a first and second groups of characters|b third and fourth groups of characters|c date|d+ number of volume or part
|e unparsed fingerprint
027+ Technical report number ‡68+
a standard technical report number|q+ qualifier|z+ invalid number
028+ Publisher’s number ‡68+
1: Type of number|0 Issue number|1 Matrix number|2 Plate number|3 Other music publisher number
|4 Video recording publisher number|5 Other publisher number|6 Distributor number
2: Note or added entry|0 No note, no added entry|1 Note, added entry|2 Note, no added entry|3 No note, added entry
a publisher or distributor number|b source|q+ qualifier
`;
