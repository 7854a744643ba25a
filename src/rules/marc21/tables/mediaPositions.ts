/** 008/18-34 for maps, music and visual materials, in the notation of `readPositions`. */
export const MEDIA_POSITIONS = {
  maps: `
18-21+ Relief|# No relief shown|a Contours|b Shading|c Gradient and bathymetric tints|d Hachures
|e Bathymetry or soundings|f Form lines|g Spot heights|i Pictorially|j Land forms|k Bathymetry or isolines
|m Rock drawings|z Other|-h
22-23 Projection|## Projection not specified|aa Aitoff|ab Gnomic|ac Lambert’s azimuthal equal area|ad Orthographic
|ae Azimuthal equidistant|af Stereographic|ag General vertical near-sided|am Modified stereographic for Alaska
|an Chamberlin trimetric|ap Polar stereographic|au Azimuthal, specific type unknown|az Azimuthal, other|ba Gall
|bb Goode’s homolographic|bc Lambert’s cylindrical equal area|bd Mercator|be Miller|bf Mollweide|bg Sinusoidal
|bh Transverse Mercator|bi Gauss-Kruger|bj Equirectangular|bk Krovak|bl Cassini-Soldner|bo Oblique Mercator
|br Robinson|bs Space oblique Mercator|bu Cylindrical, specific type unknown|bz Cylindrical, other
|ca Albers equal area|cb Bonne|cc Lambert’s conformal conic|ce Equidistant conic|cp Polyconic
|cu Conic, specific type unknown|cz Conic, other|da Armadillo|db Butterfly|dc Eckert|dd Goode’s homolosine
|de Miller’s bipolar oblique conformal conic|df Van Der Grinten|dg Dimaxion|dh Cordiform|dl Lambert conformal|zz Other
24 Undefined
25 Type of cartographic material|a Single map|b Map series|c Map serial|d Globe|e Atlas
|f Separate supplement to another work|g Bound as part of another work|u Unknown|z Other
26 Undefined
27 Undefined
28 Government publication|# Not a government publication|a Autonomous region|c Multilocal|f Federal or national
|i International intergovernmental|l Local|m Multistate|o Level not known|s State or province|u Unknown|z Other
29 Form of item|# None of these|a Microfilm|b Microfiche|c Microopaque|d Large print|f Braille|o Online
|q Direct electronic|r Regular print reproduction|s Electronic
30 Undefined
31 Index|0 No index|1 Index present
32 Undefined
33-34+ Special format characteristics|# No specified special format characteristics|e Manuscript
|j Picture card, post card|k Calendar|l Puzzle|n Game|o Wall map|p Playing cards|r Loose-leaf|z Other
|-a,b,c,d,f,g,h,m,q
`,
  music: `
18-19 Form of composition|an Anthems|bd Ballads|bg Bluegrass music|bl Blues|bt Ballets|ca Chaconnes
|cb Chants, Other religions|cc Chant, Christian|cg Concerti grossi|ch Chorales|cl Chorale preludes
|cn Canons and rounds|co Concertos|cp Chansons, polyphonic|cr Carols|cs Chance compositions|ct Cantatas
|cy Country music|cz Canzonas|df Dance forms|dv Divertimentos and serenades|fg Fugues|fl Flamenco|fm Folk music
|ft Fantasias|gm Gospel music|hy Hymns|jz Jazz|mc Musical revues and comedies|md Madrigals|mi Minuets|mo Motets
|mp Motion picture music|mr Marches|ms Masses|mu Multiple forms|mz Mazurkas|nc Nocturnes|nn Not applicable|op Operas
|or Oratorios|ov Overtures|pg Program music|pm Passion music|po Polonaises|pp Popular music|pr Preludes
|ps Passacaglias|pt Part-songs|pv Pavans|rc Rock music|rd Rondos|rg Ragtime music|ri Ricercars|rp Rhapsodies
|rq Requiems|sd Square dance music|sg Songs|sn Sonatas|sp Symphonic poems|st Studies and exercises|su Suites
|sy Symphonies|tc Toccatas|tl Teatro lirico|ts Trio-sonatas|uu Unknown|vi Villancicos|vr Variations|wz Waltzes
|za Zarzuelas|zz Other
20 Format of music|a Full score|b Miniature or study score|c Accompaniment reduced for keyboard
|d Voice score with accompaniment omitted|e Condensed score or piano-conductor score|g Close score|h Chorus score
|i Condensed score|j Performer-conductor part|k Vocal score|l Score|m Multiple score formats|n Not applicable
|p Piano score|u Unknown|z Other
21 Music parts|# No parts in hand or not specified|d Instrumental and vocal parts|e Instrumental parts|f Vocal parts
|n Not applicable|u Unknown|-a
22 Target audience|# Unknown or unspecified|a Preschool|b Primary|c Pre-adolescent|d Adolescent|e Adult|f Specialized
|g General|j Juvenile|-u,v
23 Form of item|# None of these|a Microfilm|b Microfiche|c Microopaque|d Large print|f Braille|o Online
|q Direct electronic|r Regular print reproduction|s Electronic|g Punched paper tape|-h,i,x,z
24-29+ Accompanying matter|# No accompanying matter|a Discography|b Bibliography|c Thematic index|d Libretto or text
|e Biography of composer or author|f Biography of performer or history of ensemble|h Technical information on music
|i Historical information|k Ethnological information|r Instructional materials|s Music|z Other
|g Technical or historical information on instruments|-j,l,n
30-31+ Literary text for sound recordings|# Item is a music sound recording|a Autobiography|b Biography
|c Conference proceedings|d Drama|e Essays|f Fiction|g Reporting|h History|i Instruction|j Language instruction
|k Comedy|l Lectures, speeches|m Memoirs|n Not applicable|o Folktales|p Poetry|r Rehearsals|s Sounds|t Interviews
|z Other
32 Undefined
33 Transposition and arrangement|# Neither, or not stated|a Transposition|b Arrangement|c Both transposed and arranged
|n Not applicable|u Unknown
34 Undefined
`,
  visual: `
18-20 Running time
21 Undefined
22 Target audience|# Not stated|a Preschool|b Primary|c Pre-adolescent|d Adolescent|e Adult|j Juvenile|f Specialized
|g General|-h,k,m,p,q,r,s,t
23 Undefined
24 Undefined
25 Undefined
26 Undefined
27 Undefined
28 Government publication|# Not a government publication|a Autonomous region|c Multilocal|f Federal or national
|i International intergovernmental|l Local|m Multistate|o Level not known|s State or province|u Unknown|z Other|-n
29 Form of item|# None of these|a Microfilm|b Microfiche|c Microopaque|d Large print|f Braille|o Online
|q Direct electronic|r Regular print reproduction|s Electronic
30 Undefined
31 Undefined
32 Undefined
33 Type of visual material|a Art original|b Kit|c Art reproduction|d Diorama|f Filmstrip|g Game|i Picture|k Graphic
|l Technical drawing|m Motion picture|n Chart|o Flash card|p Microscope slide|q Model|r Realia|s Slide|t Transparency
|v Videorecording|w Toy|z Other|-e
34 Technique|a Animation|c Animation and live action|l Live action|n Not applicable|u Unknown|z Other|-#
`,
};
