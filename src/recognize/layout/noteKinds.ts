import { fold } from '../../record/words';

const either = (words: string): string =>
  `(?:${words
    .trim()
    .split(/\s*[|\n]\s*/)
    .join('|')})`;

// The patterns are matched against text in lower case without accents.
const HOLDS = either(
  `includes?|including|contains?|with|comprend|contient|enthalt|mit|incluye|contiene|inclui|include|bevat`,
);
const REFERENCES = either(`
  b[il1]bl[il1]ogr|bibliograf|bibli[yj]ogra|webliogra|discogra|filmogra|videogra|reference list|references\\b|literature cited|works cited|sources\\b|authorities|reading list
  further reading|suggested reading|selected reading|works consulted|books consulted|list of (?:\\S+ ){0,3}(?:works|books|writings|publications)
  literatur(?:\\b|verz|ang|hin|nach|a\\b)|literatuur|litteratur|schrifttum|quellen|ouvrages (?:cites|consultes)|obras (?:citadas|consultadas|del?)|(?:oeuvres|ouvrages) d[eu]|werke|(?:books|works|writings|publications) (?:by|of)
  travaux d[eu]|ouvrages a consulter|schriften|veroffentlichungen|benutzte|autores (?:citados|consultados)|publicaciones del?|trudy|pechatnye raboty
  fuentes|referencias|spisok|istochniki|ukazatel.? lit|irodalom|pismiennictwo`);
const PAGES = String.raw`(?:\b(?:p|pp|pages?|leaves|leaf|l|s|v)\b\.? ?\[?[\divxlc]|at (?:the )?end)`;

const BIBLIOGRAPHY = new RegExp(
  String.raw`^["[]?(?:(?:selected?|annotated|brief|short|general) )?(?:b[il1]bl[il1]ogr(?!aphy section)|bibliograf|discogr|filmogr|videogr|literaturverz|literaturang)|^${HOLDS}\b[^.]{0,70}(?:b[il1]bl[il1]ogra|discogra|filmogra|references)|^[^:]{0,90}${REFERENCES}.{0,90}(?::|\().{0,12}${PAGES}|^references\b|^(?:notes|notas|note|referenci?[ae]s|indications|orientation) bibliogra|^[^.]{0,60}bibliographical (?:references|f?o?o?t?-?notes)`,
);
const THESIS = new RegExp(
  String.raw`^${either(`
  thesis|theses|these|tesis|tese|tesi|diss\\b|dissertation|inaug|habilitationss|proefschrift|academisch proefschrift
  zugl(?:\\.|eich)[^"]{0,80}(?:diss|habil)|habil\\.|promotionsarbeit|diplomarbeit|akademische abhandlung|dissertatsiia
  memoi?ri?[ae] (?:de (?:prueba|licenc|maitrise)|\\((?:licenc|maitrise|dipl))|tesina
  akademisk avhandling|akad\\. ?avh|avtoreferat|doctoral (?:thesis|diss)|ph\\. ?d\\.`)}(?! [a-z]+ (?:are|were|is|was)\b)`,
);

const CONTENTS = /^(?:(partial|incomplete) )?c[o0]ntents\s*(?:[.:]\s*(?:--|[—–-])?|--|—)\s*/i;
export const SUMMARY = /^(?:summary|abstract|annotation)\s*(?::|\.?--|\.?—)\s*/i;
export const BOOK_NUMBER = /^(?:[I1l]?SBN)[:\s]*(?=\d)/;

const KINDS: readonly (readonly [tag: string, pattern: RegExp])[] = [
  ['CON', CONTENTS],
  ['CON', /^(?:inhalt|sommaire|contenido|indice|soderzhanie|conteudo|inhoud) ?(?::|\.?--|\.?—)/],
  ['ANN', SUMMARY],
  ['DIS', THESIS],
  [
    'BND',
    /^(?:bound (?:together )?with\b|issued with(?::| (?:his|her|the author's) )|with(?::|,? as issued| this is bound| which is bound| (?:his|her|the author's) )|relie avec|encuadernado con|angebunden)/,
  ],
  ['LIM', /^(?:for official use only|restricted[.:]|not for (?:general )?(?:distribution|circulation))/],
  ['BIB', BIBLIOGRAPHY],
];

/** The mnemonic that a note's wording calls for. */
export function noteTag(note: string): string {
  const text = fold(note.slice(0, 300));
  const tag = KINDS.find(([, pattern]) => pattern.test(text))?.[0] ?? 'GEN';
  return tag === 'DIS' && /^these [a-z]{3}/.test(note.toLowerCase()) ? 'GEN' : tag;
}

const HINT = new RegExp(`${REFERENCES}|^"[^"]*": ${PAGES}`);

/** True for a general note that could as well be a bibliography note. */
export function hintsAtReferences(note: string): boolean {
  return HINT.test(fold(note.slice(0, 300)));
}

const OPENER = new RegExp(
  `^${either(`
  includes?\\b|bibliogr|discogr|(?:partial )?contents[.:]|summary:|summar(?:y|ies) in|i?sbn\\b|thesis|these \\(|tesis|diss\\.|inaug|bound with|with:
  cover title|caption title|spine title|half.title|running title|at head of|on (?:cover|spine|t\\.p)|added t\\.|title (?:from|on|romanized|also|in|transl|varies)
  translat(?:ion|ed) (?:of|from)|originally |first (?:published|ed)|previous(?:ly)? |reprint|rev\\. ed|revised ed|published (?:in|also|simul)|issued |errata
  text (?:in|of)|in [a-z]+(?:\\.| and | with )|[a-z]+(?:ish|an|ch|ese) (?:and|or) [a-z]+(?:ish|an|ch|ese)\\b|series statement|sequel to|based on|photo(?:copy|reprint)|microfi
  exhibition|catalog of|papers (?:from|presented)|proceedings of|vita\\.|limited ed|this (?:is a|book|work|edition|report)|accompanied by|no more published|shipping list|distributed|sponsored|prepared (?:for|by)|also (?:issued|published|available)
  lebenslauf|curriculum vitae|literaturverz|zugl\\.|habilitationss|extrait d|sonder(?:ab)?druck|separata|tirada aparte|paged continuously
  illustrated (?:cover|t\\.)|legends in|signatures:|(?:tom|tome|tomo|bd\\.) \\d[^.]* (?:has|have)
  illustrated lining|maps? on lining|colophon|vols?\\. \\d[^.]* (?:has|have)|"[^"]{0,90}": p`)}`,
);

/** True when the words are a usual opening of a note. */
export function opensNote(text: string): boolean {
  return /^[\p{Lu}"]/u.test(text) && OPENER.test(fold(text.slice(0, 110).replace(/\s/g, ' ')));
}
