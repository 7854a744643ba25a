/** Reads `code name,name` entries parted by bars or line breaks. Names are given as `foldName` leaves them. */
function byName(entries: string): ReadonlyMap<string, string> {
  return new Map(
    entries
      .trim()
      .split(/[|\n]/)
      .flatMap((entry) => {
        const space = entry.indexOf(' ');
        return entry
          .slice(space + 1)
          .split(',')
          .map((name) => [name, entry.slice(0, space)] as const);
      }),
  );
}

/** What follows a city, beyond the names in the country code list: abbreviations, postal codes and counties. */
export const QUALIFIERS = byName(`
alu ala,al|aku ak|azu ariz,az|aru ark,ar|cau calif,cal,ca|cou colo,co|ctu conn,ct|deu del,de|dcu d c,dc|flu fla,fl
gau ga|hiu hi|idu ida,id|ilu ill,ills,il|inu ind,in|iau ia|ksu kan,kans,ks|kyu ky|lau la|meu me|mdu md|mau mass,ma
miu mich,mi|mnu minn,mn|msu miss,ms|mou mo|mtu mont,mt|nbu neb,nebr,ne|nvu nev,nv|nhu n h,nh|nju n j,nj
nmu n m,n mex,nm|nyu n y,ny,new york,l i|ncu n c,nc|ndu n d,n dak,nd|ohu o,oh|oku okla,ok|oru or,ore,oreg
pau pa,penn,penna|riu r i,ri|scu s c,sc|sdu s d,s dak,sd|tnu tenn,tn|txu tex,tx|utu ut|vtu vt|vau va
wau wash,wa,washington|wvu w va,wv|wiu wis,wisc,wi|wyu wyo,wy|pr p r|abc alta,ab|bcc b c,bc|mbc man,mb|nkc n b
nfc nfld,newfoundland|nsc n s,ns|onc ont,on|pic p e i|quc que,p q,qc,quebec|snc sask|ntc n w t|ykc yukon|xna n s w,nsw
vra vic,vict|qea qld|tma tas|xra s aust|wea w a,w aust|aca a c t,act
enk eng,engl,middlesex,middx,mddx,surrey,sussex,east sussex,west sussex,essex,kent,herts,hertfordshire,hants
enk hampshire,bucks,buckinghamshire,berks,berkshire,oxon,oxfordshire,devon,dorset,somerset,suffolk,yorks,yorkshire
enk lancs,lancashire,cheshire,glos,gloucestershire,wilts,wiltshire|stk scot|nik n ireland
xxk uk,u k,great britain,gt brit|xxu usa,u s a,u s,us|gw ger,deutschland,west germany
ne holland,nederland,the netherlands,neth|sz switz,schweiz,suisse|sp espana|it italia|bl brasil|mx d f,mex|nz n z
ru russia,r s f s r|ko korea,south korea|xr czechia|ce ceylon|ie eire,ire|at aust|vc vatican,citta del vaticano
br myanmar|rm rumania
`);

/** Cities that an imprint names without a qualifier. */
export const CITIES = byName(`
nyu new york,new york city,nueva york,albany,brooklyn,bronx,buffalo,ithaca,garden city,syracuse,dobbs ferry
nyu nyu york,new rochelle,white plains,mineola,armonk|dcu washington|mau boston,amherst
ilu chicago,urbana,evanston,carbondale,champaign,dekalb|pau philadelphia,phila,pittsburgh,harrisburg,university park
cau san francisco,los angeles,berkeley,stanford,sacramento,san diego,palo alto,beverly hills,santa barbara
cau santa monica,pasadena,oakland,menlo park,thousand oaks,hollywood|mdu baltimore,annapolis,bethesda,lanham
ctu new haven,hartford,westport|nju princeton,new brunswick,englewood cliffs,trenton,hoboken,metuchen,totowa,upper saddle river
ohu cleveland,cincinnati,columbus,dayton,akron|miu detroit,ann arbor,grand rapids,lansing,east lansing
mnu minneapolis,st paul,saint paul|mou st louis,saint louis,jefferson city|inu indianapolis,bloomington,notre dame
wiu madison,milwaukee|wau seattle,olympia,tacoma,spokane
txu austin,dallas,houston,san antonio,fort worth,college station,el paso,waco|tnu nashville,knoxville,memphis
gau atlanta,savannah|lau new orleans,baton rouge|ncu chapel hill,raleigh,charlotte
vau charlottesville,williamsburg,reston|cou denver,boulder,colorado springs|azu tucson,phoenix,tempe|nmu albuquerque
oku norman,oklahoma city,tulsa|utu salt lake city,provo|hiu honolulu|riu providence|kyu louisville,frankfort
flu miami,gainesville,tallahassee,boca raton,tampa,orlando|iau iowa city,des moines,ames,dubuque|ksu topeka,wichita
nbu omaha,lincoln|oru eugene,corvallis|alu tuscaloosa|aru little rock|idu boise|nvu reno,las vegas
aku anchorage,juneau,fairbanks|onc toronto,ottawa,don mills|quc montreal,quebec|bcc vancouver|abc edmonton,calgary
mbc winnipeg|nsc halifax|snc regina,saskatoon
enk london,londres,londini,londra,oxford,oxonii,cambridge,harmondsworth,manchester,liverpool,leeds,birmingham,bristol
enk leicester,sheffield,nottingham,basingstoke,houndmills,chichester,aldershot,abingdon,farnham,cheltenham
enk newton abbot,newcastle upon tyne,brighton,woodbridge,milton keynes|stk edinburgh,glasgow,aberdeen,dundee
wlk cardiff,caerdydd,swansea,aberystwyth|nik belfast|ie dublin,baile atha cliath,cork,shannon
fr paris,parisiis,lyon,lyons,marseille,bordeaux,toulouse,strasbourg,grenoble,lille,rennes,montpellier,nancy,nantes
fr rouen,dijon,tours,aix en provence,arles
gw berlin,leipzig,lipsiae,munchen,muenchen,munich,stuttgart,frankfurt,hamburg,koln,cologne,bonn,heidelberg,gottingen
gw tubingen,wiesbaden,darmstadt,dusseldorf,dresden,hildesheim,mainz,freiburg,munster,hannover,weimar,jena,halle
gw nurnberg,wurzburg,braunschweig,bremen,karlsruhe,kassel,marburg,baden baden,weinheim,bielefeld,paderborn
gw regensburg,augsburg,gutersloh,essen,kiel,ostfildern,reinbek|au wien,vienna,graz,salzburg,innsbruck,linz
sz zurich,bern,berne,basel,geneve,geneva,lausanne,neuchatel,luzern,fribourg,cham
ne amsterdam,the hague,hague,s gravenhage,den haag,la haye,leiden,leyden,lugduni batavorum,rotterdam,utrecht
ne dordrecht,groningen,haarlem,assen,nijmegen
be bruxelles,brussels,brussel,antwerpen,antwerp,anvers,louvain,leuven,gent,ghent,liege,brugge,turnhout
it roma,rome,romae,milano,milan,firenze,florence,torino,turin,napoli,naples,venezia,venice,bologna,padova,genova
it palermo,bari,pisa,verona,brescia,modena,siena
sp madrid,barcelona,sevilla,seville,valencia,salamanca,zaragoza,bilbao,granada,valladolid,pamplona,malaga,murcia
sp santiago de compostela|po lisboa,lisbon,porto,coimbra|dk kobenhavn,kjobenhavn,copenhagen,aarhus,arhus,odense
sw stockholm,uppsala,lund,goteborg,malmo|no oslo,christiania,kristiania,bergen,trondheim|fi helsinki,helsingfors,turku
ic reykjavik|pl warszawa,warsaw,krakow,cracow,wroclaw,poznan,lodz,gdansk,lublin,katowice,torun
xr praha,prague,prag,praze,brno|xo bratislava|hu budapest|rm bucuresti,bucharest,cluj,iasi|bu sofia,sofiia
rb beograd,belgrade,novi sad|ci zagreb|xv ljubljana|bn sarajevo|xn skopje|aa tirana,tirane
gr athens,athenai,athenais,athina,athena,thessalonike
ru moskva,moscow,moscou,leningrad,sankt peterburg,s peterburg,st petersburg,petrograd,novosibirsk,kazan
un kiev,kyiv,lviv,kharkiv,odessa|bw minsk|lv riga|li vilnius,kaunas|er tallinn,tartu|gs tbilisi|ai erevan,yerevan
aj baku,baki|uz tashkent,toshkent|kz alma ata,almaty|tu istanbul,ankara,izmir|is jerusalem,yerushalayim,tel aviv,haifa
le beirut,bayrut,beyrouth|sy damascus,dimashq|iq baghdad|jo amman|su riyadh,al riyad|ir tehran,tihran,teheran,qum
ua cairo,al qahirah,le caire,misr|mr rabat,al rabat,casablanca|ae alger,algiers|ti tunis
ii delhi,new delhi,dilli,nai dilli,bombay,mumbai,calcutta,kolkata,madras,chennai,allahabad,poona,pune,bangalore
ii mysore,trivandrum,varanasi,lucknow,jaipur,ahmedabad,patna|pk karachi,lahore,islamabad|bg dacca,dhaka|ce colombo|np kathmandu
ja tokyo,kyoto,osaka,nagoya,yokohama
cc beijing,peking,pei ching,peiping,shanghai,shang hai,nanjing,tianjin,guangzhou,chengdu,wuhan,hangzhou,hong kong
cc xianggang,hsiang kang,chongqing,shenyang,jinan,xian|ch taipei,taibei,tai pei|ko seoul,soul|th bangkok,krung thep|io jakarta,djakarta,bandung,yogyakarta
ph manila,quezon city|my kuala lumpur|vm hanoi,ha noi,saigon|br rangoon
at sydney,melbourne,canberra,brisbane,adelaide,hobart|nz wellington,auckland,christchurch,dunedin
sa cape town,kaapstad,johannesburg,pretoria,durban|nr lagos,ibadan|gh accra|ke nairobi|ug kampala|tz dar es salaam
et addis ababa|sj khartoum|sg dakar|rh harare|za lusaka|mx ciudad de mexico,mexico city,guadalajara,monterrey,puebla,xalapa
cu habana,la habana,havana|ag buenos aires,la plata,rosario
bl rio de janeiro,sao paulo,brasilia,porto alegre,belo horizonte,recife,curitiba
cl santiago,santiago de chile,valparaiso|pe lima|ck bogota,medellin|ve caracas|uy montevideo|ec quito,guayaquil
bo la paz|py asuncion|nq managua|ho tegucigalpa|es san salvador|dr santo domingo|ht port au prince|pr rio piedras
`);
