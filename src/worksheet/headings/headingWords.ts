import { fold } from '../../record/words';

/** A test for any of the space-separated patterns, in which `_` is a space, against folded text. */
function anyOf(patterns: string, before: string, after: string): (text: string) => boolean {
  const pattern = new RegExp(`${before}(?:${patterns.trim().split(/\s+/).join('|').replaceAll('_', ' ')})${after}`);
  return (text) => pattern.test(fold(text));
}

const isFunctionWord = anyOf(
  String.raw`
  authors? eds? editors? tr trans translators? comps? compilers? illus ill illustrators? arr arrangers? adapters?
  artists? cartographers? collectors? commentators? composers? contributors? creators? dedicatees? designers? donors?
  engravers? honou?rees? interviewe[er]s? librettists? narrators? organizers? owners? performers? photographers?
  printers? producers? publishers? reporters? respondents? praeses sponsors? plaintiffs? defendants? appellants?
  appellees? complainants? petitioners? claimants? libell?ants? libell?ees? issuing_body sponsoring_body
  host_institution writer_of_[a-z_]+ author_of_(?:intro|afterword|foreword)[a-z]*`,
  '^(?:(?:joint|jt\\.|supposed|former|assistant) )?',
  '(?:[.,]|$|-| and | & | of compilation)',
);

/** "ed.", "joint author", "defendant-appellant". A relator is never capitalized as a title would be. */
export function isRelator(text: string): boolean {
  return /^(\p{Ll}|(Joint \w+|Ed|Tr|Comp|Illus)\.?$)/u.test(text) && isFunctionWord(text);
}

/** Rank, office, address and the like: what the Manual puts in a personal name's ‡c. */
export const isPersonalTitle = anyOf(
  String.raw`
  sir dame lord lady mr mrs miss ms mme mlle dr jr sr pere fils saint st brother sister father mother rabbi pope bp abp
  bishop archbishop cardinal abbot king queen emperor empress prince princess duke duchess earl count countess viscount
  marquis marquess baron baroness bart graf grafin freiherr furst comte comtesse vicomte duc marquise conde conte
  marques kniaz sultan shah czar consort swami sri hon rev pseud known_as called of the`,
  '^\\(?',
  '(?![a-z-])',
);

export const isFormSubheading = anyOf(
  String.raw`
  laws,?_statutes laws,?_etc liturgy_and_ritual treaties constitution(?=[.,]|$|_\() charters?(?=[.,]|$) ordinances
  mss\. manuscript\. legend(?=\.|$) spurious_and_doubtful_works declaration_of_independence articles_of_confederation
  in_fiction,?_drama`,
  '^',
  '',
);

/** Words that name an organized body or one of its units. */
export const hasBodyWord = anyOf(
  String.raw`
  academ\w+ accademia administra\w+ agency akadem\w+ ambassade archiv\w+ army assembl\w+ associa\w+ asociacion
  authority bank banco banque bibliote\w+ bibliothe\w+ board branch bureau cabinet cent(?:er|re|ro) chamber church
  class_of club colleg\w+ comi[st]\w+ commi[st]\w+ company congres\w* conse[ij]\w+ corporation corps council courts?
  delegation depart\w+ dept direc[ct]ion division embassy facult\w+ federa[tc]ion foundation fondation fund galler\w+
  \w*gesellschaft government hospital house inc institu\w+ laborator\w+ league legislature library ltd minist\w+
  \w*ministerium muse[eo] \w*museum muzei navy observator\w+ office oficina organi[sz]ation parliament party president
  press school secretar\w+ section senate servi[cz]\w+ societ\w+ sociedad station subcommittee survey synods? union
  unit univers\w+ uniwers\w+ \w*verband \w*verein`,
  '\\b',
  '\\b',
);

/** An office that is entered under its government as a body is. */
export const isOfficer = anyOf(
  String.raw`
  adjutant attorney auditor comptroller controller engineer geologist governor inspector mayor police sovereigns?
  superintendent surveyor treasurer treasury`,
  '^(?:(?:state|city|county) )?',
  '(?:[ -]general)?(?:[.,]|$| of | \\()',
);

/** The general subdivisions that are met most, spelled out or as LC abbreviated them. */
export const isUsualSubdivision = anyOf(
  String.raw`
  addresses,_essays antiq(?:uities)? bibl(?:iography)? bio-bibl(?:iography)? biog(?:raphy)? boundaries census
  civilization commerce congresses criticism_and_interpretation descr(?:iption)?\.?_(?:and|&) dictionaries
  direct(?:ories)? econ(?:omic)?\.?_(?:condit|policy)[a-z]* exhibitions fiction for(?:eign)?\.?_rel(?:ations)?
  genealogy guide-?books hist(?:ory)? intellectual_life juvenile maps period(?:icals)? pictorial_works
  pol(?:itics)?\.?_(?:and|&) population soc(?:ial)?\.?_(?:life|condit)[a-z]* sources stat(?:istics)?`,
  '^',
  '(?:[.,]|$| (?:gov|trav|and c|& c|fiction|lit))',
);

/** The subdivisions that MARC 21 codes as a form, in ‡v. */
export const isFormSubdivision = anyOf(
  String.raw`
  abstracts anecdotes atlases bibliography bio-bibliography biography caricatures_and_cartoons case_studies cases
  catalogs commentaries concordances congresses conversation_and_phrase_books correspondence diaries dictionaries
  directories drama early_works_to_1800 encyclopedias exhibitions fiction glossaries,_vocabularies,_etc guide-?books
  handbooks,_manuals,_etc humor illustrations indexes interviews juvenile_(?:fiction|literature|poetry|drama)
  laboratory_manuals maps miscellanea periodicals personal_narratives(?:,_[a-z]+)? pictorial_works poetry popular_works
  portraits problems,_exercises,_etc quotations sermons sources statistics tables terminology textbooks texts
  translations_into_[a-z]+`,
  '^',
  '\\.?$',
);

/** Words that name a publication rather than a body. */
export const hasTitleWord = anyOf(
  String.raw`
  annals annual bulletins? boletin cahiers? catalog(?:ue)?s? circulars? collection contributions? documents? handbooks?
  journal memoirs? monographs? occasional papers? proceedings publica[tc]ion(?:es|s)? \w*reihe reports? review schriften
  series? studies transactions trudy veroffentlichung(?:en)? yearbook`,
  '\\b',
  '\\b',
);

/** "no. 10", "v. 1, no. 4", "Bd. 28", "4107". */
export const isSeriesNumber = anyOf(
  String.raw`\d (?:no|nos|nr|n|num|v|vol|bd|heft|t|tome|pt|fasc|vyp|new_ser|n\.[fs]|ser)\.?,?_?(?:\d|[ivxl]+\b|no|v\.|bd)`,
  '^\\[?',
  '',
);

/** The pronoun that stands for the main entry in a series statement. */
export const PRONOUN = /^\(?(?:His|Her|Its|Their)\b:?/;
