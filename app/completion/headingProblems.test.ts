import { expect, it } from 'vitest';
import { readList } from '../../src/io/headings/readList';
import { createReferences } from '../../src/io/headings/references';
import { sheetOf } from '../../src/testing/keyed';
import { applyEdits } from '../../src/worksheet/edits';
import { complete } from './complete';
import { createHeadingIndex } from './headingIndex';
import { headingProblems } from './headingProblems';
import { headingsIn, withoutRefused } from './listHeadings';

const authority = (...fields: string[]) => ['=LDR  00000nz  a2200000n  4500', ...fields].join('\n');
const LISTS = {
  'names.mrk': [
    authority('=100  1\\$aTwain, Mark,$d1835-1910', '=400  1\\$aClemens, Samuel'),
    authority('=100  0\\$aVoltaire', '=400  1\\$aArouet, François Marie'),
    authority('=151  \\\\$aSri Lanka', '=451  \\\\$aCeylon', '=450  \\\\$aSerendib'),
    authority('=150  \\\\$aWhooping cranes', '=450  \\\\$aGrus americana', '=450  \\\\$aCranes'),
    authority('=150  \\\\$aCranes'),
  ].join('\n\n'),
  'revised.csv': [
    'Whooping cranes\tWhooping crane (May Subd Geog)',
    'Arthritics (and subdivision)\tArthritis—Patients',
    'Authors, English—Wives\tAuthors’ wives—Great Britain',
    'Assemblies of God, General Council\tAssemblies of God. General Council (A name heading)',
    'Blair, Eric\tOrwell, George, 1903-1950',
    'Abandoned children\tChild welfare\n\tFoundlings',
    'Gone\t',
    'Hens\tChickens\nChickens\tHens',
  ].join('\n'),
};

const [index, references] = [createHeadingIndex(), createReferences()];
for (const [name, text] of Object.entries(LISTS)) {
  const entries = [];
  for await (const item of readList(new TextEncoder().encode(text))) entries.push(...item.entries);
  references.add(name, entries);
  index.set(name, headingsIn(entries));
}

const keyed = (text: string) => sheetOf(...text.split('\n').map((line) => line.split('\t') as [string, string]));

it.each([
  ['SUT\tArthritics--Biography.', 'SUT\tArthritis--Patients--Biography.'],
  ['SUT\tAuthors, English\nSUX\tWives.', 'SUT\tAuthors’ wives--Great Britain.'],
  ['650 _0\tgrus americana ‡z Texas.', '650 _0\tWhooping crane ‡z Texas.'],
  ['MPS\tClemens, Samuel.', 'MPS\tTwain, Mark, $ 1835-1910.'],
  ['700 10\tBlair, Eric, ‡e ed.', '700 10\tOrwell, George, ‡d 1903-1950, ‡e ed.'],
  ['700 10\tArouet, Francois Marie.', '700 00\tVoltaire.'],
  ['710 10\tCeylon. ‡b Parliament.', '710 10\tSri Lanka. ‡b Parliament.'],
  ['SUT\tSerendib--History.', '651 _0\tSri Lanka ‡x History.'],
  ['SUC\tAssemblies of God, General Council.', 'SUC\tAssemblies of God. $ General Council.'],
  ['SUT\tChickens.', 'SUT\tHens.'],
])('mends %j', (before, after) => {
  const sheet = keyed(before);
  const mended = applyEdits(sheet, headingProblems(sheet, references)[0]?.fix?.edits ?? []);
  expect(mended.lines.map(({ tag, data }) => `${tag}\t${data}`).join('\n')).toBe(after);
  expect(headingProblems(mended, references)).toEqual([]);
});

it.each([
  'SUT\tCranes.',
  'SUT\tAuthors, English.',
  'MSH\tArthritics.',
  'TIL\tArthritics.',
  'MPS\tClemens, Samuel, $ 1950-',
])('has nothing against %j', (line) => {
  expect(headingProblems(keyed(line), references)).toEqual([]);
});

it('offers each of several replacements, and says when there is none', () => {
  expect(headingProblems(keyed('SUT\tAbandoned children--Ohio.\nSUT\tGone.'), references)).toMatchObject([
    {
      message: '“Abandoned children” is cancelled in revised.csv. Use “Child welfare” or “Foundlings”.',
      place: { from: 0, to: 18 },
      fix: { label: 'Use “Child welfare”' },
    },
    { severity: 'note', fix: { label: 'Use “Foundlings”' } },
    { message: '“Gone” is cancelled in revised.csv, which names no replacement.', fix: undefined },
  ]);
});

it('completes from the lists, but never to a cancelled heading', () => {
  const offered = withoutRefused(index, references);
  expect(complete(offered, 'SUT', 'Whoo', 'marc2')).toEqual(['Whooping crane.']);
  expect(complete(offered, 'MPS', 'Twa', 'marc2')).toEqual(['Twain, Mark, $ 1835-1910.']);
  expect(complete(offered, 'MPS', 'Whoo', 'marc2')).toEqual([]);
});
