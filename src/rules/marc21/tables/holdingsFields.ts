const LEVELS = `a first level|b second level|c third level|d fourth level|e fifth level|f sixth level
|g other numbering, first level|h other numbering, second level|i first level of date|j second level of date
|k third level of date|l fourth level of date|m other date`;
const PATTERN = `${LEVELS}|n pattern note|o+ type of unit|p pieces an issue|t copy|u+ units a level|v+ continuity
|w frequency|x calendar change|y+ regularity|z+ numbering scheme|2+ source of captions`;
const COMPRESSION = `1: Compression|0 Neither way|1 Can compress|2 Can compress or expand|3 Unknown
2: Captions|0 Verified, all levels|1 Verified, some levels|2 Unverified, all levels|3 Unverified, some levels`;
const ENCODING = '1: Level of detail|# Not stated|3 Level 3|4 Level 4|5 Level 4 with piece numbers';
const ISSUES = `${ENCODING}
2: Form|# Not stated|0 Compressed|1 Uncompressed|2 Compressed, shown in words|3 Uncompressed, shown in words
|4 Not published
${LEVELS}|n converted year|o+ type of unit|p piece|q condition|s+ fee code|t copy|v+ issuing date|w break
|x+ staff note|z+ public note`;
const IN_WORDS = `${ENCODING}|7 Named in ‡2
2: Notation|0 Not standard|1 Z39.71 or ISO 10324|2 Z39.42|7 Named in ‡2
a holdings|x+ staff note|z+ public note`;
const ITEM = `a item number|b+ invalid item number|c+ cost|d+ date acquired|e+ acquired from|h+ restrictions|j+ status
|l+ temporary location|p+ piece|r+ invalid piece|t copy|x+ staff note|z+ public note`;

/** The holdings fields that a bibliographic record may carry, in the notation of `readFieldTable`. */
export const HOLDINGS_FIELDS = `
841 Holdings codes
a type of record|b fixed codes|e encoding level
842 Physical form in words ‡68+
a form
843+ Reproduction held ‡3568+
a type|b+ place|c+ agency|d date|e extent|f+ series|m+ issues reproduced|n+ note|7 codes
844 Name of unit ‡68+
a name
845+ Terms of use of a copy ‡0+1+23568+
a terms|b jurisdiction|c authorization|d authorized users|f+ standard terms|g+ date available|q agency|u+ URI
853+ Captions and pattern ‡368+
${COMPRESSION}
${PATTERN}
854+ Captions and pattern of supplements ‡368+
${COMPRESSION}
${PATTERN}
855+ Captions and pattern of indexes ‡368+
${PATTERN}
863+ Issues held ‡68+
${ISSUES}
864+ Supplements held ‡68+
${ISSUES}
865+ Indexes held ‡68+
${ISSUES}
866+ Holdings in words ‡268+
${IN_WORDS}
867+ Supplements held, in words ‡268+
${IN_WORDS}
868+ Indexes held, in words ‡268+
${IN_WORDS}
876+ Item ‡368+
${ITEM}
877+ Item of a supplement ‡368+
${ITEM}
878+ Item of an index ‡368+
${ITEM}
`;
