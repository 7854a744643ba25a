/** Edition, imprint and extent, in the notation of `readFieldTable`. */
export const IMPRINT_FIELDS = `
250+ Edition ‡367+8+
a edition statement|b rest of edition
251+ Version information ‡0+1+2368+
a+ version
254 Musical presentation statement ‡68+
a musical presentation statement
255+ Cartographic mathematical data ‡67+8+
a statement of scale|b statement of projection|c statement of coordinates|d statement of zone|e statement of equinox
|f outer G-ring coordinate pairs|g exclusion G-ring coordinate pairs
256 Computer file characteristics ‡67+8+
a computer file characteristics
257+ Country of producing entity ‡0+1+268+
a+ country of producing entity
258+ Philatelic issue data ‡68+
a issuing jurisdiction|b denomination
260+ Imprint ‡368+
1: Sequence of publishing statements|# Only or earliest|2 Intervening publisher|3 Current or latest publisher|-01
2: Added entry or publisher relationship|-01
a+ place|b+ publisher|c+ date|d plate or publisher’s number for music|e+ place of manufacture|f+ manufacturer
|g+ date of manufacture|k- identification or manufacturer number|l- matrix or take number
261- Imprint of a film ‡68+
a+ producing company|b+ releasing company (primary distributor)|d+ date of production, release|e+ contractual producer
|f+ place of production, release
262- Imprint of a recording ‡68+
a place of production, release|b publisher or trade name|c date of production, release|k serial identification
|l matrix or take number
263 Projected publication date ‡68+
a projected publication date
264+ Publication, production or copyright ‡367+8+
1: Sequence of statements|# Only or earliest|2 Intervening|3 Current or Latest
2: Function of entity|0 Production|1 Publication|2 Distribution|3 Manufacture|4 Copyright notice date
a+ place|b+ publisher|c+ date
265- Where to order ‡6
a+ source for acquisition or subscription address
270+ Address ‡4+68+
1: Level|# No level specified|1 Primary|2 Secondary
2: Type of address|# No type specified|0 Mailing|7 Type specified in ‡i
a+ address|b city|c state or province|d country|e postal code|f terms preceding attention name|g attention name
|h attention position|i type of address|j+ specialized telephone number|k+ telephone number|l+ fax number
|m+ electronic mail address|n+ TDD or TTY number|p+ contact person|q+ title of contact person|r+ hours|z+ public note
300+ Physical description ‡367+8+
a+ extent|b other details|c+ dimensions|d- accompanying material|e accompanying material|f+ type of unit
|g+ size of unit|m- identification or manufacturer number|n- matrix or take number
301+- Description of a film
a extent of item|b sound characteristics|c color characteristics|d dimensions|e accompanying material|f speed
302+- Page or item count
a page count
303+- Unit count
a unit count
304+- Linear footage
a linear footage
305+- Description of a recording ‡6
a extent|b other details|c dimensions|d microgroove or standard|e stereophonic, monaural|f number of tracks
|m serial identification|n matrix or take number
306 Playing time ‡68+
a+ playing time
307+ Hours ‡68+
1: Label|# Hours|8 No label
a hours|b additional information
308+- Description of an archival film ‡6
a number of reels|b footage|c sound characteristics|d color characteristics|e width|f presentation format
310+ Current publication frequency ‡01+268+
a current publication frequency|b date of current publication frequency
315- Frequency ‡6
a+ frequency|b+ dates of frequency
321+ Former publication frequency ‡01+268+
a former publication frequency|b dates of former publication frequency
334+ Mode of issuance ‡0+1+268+
a mode of issuance term|b mode of issuance code
335+ Extension plan ‡0+1+2367+8+
a extension plan term|b extension plan code
336+ Content type ‡0+1+2367+8+
a+ content type term|b+ content type code
337+ Media type ‡0+1+2368+
a+ media type term|b+ media type code
338+ Carrier type ‡0+1+2368+
a+ carrier type term|b+ carrier type code
`;
