import { contains, isOneOf, opensWith } from './phrases';

/** Words that can only mean "by" in front of a name. */
export const BY = isOneOf(
  'by par por von door przez af av pelo pela auctore autore authore kirj oleh napisal* napsal* irta',
);

/** Words that mean "by" after a mark of punctuation, and "of" or "for" as often elsewhere. */
export const BY_OR_OF = isOneOf('de di da del van fun per vom fra od dal du des do');

/** What somebody did to the book, as the first word of a statement. */
export const DEED = opensWith(`
  edited ed tr trans transl translated comp compiled illus illustrated selected collected arranged arr adapted abridged
  annotated prepared written retold told revised rev designed drawn photographed introduced chosen gathered assembled
  rendered done_into englished transcribed recorded produced decorated pictured issued sponsored conducted coordinated
  directed organized developed researched created condensed published pub submitted reported reprinted engraved
  hrsg herausg* bearb* neubearb* ubers* ubertr* ausgew* eingel* erl erlautert zusammengest* gesammelt dargestellt
  verfasst erzahlt mitgeteilt besorgt redigiert begr begrundet illustriert erklart veroffentlicht vorgelegt kommentiert
  verf durchgesehen geordnet compuest[oa]s? dispuest[oa]s? zsgest* ubertragen nacherzahlt entworfen gezeichnet aufgenommen ausgearb* fortgef* neu_(?:hrsg|herausg*|bearb*|ubers*|erzahlt)
  unter_(?:benutzung|zugrundelegung) aus_d im_namen namens_de[rs] zum_druck fur_den_druck
  avec_(?:la_collab*|le_concours|la_participation) mise?s?_en_(?:francais|ordre) con_la_(?:colab*|coop*) en_colab* vertid[oa]s?
  pri_uchastii v_(?:obrabotke|perevode) podgotov* obshch*_red* lit*_(?:obrabotka|zapis) zapisal* pereskazal* sochinenie
  aus_dem ins_deutsche deutsch_von im_auftr* unter_(?:mit*|leitung|red*) in_(?:verbindung|zusammenarbeit|gemeinschaft)
  trad traduit* edite* publ publie* presentee?s? recueilli* choisi* annote* etabli* redige* illustre* adapte* reuni*
  commente* dirige* realise* prepare* precede* sous_la_(?:dir*|red*) en_collab* textes?_(?:etabli|reuni|choisi|recueilli|presente)*
  traducid* editad* compilacion_de recopilad* compilad* seleccionad* preparad* dirigid* publicad* ilustrad* anotad* coordinad* escrit[oa]s?_por
  elaborad* revisad* ordenad* bajo_la_(?:dir*|coord*) al_cuidado a_cargo traduzid* organizad* coligid* sob_a_(?:dir*|coord*)
  a_cura per_cura tradott* curat* raccolt[ie] illustrat[oaie] pubblicat* compilat* annotat[oaie] dirett* scelt[ie]
  uitg uitgegeven bewerkt vertaald vert samengest* verzameld ingeleid onder_(?:red*|leiding) geillustreerd
  udg udgive* utg utgiv* utgitt oversat* overs redigere* redigerad samle[dt]* under_(?:red*|medvirk*|medverk*)
  oprac* przel* przeloz* tlum* wybral* zebral* wydal* wstepem pod_(?:obshch*_|nauch*_|obsh_)?red* usporadal* sestavil* prelozil*
  vydal* pripravil* k_vydani edidit ediderunt recensuit recognovit collegit curavit vertit instruxit illustravit curante cura_et
  sost sostav* otv otvet* red redkol* redak*_kol* redaktsiia in_(?:collaboration|cooperation|association) as_told_to under_the_(?:direction|editorship|supervision|auspices)
  per_s perevod perevel* za_red* upori* uporia* uklad* pidhot* podgot* obrabot* sobral* avt avtor* khudozh* nauch*_red glav*_red szerk*`);

/** "Selected poems" is a title, though "selected by" is not. */
export const DESCRIBES = opensWith(`
  (?:selected|collected|annotated|illustrated|revised|abridged|translated|told|condensed)_(?!(?:and|by|with|from|for|in|into|out|under|after|at|on|as|to|throughout|*ly|*ed)_)*`);

/** Somebody's share in the book, or their office. */
const SHARES = `
  essay(?=_by) capa organizacao introd* intro pref prefaces? forewords? afterword illus ill illustrations? drawings? photos photographs? photography pictures
  decorations woodcuts engravings translations? texts? commentary notes editors? eds editorial compilers? translators?
  illustrators? authors? contributors? contributions consultants? rapporteurs? coordinators? investigators? maps words music
  einl einleitung einf einfuhrung vorw vorwort nachw nachwort geleitw* zeichn* abb abbildungen bildern? aufnahmen fotos
  ubersetzung herausgeber redaktion schriftleitung beitr beitragen? mitarb* anmerkungen tafeln textabb*
  avant_propos postface presentation traduction dessins photographies texte gravures avertissement lettre_preface
  prol prologo prefacio prefazione presentacion presentazione apresentacao traduccion traducao traduzione version versao versione
  seleccion selecao recopilacion compilacion edicion estudio_preliminar nota_preliminar notas ilus ilustra* illustrazioni dibujos
  disegni fotografias texto testo premessa coordina[dtc]* inleiding voorw* tekeningen forord indledning inledning tegninger
  illustrationen holzschnitte? holzstiche? radierungen lithographien federzeichnungen fotogr* photogr* bilder auswahl bearbeitung
  zusammenstellung gestaltung erlauterungen kommentar textred* gesamtred* mitwirkung
  introduction commentaires? notices? choix adaptation aquarelles lithographies eaux_fortes bois_(?:graves|originaux) compositions
  frontispice cliches iconographie redaction annotations?
  advertencia palabras_preliminares noticia proemio epilogo comentarios? adaptacion transcripcion revision direccion
  grabados vinetas laminas portada estudio_(?:critico|introductorio|y_notas) textos
  illiustr* il graviury oformlenie fotografii perevody tekst* vvedenie
  wstep* przedm* predml* uvod* predisl* vstup* poslesl* primech* komment* risunki ris redaktor*`;
export const SHARE = opensWith(
  `(?:(?:an?|the|new|general|consulting|associate|advisory|technical|principal|chief|original|english|critical|special|historical|biographical|colou?r|line|scientific|series|volume|managing)_){0,2}(?:${SHARES.trim().split(/\s+/).join('|')})`,
);
export const HAS_SHARE = contains(SHARES);

/** How a sentence opens that goes on to name an editor: "Édition critique par …", "Nach der Handschrift hrsg. von …". */
export const LEADS_TO_EDITOR = opensWith(`
  nach auf_grund unter fur im *kritisch aus ausgabe katalog d_apres edition ed ouvrage catalogue textes? documents
  edicion obra catalogo`);

export const WITH = opensWith('with together_with mit nebst avec con com met med s so z ze cum');

/** An office that follows a name: "Roland Perusse, editor." */
export const OFFICE = opensWith(`
  (?:(?:general|consulting|associate|project|principal|technical|co)_)?(?:editors?|eds?|compilers?|comps?|translators?|directors?|chairman|investigators?|coordinators?|rapporteur|hrsg|editores|authors?)
  and_others et_al et_autres u_a und_andere y_otros e_altri i_dr`);

export const NAME_PREFIX = isOneOf(`
  the le la el o il dr prof mr mrs sir rev don dom doctor docteur professor padre pere abbe comte baron general lord
  late author same m d p fr r
  mm mme mlle mgr chanoine capitaine commandant colonel lieutenant vicomte marquis professeur feu
  los sr sra senor dona excmo ilmo lic licenciado ing ingeniero pbro presbitero fray coronel capitan profesor conde marques
  dem med phil jur theol dipl pfarrer freiherr graf akad kand`);

/** How a subtitle or an alternative title begins. */
export const SUBTITLE = opensWith(`
  an? the or being its his her their containing comprising including showing embracing consisting to_which from_the
  ou une? sa son ses leurs? su sus ihre? seine? ego oder eine? ein o una? uno uma? ossia ovvero of_de een eller en ett? czyli ili sive seu
  roman romans romanzo romance novela novelas nouvelles recits? contes cuentos poems poemes poesies poemas poesias poesie gedichte
  essays? essais? ensayos? ensaios? saggio? etudes? estudios? estudos? studi studies studien? beitrag* contribu[ct]ion* versuch
  comedie comedia commedia drame drama tragedie tragedia piece erzahlung* novellen? schauspiel lustspiel trauerspiel
  actes memoires? recueil souvenirs recherches lettres precis manuel cours conferences? discours rapport apuntes memorias
  (?:erste|zweite|dritte)[rs]? biografia antologia relatos cronicas? leyendas? discursos? informe vortrag* aufsatze untersuchung* darstellung festschrift
  materialy stati vospominaniia stikhotvoreniia poema pesa uchebnik posobie spravochnik ukazatel
  proceedings papers report sbornik povest* rasskazy stikhi ocherk* suivie?s? seguid[oa]s?`);

export const AND = isOneOf('and et und u y e i en og och or');
