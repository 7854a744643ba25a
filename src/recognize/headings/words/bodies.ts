import { hasBodyWord } from '../../../worksheet/headings/headingWords';
import { remembered, wordList } from './wordList';

const hasFurtherBodyWord = wordList(String.raw`
  (?:communist|socialist|amnesty|rotary|second|third|fourth)_international panel task_force centers centres musees galeries? societies libraries monasterio convento mosteiro monastyr partai palais chateau schloss
  klan workers_of economic_community singers prison power_(?:plant|station) teatro teatr dang zhong_yang
  abbey air_force alliance associates asylum athenaeum band battalion brigade brotherhood brothers cathedral cavalry
  chapel chapter choir circle clinic co coalition command commune confederation conservancy conservatory consortium
  consultants convent cooperative corp diocese archdiocese directorate endowment ensemble enterprises federation
  fellowship firm fleet forces? fraternity front group guard guild herbarium incorporated industries infantry
  institution limited llc lodge mission monastery nations network opera orchestra order_of parish partners partnership
  plc priory program programme project publishers publishing quartet railroad railway regiment secretariat seminary
  sisters sons squadron staff studios? synagogue system team theatre theater tribunal trust trustees unesco
  jesuits franciscans dominicans benedictines cistercians carmelites capuchins augustinians freemasons templars`);

/** The words for a body or one of its units in languages other than English. */
export const namesForeignBody = wordList(String.raw`
  abbaye agence amis archives atelier bibliotheque caisse chambre cercle cie commissariat compagnie confrerie cour ecole
  eglise federation groupe laboratoire librairie ligue lycee maison musee ordre parlement parti syndicat
  \w*amt \w*akademie \w*anstalt \w*archiv \w*ausschuss \w*bibliothek \w*bund \w*galerie \w*gemeinde \w*gemeinschaft
  \w*gruppe \w*hochschule \w*institut\w* \w*kammer \w*kirche \w*kommission \w*kreis \w*partei \w*sammlung(?:en)?
  \w*schule \w*stelle \w*stiftung \w*vereinigung \w*zentrum abteilung ag bundestag gmbh kloster kunsthalle kunsthaus
  landtag reichstag \w*museen wehrmacht
  archivo arquivo ateneo ayuntamiento camara casa catedral circulo colegio comision compania companhia congreso conselho
  cortes diputacion ejercito escola escuela faculdade frente fundacao fundacion gobierno grupo iglesia igreja junta
  movimiento museu partido servicio sindicato sociedade superintendencia
  archivio azienda chiesa comitato comune consiglio ente fondazione gruppo istituto palazzo partito pinacoteca scuola
  soprintendenza ufficio unione
  \w*bibliotheek \w*genootschap \w*vereniging \w*vereeniging \w*archief \w*dienst instituut maatschappij stichting
  \w*universiteit \w*forening\w* \w*selskab\w* \w*selskap\w* \w*sallskap\w* \w*museet \w*samfund\w* yliopisto seura
  arkhiv armiia biuro duma fond gosudarstvenn\w+ izdatelstvo kafedra komitet komissi\w+ ministerstvo muzeum muzej
  obshchestvo otdel otdelenie partiia sektor soiuz sovet tsentr tserkov upravlenie tovarystvo instytut towarzystwo
  zaklad zwiazek urzad spolecnost ustav matica drustvo zavod savez egyetem intezet tarsasag kurumu dernegi bakanligi
  jamiah jamiat jamiyah jamiyat majlis majma mahad maktabah maktabat markaz mathaf muassasah muassasat wizarah wizarat
  hizb agudah agudat hevrah histadrut irgun makhon mekhon merkaz misrad mosad muzeon sifriyah
  bo_?wu_?guan da_?xue ta_hsueh tu_?shu_?guan wei_?yuan_?hui xue_?hui hsueh_hui xie_?hui xue_?yuan yan_?jiu_?(?:suo|yuan)
  yen_chiu_(?:so|yuan) chu_?ban_?she gong_?chan_?dang kung_chan_tang mei_?shu_?guan bijutsukan daigaku gakkai hakubutsukan iinkai kaisha
  kenkyu(?:jo|kai|sho) kyokai senta shinbunsha toshokan \w*hakkyo \w*hakhoe \w*yonguso \w*yonguwon lembaga yayasan
  amicale armee cathedrale chapelle comedie_francaise conservatoire couvent ecoles etablissements hopital hospice hotel imprimerie
  inspection mairie manufacture mouvement observatoire orchestre paroisse prefecture prieure rassemblement regie senat theatres
  \w*abteilung (?:bundes|reichs|eisen|staats|landes|national)ba(?:hn|nk) \w*behorde \w*buro \w*bucherei \w*direktion \w*fabrik(?:en)? \w*gericht(?:shof)?
  \w*gewerkschaft \w*gymnasium \w*kabinett \w*komitee \w*orchester \w*regierung \w*rundfunk \w*theater \w*universitat \w*verlag
  \w*verwaltung \w*warte \w{3,}werke (?:bei|bundes|stadt|wissenschafts)rat abtei dom_zu stift fakultat
  agrupacion alcaldia asamblea audiencia cabildo caja cofradia confederacion consejeria contraloria cooperativa corporacion
  delegacion empresa falange ferrocarriles fondo hermandad inspeccion intendencia jefatura liceo liga municipalidad orden_de
  parroquia patronato presidencia real_academia seccion senado subsecretaria universidade
  \w*soiuza? \w*sovet filial inspektsiia kollegiia komissariat konservatoriia laboratoriia lavra obedinenie observatoriia
  flot palata pravitelstvo prezidium shkola sinod sluzhba sobor sobranie(?!_sochin) stantsiia uchilishche zemstvo`);

/** Whether the words name an organized body, in any of the usual languages of a catalog. */
export const namesBody = remembered((text) => hasBodyWord(text) || hasFurtherBodyWord(text) || namesForeignBody(text));

/** Subjects are in English, so a name with a nation's adjective in its own language, or a Russian one, is a body's. */
export const hasNationalAdjective = wordList(String.raw`
  francaise?s? nationale internationale royale belge suisse deutsche[rs]? osterreichische[rs]? schweizerische[rs]?
  (?:bayer|preuss|sachs)ische[rs]? espanola? nacional mexican[ao] argentino bolivian[ao] chilen[ao] colombian[ao] cuban[ao] peruan[ao]
  venezolan[ao] \w{3,}(?:sk(?:ii|aia|oe)|n(?:yi|aia|oe))(?=_) sssr`);

export const namesMeeting = wordList(String.raw`
  conference conferencia conferenza conferentie congress congres congreso congresso convegno convention colloquium
  colloque colloquio coloquio symposium symposion simposio simposium simpozium sympozjum seminar seminario seminaire
  workshop meeting forum foro festival exhibition exposition exposicion esposizione expedition biennale biennial bienal
  triennale olympic_games olympics olympiad worlds?_fair world's_fair summit round_?table table_ronde mesa_redonda
  encuentro encontro incontro jornadas journees? giornate rencontres? reunion reuniao semaine semana settimana
  \w*tagung \w*konferenz \w*kongress? \w*kolloquium \w*ausstellung konferentsiia konferencja konference soveshchanie
  assises entretiens \w*(?:historiker|juristen|geographen|soziologen|orientalisten|partei|kirchen)tag sessiia
  sezd chteniia mutamar nadwah nadwat kenes hui_yi yan_tao_hui kaigi shinpojumu summer_school study_institute
  vatican_council council_of_(?:trent|nicaea|constance|basel|chalcedon|florence) lateran_council`);

/** Standing bodies that have a meeting's word in their names. */
export const isStandingBody = wordList(String.raw`
  library_of_congress congress_of_(?:industrial|racial) national_congress conference_board conference_of_(?:catholic|state|mayors)
  (?:baptist|methodist|bishops'?)_(?:convention|conference) continental_congress trades_union_congress jewish_congress
  reunion_des_musees economic_forum (?:conference|congress|festival|exhibition|exposition|workshop|seminar|forum)_(?:committee|association|society|company|center|inc)`);

/** A qualifier in parentheses that makes a name a body's. */
export const hasBodyQualifier = wordList(
  String.raw`
  firm organization association group gallery museum \w*ship \w*boat steamer frigate schooner sloop bark brig yacht
  submarine cruiser destroyer carrier vessel spacecraft space_shuttle airship team program project church cathedral abbey
  monastery temple mosque palace castle hotel restaurant theater prison concentration_camp (?:radio|television)_station
  (?:radio|television)_network political_party sect company corporation school college university publisher agency`,
  '\\((?:[a-z-]+ ){0,2}',
  '(?:\\)| :)',
);

/** Agencies whose names begin with "U.S." in direct order. */
export const isDirectAgency = wordList(
  String.raw`
  atomic_energy nuclear_regulatory fish_(?:and|&)_wildlife army_[a-z] geological_survey consumer_product census_bureau
  customs global government_(?:publishing|accountability) institute_of_peace news nav(?:al|y)_[a-z] small_business`,
  '^u\\. ?s\\. ',
  '',
);
