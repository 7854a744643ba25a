import { wordList, wordSet } from './wordList';

/** Words that belong to a name although they are in lower case. */
export const PARTICLES = wordSet(`
  a ab abu af al am ap av b bar bat ben bin bint d da dal dall dalla das de degli dei del dell della delle dem den der des
  di do dos du e el ha het i ibn l la las le les lo los mac op t te ten ter und v van vom von y z ze zu zum zur`);

/** Rank, office and address: what follows a name as a part of its own. */
export const isRank = wordList(
  String.raw`
  sir dame lord lady mr mrs miss ms mme mlle dr jr sr ph\._?d m\.d hon pres president rev capt col gen pseud pere fils saint blessed
  venerable apostle brother sister father mother rabbi pope antipope bp abp bishop archbishop patriarch metropolitan
  cardinal abbot abbess abbe king queen emperor empress prince princess duke duchess archduke archduchess elector
  grand_(?:duke|duchess|prince) earl count countess viscount viscountess marquis marquise marquess marchioness baron
  baroness baronne barone bart chief consort graf grafin freiherr freifrau freiin furst furstin herzog prinz ritter edler
  comte comtesse vicomte vicomtesse duc duchesse chevalier sieur seigneur madame conde condesa conte contessa duque duca
  marques marquesa marchese principe vizconde visconde barao fray frei sor kniaz kniaginia sultan shah czar tsar caliph
  shaykh maulana mahatma acharya pandit ha-(?:kohen|levi) siostra soeur frere schwester madre padre santa? sainte
  infant[ea] tsarevich velikii_kniaz ksiaze hrabia grof friherre greve jonkheer markgraf landgraf kurfurst konig kaiser
  roi reine rey reina pape papa imam swami sri maharaja dalai_lama called known_as of the \d+(?:st|nd|rd|th|d)_[a-z]+`,
  '^',
  '(?![a-z-])',
);

/** Ranks that are also forenames or begin them. */
export const isAlsoForename = wordList(
  'earl duke prince baron count bart gen col sri sultan shah hon imam marquis santa? rey reina roi papa kaiser (?:king|queen|bishop|lord|lady)_',
  '^',
);

/** Forenames under which saints and rulers are entered, with a byname after them. */
export const isRegnalName = wordList(
  String.raw`
  albertus alexander alfonso anthony augustine basil bernard catherine charles clement cyril dionysius edward elizabeth
  francis frederick gregory henry ignatius isabella ivan james joan johannes john justin louis margaret mary nicholas
  paul peter petrus philip richard teresa thomas vladimir william`,
  '^',
  ',$',
);

/** Persons who are entered under one name. */
export const isKnownByOneName = wordList(
  String.raw`
  aeschines aeschylus aesop anacreon apuleius archimedes aristophanes aristotle aristoteles averroes avicenna boethius
  buddha callimachus caravaggio colette confucius dante_alighieri demosthenes donatello epictetus epicurus euclid
  euripides galen gautama_buddha giotto herodotus hesiod hippocrates homer homerus horace isocrates jesus_christ juvenal
  laozi lao-tzu leonardo_da_vinci livy lucan lucian maimonides martial menander mencius michelangelo(?:_buonarroti)?
  moliere moses muhammad novalis origen ovid petrarch pindar plato plotinus plutarch plutarchus polybius ptolemy
  pythagoras quintilian raphael rembrandt[a-z_]* sacagawea sallust sappho socrates sophocles stendhal strabo terence
  tertullian theocritus theophrastus thucydides titian vergil virgil voltaire xenophon zoroaster`,
  '^',
  '[.,]?$',
);

/** A qualifier in parentheses that makes a name a person's. */
export const hasPersonQualifier = wordList(
  String.raw`
  spirit (?:fictitious|legendary|mythological|biblical)_(?:character|figure|patriarch|leader|prophet|matriarch) deity
  musician singer rapper artist painter poet writer author photographer illustrator actor actress family dynasty`,
  '\\((?:[a-z-]+ )?',
  '(?:\\)| :| from)',
);

/** A function that a person or body had in the work, in the old abbreviations and in RDA's words. */
export const isFunction = wordList(
  String.raw`
  (?:[a-z]+_){0,2}(?:body|institution|agency|jurisdiction) jurisdiction_governed (?:former_|current_)?owner copyright_holder autographer stereotyper typographer (?:[a-z]+_)?reviewer photography monitor
  signer dedicator papermaker printmaker woodcutter (?:degree_|thesis_)(?:supervisor|advisor) addressee abridger annotator architect
  author auth binder bookseller calligrapher cartographer colorist compiler consultant curator director distributor
  editor edt aut engraver etcher funder host illuminator illustrator interviewer interviewee inscriber investigator
  lithographer lyricist letterer moderator organizer patron presenter researcher reviser screenwriter sculptor speaker
  sponsor transcriber translator writer (?:book|cover)_designer joint_[a-z]+ hrsg bearb ubers red trad coord dir pref
  introd herausgeber verfasser auteur autor editeur`,
  '^',
  '(?:s?[.,]|$| of | and )',
);
