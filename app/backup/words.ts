import { counted } from '../../components/counted';
import type { Counts } from './file/format';
import type { Report } from './merge/report';

const NOUNS: readonly (readonly [keyof Counts, string])[] = [
  ['sheets', 'sheet'],
  ['scans', 'scan'],
  ['templates', 'template'],
  ['lists', 'heading list'],
  ['learners', 'learner'],
  ['attempts', 'training answer'],
  ['sets', 'exercise set'],
  ['trainerFiles', 'trainer’s file'],
];

export function whenText(time: number): string {
  return new Date(time).toLocaleString('en', { dateStyle: 'long', timeStyle: 'short' });
}

/** "2 batches, 140 sheets and 1 template". Empty if there is nothing. */
export function countsText(counts: Counts): string {
  const batches = counts.batches ? [counted(counts.batches, 'batch').replace(/s$/, 'es')] : [];
  const others = NOUNS.flatMap(([kind, noun]) => (counts[kind] ? counted(counts[kind], noun) : []));
  return new Intl.ListFormat('en-GB').format([...batches, ...others]);
}

export function summaryOf({ added, sheets, rows }: Report): string {
  const { updated, conflicts, renumbered, numberedApart, newerHere, same } = sheets;
  const were = (count: number): string => `${counted(count, 'sheet')} ${count === 1 ? 'was' : 'were'}`;
  const changes = [
    countsText(added) && `Added ${countsText(added)}.`,
    updated && `Took the backup’s newer version of ${counted(updated, 'sheet')}.`,
    conflicts && `Kept both versions of ${counted(conflicts, 'sheet')}.`,
    renumbered && `Renumbered ${counted(renumbered, 'sheet')} from the backup.`,
    (added.rounds || added.reviews) && !added.attempts && 'Brought training progress up to date.',
  ].filter(Boolean);
  return [
    ...(changes.length ? changes : ['Nothing was added.']),
    newerHere && `${were(newerHere)} newer here; the backup’s wording is under Earlier versions.`,
    same && `${were(same)} here already.`,
    numberedApart && `${were(numberedApart)} numbered otherwise in the backup; your numbers are kept.`,
    renumbered + numberedApart &&
      'A sheet with no card number is exported under its sheet number, so export a shared batch from one browser only.',
    rows.some(({ leftOut }) => leftOut) && 'Some things were left out.',
  ]
    .filter(Boolean)
    .join(' ');
}
