/** Features of the work and its carrier, in the notation of `readFieldTable`. */
export const FEATURE_FIELDS = `
340+ Physical medium ‡0+1+2368+
a+ material base and configuration|b+ dimensions|c+ materials applied to surface|d+ information recording technique
|e+ support|f+ reduction ratio value|g+ color content|h+ location within medium|i+ technical specifications of medium
|j+ generation|k+ layout|l+ binding|m+ book format|n+ font size|o+ polarity|p+ illustrative content
|q+ reduction ratio designator
341+ Accessibility content ‡0+1+2368+
1: Application|# Not stated|0 Adaptive features to access primary content
|1 Adaptive features to access secondary content
a content access mode|b+ textual assistive features|c+ visual assistive features|d+ auditory assistive features
|e+ tactile assistive features
342+ Geospatial reference data ‡68+
1: Geospatial reference dimension|0 Horizontal coordinate system|1 Vertical coordinate system
2: Geospatial reference method|0 Geographic|1 Map projection|2 Grid coordinate system|3 Local planar|4 Local
|5 Geodetic model|6 Altitude|7 Method specified in ‡2|8 Depth
a name|b coordinate units or distance units|c latitude resolution|d longitude resolution
|e+ standard parallel or oblique line latitude|f+ oblique line longitude
|g longitude of central meridian or projection center|h latitude of projection center or projection origin
|i false easting|j false northing|k scale factor|l height of perspective point above surface|m azimuthal angle
|n azimuth longitude|o landsat number and path number|p zone identifier|q ellipsoid name|r semi-major axis
|s denominator of flattening ratio|t vertical resolution|u vertical encoding method|v projection or grid
|w local planar or local georeference information|2 reference method used
343+ Planar coordinate data ‡68+
a planar coordinate encoding method|b planar distance units|c abscissa resolution|d ordinate resolution
|e distance resolution|f bearing resolution|g bearing units|h bearing reference direction|i bearing reference meridian
344+ Sound characteristics ‡0+1+2368+
a+ type of recording|b+ recording medium|c+ playing speed|d+ groove characteristic|e+ track configuration
|f+ tape configuration|g+ channels|h+ special playback characteristics|i+ sound content
|j+ original capture and storage technique
345+ Moving image characteristics ‡0+1+2368+
a+ presentation format|b+ projection speed|c+ aspect ratio value|d+ aspect ratio designator
346+ Video characteristics ‡0+1+2368+
a+ video format|b+ broadcast standard
347+ Digital file characteristics ‡0+1+2368+
a+ file type|b+ encoding format|c+ file size|d+ resolution|e+ regional encoding|f+ encoded bitrate
348+ Notated music characteristics ‡0+1+2367+8+
a+ format of notated music term|b+ format of notated music code|c+ form of musical notation term
|d+ form of musical notation code
350- Price ‡6
a+ price|b+ form of issue
351+ Arrangement ‡368+
a+ organization|b+ arrangement|c hierarchical level
352+ Digital graphic representation ‡68+
a direct reference method|b+ object type|c+ object count|d row count|e column count|f vertical count
|g VPF topology level|i indirect reference description|q+ format of the digital image
353+ Supplementary content characteristics ‡0+1+2368+
a+ supplementary content term|b+ supplementary content code
355+ Security classification control ‡68+
1: Controlled element|0 Document|1 Title|2 Abstract|3 Contents note|4 Author|5 Record|8 None of the above
a security classification|b+ handling instructions|c+ external dissemination information
|d downgrading or declassification event|e classification system|f country of origin code|g downgrading date
|h declassification date|j+ authorization
357 Originator dissemination control ‡68+
a originator control term|b+ originating agency|c+ authorized recipients of material|g+ other restrictions
359+- Rental price
a rental price
361+ Provenance, structured ‡0+1+3567+8+
1: Privacy|# Not stated|0 Private|1 Not private
a name|f+ provenance evidence term|k formatted date|l date|o+ type of provenance information
|s shelf mark of copy described|u+ URI|x+ nonpublic note|y identifier of the copy described|z+ public note
362+ Numbering and dates of a serial ‡68+
1: Format of date|0 Formatted style|1 Unformatted note
a numbering and dates|z source of information
363+ Numbering and dates, normalized ‡68+
1: Start or End designator|# Not stated|0 Starting information|1 Ending information
2: State of issuance|# Not specified|0 Closed|1 Open
a first level|b second level|c third level|d fourth level|e fifth level|f sixth level|g other numbering, first level
|h other numbering, second level|i first level of chronology|j second level of chronology|k third level of chronology
|l fourth level of chronology|m other numbering, chronology|u first level textual designation
|v first level of chronology, issuance|x+ nonpublic note|z+ public note
365+ Trade price ‡268+
1: Start or End designator|# Not stated|0 Starting information|1 Ending information
2: State of issuance|# Not specified|0 Closed|1 Open
a price type code|b price amount|c currency code|d unit of pricing|e price note|f price effective from
|g price effective until|h tax rate 1|i tax rate 2|j ISO country code|k MARC country code
|m identification of pricing entity
366+ Trade availability information ‡268+
a publishers’ compressed title identification|b detailed date of publication|c availability status code
|d expected next availability date|e note|f publisher’s discount category|g date made out of print|j ISO country code
|k MARC country code|m identification of agency
370+ Associated place ‡0+1+234+67+8+
c+ associated country|f+ other associated place|g+ place of origin of work or expression|i+ relationship
|s start period|t end period|u+ URI|v+ source of information
377+ Associated language ‡0+1+2367+8+
2: Source of code|# MARC language code|7 Source specified in ‡2
a+ language code|l+ language term
380+ Form of work ‡1+2367+8+
a+ form of work|0+ record number
381+ Other distinguishing features ‡1+2367+8+
a+ other distinguishing characteristic|u+ URI|v+ source of information|0+ record number
382+ Medium of performance ‡0+1+2367+8+
1: Label|# Not stated|0 Medium of performance|1 Partial medium of performance|2 Medium of performance
|3 Partial medium of performance
2: Access control|# Not stated|0 Not intended for access|1 Intended for access
a+ medium of performance|b+ soloist|d+ doubling instrument|e+ number of ensembles of the same type
|n+ number of performers of the same medium|p+ alternative medium of performance|r soloists with ensembles
|s total number of performers|t total number of ensembles|v+ note
383+ Number of a musical work ‡2367+8+
1: Type of entity|# Not stated|0 Work|1 Expression
a+ serial number|b+ opus number|c+ thematic index number|d thematic index code|e publisher associated with opus number
384+ Key ‡0+1+367+8+
1: Key type|# Relationship to original unknown|0 Original key|1 Transposed key|2 Key
a key
385+ Audience characteristics ‡0+1+2367+8+
a+ audience term|b+ audience code|m demographic group term|n demographic group code
386+ About the creator ‡0+1+234+67+8+
a+ creator or contributor term|b+ creator or contributor code|i+ relationship|m demographic group term
|n demographic group code
387+ Representative expression ‡0+1+2367+8+
a+ aspect ratio|b+ color content|c+ content type|d+ date of capture|e+ date|f+ duration|g+ intended audience
|h+ language|i+ place of capture|j+ projection of cartographic content|k+ scale|l+ script|m+ sound content
388+ Time period of creation ‡0+1+2367+8+
1: Type of time period|# Not stated|1 Creation of work|2 Creation of aggregate work
a+ time period of creation term
`;
