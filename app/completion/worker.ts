import { expose } from 'comlink';
import type { Rules } from '../../src/record/format';
import type { Problem } from '../../src/record/problem';
import type { Worksheet } from '../../src/worksheet/worksheet';
import { complete } from './complete';
import { followLists } from './followLists';
import { followStorage } from './followStorage';
import { createHeadingIndex } from './headingIndex';
import { headingProblems } from './headingProblems';
import { knownHeadings } from './knownHeadings';
import { withoutRefused } from './listHeadings';

const index = createHeadingIndex();
const { sheetOpened, filled } = followStorage(index);
const currentLists = followLists(index);
let offered = index;

// A very large store is not waited for: its newest sheets are read first.
const ready = Promise.race([filled, new Promise((resolve) => setTimeout(resolve, 2000))]);

const completer = {
  sheetOpened,
  /** Tagging runs here because it asks the index about every heading. */
  async tagCards(cards: readonly string[]): Promise<Worksheet[]> {
    const [{ recognizedSheet }] = await Promise.all([import('../../src/recognize/recognize'), ready]);
    return cards.map((card) => recognizedSheet(card, { known: knownHeadings(index) }));
  },
  complete: (tag: string, data: string, rules: Rules) => complete(offered, tag, data, rules),
  /** Asking is what brings the stored lists in, for completion too. */
  async headingProblems(sheet: Worksheet): Promise<Problem[]> {
    const references = await currentLists();
    offered = withoutRefused(index, references);
    return headingProblems(sheet, references);
  },
};

export type Completer = typeof completer;

expose(completer);
