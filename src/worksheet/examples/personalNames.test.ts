import { describe } from 'vitest';
import { itKeys } from '../../testing/exampleTable';

describe('personal names in the Manual', () => {
  itKeys(String.raw`
1000 | Constantinus †b XI Dragases, †c Emperor of the East, †d d. 1453 | =100  00$aConstantinus$bXI Dragases,$cEmperor of the East,$dd. 1453
1001 | Evans, Montgomery, †c II | =100  10$aEvans, Montgomery,$cII
10011 | Lin, Li, †d chin shih 1152 | =100  11$aLin, Li,$dchin shih 1152
1003 | Medici, House of | =100  30$aMedici, House of
100 | Day-Lewis, Cecil | =100  20$aDay-Lewis, Cecil
1000 | Cyprianus, †c of Antioch. †k Legend. Martyrium Cypriani et Justae. | =100  00$aCyprianus,$cof Antioch.$kLegend. Martyrium Cypriani et Justae.
6001 | Shakespeare, William, †d 1564-1616, †k in fiction, drama, poetry, etc. | =600  10$aShakespeare, William,$d1564-1616,$kin fiction, drama, poetry, etc.
70012 | Hazlitt, William, †d 1778-1830. †t On the fear of death. †u French and English. 1966. | =700  12$aHazlitt, William,$d1778-1830.$tOn the fear of death.$uFrench and English. 1966.
`);
});

describe('the form of name left out', () => {
  itKeys(String.raw`
MEP | Hildegard | =100  00$aHildegard
MEP | John, pseud. | =100  00$aJohn, pseud.
MEP | John the Baptist | =100  00$aJohn the Baptist
MEP | Moses Ben Jacob, of Coucy | =100  00$aMoses Ben Jacob, of Coucy
MEP | John of Salisbury, Bp. of Chartres | =100  00$aJohn of Salisbury, Bp. of Chartres
MEP | Brother Bones | =100  00$aBrother Bones
MEP | Master of the Amsterdam Cabinet | =100  00$aMaster of the Amsterdam Cabinet
MEP | Pseudo-Brutus | =100  00$aPseudo-Brutus
MEP | Ram Gopal | =100  00$aRam Gopal
MEP | Tran-van-Trai | =100  00$aTran-van-Trai
MEP | Zelda. | =100  00$aZelda.
MEP | Walpole, William Winchester | =100  10$aWalpole, William Winchester
MEP | Chiang, Kai-shek | =100  10$aChiang, Kai-shek
MEP | Queen, Ellery, pseud. | =100  10$aQueen, Ellery, pseud.
MEP | Other, A N | =100  10$aOther, A N
MEP | Callisthenes, Pseudo- | =100  10$aCallisthenes, Pseudo-
MEP | Smith, | =100  10$aSmith,
MEP | Smith, Mrs. | =100  10$aSmith, Mrs.
MEP | De Morgan, Augustus | =100  10$aDe Morgan, Augustus
MEP | De La Mare, Walter | =100  10$aDe La Mare, Walter
MEP | Van Buren, Martin | =100  10$aVan Buren, Martin
MEP | La Fontaine, Jean de | =100  10$aLa Fontaine, Jean de
MEP | O'Connor, Denis | =100  10$aO'Connor, Denis
MEP | Ben-Ami, Aharon | =100  20$aBen-Ami, Aharon
MEP | Machado de Assis, Joaquim Maria | =100  20$aMachado de Assis, Joaquim Maria
MEP | Saint-Gaudens, Augustus | =100  20$aSaint-Gaudens, Augustus
MEP | Santa Cruz, Alonso de | =100  20$aSanta Cruz, Alonso de
MEP | Dionysius Areopagita, Pseudo- | =100  20$aDionysius Areopagita, Pseudo-
MEP | Medici, House of | =100  30$aMedici, House of
MEP | McAllister Family. | =100  30$aMcAllister Family.
`);
});

describe('the parts of a name told from their words', () => {
  itKeys(String.raw`
MEP | Alexander $ I, $ Emperor of Russia | =100  00$aAlexander$bI,$cEmperor of Russia
MEP | Friedrich $ I, $ Barbarossa, Emperor of Germany, $ 1121-1190. | =100  00$aFriedrich$bI,$cBarbarossa, Emperor of Germany,$d1121-1190.
MEP | Mary, $ Consort of George V | =100  00$aMary,$cConsort of George V
MEP | Evans, Montgomery, $ II | =100  10$aEvans, Montgomery,$cII
MEP | Anselm, $ Brother, F.S.C. | =100  00$aAnselm,$cBrother, F.S.C.
MEP | Joseph, $ Nez Percé chief | =100  00$aJoseph,$cNez Percé chief
MEP | Thomas $ (Anglo-Norman Poet) $ 12th cent. | =100  00$aThomas$c(Anglo-Norman Poet)$d12th cent.
MEP | Joannes Eleemosynarius, $ Saint, Patriarch of Alexandria, $ d. 616? | =100  00$aJoannes Eleemosynarius,$cSaint, Patriarch of Alexandria,$dd. 616?
MEP | Small, Frank, $ Jr. | =100  10$aSmall, Frank,$cJr.
MEP | Stuart, John, $ writer on aviation | =100  10$aStuart, John,$cwriter on aviation
MEP | Sand, George, $ pseud. of Mme. Dudevant, $ 1804-1876 | =100  10$aSand, George,$cpseud. of Mme. Dudevant,$d1804-1876
MEP | Uccello, Paolo di Dono, $ known as, $ 1396 or 7-1475 | =100  10$aUccello, Paolo di Dono,$cknown as,$d1396 or 7-1475
MEP | Theotocopuli, Dominico, $called El Greco, $d. 1614 | =100  10$aTheotocopuli, Dominico,$ccalled El Greco,$dd. 1614
MEP | Lin, Li, $$ chin shih 1152 | =100  10$aLin, Li,$dchin shih 1152
MEP | Aristoteles. $ Spurious and doubtful works. | =100  00$aAristoteles.$kSpurious and doubtful works.
MEP | Francesco d'Assisi, $ Saint. $ Legend. | =100  00$aFrancesco d'Assisi,$cSaint.$kLegend.
MEP | Smith, William A.,$$1918-,$ed. | =100  10$aSmith, William A.,$d1918-,$eed.
MPS | Smith, John,$$$ed. | =100  10$aSmith, John,$eed.
MPS | Smith, John,$Sir,$$ed. | =100  10$aSmith, John,$cSir,$eed.
SUP | Shakespeare, William, $$ 1564-1616, $ in fiction, drama, poetry, etc. | =600  10$aShakespeare, William,$d1564-1616,$kin fiction, drama, poetry, etc.
SUP | Gide, André Paul Guillaume, $$ 1869-1951. # Prometheus misbound. | =600  10$aGide, André Paul Guillaume,$d1869-1951.$tPrometheus misbound.
MEP | Alfonso $ I d'Este, $ Duke of Ferrara, $ 1476-1534 | =100  00$aAlfonso$bI d'Este,$cDuke of Ferrara,$d1476-1534
MEP | Smith, Paul, $ 1947 March 6- | =100  10$aSmith, Paul,$d1947 March 6-
SUP | Smith, John. $ Collected poems. | =600  10$aSmith, John.$tCollected poems.
SUP | Orwell, George. # 1984. | =600  10$aOrwell, George.$t1984.
`);
});

describe('the type of added entry', () => {
  itKeys(String.raw`
APSA | Haskell, Daniel John, $ $ joint author. | =700  10$aHaskell, Daniel John,$ejoint author.
AEP | Kames, Henry Home, $ Lord, $ 1696-1782. | =700  10$aKames, Henry Home,$cLord,$d1696-1782.
AEP | Bacon, Francis, $ supposed author. | =700  10$aBacon, Francis,$esupposed author.
AEP | Jones, Lois Mailou, $ illus. | =700  11$aJones, Lois Mailou,$eillus.
AEP | Jungclaussen, Hardwin, $ tr. | =700  11$aJungclaussen, Hardwin,$etr.
AEP | Norman, Frederick, $ ed. | =700  10$aNorman, Frederick,$eed.
AEP | Shakespeare, William, $$ 1564-1616. # Hamlet. | =700  11$aShakespeare, William,$d1564-1616.$tHamlet.
APSN | May, Robert Lewis, $$ 1905- # Rudolph shines again. ‡u 1964 | =700  12$aMay, Robert Lewis,$d1905-$tRudolph shines again.$u1964
AEP | Hegel, Georg, $ 1770-1831. # Who thinks abstractly? ‡u English. 1966 | =700  12$aHegel, Georg,$d1770-1831.$tWho thinks abstractly?$uEnglish. 1966
`);
});
