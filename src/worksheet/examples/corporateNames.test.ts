import { describe } from 'vitest';
import { itKeys } from '../../testing/exampleTable';

describe('corporate names in the Manual', () => {
  itKeys(String.raw`
1100 | Little (Arthur D.) inc. | =110  00$aLittle (Arthur D.) inc.
1101 | U.S. †b 87th Congress, 2d session, 1962. †b House. | =110  10$aU.S.$b87th Congress, 2d session, 1962.$bHouse.
1102 | Eastman Kodak Company of New Jersey, †e defendant-appellant. | =110  20$aEastman Kodak Company of New Jersey,$edefendant-appellant.
1101 | Cambridge. †b University. †b Library. †k MSS. (Gg 4.27) | =110  10$aCambridge.$bUniversity.$bLibrary.$kMSS. (Gg 4.27)
110 | Washington (State) †b Pollution Control Commission. | =110  10$aWashington (State)$bPollution Control Commission.
6101 | France. †b Ministère des affaires étrangères. | =610  10$aFrance.$bMinistère des affaires étrangères.
71011 | New York (City) †b Empire State Building. | =710  11$aNew York (City)$bEmpire State Building.
71022 | Jews. †k Liturgy and ritual. Hagadah. English. 1969. | =710  22$aJews.$kLiturgy and ritual. Hagadah. English. 1969.
`);
});

describe('corporate names by mnemonic', () => {
  itKeys(String.raw`
MEC | Little (Arthur D.) inc. | =110  00$aLittle (Arthur D.) inc.
MEC | Berlitz Schools of Languages of America. | =110  20$aBerlitz Schools of Languages of America.
MEC | Quebec (Province) | =110  10$aQuebec (Province)
MEC | Bell and Howell.$Micro Photo Division. | =110  20$aBell and Howell.$bMicro Photo Division.
MEC | Cuyahoga Co., Ohio.$Library. | =110  10$aCuyahoga Co., Ohio.$bLibrary.
MEC | Medina, Ohio.$Senior High School.$Class of 1966. | =110  10$aMedina, Ohio.$bSenior High School.$bClass of 1966.
MEC | U.S.$87th Congress, 2d session, 1962.$House. | =110  10$aU.S.$b87th Congress, 2d session, 1962.$bHouse.
MEC | United Presbyterian Church in the U.S.A. $ Synods. $ Texas. | =110  20$aUnited Presbyterian Church in the U.S.A.$bSynods.$bTexas.
MEC | New York University. $ C. J. Devine Institute of Finance. | =110  20$aNew York University.$bC. J. Devine Institute of Finance.
MEC | Atchison, Topeka and Santa Fe Railway Company, et al., $ defendants. | =110  20$aAtchison, Topeka and Santa Fe Railway Company, et al.,$edefendants.
MEC | British Museum. $ MSS. (Bruce 96) | =110  20$aBritish Museum.$kMSS. (Bruce 96)
MEC | U.S. $ Declaration of Independence. | =110  10$aU.S.$kDeclaration of Independence.
MEC | U.S. $ Dept. of State. # The Department of State bulletin. | =110  10$aU.S.$bDept. of State.$tThe Department of State bulletin.
MCP | Centerville, Pa. #Mayor. | =110  10$aCenterville, Pa.$bMayor.
SUC | U.S. # Export-Import Bank Act of 1945. | =610  10$aU.S.$tExport-Import Bank Act of 1945.
MCPX | San Francisco. $ Museum of Art. | =110  11$aSan Francisco.$bMuseum of Art.
MEF | New York (State).$Laws, statutes, etc. | =110  10$aNew York (State).$kLaws, statutes, etc.
MEF | Hittites.$Laws, statutes, etc. | =110  20$aHittites.$kLaws, statutes, etc.
SUF | U.S.$Laws, statutes, etc.#Immigration and nationality act. | =610  10$aU.S.$kLaws, statutes, etc.$tImmigration and nationality act.
AEF | Jews.$Liturgy and ritual. | =710  20$aJews.$kLiturgy and ritual.
ACNA | Information Survey Corporation | =710  20$aInformation Survey Corporation
AEC | U.S. $ Library of Congress. | =710  10$aU.S.$bLibrary of Congress.
AEC | Fertilizer Corporation of India, ltd. $ Planning and Development Division. # Quarterly bulletin. | =710  21$aFertilizer Corporation of India, ltd.$bPlanning and Development Division.$tQuarterly bulletin.
AEN | Arthur Olaf Andersen Japanese Print Collection. | =710  20$aArthur Olaf Andersen Japanese Print Collection.
AEN | Berlin. $ Museum Dahlem. | =710  10$aBerlin.$bMuseum Dahlem.
`);
});

describe('meetings', () => {
  itKeys(String.raw`
1112 | Nobel Conference, †b 1st, †c Gustavus Adolphus College, †d 1965. | =111  20$aNobel Conference,$b1st,$cGustavus Adolphus College,$d1965.
1111 | Paris. Peace Conference, †d 1919. | =111  10$aParis. Peace Conference,$d1919.
MEM | Nobel Conference.$1st,$Gustavus Adolphus College,$1965. | =111  20$aNobel Conference.$b1st,$cGustavus Adolphus College,$d1965.
MEM | Conference on Categorical Algebra,$$University of California, San Diego, $1965. | =111  20$aConference on Categorical Algebra,$cUniversity of California, San Diego,$d1965.
MEM | Paris. Peace Conference,$$$1919. | =111  10$aParis. Peace Conference,$d1919.
MEM | Mendel (G.) Memorial Symposium 1865-1965, $ Brunn, $ 1965. | =111  00$aMendel (G.) Memorial Symposium 1865-1965,$cBrunn,$d1965.
MEM | International American Conference. $ 1st, $ Washington, D.C., $ 1889-1890. $ Delegation from Haiti. | =111  20$aInternational American Conference.$b1st,$cWashington, D.C.,$d1889-1890.$eDelegation from Haiti.
MEM | International Congress of Architects. $ 15th, $ Washington, D.C., $ 1939. $ (Projected, not held) | =111  20$aInternational Congress of Architects.$b15th,$cWashington, D.C.,$d1939.$g(Projected, not held)
AEM | Symposium on the Heart, $$ Helsinki, $ 1964. # Proceedings. | =711  21$aSymposium on the Heart,$cHelsinki,$d1964.$tProceedings.
`);
});

describe('uniform title headings', () => {
  itKeys(String.raw`
130 | Siège d'Orléans (Mystery play) †t Saint Joan of Orléans. | =130  \0$aSiège d'Orléans (Mystery play)$tSaint Joan of Orléans.
1301 | Dead Sea scrolls | =130  \1$aDead Sea scrolls
MEU | International review (Zürich) | =130  \0$aInternational review (Zürich)
MEU | Chanson de Roland. # The song of Roland. | =130  \0$aChanson de Roland.$tThe song of Roland.
SUU | The Atlantic. | =630  \0$aThe Atlantic.
AEU | Book of Lismore. | =730  \1$aBook of Lismore.
AEU | Acta Comitiorum. ‡u 1807. | =730  \2$aActa Comitiorum.$u1807.
AED | Rudolph shines again. | =740  \1$aRudolph shines again.
`);
});
