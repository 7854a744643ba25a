import { describe } from 'vitest';
import { itKeys } from '../../testing/exampleTable';

describe('titles and editions', () => {
  itKeys(String.raw`
2401 | [Immigration and nationality act] | =240  1\$a[Immigration and nationality act]
UTI | De bello Gallico. French. | =240  0\$aDe bello Gallico. French.
UTIX | De bello Gallico. French. | =240  1\$aDe bello Gallico. French.
ROMX | Voina i mir. | =241  1\$aVoina i mir.
2451 | Disarmament and Soviet policy, 1964-1968, †c by Thomas B. Larson. | =245  1\$aDisarmament and Soviet policy, 1964-1968,$cby Thomas B. Larson.
2450 | Descartes. ‡b [Selección de textos; ‡c estudio preliminar de] Risieri Frondizi. | =245  0\$aDescartes.$b[Selección de textos;$cestudio preliminar de] Risieri Frondizi.
TIL | The Anglo-Korean dictionary. $$Begun by J. Wade; rev., enl., and completed by Mrs. J. P. Binney. | =245  0\$aThe Anglo-Korean dictionary.$cBegun by J. Wade; rev., enl., and completed by Mrs. J. P. Binney.
TILX | Rousseau and the spirit of revolt; $a psychological study, $by William H. Blanchard. | =245  1\$aRousseau and the spirit of revolt;$ba psychological study,$cby William H. Blanchard.
TILX | Response to literature $$ [by] William J. Grace. | =245  1\$aResponse to literature$c[by] William J. Grace.
TILX | Dr. [i.e. Doktor] Katzenberger's Bad-Reise. | =245  1\$aDr. [i.e. Doktor] Katzenberger's Bad-Reise.
TILX | Symphony #5; $ a study. | =245  1\$aSymphony #5;$ba study.
250 | 3d ed., completely revised. ‡b With a foreword by J. Jones. | =250  \\$a3d ed., completely revised.$bWith a foreword by J. Jones.
EDN | [1st English-language ed.] | =250  \\$a[1st English-language ed.]
EDN | 4. Aufl.$Mit 55 Abbildungen. (Übers. aus dem Russischen) | =250  \\$a4. Aufl.$bMit 55 Abbildungen. (Übers. aus dem Russischen)
`);
});

describe('imprints', () => {
  itKeys(String.raw`
260 | [n.p.] †b Smith, †c 1968. | =260  0\$a[n.p.]$bSmith,$c1968.
260 | Graz, †a Wien, †a München, †b Universal †c (1966) | =260  0\$aGraz,$aWien,$aMünchen,$bUniversal$c(1966)
2601 | Washington, †c 1954. | =260  1\$aWashington,$c1954.
IMP | New York, # Foundation for Public Libraries, # 1967. | =260  0\$aNew York,$bFoundation for Public Libraries,$c1967.
IMP | New York, $ Grove Press, $1965. | =260  0\$aNew York,$bGrove Press,$c1965.
IMP | New York, # Smith # [n.d.] | =260  0\$aNew York,$bSmith$c[n.d.]
IMP | London, $a New York, # Macmillan, # 1965, c1964. | =260  0\$aLondon,$aNew York,$bMacmillan,$c1965, c1964.
IMP | London, # Macmillan; ‡a New York, # St Martin's Press, # 1961 | =260  0\$aLondon,$bMacmillan;$aNew York,$bSt Martin's Press,$c1961
IMP | Paris, # Gauthier-Villars; # Chicago, # University of Chicago Press, # 1965. | =260  0\$aParis,$bGauthier-Villars;$aChicago,$bUniversity of Chicago Press,$c1965.
IMP | Roma, # anno XVIII [1939] | =260  0\$aRoma,$canno XVIII [1939]
IMP | Graz, # Wien, # München, # Universal # (1966) | =260  0\$aGraz,$aWien,$aMünchen,$bUniversal$c(1966)
IMP | Brighton ; # Bogmore : # Sussex Academic Press, # 2007. | =260  0\$aBrighton ;$aBogmore :$bSussex Academic Press,$c2007.
IMP | Manila : # Linguistic Society of the Philippines : # Rex, # 1981. | =260  0\$aManila :$bLinguistic Society of the Philippines :$bRex,$c1981.
IMP | Tucson, # 390th Memorial Museum, # 1983. | =260  0\$aTucson,$b390th Memorial Museum,$c1983.
IMP | Washington, # 1954. | =260  0\$aWashington,$c1954.
`);
});

describe('collations and prices', () => {
  itKeys(String.raw`
300 | 120 p. (chiefly illus., maps, ports.) †c 25 cm. | =300  \\$a120 p. (chiefly illus., maps, ports.)$c25 cm.
300 | 6 v. †b illus., maps. †a and 3 atlases (maps, plates) †c 22 cm. | =300  \\$a6 v.$billus., maps.$aand 3 atlases (maps, plates)$c22 cm.
COL | 98 p. $ illus. $ 24 cm. | =300  \\$a98 p.$billus.$c24 cm.
COL | 83 maps. $$ 33 cm. | =300  \\$a83 maps.$c33 cm.
COL | 270 p. with illus. $$ 21 cm. | =300  \\$a270 p. with illus.$c21 cm.
COL | 60 p., 60 col. plates.$15 illus. (part col.)$32 cm. | =300  \\$a60 p., 60 col. plates.$b15 illus. (part col.)$c32 cm.
COL | 100 p. $ illus. $ 25 cm. $a and portfolio (24 plates) $$ 30 cm. | =300  \\$a100 p.$billus.$c25 cm.$aand portfolio (24 plates)$c30 cm.
350 | 47/6 †a ($5.75) | =350  \\$a47/6$a({dollar}5.75)
350 | 12.50 (v. 1) †a 0.50 (v. 2) | =350  \\$a12.50 (v. 1)$a0.50 (v. 2)
PRI | 3/14/- | =350  \\$a3/14/-
PRI | 47/6 ($5.75) | =350  \\$a47/6 ({dollar}5.75)
`);
});

describe('notes', () => {
  itKeys(String.raw`
BIB | Bibliography: p. 25-35. | =504  \\$aBibliography: p. 25-35.
DIS | Inaug.-Diss.--Heidelberg. | =502  \\$aInaug.-Diss.--Heidelberg.
BND | Bound with the author's Poems. | =501  \\$aBound with the author's Poems.
GEN | Photo-offset. Spartanburg, S.C., 1968. (New York heritage series, no. 4) | =500  \\$aPhoto-offset. Spartanburg, S.C., 1968. (New York heritage series, no. 4)
ANN | A boy saves $10 for a dog. | =520  \\$aA boy saves {dollar}10 for a dog.
CON | Contents.--v. 1. Poems.--v. 2. Plays. | =505  0\$av. 1. Poems.--v. 2. Plays.
CON | Poems.--Plays. | =505  0\$aPoems.--Plays.
5051 | v. 1. Poems.--v. 3. Letters. | =505  1\$av. 1. Poems.--v. 3. Letters.
`);
});

describe('numbers and languages', () => {
  itKeys(String.raw`
LAN | ENG$FREGERRUS | =041  0\$aeng$bfregerrus
LANX | ENGGERSWE | =041  1\$aenggerswe
CAL | RT81.U6$N29 | =050  0\$aRT81.U6$bN29
CAL | HD4966.S4468 | =050  0\$aHD4966.S4468
CAL | BX6480.B54R8$1968 | =050  0\$aBX6480.B54R8$b1968
COP | RS310$.W59$Offprint. Cover dated 1946. | =051  \\$aRS310$b.W59$cOffprint. Cover dated 1946.
COP | $$Another issue. Calcutta, 1964. | =051  \\$cAnother issue. Calcutta, 1964.
NLM | W1$AM45 | =060  \\$aW1$bAM45
DDC | 266/.023/0924 | =082  \\$a266/.023/0924
NBN | B67-1234$F67-99 | =015  \\$aB67-1234$aF67-99
SBN | SBN: 949999 00 8 | =020  \\$a949999008
090 | DK274.3 1968 †b K3 | =090  \\$aDK274.3 1968$bK3
090 | 266.0230924 †b B597 | =090  \\$a266.0230924$bB597
`);
});
