import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { breakLines, lineMarks, type Run } from './flow';
import { missingCharacters, textWidth } from './measure';

const widthOf = (text: string) => textWidth(text, 'regular', 10);
const broken = (runs: Run[], width: number) =>
  breakLines(runs, { size: 10, width: () => width }).map((line) => line.runs.map((run) => run.text).join(''));

describe('measuring', () => {
  it('gives marks no width, composed or not', () => {
    expect(widthOf('Vie\u0323\u0302t t\u0361s i\ufe20a\ufe21')).toBe(widthOf('Viet ts ia'));
  });

  it('names each character that the font lacks once', () => {
    expect(missingCharacters('Толстой ‡ ʻ ♭ 中文中\u200f\x01', 'italic')).toEqual(['中', '文', '\x01']);
  });
});

describe('breakLines', () => {
  it('breaks at spaces, after dashes and at line ends', () => {
    expect(broken([{ text: 'Libraries--Automation.  So\n\non' }], widthOf('Automation.  So'))).toEqual([
      'Libraries--',
      'Automation.  So',
      '',
      'on',
    ]);
  });

  it('keeps together a word that changes face', () => {
    expect(broken([{ text: 'See (' }, { text: 'Title', face: 'italic' }, { text: ')' }], 32)).toEqual([
      'See',
      '(Title)',
    ]);
  });

  it('gives each line its own width', () => {
    const lines = breakLines([{ text: 'aa aa aa aa' }], { size: 10, width: (line) => (line === 0 ? 12 : 99) });
    expect(lines.map((line) => line.runs[0]!.text)).toEqual(['aa', 'aa aa aa']);
  });

  it('never parts a letter from its marks or a tied pair', () => {
    const parts = ['r\u0325\u0304', 't\u0361s', 'i\ufe20a\ufe21', '𠀀'];
    expect(broken([{ text: parts.join('') }], 1)).toEqual(parts);
  });

  it('loses nothing and overruns nothing', () => {
    const text = fc.string({ unit: fc.constantFrom(...'aW -—\n中', 'e\u0301', 't\u0361s'), maxLength: 60 });
    const runs = fc.array(fc.record({ text, face: fc.constantFrom('regular', 'bold') }));
    const property = fc.property(runs, fc.integer({ min: 12, max: 200 }), (runs, width) => {
      const lines = breakLines(runs, { size: 10, width: () => width });
      const inked = (all: Run[]) => all.map((run) => run.text.replace(/\s/g, '')).join('');
      expect(inked(lines.flatMap((line) => line.runs))).toBe(inked(runs));
      for (const line of lines) expect(line.width).toBeLessThan(width + 0.001);
    });
    fc.assert(property, { seed: 1968 });
  });

  it('strikes out just its own run', () => {
    const [line] = breakLines([{ text: 'a ' }, { text: 'b', strike: true }], { size: 10, width: () => 99 });
    const rules = lineMarks(line!, 0, 20).filter((mark) => mark.kind === 'line');
    expect(rules).toMatchObject([{ x1: widthOf('a '), x2: widthOf('a b') }]);
  });
});
