import { PAPERS, type Mark, type Page, type Paper } from '../page';
import { changedSinceProof, type PrintSheet } from '../printSheet';
import type { Run } from '../type/flow';
import { letters, textWidth } from '../type/measure';
import { column, marksOf } from './block';
import { derivedRun } from './boxBlocks';
import { galleyMarks, galleys, type Galley } from './galleys';
import { flushRight, MARGIN, QUIET, words } from './ink';
import { ADDED, onOneLine, OPENS, REMOVED } from './keyedRuns';

interface ProofOptions {
  readonly paper: Paper;
  /** Sheets follow one another, instead of each beginning a page. */
  readonly compact?: boolean;
  /** Marks what differs from each sheet's last proof. */
  readonly markChanges?: boolean;
}

const BODY_TOP = 54;
const FOOT = 48;

/** No page can be numbered until the last is set. A run longer than this is set twice instead of held in memory. */
const MOST_HELD = 1500;

const says = (text: string): Run => ({ text, gray: QUIET });

const KEY: readonly Run[] = [
  { text: '$', face: 'bold' },
  { ...OPENS, text: ' ‡d dates' },
  says(' a delimiter and what it opens · '),
  { text: '100 10', face: 'italic' },
  says(' partly inferred · '),
  derivedRun('X'),
  says(' derived, not keyed · '),
  { text: 'queried', underline: true },
  says(' see the margin'),
];

const CHANGES_KEY: readonly Run[] = [
  says(' · '),
  { ...ADDED, text: 'put in' },
  says(' · '),
  { ...REMOVED, text: 'taken out' },
];

/** A long name is set smaller, and only then shortened. */
function batchHeading(name: string, width: number): Mark {
  const size = Math.max(6, Math.min(9, (9 * width) / textWidth(name, 'italic', 9)));
  const kept = letters(name).slice(0, 400);
  let text = name;
  while (textWidth(text, 'italic', size) > width + 1 && kept.pop()) text = `${kept.join('')}…`;
  return words(text, MARGIN, MARGIN, size, 'italic');
}

/** The sheets' proofs, numbered through the whole run. */
export function* proofPages(sheets: Iterable<PrintSheet>, options: ProofOptions): Generator<Page> {
  const { paper, compact = false, markChanges = false } = options;
  const { width, height } = PAPERS[paper];
  const body = {
    width: width - 2 * MARGIN,
    height: height - BODY_TOP - FOOT,
    compact,
    markChanges,
  };
  const all = [...sheets];
  const held: Galley[] = [];
  let total = 0;
  for (const galley of galleys(all, body)) if (++total <= MOST_HELD) held.push(galley);
  if (total > MOST_HELD) held.length = 0;
  const [plainKey = [], changesKey = []] = [KEY, [...KEY, ...CHANGES_KEY]].map((runs) =>
    marksOf(column(runs, { x: MARGIN, width: body.width, size: 7, leading: 9, top: height - FOOT + 8 })),
  );
  let page = 0;
  for (const galley of total > MOST_HELD ? galleys(all, body) : held) {
    const [first] = galley.sheets;
    const marks = [
      batchHeading(onOneLine(first.batchName), body.width - 125),
      flushRight(words(`Proof, page ${++page} of ${total}`, width - MARGIN, MARGIN, 9)),
      ...galleyMarks(galley, MARGIN, BODY_TOP),
      ...(markChanges && galley.sheets.some(changedSinceProof) ? changesKey : plainKey),
    ];
    const numbers = galley.sheets.map(({ number }) => number);
    yield { width, height, marks, label: `${numbers.length > 1 ? 'Sheets' : 'Sheet'} ${numbers.join(', ')}` };
  }
}
