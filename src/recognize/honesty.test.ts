import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createExporter } from '../io/exporter';
import { ISBD_CARD, MARGIN_CARD, OLD_CARD } from '../testing/cardTexts';
import { readKeyedText } from '../worksheet/line/keyedText';
import { parseWorksheetText, writeWorksheetText } from '../worksheet/text';
import { recognize, recognizedSheet } from './recognize';

const RUNS = { seed: 1968, numRuns: 200 };
/** Labels and numbering, which printing puts back. */
const LABEL = /^(?:title|series|summary|i?sbn|[ivxl1]+|\d)$/;

const card = fc.constantFrom(OLD_CARD, ISBD_CARD, MARGIN_CARD);
const shuffled = (parts: string[], between: string) =>
  fc.shuffledSubarray(parts, { minLength: 1 }).map((some) => some.join(between));
const slip = fc.tuple(
  fc.nat(),
  fc.nat(6),
  fc.constantFrom('', ' ', '\n', '\n\n', '.', ')', '(', '[', '$', '#', '‡', '\\', '--', ' I. ', '\0', '\ud800', '    '),
);
const damaged = fc.oneof(
  card.chain((text) => shuffled(text.split('\n'), '\n')),
  card.chain((text) => shuffled(text.split(' '), ' ')),
  fc
    .tuple(card, fc.array(slip, { maxLength: 8 }))
    .map(([whole, slips]) =>
      slips.reduce(
        (text, [place, lost, put]) =>
          text.slice(0, place % text.length) + put + text.slice((place % text.length) + lost),
        whole,
      ),
    ),
);
const anyCard = fc
  .tuple(damaged, fc.constantFrom(/$^/g, /^ +/gm, /\s+/g))
  .map(([text, lost]) => text.replace(lost, lost.multiline ? '' : ' '));

const wordsIn = (text: string) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

it('puts every word of a damaged card on the sheet, whichever readings are taken', () => {
  fc.assert(
    fc.property(anyCard, fc.nat(2), (text, choice) => {
      const lines = recognize(text).guesses.flatMap((guess) => guess.others?.[choice - 1] ?? guess.lines);
      const sheet = lines
        .map(({ data }) => wordsIn(readKeyedText(data.replace(/(?<!\\)‡[a-z]/g, ' ')).text).join(''))
        .join(' ');
      expect(wordsIn(text).filter((word) => !LABEL.test(word) && !sheet.includes(word))).toEqual([]);
    }),
    RUNS,
  );
});

it('makes of any text a sheet that converts to MARC 21', async () => {
  const exporter = await createExporter({ to: 'marc21', as: 'mrc', charset: 'utf8' });
  const converts = (text: string) => {
    const sheets = parseWorksheetText(writeWorksheetText([recognizedSheet(text)]));
    expect(sheets.map(({ sheet }) => exporter.write(sheet, { localNumber: 1 }).refusal)).toEqual([undefined]);
  };
  fc.assert(fc.property(fc.oneof(anyCard, fc.string({ unit: 'binary' })), converts), RUNS);
  converts(`${OLD_CARD.split('  Contents')[0]}  Contents.--${'Été à Noël.--'.repeat(1500)}`);
  converts('word '.repeat(5000));
});
