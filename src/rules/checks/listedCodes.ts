import type { ObsoleteCode } from '../codes/codeList';
import { COUNTRIES, OBSOLETE_COUNTRIES } from '../codes/countries';
import { LANGUAGES, OBSOLETE_LANGUAGES } from '../codes/languages';
import type { Finding } from '../finding';
import { error, replaceText, shown, warning, type TextSpot } from './report';

interface CodeTable {
  readonly current: ReadonlyMap<string, string>;
  readonly obsolete: ReadonlyMap<string, ObsoleteCode>;
  readonly examples: string;
  /** What is often typed for a code. */
  readonly guesses: Readonly<Record<string, string>>;
}

const TABLES: Record<'language' | 'country', CodeTable> = {
  language: {
    current: LANGUAGES,
    obsolete: OBSOLETE_LANGUAGES,
    examples: 'eng, fre or ger',
    guesses: { fra: 'fre', deu: 'ger', nld: 'dut', ell: 'gre', zho: 'chi', jap: 'jpn', ces: 'cze', ron: 'rum' },
  },
  country: {
    current: COUNTRIES,
    obsolete: OBSOLETE_COUNTRIES,
    examples: 'nyu, enk or fr',
    guesses: { ny: 'nyu', usa: 'xxu', eng: 'enk' },
  },
};

/** Holds three characters against the list of languages or of countries. */
export function checkListedCode(kind: keyof typeof TABLES, text: string, spot: TextSpot, found: Finding[]): void {
  const { current, obsolete, examples, guesses } = TABLES[kind];
  const code = text.trimEnd();
  if (current.has(code)) return;
  const lower = code.trim().toLowerCase();
  const former = obsolete.get(lower);
  const use = current.has(lower) ? lower : (former?.use ?? guesses[lower]);
  const repair = use === undefined ? undefined : replaceText(spot, spot.subfield ? use : use.padEnd(3));
  const advice = use ? `Use ${use} (${current.get(use)}).` : `Use a code from the MARC list, such as ${examples}.`;
  if (former) {
    const message = `The ${kind} code ${lower} (${former.name}) is obsolete. ${use ? advice : 'Use today’s code for it.'}`;
    found.push(warning(`obsolete-${kind}`, spot, message, repair));
  } else {
    found.push(error(`unknown-${kind}`, spot, `There is no ${kind} code ${shown(code)}. ${advice}`, repair));
  }
}
