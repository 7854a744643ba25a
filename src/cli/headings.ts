import { Option, type Command } from 'commander';
import { FILE_KINDS } from '../io/fileKinds';
import type * as Actions from './headingsActions';

const LIST = 'MARC 21 authority records, 1968 subject-heading records, or a cancelled/replacement CSV';

export function addHeadingsCommands(program: Command): void {
  const actions = (): Promise<typeof Actions> => import('./headingsActions');
  const headings = program.command('headings').description('check headings against a list, or show or convert a list');
  headings
    .command('check')
    .description('list the headings that are in a see-from or cancelled form, with what to use, or fix them')
    .argument('<file>', 'a file of records or sheets, or - for standard input')
    .argument('<lists...>', `${LIST}; oldest first`)
    .option('--json', 'print one array of {record, tag, severity, rule, message, use}')
    .addOption(new Option('--fix', 'write the file, changing each heading that has one replacement').conflicts('json'))
    .addOption(
      new Option('--as <kind>', 'the kind of file to write')
        .choices(Object.keys(FILE_KINDS))
        .default('mrc')
        .implies({ fix: true })
        .conflicts('json'),
    )
    .option('-o, --output <file>', 'write to this file instead of standard output')
    .action(async (file: string, lists: string[], flags: Actions.CheckFlags) =>
      (await actions()).checkAgainst(file, lists, flags),
    );
  headings
    .command('show')
    .description('print a list’s headings with their references')
    .argument('<list>', LIST)
    .allowExcessArguments(false)
    .action(async (list: string) => (await actions()).showList(list));
  headings
    .command('convert')
    .description('write a list as 1968 subject-heading records')
    .argument('<list>', LIST)
    .allowExcessArguments(false)
    .option('-o, --output <file>', 'write to this file instead of standard output')
    .action(async (list: string, flags: { output?: string }) => (await actions()).convertList(list, flags));
}
