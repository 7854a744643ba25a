/** Links to other records, in the notation of `readFieldTable`. */
export const LINK_FIELDS = `
760+ Main series entry ‡4+68+
1: Note|0 Show a note|1 No note
2: Label|# Main series|8 No label
a main entry heading|b edition|c qualifier|d imprint|g+ related parts|h physical description|i+ relationship
|l+ data provenance|m material-specific details|n+ note|o+ other item identifier|q- parallel title|s uniform title
|t title|w+ record number|x ISSN|y CODEN designation|7 control subfield
762+ Subseries entry ‡4+68+
1: Note|0 Show a note|1 No note
2: Label|# Has subseries|8 No label
a main entry heading|b edition|c qualifier|d imprint|g+ related parts|h physical description|i+ relationship
|l+ data provenance|m material-specific details|n+ note|o+ other item identifier|q- parallel title|s uniform title
|t title|w+ record number|x ISSN|y CODEN designation|7 control subfield
765+ Original language entry ‡4+68+
1: Note|0 Show a note|1 No note
2: Label|# Translation of|8 No label
a main entry heading|b edition|c qualifier|d imprint|g+ related parts|h physical description|i+ relationship
|k+ series data for related item|l+ data provenance|m material-specific details|n+ note|o+ other item identifier
|q- parallel title|r+ report number|s uniform title|t title|u standard Technical Report Number|w+ record number|x ISSN
|y CODEN designation|z+ ISBN|7 control subfield
767+ Translation entry ‡4+68+
1: Note|0 Show a note|1 No note
2: Label|# Translated as|8 No label
a main entry heading|b edition|c qualifier|d imprint|g+ related parts|h physical description|i+ relationship
|k+ series data for related item|l+ data provenance|m material-specific details|n+ note|o+ other item identifier
|q- parallel title|r+ report number|s uniform title|t title|u standard Technical Report Number|w+ record number|x ISSN
|y CODEN designation|z+ ISBN|7 control subfield
770+ Supplement or special issue entry ‡4+68+
1: Note|0 Show a note|1 No note
2: Label|# Has supplement|8 No label
a main entry heading|b edition|c qualifier|d imprint|g+ related parts|h physical description|i+ relationship
|k+ series data for related item|l+ data provenance|m material-specific details|n+ note|o+ other item identifier
|q- parallel title|r+ report number|s uniform title|t title|u standard Technical Report Number|w+ record number|x ISSN
|y CODEN designation|z+ ISBN|7 control subfield
772+ Supplement parent entry ‡4+68+
1: Note|0 Show a note|1 No note
2: Label|# Supplement to|0 Parent|8 No label|-1
a main entry heading|b edition|c qualifier|d imprint|g+ related parts|h physical description|i+ relationship
|k+ series data for related item|l+ data provenance|m material-specific details|n+ note|o+ other item identifier
|q- parallel title|r+ report number|s uniform title|t title|u standard Technical Report Number|w+ record number|x ISSN
|y CODEN designation|z+ ISBN|7 control subfield
773+ Host item entry ‡34+568+
1: Note|0 Show a note|1 No note
2: Label|# In|8 No label
a main entry heading|b edition|d imprint|g+ related parts|h physical description|i+ relationship
|k+ series data for related item|l+ data provenance|m material-specific details|n+ note|o+ other item identifier
|p abbreviated title|q enumeration and first page|r+ report number|s uniform title|t title
|u standard Technical Report Number|w+ record number|x ISSN|y CODEN designation|z+ ISBN|7 control subfield
774+ Constituent unit entry ‡4+568+
1: Note|0 Show a note|1 No note
2: Label|# Constituent unit|8 No label|-0
a main entry heading|b edition|c qualifier|d imprint|g+ related parts|h physical description|i+ relationship
|k+ series data for related item|l+ data provenance|m material-specific details|n+ note|o+ other item identifier
|r+ report number|s uniform title|t title|u standard Technical Report Number|w+ record number|x ISSN
|y CODEN designation|z+ ISBN|7 control subfield
775+ Other edition entry ‡4+68+
1: Note|0 Show a note|1 No note
2: Label|# Other edition available|8 No label|-012
a main entry heading|b edition|c qualifier|d imprint|e language code|f country code|g+ related parts
|h physical description|i+ relationship|k+ series data for related item|l+ data provenance|m material-specific details
|n+ note|o+ other item identifier|q- parallel title|r+ report number|s uniform title|t title
|u standard Technical Report Number|w+ record number|x ISSN|y CODEN designation|z+ ISBN|7 control subfield
776+ Additional physical form entry ‡4+68+
1: Note|0 Show a note|1 No note
2: Label|# Available in another form|8 No label
a main entry heading|b edition|c qualifier|d imprint|g+ related parts|h physical description|i+ relationship
|k+ series data for related item|l+ data provenance|m material-specific details|n+ note|o+ other item identifier
|q- parallel title|r+ report number|s uniform title|t title|u standard Technical Report Number|w+ record number|x ISSN
|y CODEN designation|z+ ISBN|7 control subfield
777+ Issued with entry ‡4+68+
1: Note|0 Show a note|1 No note
2: Label|# Issued with|8 No label|-012
a main entry heading|b edition|c qualifier|d imprint|g+ related parts|h physical description|i+ relationship
|k+ series data for related item|l+ data provenance|m material-specific details|n+ note|o+ other item identifier
|q- parallel title|r+ report number|s uniform title|t title|u standard Technical Report Number|w+ record number|x ISSN
|y CODEN designation|z+ ISBN|7 control subfield
780+ Preceding entry ‡4+68+
1: Note|0 Show a note|1 No note
2: Type of relationship|0 Continues|1 Continues in part|2 Supersedes|3 Supersedes in part
|4 Formed by the union of ... and ...|5 Absorbed|6 Absorbed in part|7 Separated from
a main entry heading|b edition|c qualifier|d imprint|g+ related parts|h physical description|i+ relationship
|k+ series data for related item|l+ data provenance|m material-specific details|n+ note|o+ other item identifier
|q- parallel title|r+ report number|s uniform title|t title|u standard Technical Report Number|w+ record number|x ISSN
|y CODEN designation|z+ ISBN|7 control subfield
785+ Succeeding entry ‡4+68+
1: Note|0 Show a note|1 No note
2: Type of relationship|0 Continued by|1 Continued in part by|2 Superseded by|3 Superseded in part by|4 Absorbed by
|5 Absorbed in part by|6 Split into ... and ...|7 Merged with ... to form ...|8 Changed back to
a main entry heading|b edition|c qualifier|d imprint|g+ related parts|h physical description|i+ relationship
|k+ series data for related item|l+ data provenance|m material-specific details|n+ note|o+ other item identifier
|q- parallel title|r+ report number|s uniform title|t title|u standard Technical Report Number|w+ record number|x ISSN
|y CODEN designation|z+ ISBN|7 control subfield
786+ Data source entry ‡4+68+
1: Note|0 Show a note|1 No note
2: Label|# Data source|8 No label
a main entry heading|b edition|c qualifier|d imprint|g+ related parts|h physical description|i+ relationship
|j period of content|k+ series data for related item|l+ data provenance|m material-specific details|n+ note
|o+ other item identifier|p abbreviated title|r+ report number|s uniform title|t title
|u standard Technical Report Number|v source Contribution|w+ record number|x ISSN|y CODEN designation|z+ ISBN
|7 control subfield
787+ Other relationship entry ‡4+568+
1: Note|0 Show a note|1 No note
2: Label|# Related item|8 No label
a main entry heading|b edition|c qualifier|d imprint|g+ related parts|h physical description|i+ relationship
|k+ series data for related item|l+ data provenance|m material-specific details|n+ note|o+ other item identifier
|r+ report number|s uniform title|t title|u standard Technical Report Number|w+ record number|x ISSN
|y CODEN designation|z+ ISBN|7 control subfield
788+ Record in another language ‡4+568+
1: Note|0 Show a note|1 No note
2: Label|# Parallel description in another language of cataloging|8 No label
a main entry heading|b edition|d imprint|e language of cataloging|i+ relationship|l+ data provenance|n+ note
|s uniform title|t title|w+ record number|x ISSN
`;
