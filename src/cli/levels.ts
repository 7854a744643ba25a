import type { Command } from 'commander';
import { levelName } from '../record/levelNames';
import type { Field } from '../record/record';
import { subRecordsOf } from '../record/subRecords';
import { fieldLine } from '../worksheet/line/fieldLine';
import { count, itemName, printable, tell } from './messages';
import { writeStandardOutput } from './output';
import { readRecords } from './records';

function* lines(fields: readonly Field[], indent: string): Generator<string> {
  for (const { tag, data } of fields.map(fieldLine)) yield `${printable(`${indent}${tag.padEnd(6)} ${data}`)}\n`;
}

async function* levels(file: string): AsyncGenerator<string> {
  let [all, divided] = [0, 0];
  for await (const [item, record] of readRecords(file)) {
    all++;
    const { shared, subRecords } = subRecordsOf(record);
    if (subRecords.length === 0) continue;
    divided++;
    yield `${itemName(item)}\n`;
    yield* lines(shared, '  ');
    for (const [index, subRecord] of subRecords.entries()) {
      yield `  ${index + 1}. ${levelName(subRecord)}\n`;
      yield* lines(subRecord.fields, '    ');
    }
  }
  tell(`${count(divided, 'record')} with sub-records, among ${count(all, 'record')}.`);
}

export function addLevelsCommands(program: Command): void {
  program
    .command('levels')
    .description('show the records that have sub-records, level by level')
    .argument('<file>', 'a file of records or sheets, or - for standard input')
    .allowExcessArguments(false)
    .action((file: string) => writeStandardOutput(levels(file)));
}
