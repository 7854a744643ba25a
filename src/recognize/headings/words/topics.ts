import { wordList } from './wordList';

/** What follows the comma of an inverted topic: a people, a period, a faith or a kind. */
export const isInvertedAdjective = wordList(
  String.raw`
  \w{3,}(?:ical|ional|ural|tive|tory|ary_\w+|ous|istic|ese|esque|aic|atic|etic|onic|anic|ntal|ial|ular|ized|ated|ible|able)
  concrete plastic nomadic mineral (?:sub-|trans-|pre-|post-)\w+ islamic vietnamese cambodian ethiopian moroccan burmese abstract african akkadian albanian american ancient anglo-\w+ animal applied arab arabic argentine armenian asian
  assyro-babylonian australian austrian aztec baltic baroque basque belgian bengali biblical black bolivian brazilian
  british buddhist bulgarian byzantine canadian caribbean catalan catholic celtic central chilean choice civil classic
  colombian commercial compulsory coptic criminal croatian cuban czech danish decorative domestic dutch early east\w*
  economic effect_of\w* egyptian electric elementary english estonian etruscan european finnish flemish folk foreign fossil
  french gaelic gay georgian german gothic greek haitian hebrew hellenistic higher hindi hindu hispanic human hungarian
  icelandic indian indic indonesian industrial inorganic iranian irish islamic israeli italian jewish korean latin
  latvian legal lithuanian marine maya medieval mexican military minoan modern mogul moral municipal muslim mycenaean
  naval negro new_zealand nigerian nonlinear norse north\w* norwegian old oriental organic pakistani papal persian peruvian
  philippine polish prehistoric preschool primary primitive protestant public renaissance rococo roman romanian
  rumanian rural russian sanskrit scandinavian scientific scottish secondary semitic serbian slavic slovak slovenian
  social south\w* soviet spanish sumerian swedish swiss thai the theory_of tibetan tropical turkish ukrainian urban urdu
  alsatian andalusian bavarian belarusian bohemian breton castilian corsican costa_rican dominican ecuadorian french-canadian
  galician gallo-roman germanic guatemalan moorish nicaraguan paraguayan provencal prussian puerto_rican salvadoran saxon tatar
  uruguayan venezuelan victorian viking visual welsh west\w* wild yiddish yoruba yugoslav`,
  '^',
  '(?:[.,]|$| \\(|[ -](?:american|african|asian|indian|european|christian|\\(|and |[a-z]+$))',
);

/** Forenames that look like such adjectives. */
export const isAdjectiveOrForename = wordList(
  'christian roman german norman therese maya gay black rural',
  '^',
  '\\.?$',
);

/** The endings of English abstract nouns and plurals, which surnames seldom have. */
export const isCommonNoun = wordList(
  String.raw`
  \w+(?:tion|sion|ology|ography|ophy|ism|ics|ture|ment|ity|ship|ness|istry|ists|ence|ance|ing|ies|ians)s? arts? authors
  insurance children poets poetry drama fiction law ethics civilization coins pottery painters music medicine science women men church
  cookery cooking songs tales proverbs names manuscripts inscriptions philosophers novelists dramatists architects`,
  '^',
  '$',
);

/** Events, peoples, structures and doctrines, which are topics although they are capitalized. */
export const isCapitalizedTopic = wordList(String.raw`
  wars? battles? campaigns? siege revolution rebellion revolt uprising insurrection massacre riots? strike affair crisis
  incident invasion trials? scandal controversy conflict disaster earthquake hurricane flood fire attacks? spill purchase
  holocaust crusades? indians americans americanos peoples? language dialect doctrine renaissance awards? prizes? medal
  day bridge era deal boycott question mutiny plot raid bombing accident operation`);

export const hasTitleQualifier = wordList(
  String.raw`
  (?:motion_picture|television_program|radio_program|computer_file|electronic_resource|choreographic_work|comic_strip)s?
  series serial newspaper periodical magazine journal poem play tale romance epic anglo-saxon_poem online`,
  '\\(',
  '(?:\\)| :)',
);

/** Sacred books, anonymous classics and treaties, which are entered under their titles. */
export const isClassicTitle = wordList(
  String.raw`
  bible koran quran qur'an talmud(?:_[a-z]+)? mishnah midrash(?:_[a-z]+)* tosefta zohar haggadah siddur mahzor avesta
  dead_sea_scrolls nag_hammadi_codices apocryphal_books book_of_(?:mormon|the_dead|common_prayer|kells) vedas upanishads
  puranas bhagavad_?gita mahabharata tripitaka tipitaka adi-granth panchatantra yi_jing i_ching shi_jing arabian_nights
  heliand cuchulain igor_tale kudrun hildebrandslied tristan cid amadis_de_gaula celestina poema_de[a-z_]* ramayana
  table_ronde perceval huon_de_bordeaux eulenspiegel povest_vremennykh_let primary_chronicle domostroi beowulf nibelungenlied edda(?:_[a-z]+)? kalevala mabinogion gilgamesh everyman mother_goose popol_vuh
  anglo-saxon_chronicle domesday_book magna_carta federalist gawain_and_the_grene_knight reynard_the_fox
  lazarillo_de_tormes slovo_o_polku_igoreve aucassin_et_nicolette (?:roman|chanson|cantar)_de_[a-z_']+ corpus_juris_[a-z]+
  lord's_prayer ten_commandments (?:apostles'|nicene)_creed [a-z]+_saga treaty_(?:of|on|between)_.* codex_.*
  general_agreement_on_.* .*_agreement_\(\d.* convention_(?:on|for)_.*\(\d{4}(?:_[a-z]+\.?_\d+)?\)
  microsoft_(?!corp)[a-z0-9_]+ adobe_(?:photoshop|acrobat|illustrator) linux unix new_york_times`,
  '^',
  '(?:\\.|$| \\()',
);

/** Named ground, ways and sites, which are geographic subjects. */
export const isNamedGround = wordList(
  String.raw`
  park parks forest forests wilderness reservation reservoir refuge preserve reserve seashore lakeshore battlefield
  monument memorial trail road highway parkway street avenue canal waterway dam pass glacier volcano cave caves springs
  marsh swamp reef shelf lagoon inlet beach ridge plain lowlands highlands frontier borderlands mine base site area region
  formation shale sandstone limestone aquifer supergroup seaway watershed front field fork branch oblast krai raion guberniia voivodeship prefecture sanctuary cemetery range river valley coast`,
  ' ',
  '$',
);

/** A heading that a place follows as a topic would, not as a subdivision of place. */
export const takesNoPlace = wordList(
  String.raw`translations_(?:into|from).* characters conversation_and_phrase_books versions`,
  '^',
  '$',
);

export const isEnglish = wordList(
  String.raw`of the and for on with from \w{3,}(?:ing|ity|ogy|ly|ment)s?`,
  '(?:^| )',
  '(?: |$)',
);

/** The usual names of newspapers and magazines. */
export const namesPeriodical = wordList(
  String.raw`
  (?:[a-z]+_){0,2}(?:[a-z]*(?:zeitung|blatt|blatter|hefte|anzeiger|rundschau)|gazeta|pravda|vedomosti|obozrenie)
  (?:gazette|gaceta|diario|correo|courrier|mercure|mercurio)(?:_[a-z']+){0,3} (?:le_|la_|el_|l')?(?:figaro|monde|temps|humanite|prensa|nacion)`,
  '^',
  '(?:\\.?$| \\(|, )',
);

/** First words of serials and reference works. */
export const isTitleOpening = wordList(
  String.raw`
  census_of encyclop\w+ dictionary life_of history_of revue revista rivista zeitschrift jahrbuch annales annali anales
  anuario annuaire cuadernos quaderni beitrage mitteilungen archiv_fur vestnik zhurnal voprosy izvestiia zapiski`,
  '^',
);
