// Every name and pattern here is in the form that `foldName` leaves.

/** Places that have no country code: continents, regions, former states, provinces, and LC's abbreviations. */
export const OTHER_PLACES: readonly string[] = `
u s,us,u s a,gt brit,great britain,u s s r,ussr,d c,n y,new york city,america,americas,latin america,spanish america
europe,asia,africa,australasia,oceania,oceanica,polynesia,melanesia,eurasia,scandinavia,caribbean area,indies,antilles
middle east,near east,far east,orient,levant,east,west,south,northwest,southwest,middle west,midwest,new england
pacific area,pacific northwest,great plains,great lakes,great basin,appalachia,alps,andes,pyrenees,himalaya,sahara
caucasus,transcaucasia,siberia,tibet,manchuria,turkestan,indochina,arabia,mesopotamia,babylonia,assyria,palestine
persia,siam,ceylon,malaya,formosa,korea,myanmar,east timor,abyssinia,rhodesia,tanganyika,zanzibar,nyasaland,zaire
gold coast,ivory coast,belgian congo,dahomey,upper volta,swaziland,transvaal,natal,cape of good hope,cape verde
suriname,british guiana,british honduras,surinam,bermuda,newfoundland,labrador,yukon,acadia,new france,new spain,patagonia
confederate states of america,united arab republic,byzantine empire,holy roman empire,ottoman empire,gaul,carthage
russia,rumania,macedonia,czechia,czechoslovak republic,bohemia,moravia,silesia,transylvania,galicia,crimea,lapland
prussia,bavaria,saxony,baden,wurttemberg,hesse,westphalia,rhineland,austria hungary,tyrol,flanders,holland
normandy,brittany,burgundy,provence,alsace,lorraine,languedoc,sicily,sardinia,corsica,tuscany,lombardy,crete
catalonia,andalusia,castile,aragon,cornwall,yorkshire,lancashire,ulster,papal states,bengal,punjab,kashmir,kerala
gujarat,maharashtra,rajasthan,tamil nadu,uttar pradesh,bihar,assam,java,sumatra,borneo,bali,new guinea,tahiti,yucatan
arctic regions,antarctic regions,polar regions,sahel,trinidad,western hemisphere
tropics,foreign countries,developing countries,developed countries,underdeveloped areas
communist countries,islamic countries,arab countries,commonwealth countries,english speaking countries
european union countries,european economic community countries,oecd countries,former soviet republics`
  .trim()
  .split(/[,\n]/);

const COMPASS = '(?:(?:north|south) ?)?(?:east|west|north|south)(?:ern)?|central|upper|lower|middle|equatorial';

/** A word that makes a part of a known place. */
export const PART_OF = new RegExp(`^(?:${COMPASS}|french|british|dutch|portuguese|soviet) `);

/** A qualifier that tells the kind of place, or which part of it: "New York (State)", "Europe, Eastern". */
export const PLACE_KIND = new RegExp(
  `^(?:(?:(?:${COMPASS}) ?)+|new|old|state|city|town|province|colony|territory|ter|county|dept|district|canton|kingdom|duchy|` +
    'grand duchy|federation|federal district|republic|extinct city|ancient city|sub saharan|french speaking \\w+)$',
);

/** A name that begins or ends with the generic word for a natural feature or a district. */
export const FEATURE = new RegExp(
  String.raw`^(?:lake|mount|mt|cape|(?:gulf|bay|sea|isle|strait|islands) of(?: the)?) \w+(?: \w+)?$|` +
    String.raw`. (?:count(?:y|ies)|township|province|region|regions|area|states|island|islands|isles|river|creek|` +
    'valley|watershed|basin|delta|estuary|lake|lakes|bay|gulf|sea|ocean|sound|strait|channel|coast|peninsula|' +
    'mountains?|range|hills|plateau|plains?|desert|canyon|falls|harbor|gorge|district|parish|site|sheng|empire|' +
    'national (?:\\w+ )?(?:park|forest|monument|refuge|sanctuary))$',
);

/** Words of meetings, firms and institutions, which also take a place as their qualifier. */
export const NOT_A_PLACE = new RegExp(
  String.raw`\b(?:conferen\w+|symposium|colloqu\w+|seminar\w*|workshop|meeting|convention|exhibition|exposition|` +
    'festival|biennale|fair|forum|games|program|project|group|firm|trust|corp|system|network|studio|theat(?:er|re)|' +
    'orchestra|opera|cathedral|abbey|monastery|temple|hotel|galerie|galleria|kunst\\w+|collection|national(?! (?:\\w+ )?(?:park|' +
    'forest|monument|refuge|sanctuary))|command|plant|facility|farms|mosque|cemetery|team|international|friends|of american|for|organization)\\b',
);
