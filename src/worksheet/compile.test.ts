import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { keyedField, keyedFields, sheetOf } from '../testing/keyed';
import { fixturePath } from '../testing/shared';
import { compile } from './compile';
import { applyEdits } from './edits';
import { sampleSheet } from './sample';
import { SPELLINGS } from './spellings';
import { parseWorksheetText } from './text';
import { newWorksheet } from './worksheet';

const fixture = (name) => readFileSync(fixturePath(name), 'utf8');
const faults = (sheet) => compile(sheet).problems.filter((problem) => problem.severity !== 'note');
const problem = (sheet, rule) => compile(sheet).problems.find((each) => each.rule === rule);
const fixed = (sheet, rule) => applyEdits(sheet, problem(sheet, rule).fix.edits);
const cells = (sheet) => sheet.lines.map(({ tag, data }) => [tag, data]);

describe('the sample cases', () => {
  const rows = fixture('lines.tsv').trim().split('\n').slice(1);
  it.each(rows.map((row) => row.split('\t')))('%s %s', (tag, data, field) => {
    expect(keyedField(tag, data)).toBe(field);
  });

  it('makes the 1968 sample record', () => {
    const { sheet } = parseWorksheetText(fixture('bogmore.txt'))[0];
    expect(keyedFields(sheet)).toEqual(fixture('bogmore.marc2.mrk').trim().split('\n'));
    expect(faults(sheet)).toEqual([]);
  });

  it('derives the sample’s boxes, all but the index, from its lines', () => {
    const { sheet } = parseWorksheetText(fixture('bogmore.txt'))[0];
    expect(keyedFields({ ...sheet, boxes: { 4: 'x' } })).toEqual(keyedFields(sheet));
  });

  it('joins imprint lines and subdivisions', () => {
    const { sheet } = parseWorksheetText(fixture('grace.txt'))[0];
    expect(keyedFields(sheet)).toEqual(
      expect.arrayContaining(['=260  0\\$aNew York,$bMcGraw-Hill$c[1965]', '=650  \\0$aLiterature$xTerminology.']),
    );
    expect(faults(sheet)).toEqual([]);
  });

  it('opens on a sample with no faults', () => expect(faults(sampleSheet())).toEqual([]));
});

describe('the record', () => {
  it('is in tag order to 3XX and as keyed after that, with a local number', () => {
    const sheet = sheetOf(['SUG', 'Ohio.'], ['COL', '9 p.'], ['SUP', 'Homerus.'], ['TIL', 'A'], ['DDC', '1']);
    const { fields } = compile(sheet, { localNumber: 42 }).record;
    expect(fields.map(({ tag }) => tag)).toEqual(['001', '008', '082', '245', '300', '651', '600']);
    expect(fields[0].value).toBe('mws00000042 ');
  });

  it('puts the supplement number in the card number', () => {
    expect(keyedFields({ ...sheetOf(['CRD', 'agr 25-1034']), boxes: { 6: '2' } })[0]).toBe('=001  agr250010342');
  });

  it('takes languages by name, and makes a field of several', () => {
    expect(keyedField('LAN', 'English, French')).toBe('=041  0\\$aengfre');
    expect(keyedFields(sheetOf(['LAN', 'German']))).toEqual([expect.any(String), expect.stringMatching(/ger\\\\$/)]);
  });

  it('leaves control characters out, and says where they were', () => {
    const sheet = sheetOf(['TIL', 'A\x1fb\x1e']);
    expect(keyedFields(sheet).at(-1)).toBe('=245  0\\$aAb');
    expect(problem(sheet, 'control-character').place).toMatchObject({ from: 1, to: 2 });
  });
});

describe('the boxes', () => {
  const imprint = sheetOf(['MCN', 'Rand Corporation.'], ['TIL', 'A'], ['IMP', 'Boston, ## 1954.']);

  it('lets a filled box win, with a warning that can be followed', () => {
    const sheet = { ...imprint, boxes: { 12: '1955' } };
    expect(compile(sheet).boxes[12]).toEqual({ value: '1955', derived: false });
    expect(compile(fixed(sheet, 'box-against-lines')).boxes[12]).toEqual({ value: '1954', derived: true });
  });

  it('sets the indicators of boxes 19 and 20', () => {
    expect(keyedFields(imprint)).toContain('=260  1\\$aBoston,$c1954.');
    expect(keyedFields({ ...imprint, boxes: { 19: '-', 20: 'X' } })).toEqual(
      expect.arrayContaining(['=260  0\\$aBoston,$c1954.', '=110  21$aRand Corporation.']),
    );
  });

  it.each([
    ['12', '19677'],
    ['4', 'maybe'],
    ['entered', '1968-02-30'],
    ['14', 'zzz'],
    ['11', 'z'],
  ])('refuses %s=%s', (box, value) => {
    expect(faults({ ...imprint, boxes: { [box]: value } })).toContainEqual(
      expect.objectContaining({ severity: 'error', place: { box } }),
    );
  });

  it('can be keyed on an FFD line', () => {
    expect(compile(sheetOf(['ffd', '4=x 14=Ohio 10=Library science'])).boxes).toMatchObject({
      4: { value: 'X' },
      14: { value: 'OHU' },
      10: { value: 'Library science' },
    });
  });
});

describe('fixes', () => {
  it.each([
    ['MSP', 'MPS'],
    ['TILZ', 'TIL'],
    ['TLIX', 'TILX'],
    ['l00', '100'],
    ['STO SNG', 'STO SGN'],
  ])('reads %s as %s', (typed, meant) => {
    const sheet = sheetOf([typed, 'Data']);
    const unknown = faults(sheet).find(({ rule }) => rule.startsWith('unknown-'));
    expect(cells(applyEdits(sheet, unknown.fix.edits))).toEqual([[meant, 'Data']]);
  });

  it('adds the delimiter that a height needs', () => {
    expect(cells(fixed(sheetOf(['COL', '98 p. $ 24 cm.']), 'delimiter-count'))).toEqual([['COL', '98 p. $$ 24 cm.']]);
  });

  it('keeps a delimiter past the pattern as text', () => {
    const sheet = sheetOf(['EDN', '2d ed. $ rev. $ enl.']);
    expect(keyedFields(sheet).at(-1)).toBe('=250  \\\\$a2d ed.$brev. {dollar} enl.');
    expect(problem(fixed(sheet, 'delimiter-past-pattern'), 'delimiter-past-pattern')).toBeUndefined();
  });
});

describe('any typing', () => {
  const tag = fc.oneof(
    fc.constantFrom(...SPELLINGS.keys(), '245', '1001', '008', 'LDR', 'FFD', ''),
    fc.string({ maxLength: 6 }),
  );
  const bits = [
    '$',
    '#',
    '‡',
    '‡b',
    '\\',
    '--',
    ' ',
    '(',
    ')',
    '[',
    'Its',
    'Word',
    '1967',
    ',',
    '.',
    '\n',
    '\x1f',
    '{dollar}',
  ];
  const data = fc.array(fc.constantFrom(...bits), { maxLength: 12 }).map((parts) => parts.join(''));

  it('compiles, keeps every word, and places problems and marks inside their cells', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(tag, data), { maxLength: 5 }), (lines) => {
        const sheet = sheetOf(...lines);
        const compiled = compile(sheet);
        for (const { place, fix } of compiled.problems) {
          if (fix) compile(applyEdits(sheet, fix.edits));
          if (place?.line)
            expect(place.to).toBeLessThanOrEqual(sheet.lines.find(({ id }) => id === place.line)[place.cell].length);
        }
        const kept = sheet.lines.filter(({ id }) => /^(?!0|LDR)./.test(compiled.lines.get(id).numeric));
        const count = (text) => text.split('Word').length;
        expect(count(JSON.stringify(compiled.record))).toBeGreaterThanOrEqual(
          count(kept.map((line) => line.data).join(' ')),
        );
        expect(JSON.stringify(compiled.record)).not.toContain('\\u001f');
      }),
      { seed: 1968, numRuns: 1500 },
    );
  });

  it('leaves the readings of untouched lines as they were', () => {
    const sheet = newWorksheet();
    const [first, second] = sheet.lines;
    const before = compile(sheet).lines;
    const after = compile({ ...sheet, lines: sheet.lines.with(0, { ...first, data: '6' }) }).lines;
    expect(after.get(second.id)).toBe(before.get(second.id));
  });
});
