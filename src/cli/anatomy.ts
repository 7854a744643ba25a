import { InvalidArgumentError, Option, type Command } from 'commander';
import { FORMATS } from '../crosswalk/editions/edition';
import type { AnatomyFlags } from './showAnatomy';

function parseRecord(text: string): number {
  if (!/^0*[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Records are counted from 1.');
  return Number(text);
}

export function addAnatomyCommand(program: Command): void {
  program
    .command('anatomy')
    .description('explain the bytes of a file’s records, and say where their lengths and directories are wrong')
    .argument('<file>', 'a MARC file, a tape, MARC I or any text that convert reads, or - for standard input')
    .allowExcessArguments(false)
    .option('--record <number>', 'only this record, counted from 1', parseRecord)
    .option('--faults', 'list only the faults')
    .addOption(new Option('--from <format>', 'the format of the input; without it the content tells').choices(FORMATS))
    .addOption(
      new Option('--to <format>', 'the format to show a text file’s records in; without it, their own').choices(
        FORMATS,
      ),
    )
    .action(async (file: string, flags: AnatomyFlags) => (await import('./showAnatomy')).showAnatomy(file, flags));
}
