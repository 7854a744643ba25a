// In the notation of `readPositions`.

export const LEADER_POSITIONS = `
00-04 Record length
05 Record status|a Upgraded|c Corrected or revised|d Deleted|n New|p Upgraded from prepublication
06 Type of record|a Language material|c Notated music|d Manuscript notated music|e Cartographic material
|f Manuscript cartographic material|g Projected medium|i Nonmusical sound recording|j Musical sound recording
|k Picture|m Computer file|o Kit|p Mixed materials|r Object|t Manuscript language material|-b,h,n
07 Bibliographic level|a Monographic component part|b Serial component part|c Collection|d Subunit
|i Integrating resource|m Monograph|s Serial|-p
08 Type of control|# No specified type|a Archival
09 Character coding scheme|# MARC-8|a UCS/Unicode
10 Indicator count
11 Subfield code count
12-16 Base address of data
17 Encoding level|# Full level|1 Full level, material not examined|2 Less-than-full level, material not examined
|3 Abbreviated level|4 Core level|5 Partial (preliminary) level|7 Minimal level|8 Prepublication level|u Unknown
|z Not applicable|-0,6
18 Descriptive cataloging form|# Non-ISBD|a AACR 2|c ISBD punctuation omitted|i ISBD punctuation included
|n Non-ISBD punctuation omitted|u Unknown|-p,r
19 Multipart resource record level|# Not specified or not applicable|a Set|b Part with independent title
|c Part with dependent title|-2,r
20 Digits of length-of-field
21 Digits of starting-character-position
22 Digits of implementation-defined
23 Undefined
`;

/** The part of 008 that is the same for every material. */
export const COMMON_POSITIONS = `
00-05 Date entered
06 Type of date|b B.C. date|c Currently published|d Ceased publication|e Detailed date|i Inclusive dates of collection
|k Bulk dates of a collection|m Multiple dates|n Dates unknown|p Released and produced|q Questionable date
|r Reprint and original|s Single date|t Published and copyrighted|u Continuing resource status unknown
07-10 Date 1
11-14 Date 2
15-17 Country
35-37 Language
38 Modified record|# Not modified|d Dashed-on information omitted|o Romanized, cards romanized
|r Romanized, cards in script|s Shortened|x Missing characters|-u
39 Cataloging source|# National bibliographic agency|c Cooperative cataloging program|d Other|u Unknown|-a,b,l,n,o,r
`;

export const FORM_POSITION = `
00 Form of material|a Language material|c Notated music|d Manuscript notated music|e Cartographic material
|f Manuscript cartographic material|g Projected medium|i Nonmusical sound recording|j Musical sound recording
|k Picture|m Computer file|o Kit|p Mixed materials|r Object|s Serial or Integrating resource
|t Manuscript language material
`;

export const CATEGORY_POSITION = `
00 Category of material|a Map|c Electronic resource|d Globe|f Tactile material|g Projected graphic|h Microform
|k Nonprojected graphic|m Motion picture|o Kit|q Notated music|r Remote-sensing image|s Sound recording|t Text
|v Videorecording|z Unspecified
`;
