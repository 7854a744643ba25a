import { expose } from 'comlink';
import type { Rules } from '../../src/record/format';
import type { Worksheet } from '../../src/worksheet/worksheet';
import { complete } from './complete';
import { followStorage } from './followStorage';
import { createHeadingIndex } from './headingIndex';
import { knownHeadings } from './knownHeadings';

const index = createHeadingIndex();
const { sheetOpened, filled } = followStorage(index);

// A very large store is not waited for: its newest sheets are read first.
const ready = Promise.race([filled, new Promise((resolve) => setTimeout(resolve, 2000))]);

const completer = {
  sheetOpened,
  /** Tagging runs here because it asks the index about every heading. */
  async tagCards(cards: readonly string[]): Promise<Worksheet[]> {
    const [{ recognizedSheet }] = await Promise.all([import('../../src/recognize/recognize'), ready]);
    return cards.map((card) => recognizedSheet(card, { known: knownHeadings(index) }));
  },
  complete: (tag: string, data: string, rules: Rules) => complete(index, tag, data, rules),
};

export type Completer = typeof completer;

expose(completer);
