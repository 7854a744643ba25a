import { wordList } from './wordList';

/** Places that no country code or imprint names. */
export const isOtherPlace = wordList(
  String.raw`
  earth(?:_\(planet\))? moon sun solar_system [a-z_]+_\((?:planet|satellite|viceroyalty|regency|khanate|principality)\)
  [a-z-]+-speaking_countries [a-z]+,_(?:lesser|greater|pacific|valley_of) (?:eastern|western)_front benelux_countries
  [a-z_]+_(?:a\.)?s\.(?:f\.)?s\.r argentine_republic dutch_east_indies straits_settlements saar(?:land)? ruhr soviet_central_asia latin_orient
  alsace-lorraine anjou aquitaine auvergne bearn berry champagne dauphine franche-comte gascony limousin picardy poitou
  savoy touraine vendee brabant wallonia friesland brandenburg franconia hanover mecklenburg palatinate pomerania
  schleswig-holstein swabia thuringia wurtemberg carinthia styria bukovina dalmatia istria ruthenia volhynia livonia
  artois beauce bourbonnais brie corse forez guyenne ile-de-france nivernais perigord quercy rouergue roussillon saintonge
  allgau breisgau eifel harz lusatia north_rhine-westphalia rhineland-palatinate baden-wurttemberg saxony-anhalt
  burgenland vorarlberg aargau grisons ticino valais vaud cantabria castilla-la_mancha castilla_y_leon la_mancha la_rioja
  majorca minorca guipuzcoa vizcaya baja_california coahuila nuevo_leon sinaloa tabasco tamaulipas chaco entre_rios
  abkhazia chuvashia mordovia ossetia udmurtia white_russia kuban
  apulia calabria campania friuli liguria piedmont umbria veneto etruria asturias basque_provinces extremadura navarre
  chiapas chihuahua jalisco michoacan oaxaca sonora antioquia bahia minas_gerais pernambuco rio_grande_do_sul amazonas
  bashkiria bessarabia buriatia chechnya daghestan kamchatka karelia sakhalin tatarstan yakutia kievan_rus muscovy
  anatolia kurdistan judea galilee phoenicia nubia thrace sparta troy pompeii ashanti sabah sarawak sulawesi luzon
  mindanao sinkiang yunnan szechwan hokkaido okinawa orissa mysore sikkim deccan highlands midlands`,
  '^',
  '\\.?$',
);

/** A division of a country in its own language, or one that its qualifier calls so. */
export const isDivision = wordList(String.raw`
  oblast guberniia krai raion okrug uezd voivodeship wojewodztwo landkreis regierungsbezirk sheng xian shi ken
  special_administrative_region autonomous_region`);

/** Subdivisions that are used under places, and seldom under anything else with a proper name. */
export const followsPlace = wordList(
  String.raw`
  descr(?:iption)? politics_(?:and|&)_government pol\._&_govt economic_(?:conditions|policy) econ\._condit foreign_relations
  history,_local church_history genealogy guide-?books gazetteers boundaries population antiquities buildings streets
  historic_houses kings_and_rulers rural_conditions`,
  '^',
);

/** The endings of towns and provinces, which English subdivisions do not have. */
export const endsAsPlace = wordList(
  'burgh? berg heim dorf stadt hausen bach ingen ville shire chester ford grad sk stan polis [dt]am [^aeiou]ton',
  '[a-z]{2}',
  '$',
);

/** General subdivisions of one word, which may follow a place and look like a smaller one. */
export const isOneWordSubdivision = wordList(
  String.raw`
  \w+(?:tion|sion|ment|[ao]logy|graphy|ometry|ism|ics|ure|ance|ence|ancy|ency|ity|ness|ship|ies|ists|ers|ors|ects)s?
  \w+(?:ing|[^aeiou]ed|ical|ive) abstracts accidents age aims almanacs analysis anatomy anecdotes archives art
  atlases audit awards behavior bishops books buildings calendars cartoons cases catalogs causes censuses census charts
  church claims classics clergy climate codes colonies commerce concordances congresses control costs costume courts
  crimes customs data databases dating death defenses design diagnosis diet digests diseases documents drama drawings
  drugs economy employees engravings estimates exhibits facsimiles fees films finance fires floods flora fauna folklore
  food forecasts forms gazetteers gods government grammar growth guidebooks guides habitat handbooks health heraldry
  history holidays homes humor hygiene imprints indexes influence interviews journeys labor language languages law
  laws legends life lists literature manuals manuscripts maps markets methods militia miscellanea missions models
  museums music name names newspapers officials origin outlines patents pensions periodicals philosophy photographs
  plans poetry police policy portraits posters prayers press prices problems programs public quality races rates records
  relics research reviews riots rites rules safety salaries schools scores seal sermons services siege slides software
  provinces regions republics cantons states staff faculty alumni students roots seeds eggs pests
  parasites wounds songs sources specimens standards statutes study style supply surveys tables taxes terms tests texts textbooks theory
  tombs tours trade transport travel trials use views wages women works yearbooks`,
  '^',
  '$',
);
