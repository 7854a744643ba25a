/** Places of publication that the country gazetteer does without, under the names that imprints give them. */
export const IMPRINT_PLACES: ReadonlySet<string> = new Set(
  `aachen altenburg altona bamberg bautzen bayreuth bochum breslau chemnitz coln cassel danzig dessau dortmund duisburg eisenach
  elberfeld erfurt erlangen esslingen flensburg giessen gorlitz gotha greifswald hanau konigsberg konstanz krefeld lubeck luneburg
  magdeburg mannheim meisenheim neuwied oldenburg olten opladen osnabruck pfullingen potsdam ravensburg reutlingen rostock saarbrucken
  schwerin sigmaringen stettin strassburg trier ulm wittenberg wolfenbuttel wuppertal klagenfurt aarau einsiedeln frauenfeld st_gallen winterthur
  amiens angers avignon besancon caen clermont_ferrand colmar le_mans le_puy limoges metz monaco monte_carlo mulhouse neuilly nice nimes
  orleans poitiers reims saint_etienne versailles gand gembloux namur tournai bruges malines mons luxembourg bale vienne moscu
  alicante almeria badajoz burgos cadiz cordoba gerona gijon la_coruna las_palmas leon lerida logrono oviedo palma palma_de_mallorca
  san_sebastian santander segovia tarragona toledo vigo vitoria mexico mejico guatemala panama san_jose san_juan merida maracaibo cali
  cuzco arequipa cochabamba sucre mendoza tucuman santa_fe concepcion ciudad_trujillo toluca morelia jalapa braga evora bahia salvador
  fortaleza petropolis belem campinas ancona bergamo cagliari catania ferrara livorno lucca mantova messina novara parma pavia perugia
  ravenna rimini spoleto trento trieste udine urbino vicenza arnhem baarn bussum delft deventer haag hilversum kampen leeuwarden leyde
  maastricht s_hertogenbosch tilburg wageningen zutphen zwolle kbh kiobenhavn abo tromso upsala lwow wilno bialystok bydgoszcz olsztyn opole
  szczecin warszawie krakowie poznaniu lwowie olomouc ostrava plzen brne martin kosice szeged debrecen
  m l spb moskve s_peterburge sanktpeterburg peterburg kharkov lvov irkutsk saratov sverdlovsk tomsk voronezh rostov rostov_na_donu gorkii
  kishinev frunze dushanbe ashkhabad ufa perm omsk iaroslavl vladivostok petrozavodsk kuibyshev tiflis tallin parizh niu_iork miunkhen
  amstelodami antverpiae argentorati basileae berolini bonnae cantabrigiae coloniae florentiae francofurti genevae gottingae halae hauniae
  holmiae ienae lovanii lugduni lutetiae lutetiae_parisiorum matriti mediolani monachii neapoli norimbergae patavii stutgardiae taurini
  tubingae turici upsaliae venetiis vindobonae venetia vinegia westminster newark singapore canton nanking nan_ching tientsin
  ansbach aschaffenburg berchtesgaden biberach boppard bottrop brandenburg celle coburg cottbus detmold donauworth duren eichstatt
  emden emsdetten freiberg freising friedberg fulda furth gelsenkirchen gera goslar hagen halberstadt hamm heidenheim heilbronn
  herford herne husum ingolstadt iserlohn kaiserslautern kallmunz karl_marx_stadt kempten kevelaer koblenz kronberg lahr landshut
  langensalza leverkusen limburg lindau ludwigsburg ludwigshafen marbach meiningen meissen memmingen minden monchengladbach
  naumburg neukirchen neumunster neuss neustadt nordlingen offenbach offenburg passau pforzheim plauen posen quedlinburg ratingen
  recklinghausen rosenheim rudolstadt siegburg siegen soest speyer starnberg stralsund wetzlar wilhelmshaven witten worms zittau zwickau
  bozen brixen bregenz eisenstadt krems st_polten chur liestal schaffhausen solothurn thun zug vaduz
  abbeville agen aix ajaccio albi alencon angouleme annecy arras aurillac autun auxerre bar_le_duc bastia bayeux bayonne beauvais
  belfort beziers blois boulogne bourg bourges brest cahors cambrai cannes carcassonne chalons chambery chartres chateauroux
  cherbourg douai epinal evreux la_rochelle laon laval le_havre macon montauban montbeliard moulins nevers niort nogent_le_rotrou
  pau perigueux perpignan quimper rodez roubaix saint_brieuc saint_denis saint_omer saint_quentin sceaux toulon troyes valence
  valenciennes vannes villeneuve_d_ascq charleroi verviers louvain_la_neuve vevey la_chaux_de_fonds sion sherbrooke trois_rivieres
  albacete alcala_de_henares avila caceres castellon ciudad_real cuenca el_escorial huelva huesca jaen jerez la_laguna lugo orense
  palencia pontevedra reus sabadell santa_cruz_de_tenerife soria teruel tortosa vich zamora aguascalientes campeche chihuahua
  cuernavaca culiacan guanajuato hermosillo oaxaca queretaro saltillo san_luis_potosi tuxtla_gutierrez veracruz villahermosa zacatecas
  bahia_blanca corrientes jujuy mar_del_plata parana salta antofagasta valdivia vina_del_mar ayacucho huancayo trujillo oruro potosi
  barranquilla bucaramanga cartagena manizales popayan tunja ambato loja barquisimeto maracay camaguey matanzas santa_clara santiago_de_cuba
  arkhangelsk astrakhan barnaul blagoveshchensk briansk cheboksary cheliabinsk chita dnepropetrovsk donetsk ekaterinburg elista
  groznyi iakutsk ioshkar_ola iurev ivanovo izhevsk kalinin kaliningrad kaluga kemerovo khabarovsk kharbin kirov kostroma krasnodar
  krasnoiarsk kursk magadan maikop makhachkala murmansk nalchik nizhnii_novgorod novgorod ordzhonikidze orel orenburg penza pskov
  riazan samara saransk sevastopol simferopol smolensk stalinabad stalingrad stavropol syktyvkar tambov tiumen tula tver ulan_ude
  ulianovsk uzhgorod vladimir volgograd vologda peterburge sankt_peterburge pg praga belgrad
  s_hage nyu_york nyu_iork varshe vilne`
    .split(/\s+/)
    .map((name) => name.replaceAll('_', ' ')),
);
