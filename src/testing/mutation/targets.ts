import { readFileSync } from 'node:fs';
import { CONTINUED_CARD, ISBD_CARD, MARGIN_CARD, OLD_CARD } from '../cardTexts';
import * as read from './readings';
import { AUTHORITIES, exported, fixture, subjectRecords, TABLE } from './samples';

/** A reader, and sound files of ours to damage for it. */
export interface Target {
  readonly name: string;
  readonly read: read.Reading;
  readonly files: readonly Uint8Array[];
}

function target(name: string, reading: read.Reading, ...files: (Uint8Array | string)[]): Target {
  return { name, read: reading, files: files.map((file) => Buffer.from(file)) };
}

const utf8 = await exported({ as: 'mrc' });
const marc8 = await exported({ as: 'mrc', charset: 'marc8' });
const report = await exported({ as: 'mrc', to: 'marc2-1968' });
const supplement = await exported({ as: 'mrc', to: 'marc2-supplement' });
const blocked = await exported({ as: 'mrc', to: 'marc2-1968', tape: 'blocked' });
const xml = await exported({ as: 'xml' });
const escaped = Buffer.from(xml).toString().replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const mrk = await exported({ as: 'mrk' });
const subjects = await subjectRecords();
const lesson = readFileSync(new URL('../../training/lessons/01-tags.yaml', import.meta.url));

export const TARGETS: readonly Target[] = [
  target('ISO 2709', read.records, utf8),
  target('MARC-8', read.records, marc8),
  target('MARCXML', read.records, xml, `<records><record><recordData>${escaped}</recordData></record></records>`),
  target(
    'MarcEdit text',
    read.records,
    mrk,
    await exported({ as: 'mrk', charset: 'marc8' }),
    Buffer.from(`\ufeff${Buffer.from(mrk).toString()}`, 'utf16le'),
  ),
  target('MARC-in-JSON', read.records, await exported({ as: 'json' })),
  target('Worksheet text', read.records, await exported({ as: 'txt' }), fixture('worksheet-text.v1.txt')),
  target('1968 Report', read.records, report),
  target('Supplement One', read.records, supplement),
  target('Sub-records', read.records, fixture('sub-records.1968.mrc')),
  target('Tape', read.records, blocked, await exported({ as: 'mrc', tape: 'unblocked' })),
  target('MARC I', read.records, fixture('pilot.marc1'), fixture('pilot.ebcdic.marc1')),
  target('Anatomy', read.anatomy, utf8, marc8, report, supplement, blocked, fixture('sub-records.1968.mrc')),
  target('Anatomy of other kinds', read.anatomy, fixture('pilot.marc1'), mrk, xml, subjects),
  target('Authority records', read.headings, AUTHORITIES, await exported({ as: 'mrc' }, [AUTHORITIES])),
  target('1968 subject headings', read.headings, subjects),
  target('Table of headings', read.headings, TABLE, TABLE.replaceAll(/,(?! )/g, '\t')),
  target(
    'Card text',
    read.cards,
    ...[OLD_CARD, ISBD_CARD, MARGIN_CARD, CONTINUED_CARD].map((card) => `${card}\n----\n`),
  ),
  target('Lesson', read.lesson, lesson),
  target('Exercise set', read.exerciseSet, fixture('exercise-set.v1.json')),
  target('Result file', read.results, fixture('results.v1.json')),
];
