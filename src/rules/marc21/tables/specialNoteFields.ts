/** Notes on copies, rights and archives, in the notation of `readFieldTable`. */
export const SPECIAL_NOTE_FIELDS = `
530+ Other formats ‡368+
a other format|b availability source|c availability conditions|d order number|u+ URI|z- source of note information
532+ Accessibility note ‡368+
1: Label|0 Accessibility technical details|1 Accessibility features|2 Accessibility deficiencies|8 No label
a summary of accessibility|z- source of note information
533+ Reproduction note ‡3568+
a type of reproduction|b+ place of reproduction|c+ agency responsible for reproduction|d date of reproduction
|e physical description of reproduction|f+ series statement of reproduction|m+ numbering of issues reproduced
|n+ note about reproduction|y+ data provenance|7 codes of reproduction
534+ Original version note ‡368+
1: Specifies presence of series statement on original|-01
a main entry of original|b edition statement of original|c imprint of original|e physical description of original
|f+ series statement of original|k+ key title of original|l location of original|m material specific details
|n+ note about original|o+ other resource identifier|p introductory phrase|t title statement of original|x+ ISSN
|z+ ISBN
535+ Where originals or copies are ‡368+
1: Custodial role|1 Holder of originals|2 Holder of duplicates|-03
a custodian|b+ postal address|c+ country|d+ telecommunications address|g repository location code
536+ Funding information note ‡68+
a text of note|b+ contract number|c+ grant number|d+ undifferentiated number|e+ program element number
|f+ project number|g+ task number|h+ work unit number
537- Source of data note ‡6
1: Label|# Not stated|8 No label
a source of data note
538+ System details note ‡35+68+
a system details note|i label|u+ URI
540+ Terms of use ‡23568+
a terms governing use and reproduction|b jurisdiction|c authorization|d authorized users
|f+ use and reproduction rights|g+ availability date|q supplying agency|u+ URI
541+ Acquired from ‡3568+
1: Privacy|# Not stated|0 Private|1 Not private
a source of acquisition|b address|c method of acquisition|d date of acquisition|e accession number|f owner
|h purchase price|n+ extent|o+ type of unit
542+ Copyright status ‡368+
1: Privacy|# Not stated|0 Private|1 Not private
a personal creator|b personal creator death date|c corporate creator|d+ copyright holder
|e+ copyright holder contact information|f+ copyright statement|g copyright date|h+ copyright renewal date
|i publication date|j creation date|k+ publisher|l copyright status|m publication status|n+ note|o research date
|p+ country of publication or creation|q supplying agency|r jurisdiction of copyright assessment
|s source of information|u+ URI
543+- Solicitation information note ‡6
a solicitation information note
544+ Related archives ‡368+
1: Relationship|# Not stated|0 Associated materials|1 Related materials
a+ custodian|b+ address|c+ country|d+ title|e+ provenance|n+ note
545+ Biography or history ‡68+
1: Type of data|# Not stated|0 Biographical sketch|1 Administrative history
a biographical or historical data|b expansion|u+ URI
546+ Language note ‡367+8+
a language note|b+ information code or alphabet|z- source of note information
547+ Former title complexity note ‡68+
a former title complexity note|z- source of note information
550+ Issuing body note ‡67+8+
1: Existence of additional information|-01
a issuing body note|z- source of note information
552+ Entity and attribute information note ‡68+
a entity type label|b entity type definition and source|c attribute label|d attribute definition and source
|e+ enumerated domain value|f+ enumerated domain value definition and source|g range domain minimum and maximum
|h codeset name and source|i unrepresentable domain|j attribute units of measurement and resolution
|k beginning and ending date of attribute values|l attribute value accuracy|m attribute value accuracy explanation
|n attribute measurement frequency|o+ entity and attribute overview|p+ entity and attribute detail citation|u+ URI
|z+ show a note
555+ Indexes and finding aids ‡367+8+
1: Label|# Indexes|0 Finding aids|8 No label
a cumulative index or finding aids note|b+ availability source|c degree of control|d bibliographic reference|u+ URI
556+ Documentation ‡68+
1: Label|# Documentation|8 No label
a information about documentation note|z+ ISBN
561+ Provenance ‡3568+
1: Privacy|# Not stated|0 Private|1 Not private
a history|b- time of collation|u+ URI
562+ Copy and version ‡3568+
a+ identifying markings|b+ copy identification|c+ version identification|d+ presentation format|e+ number of copies
563+ Binding information ‡3568+
a binding note|u+ URI
565+ Case file characteristics note ‡368+
1: Label|# File size|0 Case file characteristics|8 No label
a number of cases or variables|b+ name of variable|c+ unit of analysis|d+ universe of data|e+ filing scheme or code
567+ Methodology note ‡0+1+268+
1: Label|# Methodology|8 No label
a methodology note|b+ controlled term
570+- Editor note ‡6
a editor note|z source of note information
580+ Linking entry complexity note ‡568+
a linking entry complexity note|z- source of note information
581+ Publications about it ‡368+
1: Label|# Publications|8 No label
a publications about described materials note|z+ ISBN
582+- Related computer files note ‡6
1: Label|# Not stated|8 No label
a related computer files note
583+ Action note ‡23567+8+
1: Privacy|# Not stated|0 Private|1 Not private
a action|b+ action identification|c+ time or date of action|d+ action interval|e+ contingency for action
|f+ authorization|h+ jurisdiction|i+ method of action|j+ site of action|k+ action agent|l+ status|n+ extent
|o+ type of unit|u+ URI|x+ nonpublic note|z+ public note
584+ Growth and use ‡3568+
a+ accumulation|b+ frequency of use
585+ Exhibitions note ‡3568+
a exhibitions note
586+ Awards note ‡368+
1: Label|# Awards|8 No label
a awards note
588+ Source of description note ‡568+
1: Label|# Not stated|0 Source of description|1 Latest issue consulted
a source of description note
`;
