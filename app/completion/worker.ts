import { expose } from 'comlink';
import type { Rules } from '../../src/record/format';
import { complete } from './complete';
import { followStorage } from './followStorage';
import { createHeadingIndex } from './headingIndex';

const index = createHeadingIndex();

const completer = {
  sheetOpened: followStorage(index),
  complete: (tag: string, data: string, rules: Rules) => complete(index, tag, data, rules),
};

export type Completer = typeof completer;

expose(completer);
