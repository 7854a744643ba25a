import { useEffect, useState } from 'react';
import type { LineReading } from '../../src/worksheet/compiled';
import type { Choice } from '../useChoices';

/** Gives texts, each of which could stand in place of all that is before the cursor. */
export type Complete = (textBefore: string) => Promise<string[]>;

const MOST_COMPLETIONS = 8;

/** The field's subfield codes, when the cursor is just after a delimiter that has none yet. */
export function codeChoices(before: string, after: string, { rule, mnemonic, marks }: LineReading): Choice[] {
  const awaitsCode = mnemonic ? /(?<!\\)[‡ǂ]$/ : /(?<!\\)[‡ǂ†$]$/;
  if (!rule || !awaitsCode.test(before) || /^[a-z\d]/.test(after)) return [];
  const used = marks.filter(({ to }) => to !== before.length).map(({ code }) => code);
  if (before.slice(0, -1).trim()) used.push('a');
  return Object.entries(rule.subfields)
    .filter(([code, { obsolete, repeatable }]) => !obsolete && (repeatable || !used.includes(code)))
    .sort(([a], [b]) => Number(/\d/.test(a)) - Number(/\d/.test(b)))
    .map(([code, { name }]) => ({ text: code, meaning: name }));
}

/** What `complete` offers for this text. An answer that comes after more was typed is dropped. */
export function useCompletions(before: string | undefined, complete: Complete | undefined): Choice[] {
  const [answer, setAnswer] = useState<{ before: string; texts: string[] }>();
  useEffect(() => {
    if (!before || !complete) return;
    let wanted = true;
    // Completions are a convenience: when they fail, keying goes on without them.
    void complete(before)
      .catch(() => [])
      .then((texts) => wanted && setAnswer(texts.length > 0 ? { before, texts } : undefined));
    return () => {
      wanted = false;
    };
  }, [before, complete]);
  if (!answer || answer.before !== before) return [];
  return answer.texts
    .filter((text) => text !== before)
    .slice(0, MOST_COMPLETIONS)
    .map((text) => ({ text }));
}
