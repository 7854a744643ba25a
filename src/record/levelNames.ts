import type { Level } from './subRecords';

const LEVELS: Readonly<Record<string, string>> = { A: 'Analytic', M: 'Monograph', S: 'Serial', C: 'Collection' };

/** "Monograph", or "Original of the translation: analytic". The Report names no relationship but T. */
export function levelName({ code, work }: Level): string {
  const level = LEVELS[code] ?? `Level ${code}`;
  if (!work) return level;
  const relation = work.startsWith('T') ? 'Original of the translation' : `Related work (${work.charAt(0)})`;
  return `${relation}: ${level.replace(/^./, (first) => first.toLowerCase())}`;
}
