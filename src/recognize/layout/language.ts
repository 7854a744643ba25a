import { languageByName } from '../../rules/codes/languages';
import type { Guess, Keyed } from '../guess';
import { LANGUAGE_SIGNS } from './languageWords';

const SIGNS = LANGUAGE_SIGNS.map(([code, words, letters]) => ({ code, words: new Set(words.split(' ')), letters }));
// Most words speak for no language, and these two set them aside at once.
const COMMON = new Set(SIGNS.flatMap(({ words }) => [...words]));
const MARKED = new RegExp(SIGNS.flatMap(({ letters }) => letters?.source ?? []).join('|'));

/** Languages by how much of the title paragraph speaks for each, best first. The title proper counts double. */
export function rankLanguages(body: string): { code: string; score: number }[] {
  const wordsIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];
  const text = body.slice(0, 600).replace(/(?<!\p{L})\p{Lu}\p{M}*\./gu, '');
  const words = [...wordsIn(text), ...wordsIn(text.split(/ \/ |\. /)[0] ?? '')];
  const common = words.filter((word) => COMMON.has(word));
  const marked = words.filter((word) => word.length > 3 && !COMMON.has(word) && MARKED.test(word));
  return SIGNS.map(({ code, words: own, letters }) => {
    let score = code === 'eng' ? 1.7 : 0;
    for (const word of common) if (own.has(word)) score += Math.min(word.length / 2, 1.5);
    for (const word of marked) if (letters?.test(word)) score += 0.8;
    return { code, score };
  }).sort((a, b) => b.score - a.score);
}

function named(text: string | undefined): string[] {
  return (text?.match(/\p{Lu}\p{Ll}+/gu) ?? []).flatMap((name) => languageByName(name) ?? []);
}

const NAMES = String.raw`\p{Lu}\p{Ll}+(?:(?:,? and |,? or |, )\p{Lu}\p{Ll}+)*`;
const TEXT_IN = new RegExp(String.raw`^(?:Text in |In )?(${NAMES})(?:[.;]| with| on opposite| in parallel|$)`, 'u');

/** The language line, from the title paragraph, the uniform title and the notes. */
export function readLanguage(
  ranked: ReturnType<typeof rankLanguages>,
  body: string,
  uniformTitle: string,
  notes: readonly string[],
): Guess {
  const stated = [
    named(/\. ([\p{L} &]+?)(?:\. Selections)?\.?\]/u.exec(uniformTitle)?.[1]),
    ...notes.map((note) => named(TEXT_IN.exec(note)?.[1])),
  ].find((codes) => codes.length > 0);
  const said = [body, ...notes].join('\n');
  const original = named(/[Tt]r(?:anslat(?:ed|ion)|\.) from the (\p{L}+)/u.exec(said)?.[1]);
  const isTranslation =
    /\b[Tt]ranslat(?:ion of|ed (?:by|from|and|with|into))|\btr\. (?:by|from)|[Tt]radu(?:it|cido|cción|ction|zione)|[Üü]bers(?:etzt|\.)|[Pp]erevod/u.test(
      said,
    );
  const line = (codes: readonly string[]): Keyed[] => [
    { tag: isTranslation ? 'LANX' : 'LAN', data: [...new Set([...codes, ...original])].join(' ').toUpperCase() },
  ];
  const [best = { code: 'eng', score: 0 }, ...others] = ranked;
  const close = stated ? [] : others.filter(({ score }) => score > best.score * 0.8).slice(0, 2);
  const lines = line(stated ?? [best.code]);
  return close.length
    ? { lines, doubt: 'The title says little about its language.', others: close.map(({ code }) => line([code])) }
    : { lines };
}
