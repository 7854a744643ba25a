import { beforeEach, expect, it } from 'vitest';
import { newLine, newWorksheet, type Worksheet } from '../../src/worksheet/worksheet';
import { caret } from '../sheet/cursor';
import { createSheetStore } from '../sheet/sheetStore';
import { problemNews } from './problemNews';

const store = createSheetStore();
let newsOf: ReturnType<typeof problemNews>;

const idOf = (line: number) => store.getState().sheet.lines[line - 1]!.id;
const pause = () => newsOf(store.getState());

function open(sheet: Worksheet) {
  store.getState().open(sheet, {});
  newsOf = problemNews(store.getState());
}

function type(line: number, cell: 'tag' | 'data', text: string) {
  store.getState().setCell(idOf(line), cell, text, text.length);
}

function move(from: number, to: number) {
  store.getState().goTo(caret(idOf(to), 'data', 0));
  return newsOf(store.getState(), idOf(from));
}

beforeEach(() => {
  open({ rules: 'marc2', boxes: {}, lines: [newLine('TIL', 'Walden.'), newLine('LAN', 'ENG'), newLine('GEN')] });
  expect(pause()).toBe('No problems');
});

it('tells a new problem once, with its line, and again if it comes back', () => {
  type(3, 'data', 'Worn. ‡z Torn.');
  const news = move(3, 1);
  expect(news).toMatch(/^New error, line 3: .*‡z.* 1 error, 0 warnings$/);
  type(3, 'data', 'Very worn. ‡z Torn.');
  expect(move(3, 1)).toBeUndefined();
  store.getState().undo();
  store.getState().undo();
  expect(pause()).toBe('No problems');
  store.getState().redo();
  expect(move(3, 1)).toBe(news);
});

it.each(['', 'T', 'TI', '24', 'title', 'QQ'])('says nothing while the title’s tag is typed as far as %j', (tag) => {
  type(1, 'tag', tag);
  expect(pause()).toBeUndefined();
  expect(move(1, 2)).toMatch(/^New error, line 1: /);
});

it('keeps back what a preprinted line lacks until the typist has passed it', () => {
  open(newWorksheet());
  expect(pause()).toBe('No problems');
  type(1, 'data', '64-8616');
  expect(move(1, 2)).toBe('1 error, 1 warning');
  expect(move(2, 4)).toBeUndefined();
  expect(move(4, 5)).toMatch(/^New error, line 4: There is no title\..* 1 error, 1 warning$/);
});

it('tells of a title that is wiped, whichever way its line is left', () => {
  open({ rules: 'marc2', boxes: {}, lines: [newLine('LAN', 'ENG'), newLine('TIL', 'Walden.')] });
  type(2, 'data', '');
  expect(move(2, 1)).toMatch(/^New error, line 2: There is no title/);
});

it('names a box', () => {
  store.getState().setBox('14', 'QQQ');
  expect(pause()).toMatch(/^New error, box 14: /);
});

it('gives only the count of what a sheet opens with, and only the first few of many new problems', () => {
  const faulty = ['QQA', 'QQB', 'QQC', 'QQD', 'QQE'].map((tag) => newLine(tag, 'What?'));
  const { sheet, replace } = store.getState();
  replace({ ...sheet, lines: [...sheet.lines, ...faulty] });
  expect(pause()).toMatch(/^(New error, line [456]: (?:(?!New).)+){3}5 errors, 0 warnings$/);
  open(store.getState().sheet);
  expect(pause()).toBe('5 errors, 0 warnings');
});
