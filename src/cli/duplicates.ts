import { InvalidArgumentError, Option, type Command } from 'commander';
import { FILE_KINDS } from '../io/fileKinds';
import { compareRecords } from '../rules/searchCode/compare';
import { duplicatesAmong } from '../rules/searchCode/duplicates';
import { identityOf } from '../rules/searchCode/identity';
import { CODE_LENGTH } from '../rules/searchCode/match';
import { typedCode } from '../rules/searchCode/searchCode';
import { citation, codes } from './codes';
import { count, itemName, printable, tell } from './messages';
import { writeStandardOutput } from './output';
import { readRecords } from './records';

async function* duplicates(file: string): AsyncGenerator<string> {
  const cards = [];
  for await (const [item, record] of readRecords(file)) {
    cards.push({ name: itemName(item), record, identity: identityOf(record) });
  }
  const found = duplicatesAmong(cards);
  for (const { card, other, reason } of found) {
    yield `${card.name} has the same ${reason} as ${other.name.toLowerCase()}: ${citation(card.record)}\n`;
    for (const { tag, left, right } of compareRecords(other.record, card.record)) {
      if (left === right) continue;
      if (left) yield `${printable(`  < ${tag} ${left}`)}\n`;
      if (right) yield `${printable(`  > ${tag} ${right}`)}\n`;
    }
  }
  tell(`${count(found.length, 'duplicate')} among ${count(cards.length, 'record')}.`);
}

function parseCode(text: string): string {
  const code = typedCode(text);
  if (code.length <= CODE_LENGTH && /[^_]/.test(code)) return code;
  throw new InvalidArgumentError(`A search code is up to ${CODE_LENGTH} letters and digits, with _ for a blank.`);
}

export function addDuplicatesCommands(program: Command): void {
  const reading = (name: string): Command =>
    program
      .command(name)
      .argument('<file>', 'a file of records or sheets, or - for standard input')
      .allowExcessArguments(false);
  reading('codes')
    .description('list each record’s search code, search by one, or write the file with them filled')
    .addOption(new Option('--search <code>', 'a code or its start; _ matches anything').argParser(parseCode))
    .addOption(new Option('--fill', 'write the file with SCO filled').conflicts('search'))
    .addOption(
      new Option('--as <kind>', 'the kind of file to fill')
        .choices(Object.keys(FILE_KINDS))
        .default('mrc')
        .implies({ fill: true })
        .conflicts('search'),
    )
    .option('-o, --output <file>', 'write to this file instead of standard output')
    .action(codes);
  reading('duplicates')
    .description('list the records that repeat an earlier one, with the fields that differ')
    .action((file: string) => writeStandardOutput(duplicates(file)));
}
