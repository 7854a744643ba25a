/** Coded data, in the notation of `readFieldTable`. */
export const CODED_FIELDS = `
030+ CODEN designation ‡68+
a publisher or distributor number|z+ invalid CODEN
031+ Musical incipits information ‡68+
a number of work|b number of movement|c number of excerpt|d+ caption or heading|e role|g clef|m voice or instrument
|n key signature|o time signature|p musical notation|q+ general note|r key or mode|s+ coded validity note
|t+ text incipit|u+ URI|y+ link text|z+ public note|2 system code
032+ Postal registration number ‡68+
a postal registration number|b source agency assigning number
033+ Time and place of an event, coded ‡0+1+2+368+
1: Type of date in ‡a|# No date information|0 Single date|1 Multiple single dates|2 Range of dates
2: Type of event|# Not stated|0 Capture|1 Broadcast|2 Finding
a+ formatted date or time|b+ geographic classification area code|c+ geographic classification subarea code
|p+ place of event
034+ Map scale and coordinates, coded ‡0+1+2368+
1: Type of scale|0 Scale indeterminable or No scale recorded|1 Single scale|3 Range of scales|-2
2: Type of ring|# Not applicable|0 Outer ring|1 Exclusion ring
a category of scale|b+ constant ratio linear horizontal scale|c+ constant ratio linear vertical scale
|d coordinates - westernmost longitude|e coordinates - easternmost longitude|f coordinates - northernmost latitude
|g coordinates - southernmost latitude|h+ angular scale|j declination - northern limit|k declination - southern limit
|m right ascension - eastern limit|n right ascension - western limit|p equinox|r distance from earth
|s+ g-ring latitude|t+ g-ring longitude|x beginning date|y ending date|z name of extraterrestrial body
035+ Other system’s number ‡68+
a system control number|z+ invalid control number
036+ Study number ‡68+
a original study number|b source agency assigning number
037+ Source of acquisition ‡35+68+
1: Source of acquisition sequence|# Only or earliest|2 Intervening|3 Current or Latest
a stock number|b source of stock number or acquisition|c+ price|f+ form of issue|g+ additional format characteristics
|n+ note
038 Record content licensor ‡68+
a record content licensor
040 Cataloging source ‡68+
a original cataloging agency|b language of cataloging|c transcribing agency|d+ modifying agency
|e+ description conventions
041+ Languages ‡2367+8+
1: Translation indication|# Not stated|0 Not a translation|1 Translation
2: Source of code|# MARC language code|7 Named in ‡2
a+ text|b+ summary or abstract|c- languages of separate titles|d+ sung or spoken text|e+ librettos
|f+ table of contents|g+ accompanying material|h+ original|i+ intertitles|j+ subtitles|k+ intermediate translations
|m+ original accompanying material|n+ original libretto|p+ captions|q+ accessible audio
|r+ accessible visual language (non-textual)|t+ accompanying transcripts
042 Authentication code
a+ authentication code
043+ Geographic area ‡0+1+2+68+
a+ geographic area code|b+ local GAC code|c+ ISO code
044 Countries of publication ‡2+68+
a+ MARC country code|b+ local subentity code|c+ ISO country code
045 Time period of content ‡68+
1: Type of time period in ‡b or ‡c|# Subfield ‡b or ‡c not present|0 Single date or time
|1 Multiple single dates or times|2 Range of dates or times
a+ time period code|b+ period from 9999 B.C.|c+ formatted pre-9999 B.C. time period
046+ Special coded dates ‡2368+
1: Type of entity|# Not stated|1 Work|2 Expression|3 Manifestation
a type of date code|b date 1, B.C.E. date|c date 1, C.E. date|d date 2, B.C.E. date|e date 2, C.E. date
|j date resource modified|k beginning or single date created|l ending date created|m beginning of date valid
|n end of date valid|o single or starting date for aggregated content|p ending date for aggregated content
|x+ nonpublic note|z+ public note
047+ Musical form, coded ‡28+
2: Source of code|# MARC musical composition code|7 Named in ‡2
a+ form of musical composition code
048+ Instruments and voices, coded ‡28+
2: Source of code|# MARC code|7 Named in ‡2
a+ performer or ensemble|b+ soloist
`;
