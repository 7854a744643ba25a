import { describe } from 'vitest';
import { itKeys } from '../../testing/exampleTable';

describe('series', () => {
  itKeys(String.raw`
RCN | (Foundation for Public Libraries. # Automation series # no. 10) | =410  20$aFoundation for Public Libraries.$tAutomation series$vno. 10
SEC | (Society for Applied Anthropology. # Monograph $ no. 70) | =410  20$aSociety for Applied Anthropology.$tMonograph$vno. 70
RCN | (Its # Bulletin, # no. 26) | =410  21$aIts$tBulletin,$vno. 26
RCN | (Its Bulletin, # no. 26) | =410  21$aIts$tBulletin,$vno. 26
RCN | (Its $ Bulletin, $ no. 26) | =410  21$aIts$tBulletin,$vno. 26
RCP | (U.S. $ Dept. of State. $ Publication $ 4107) | =410  10$aU.S.$bDept. of State.$tPublication$v4107
SEM | (Nobel Conference. $ 1st, $ Uppsala, $ 1965. # Papers, # no. 2) | =411  20$aNobel Conference.$b1st,$cUppsala,$d1965.$tPapers,$vno. 2
RPS | (Shaw, Bernard, $$ 1856-1950. # Works, # v. 3) | =400  10$aShaw, Bernard,$d1856-1950.$tWorks,$vv. 3
41021 | Its ‡t Bulletin, ‡v no. 26 | =410  21$aIts$tBulletin,$vno. 26
4102 | (Its ‡t Bulletin, ‡v no. 26) | =410  21$a(Its$tBulletin,$vno. 26)
440 | Better homes and gardens. Holiday cookbook series, †v 6 | =440  \\$aBetter homes and gardens. Holiday cookbook series,$v6
SET | (Élites et responsabilités. Journées d'études) | =440  \\$aÉlites et responsabilités. Journées d'études
SET | (Its Holiday cookbook series, # 6) | =440  \\$aIts Holiday cookbook series,$v6
SET | (Studies (Royal Society)) | =440  \\$aStudies (Royal Society)
SED | (Schriften des Vereins für Socialpolitik, n.F., Bd. 28) | =490  1\$aSchriften des Vereins für Socialpolitik, n.F., Bd. 28
4900 | Loeb classical monographs | =490  0\$aLoeb classical monographs
SAC | (Mexico (City)$Universidad Nacional.$Instituto de Investigaciones Historicas.#Serie de historia general,$5) | =810  1\$aMexico (City)$bUniversidad Nacional.$bInstituto de Investigaciones Historicas.$tSerie de historia general,$v5
SAC | U.S. $ Dept. of State. # Publication # 4107. | =810  1\$aU.S.$bDept. of State.$tPublication$v4107.
8101 | U.S. †b Dept. of State. †t Publication †v 4107. | =810  1\$aU.S.$bDept. of State.$tPublication$v4107.
SAT | (Developmental medicine and child neurology. Supplement # no. 5) | =840  \\$aDevelopmental medicine and child neurology. Supplement$vno. 5
SAT | (Series: Better homes and gardens. Holiday cookbook series, #6) | =840  \\$aBetter homes and gardens. Holiday cookbook series,$v6
`);
});

describe('subjects', () => {
  itKeys(String.raw`
650 | Art †x History †y 19th century. | =650  \0$aArt$xHistory$y19th century.
650 | Caracas. †b Bolivar Statue. | =650  \0$aCaracas.$bBolivar Statue.
6502 | Heart Diseases | =650  \2$aHeart Diseases
651 | Chicago. †b Kenwood. | =651  \0$aChicago.$bKenwood.
690 | Bogmore authors †x Bibliography. | =690  \\$aBogmore authors$xBibliography.
6001 | Sheridan, Philip Henry, †d 1831-1888 †x Juvenile fiction. | =600  10$aSheridan, Philip Henry,$d1831-1888$xJuvenile fiction.
STO SGN | Libraries-- Automation. | =650  \0$aLibraries$xAutomation.
STO/2 SPL | Public libraries-- Bogmore County, Pa. | =650  \0$aPublic libraries$zBogmore County, Pa.
SUT | Art-- Hist.-- 19th century. | =650  \0$aArt$xHist.$y19th century.
SUT | Zoology—Cocos Island | =650  \0$aZoology$zCocos Island
SUT | Architecture--Ohio--Youngstown--History. | =650  \0$aArchitecture$zOhio$zYoungstown$xHistory.
SUT | Botany--Pre-Linnaean works. | =650  \0$aBotany$yPre-Linnaean works.
SUT | World War, 1939-1945--Campaigns--France. | =650  \0$aWorld War, 1939-1945$xCampaigns$zFrance.
SUJ | Gt. Brit.-- Hist.-- Puritan Revolution, 1660-- Sources | =651  \0$aGt. Brit.$xHist.$yPuritan Revolution, 1660$xSources
SUJ | U.S.-- †x Description and travel. | =651  \0$aU.S.$xDescription and travel.
SUJ | Gt. Brit. $ Hist. $ 19th century. | =651  \0$aGt. Brit.$xHist.$y19th century.
SUJ | U.S. $ Description and travel. | =651  \0$aU.S.$xDescription and travel.
SUP | Sheridan, Philip Henry, $ 1831-1888 $ Juvenile fiction. | =600  10$aSheridan, Philip Henry,$d1831-1888$xJuvenile fiction.
SUC | U.S. $ Army $ History. | =610  10$aU.S.$bArmy$xHistory.
SUC | U.S. $ Census Office. | =610  10$aU.S.$bCensus Office.
SUG | Chicago. $ Kenwood. | =651  \0$aChicago.$bKenwood.
SUN | Caracas. $ Bolivar Statue. | =650  \0$aCaracas.$bBolivar Statue.
SUN | Lassie | =650  \0$aLassie
SUP | Sheridan, Philip Henry,$$1831-1888-- Juvenile fiction | =600  10$aSheridan, Philip Henry,$d1831-1888$xJuvenile fiction
SUP | Myrdal, Gunnar, $ 1898- --Bibliography. | =600  10$aMyrdal, Gunnar,$d1898-$xBibliography.
SUP | Myrdal, Gunnar, $ 1898---Bibliography. | =600  10$aMyrdal, Gunnar,$d1898-$xBibliography.
SUC | U.S. $ Dept. of State--History. | =610  10$aU.S.$bDept. of State$xHistory.
SCP | Centerville, Pa. $ Public Library. | =610  10$aCenterville, Pa.$bPublic Library.
MSH | Heart Diseases--therapy | =650  \2$aHeart Diseases$xtherapy
ABV | Soil chemistry | =650  \3$aSoil chemistry
`);
});
