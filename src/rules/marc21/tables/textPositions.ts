/** 008/18-34 for text and computer files, in the notation of `readPositions`. */
export const TEXT_POSITIONS = {
  books: `
18-21+ Illustrations|# No illustrations|a Illustrations|b Maps|c Portraits|d Charts|e Plans|f Plates|g Music
|h Facsimiles|i Coats of arms|j Genealogical tables|k Forms|l Samples|m Phonodisc, phonowire|o Photographs
|p Illuminations
22 Target audience|# Not stated|a Preschool|b Primary|c Pre-adolescent|d Adolescent|e Adult|f Specialized|g General
|j Juvenile|-u,v
23 Form of item|# None of these|a Microfilm|b Microfiche|c Microopaque|d Large print|f Braille|o Online
|q Direct electronic|r Regular print reproduction|s Electronic|-g,h,i,z
24-27+ Nature of contents|# Not stated|a Abstracts or summaries|b Bibliographies|c Catalogs|d Dictionaries
|e Encyclopedias|f Handbooks|g Legal articles|i Indexes|j Patent document|k Discographies|l Legislation|m Theses
|n Literature surveys|o Reviews|p Programmed texts|q Filmographies|r Directories|s Statistics|t Technical reports
|u Standards or specifications|v Legal cases and case notes|w Law reports and digests|y Yearbooks|z Treaties
|2 Offprints|5 Calendars|6 Comics or graphic novels|-3,4,h,x
28 Government publication|# Not a government publication|a Autonomous region|c Multilocal|f Federal or national
|i International intergovernmental|l Local|m Multistate|o Level not known|s State or province|u Unknown|z Other|-n
29 Conference publication|0 Not a conference publication|1 Conference publication
30 Festschrift|0 Not a festschrift|1 Festschrift
31 Index|0 No index|1 Index present
32 Undefined
33 Literary form|0 Not fiction|1 Fiction|d Dramas|e Essays|f Novels|h Humor, satires|i Letters|j Short stories
|m Mixed forms|p Poetry|s Speeches|u Unknown|-#,c
34 Biography|# No biographical material|a Autobiography|b Individual biography|c Collective biography
|d Contains biographical information
`,
  serials: `
18 Frequency|# No determinable frequency|a Annual|b Bimonthly|c Semiweekly|d Daily|e Biweekly|f Semiannual|g Biennial
|h Triennial|i Three times a week|j Three times a month|k Continuously updated|m Monthly|q Quarterly|s Semimonthly
|t Three times a year|u Unknown|w Weekly|z Other
19 Regularity|n Normalized irregular|r Regular|u Unknown|x Completely irregular
20 Undefined
21 Type of continuing resource|# None of these|d Updating database|g Magazine|h Blog|j Journal|l Updating loose-leaf
|m Monographic series|n Newspaper|p Periodical|r Repository|s Newsletter|t Directory|w Updating Web site
22 Form of original item|# None of these|a Microfilm|b Microfiche|c Microopaque|d Large print|e Newspaper format
|f Braille|o Online|q Direct electronic|s Electronic|-g,h,i,x,z
23 Form of item|# None of these|a Microfilm|b Microfiche|c Microopaque|d Large print|f Braille|o Online
|q Direct electronic|r Regular print reproduction|s Electronic|-g,h,i,z
24 Nature of entire work|# Not specified|a Abstracts or summaries|b Bibliographies|c Catalogs|d Dictionaries
|e Encyclopedias|f Handbooks|g Legal articles|h Biography|i Indexes|k Discographies|l Legislation|m Theses
|n Literature surveys|o Reviews|p Programmed texts|q Filmographies|r Directories|s Statistics|t Technical reports
|u Standards or specifications|v Legal cases and case notes|w Law reports and digests|y Yearbooks|z Treaties
|5 Calendars|6 Comics or graphic novels|-3,4
25-27+ Nature of contents|# Not specified|a Abstracts or summaries|b Bibliographies|c Catalogs|d Dictionaries
|e Encyclopedias|f Handbooks|g Legal articles|h Biography|i Indexes|k Discographies|l Legislation|m Theses
|n Literature surveys|o Reviews|p Programmed texts|q Filmographies|r Directories|s Statistics|t Technical reports
|u Standards or specifications|v Legal cases and case notes|w Law reports and digests|y Yearbooks|z Treaties
|5 Calendars|6 Comics or graphic novels|-3,4
28 Government publication|# Not a government publication|a Autonomous region|c Multilocal|f Federal or national
|i International intergovernmental|l Local|m Multistate|o Level not known|s State or province|u Unknown|z Other|-n
29 Conference publication|0 Not a conference publication|1 Conference publication
30 Undefined
31 Undefined
32 Undefined
33 Original alphabet or script of title|# None given|a Basic Roman|b Extended Roman|c Cyrillic|d Japanese|e Chinese
|f Arabic|g Greek|h Hebrew|i Thai|j Devanagari|k Korean|l Tamil|u Unknown|z Other
34 Entry convention|0 Successive entry|1 Latest entry|2 Integrated entry
`,
  computer: `
18 Undefined
19 Undefined
20 Undefined
21 Undefined
22 Target audience|# Not stated|a Preschool|b Primary|c Pre-adolescent|d Adolescent|e Adult|f Specialized|g General
|j Juvenile
23 Form of item|# Not stated|o Online|q Direct electronic
24 Undefined
25 Undefined
26 Type of computer file|a Numeric data|b Computer program|c Representational|d Document|e Bibliographic data|f Font
|g Game|h Sound|i Interactive multimedia|j Online system or service|m Combination|u Unknown|z Other
27 Undefined
28 Government publication|# Not a government publication|a Autonomous region|c Multilocal|f Federal or national
|i International intergovernmental|l Local|m Multistate|o Level not known|s State or province|u Unknown|z Other
29 Undefined
30 Undefined
31 Undefined
32 Undefined
33 Undefined
34 Undefined
`,
  mixed: `
18 Undefined
19 Undefined
20 Undefined
21 Undefined
22 Undefined
23 Form of item|# None of these|a Microfilm|b Microfiche|c Microopaque|d Large print|f Braille|o Online
|q Direct electronic|r Regular print reproduction|s Electronic|-g,h,i,j,p,t,z
24 Undefined
25 Undefined
26 Undefined
27 Undefined
28 Undefined
29 Undefined
30 Undefined
31 Undefined
32 Undefined
33 Undefined
34 Undefined
`,
};
