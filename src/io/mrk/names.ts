/** MARCMaker's names for the bytes of MARC-8. Each row counts on from its first byte; `/` sets off other names for one. */
const BYTE_ROWS: readonly (readonly [number, string])[] = [
  [0x1b, 'esc'],
  [0x8d, 'joiner nonjoin'],
  [0xa1, 'Lstrok Ostrok Dstrok THORN AElig OElig softsign/mlprime middot flat reg plusmn Ohorn Uhorn mlrhring/alif'],
  [0xb0, 'mllhring/ayn lstrok ostrok dstrok thorn aelig oelig hardsign/mlPrime inodot pound eth'],
  [0xbc, 'ohorn uhorn'],
  [0xc0, 'deg scriptl phono copy sharp iquest iexcl'],
  [0xe0, 'hooka grave acute circ tilde macr breve dot uml/diaer caron ring llig rlig rcommaa dblac candra'],
  [0xf0, 'cedil ogon/hookr dotb/vlineb dbldotb ringb/circb dblunder under commab/hookl rcedil breveb ldbltil rdbltil'],
  [0xfe, 'commaa'],
];

const NAMED = BYTE_ROWS.flatMap(([first, row]) =>
  row.split(' ').map((names, index) => [first + index, names.split('/')] as const),
);

export const BYTE_NAMES: ReadonlyMap<number, string | undefined> = new Map(NAMED.map(([byte, [name]]) => [byte, name]));

export const NAMED_BYTES: ReadonlyMap<string, number> = new Map(
  NAMED.flatMap(([byte, names]) => names.map((name) => [name, byte] as const)),
);

function pairs(table: string): [string, string][] {
  return table
    .trim()
    .split(/\s+/)
    .map((pair) => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)]);
}

/** The signs of the notation itself, other ASCII, and what follows `{esc}` to change the script. */
const ASCII = `
  dollar=$ bsol=\\ lcub={ rcub=} amp=& apos=' ast=* colon=: comma=, commat=@ equals== excl=! gt=> hyphen=- lpar=( lsqb=[
  lt=< num=# percnt=% period=. pipe=| plus=+ quest=? quot=" rpar=) rsqb=] semi=; sol=/ spcirc=^ spgrave=\` sptilde=~
  spundscr=_ squf=| verbar=| arab=(3 cjk=$1 cyril=(N greek=g hebrew=(2 latin=(B sub=b super=p`;

/** What MARCMaker could only approximate is read as the character that its name stands for. */
const SIGNS = `
  agr=α bgr=β ggr=γ asuper=ª osuper=º ordf=ª ordm=º brvbar=¦ bull=• cent=¢ curren=¤ Dagger=‡ dagger=† divide=÷ ETH=Ð
  euro=€ fnof=ƒ frac12=½ frac14=¼ frac34=¾ hellip=… IJlig=Ĳ ijlig=ĳ laquo=« raquo=» ldquo=“ rdquo=” rdquofh=“ rdquor=”
  lsquo=‘ lsquor=‚ rsquo=’ rsquor=’ mdash=— ndash=– No=№ para=¶ sect=§ shy=\u00ad sup1=¹ sup2=² sup3=³ szlig=ß eszett=ß
  times=× trade=™ yen=¥`;

const CYRILLIC = `
  a=а b=б v=в g=г d=д ie=е io=ё zh=ж z=з i=и j=й k=к l=л m=м n=н o=о p=п r=р s=с t=т u=у f=ф kh=х ts=ц ch=ч sh=ш
  shch=щ hard=ъ y=ы soft=ь e=э yu=ю ya=я dje=ђ dze=ѕ dzhe=џ ge=ґ gh=г gje=ѓ h=г iuml=ї iy=и je=ј ji=ї kje=ќ lje=љ
  nje=њ tshe=ћ ubreve=ў ye=є yi=і zhua=ж`;

export const NAMED_TEXTS: ReadonlyMap<string, string> = new Map([
  ['space', ' '],
  ...pairs(ASCII + SIGNS),
  ...pairs(CYRILLIC).flatMap(([name, letter]): [string, string][] => [
    [`${name}cy`, letter],
    // A capital's name is in capitals, but for a word at its end: ZHcy, Ubrevecy.
    [`${name.toUpperCase().replace(/(?<=.)(UML|BREVE|UA)$/, (word) => word.toLowerCase())}cy`, letter.toUpperCase()],
  ]),
]);
