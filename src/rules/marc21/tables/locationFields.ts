/** Series added entries, locations and other scripts, in the notation of `readFieldTable`. */
export const LOCATION_FIELDS = `
800+ Series added entry, personal name ‡0+1+234+5+68+
1: Kind of name|0 Forename|1 Surname|3 Family name|-2
a name|b numeration|c+ titles|d dates|e+ role|f date of work|g+ other information|h medium|j+ attribution qualifier
|k+ form subheading|l language|m+ instruments|n+ part number|o arrangement|p+ part name|q fuller form|r key|s+ version
|t title|u affiliation|v number|w+ record number|x ISSN|y+ data provenance|7 control subfield
810+ Series added entry, corporate name ‡0+1+234+5+68+
1: Kind of name|0 Inverted name|1 Jurisdiction name|2 Name in direct order
a name|b+ subordinate unit|c+ place|d+ date|e+ role|f date of work|g+ other information|h medium|k+ form subheading
|l language|m+ instruments|n+ part or meeting number|o arrangement|p+ part name|r key|s+ version|t title|u affiliation
|v number|w+ record number|x ISSN|y+ data provenance|7 control subfield
811+ Series added entry, meeting ‡0+1+234+5+68+
1: Kind of name|0 Inverted name|1 Jurisdiction name|2 Name in direct order
a name|b- number|c+ place|d+ date|e+ subordinate unit|f date of work|g+ other information|h medium|j+ role
|k+ form subheading|l language|n+ part or meeting number|p+ part name|q meeting|s+ version|t title|u affiliation
|v number|w+ record number|x ISSN|y+ data provenance|7 control subfield
830+ Series added entry, uniform title ‡0+1+235+68+
2: Nonfiling characters|0-9
a uniform title|d+ date of treaty signing|f date of work|g+ other information|h medium|k+ form subheading|l language
|m+ instruments|n+ part number|o arrangement|p+ part name|r key|s+ version|t title|v number|w+ record number|x ISSN
|y+ data provenance|7 control subfield
840+- Series added entry, title
2: Nonfiling characters|0-9
a title|h medium|v number
850+ Holding institution ‡8+
a+ holding institution|b- holdings|d- inclusive dates|e- retention statement
851+- Location ‡36
a name (custodian or owner)|b institutional division|c street address|d country|e location of units|f item number
|g repository location code
852+ Location ‡2368+
1: Shelving scheme|# Not stated|0 LC classification|1 Dewey Decimal classification|2 NLM classification
|3 Superintendent of Documents classification|4 Shelving control number|5 Title|6 Shelved separately|7 Named in ‡2
|8 Other scheme
2: Shelving order|# Not stated|0 Not enumeration|1 Primary enumeration|2 Alternative enumeration
a location|b+ sublocation or collection|c+ shelving location|d+ former shelving location|e+ address
|f+ coded location qualifier|g+ non-coded location qualifier|h classification part|i+ item part
|j shelving control number|k+ call number prefix|l shelving form of title|m+ call number suffix|n country code
|p piece designation|q piece physical condition|s+ copyright article-fee code|t copy number|u+ URI|x+ nonpublic note
|z+ public note
856+ Web address ‡368+
1: Access method|# Not stated|0 Email|1 FTP|2 Remote login (Telnet)|3 Dial-up|4 HTTP|7 Method specified in ‡2
2: Relationship|# Not stated|0 Resource|1 Version of resource|2 Related resource|3 Component part(s) of resource
|4 Version of component part(s) of resource|8 No label
a+ host name|b- access number|c+ compression information|d+ path|e+ data provenance|f+ electronic name
|g+ persistent identifier|h+ dead URI|i- instruction|j- bits per second|k- password|l+ standard terms of access
|m+ contact for access assistance|n+ terms of access|o operating system|p port|q+ electronic format type
|r+ standard terms of use|s+ file size|t+ terms of use|u+ URI|v+ hours access method available|w+ record number
|x+ nonpublic note|y+ link text|z+ public note|2 access method|7 access status
857+ Web archive ‡3568+
1: Access method|# Not stated|1 FTP|4 HTTP|7 Method specified in ‡2
2: Relationship|# Not stated|0 Resource|1 Version of resource|2 Related resource|3 Component part(s) of resource
|4 Version of component part(s) of resource|8 No label
b name of archiving agency|c archive|d date range of archived material|e+ data provenance|f archive completeness
|g+ persistent identifier|h+ dead URI|l+ standard terms of access|m+ contact for access assistance
|n+ terms governing access|q+ electronic format type|r+ standard terms of use and reproduction|s+ file size
|t+ terms governing use and reproduction|u+ URI|x+ nonpublic note|y+ link text|z+ public note|2 access method
|7 access status
870+- Variant personal name
871+- Variant corporate name
872+- Variant conference or meeting name
873+- Variant uniform title heading
880+ Other script ‡6
881+ Statements ‡368+
a+ manifestation statement, high-level or general|b+ identifier statement|c+ title and responsibility statement
|d+ edition statement|e+ production statement|f+ publication statement|g+ distribution statement
|h+ manufacture statement|i+ copyright statement|j+ frequency statement|k+ designation of sequence statement
|l+ series statement|m+ dissertation statement|n+ regional encoding statement
882 Replacement record information ‡68+
a+ replacement title|i+ explanatory text|w+ replacement bibliographic record control number
883+ Metadata provenance ‡0+1+8+
1: Method of assignment|# Not stated or not applicable|0 Fully machine-generated|1 Partially machine-generated
|2 Not machine-generated
a creation process|c confidence value|d creation date|q assigning or generation agency|u URI|w+ record number
|x validity end date
884+ Description conversion information
a conversion process|g conversion date|k identifier of source metadata|q conversion agency|u+ URI
885+ Matching information ‡0+1+25
a matching information|b status of matching and its checking|c confidence value|d generation date|w+ record number
|x+ nonpublic note|z+ public note
886+ Foreign MARC information field
1: Type of field|0 Leader|1 Variable control fields (002-009)|2 Variable data fields (010-999)
a+ foreign data|b+ foreign data|c+ foreign data|d+ foreign data|e+ foreign data|f+ foreign data|g+ foreign data
|h+ foreign data|i+ foreign data|j+ foreign data|k+ foreign data|l+ foreign data|m+ foreign data|n+ foreign data
|o+ foreign data|p+ foreign data|q+ foreign data|r+ foreign data|s+ foreign data|t+ foreign data|u+ foreign data
|v+ foreign data|w+ foreign data|x+ foreign data|y+ foreign data|z+ foreign data|0+ foreign data|1+ foreign data
|2+ foreign MARC subfield|3+ foreign data|4+ foreign data|5+ foreign data|6+ foreign data|7+ foreign data
|8+ foreign data|9+ foreign data
887+ Non-MARC information field ‡2
a content of non-MARC field
`;
