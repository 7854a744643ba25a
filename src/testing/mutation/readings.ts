// Each takes a file as far as the product does, and throws if anything but a refusal in plain words comes of it.
import assert from 'node:assert/strict';
import { anatomyText } from '../../io/anatomy/anatomyText';
import { specimens } from '../../io/anatomy/records';
import { decodeText } from '../../io/decodeText';
import { UnreadableFile } from '../../io/errors';
import { createExporter } from '../../io/exporter';
import { readList } from '../../io/headings/readList';
import { createReferences } from '../../io/headings/references';
import { writeSubjects } from '../../io/headings/writeSubjects';
import { loadMarc8 } from '../../io/marc8/marc8';
import { recognizedSheet, splitCards } from '../../recognize/recognize';
import { isError } from '../../record/problem';
import { readSet } from '../../training/exerciseSet';
import { grade } from '../../training/grade';
import { readLesson } from '../../training/lesson';
import { readResults, resultsCsv, resultsTable } from '../../training/results';
import { hintsFor, shownText, startingSheet } from '../../training/task';
import { compile } from '../../worksheet/compile';
import { toWorksheet } from '../../worksheet/toWorksheet';
import { readAll } from '../files';

/** Resolves to how many things were read from the file, which is 0 if it was refused. */
export type Reading = (file: Uint8Array) => Promise<number>;

/** A refusal is an `UnreadableFile` or a plain `Error`. A `TypeError`, a `RangeError` or a library's own is a crash. */
function refusable(read: (file: Uint8Array) => number | Promise<number>): Reading {
  return async (file) => {
    try {
      return await read(file);
    } catch (error) {
      if (error instanceof UnreadableFile || (error instanceof Error && error.constructor === Error)) return 0;
      throw error;
    }
  };
}

/** Imports, checks and exports. */
export const records: Reading = async (file) => {
  const items = await readAll(file, 997).catch((error: unknown) => {
    if (error instanceof UnreadableFile) return [];
    throw error;
  });
  const exporters = [await createExporter({ as: 'xml', to: 'marc21' }), await createExporter({ as: 'mrc' })];
  for (const { number, record, sheet, source, notices } of items) {
    const entry = sheet ?? record;
    assert(entry ?? notices.some(isError), `Record ${number} was left out without a word.`);
    if (record) compile(toWorksheet(record, source && 'marc2'));
    if (entry) for (const exporter of exporters) exporter.write(entry, { localNumber: number }, source);
  }
  return items.filter(({ record, sheet }) => record ?? sheet).length;
};

export const anatomy = refusable(async (file) => {
  let count = 0;
  for await (const specimen of specimens(file)) {
    assert([...anatomyText(specimen, await loadMarc8(specimen.anatomy.bytes))].length > 0);
    count++;
  }
  return count;
});

export const headings = refusable(async (file) => {
  const all = [];
  for await (const { entries } of readList(file)) all.push(...entries);
  createReferences().add('list', all);
  writeSubjects(all);
  return all.length;
});

export const cards: Reading = async (file) =>
  splitCards(decodeText(file)).map((card) => compile(recognizedSheet(card))).length;

export const lesson = refusable((file) => readLesson(decodeText(file)).exercises.length);

export const exerciseSet = refusable((file) => {
  const { exercises } = readSet(decodeText(file));
  for (const exercise of exercises) {
    shownText(exercise);
    hintsFor(exercise, 'mnemonic');
    grade(exercise, startingSheet(exercise, 'numeric'));
  }
  return exercises.length;
});

export const results = refusable((file) => {
  const read = readResults(decodeText(file));
  resultsCsv(resultsTable([read]));
  return read.attempts.length;
});
