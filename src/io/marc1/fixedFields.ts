import type { Keyed } from '../../recognize/guess';
import { LANGUAGES } from '../../rules/codes/languages';
import { deriveIllustrations } from '../../worksheet/derive/illustrations';
import { escapeText } from '../../worksheet/line/keyedText';
import type { Boxes } from '../../worksheet/worksheet';
import { repaired } from '../iso2709/damage';
import type { Notice } from '../readItem';
import { FIXED_FIELDS, type FixedField } from './layout';
import type { Marc1Record } from './record';

/** What MARC II has no exact place for. It goes on a local line. */
const KEPT: readonly FixedField[] = [
  'mainEntry',
  'languageUse',
  'language1',
  'language2',
  'place',
  'publisher',
  'unassigned',
  'height',
  'secondaryEntries',
  'series',
  'local',
  'control',
];

const STATUS: Readonly<Record<string, string>> = { N: 'N', R: 'C' };

export function keptLine({ fixed }: Marc1Record): Keyed {
  const kept = KEPT.filter(fixed).map((name) => ` ‡b ${FIXED_FIELDS[name].name}: ${escapeText(fixed(name))}`);
  return { tag: '998', data: `MARC I${kept.join('')}` };
}

export function cardNumberLine({ fixed, fields }: Marc1Record): Keyed {
  const number = fixed('cardNumber');
  const suffixes = fields.filter(({ tag, data }) => tag === '94' && data).map(({ data }) => data.replace(/^\/?/, '/'));
  const printed = `${number.slice(0, 3).trim()} ${number.slice(3, 5)}-${Number(number.slice(5))}`.trim();
  return { tag: 'CRD', data: escapeText(printed + suffixes.join('')) };
}

/** The Report does not list the codes. One is taken for today's code, or for the beginning of a language's name. */
function languageCode(code: string): string | undefined {
  const letters = code.toLowerCase();
  const short = letters.slice(0, 3);
  if (LANGUAGES.has(letters) || LANGUAGES.get(short)?.toLowerCase().startsWith(letters)) return short;
  const named = [...LANGUAGES].filter(([, name]) => name.toLowerCase().startsWith(letters) && !/[,(]/.test(name));
  return named.length === 1 ? named[0]?.[0] : undefined;
}

export function languageLine({ fixed }: Marc1Record, notices: Notice[]): Keyed {
  const codes = [fixed('language1'), fixed('language2')].filter(Boolean).map((code) => {
    const known = languageCode(code);
    const message = `The MARC I language “${code}” is not known. It is kept in 998; put its code on the LAN line.`;
    if (!known) notices.push(repaired('marc1-language', '041', message));
    return known ?? 'und';
  });
  return { tag: fixed('languageUse') === 'T' ? 'LANX' : 'LAN', data: codes.join('').toUpperCase() };
}

/** MARC I tells only maps from other illustrations, so the collation supplies the kinds. */
function illustrations({ fixed, fields }: Marc1Record): string {
  const named = deriveIllustrations(fields.find(({ tag }) => tag === '40')?.data ?? '').toUpperCase();
  const general = fixed('illustrations') && !/[^B]/.test(named) ? 'A' : '';
  const maps = fixed('maps') && !named.includes('B') ? 'B' : '';
  return [...(general + maps + named)].sort().join('').slice(0, 4);
}

export function marc1Boxes(record: Marc1Record): Boxes {
  const { fixed } = record;
  const boxes = {
    1: fixed('mainEntry') === 'B' ? 'X' : '',
    2: fixed('conference'),
    6: fixed('supplement'),
    7: fixed('juvenile'),
    // Beside a single date, the second is the copyright's.
    11: fixed('dateKey') === 'S' && fixed('date2') ? 'C' : fixed('dateKey'),
    12: fixed('date1'),
    13: fixed('date2'),
    15: illustrations(record),
    17: (fixed('bibliography') && 'A') + (fixed('languageUse') === 'D' ? 'E' : ''),
    18: fixed('publisher'),
    status: STATUS[fixed('control')] ?? 'O',
    level: fixed('form'),
  };
  return Object.fromEntries(Object.entries(boxes).filter(([, value]) => value));
}
