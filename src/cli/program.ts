import { Command, InvalidArgumentError, Option } from 'commander';
import { description, name, version } from '../../package.json';
import { FORMATS } from '../crosswalk/editions/edition';
import { CHARSETS, FILE_KINDS } from '../io/fileKinds';
import { orderFault, orderTags, TAPES } from '../io/historical';
import { RULES } from '../record/format';
import { addAnatomyCommand } from './anatomy';
import { check } from './check';
import { convert } from './convert';
import { addDuplicatesCommands } from './duplicates';
import { addHeadingsCommands } from './headings';
import { addLevelsCommands } from './levels';
import { addPrintFlags, type PrintFlags } from './printFlags';
import { DEFAULT_PORT, serve } from './serve';

const FILE = 'a MARC file, MARCXML, MarcEdit text, MARC-in-JSON or worksheet text, or - for standard input';

const EXIT_CODES = `
Exit codes:
  0  done
  1  check or anatomy found errors, or convert or print had to leave a record out
  2  a bad call, or a file that cannot be read or written`;

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('A port is a number up to 65535.');
  return Number(text);
}

function parseOrder(text: string): string[] {
  const tags = orderTags(text);
  const fault = tags.length > 0 ? orderFault(text) : 'Give at least one tag.';
  if (fault) throw new InvalidArgumentError(fault);
  return tags;
}

export function program(): Command {
  const command = new Command(name)
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .showHelpAfterError('Add --help to see what is allowed.')
    .addHelpText('afterAll', EXIT_CODES)
    .helpCommand(true)
    .exitOverride();

  command
    .option('--port <number>', 'serve the app on this port of this computer', parsePort, DEFAULT_PORT)
    .usage('[--port <number>] | <command> [options]')
    .allowExcessArguments()
    .action((options: { port: number }) => {
      const [word] = command.args;
      if (word === undefined || command.args.join(' ') === 'serve') return serve(options);
      const known = command.commands.map((each) => each.name()).join(', ');
      return command.error(
        `error: unknown command '${word}'. The commands are ${known}; with none, the app is served.`,
      );
    });

  command
    .command('convert')
    .description('write the records or sheets of a file as another kind of file')
    .argument('<file>', FILE)
    .allowExcessArguments(false)
    .addOption(new Option('--to <format>', 'the format to write; without it the format stays').choices(FORMATS))
    .addOption(new Option('--from <format>', 'the format of the input; without it the content tells').choices(FORMATS))
    .addOption(
      new Option('--as <kind>', 'the kind of file; txt is worksheet text, csv a list')
        .choices(Object.keys(FILE_KINDS))
        .default('mrc'),
    )
    .addOption(new Option('--charset <name>', 'the character set to write').choices(CHARSETS).default('utf8'))
    .option('--order <tags>', 'store the fields’ data in this local order, as in 245,1XX,6XX', parseOrder)
    .addOption(
      new Option('--tape <kind>', 'write the 1968 Report’s physical records of 2,048 characters').choices(TAPES),
    )
    .option('-o, --output <file>', 'write to this file instead of standard output')
    .action(convert);

  command
    .command('check')
    .description('list the problems in a file')
    .argument('<file>', FILE)
    .allowExcessArguments(false)
    .addOption(new Option('--rules <format>', 'the rules to apply; without it each record’s own').choices(RULES))
    .option('--notes', 'also list what was inferred')
    .option('--json', 'print one array of {record, tag, severity, rule, message}, notes included')
    .action(check);

  command
    .command('recognize')
    .description('tag the plain text of cards, and write them as worksheet text')
    .argument('<file>', 'cards with a line of dashes between them, or - for standard input')
    .allowExcessArguments(false)
    .option('-o, --output <file>', 'write to this file instead of standard output')
    .action(async (file: string, flags: { output?: string }) => (await import('./recognize')).recognize(file, flags));

  addPrintFlags(command.command('print'))
    .description('write proofs, card sets, spine labels, blank worksheets or the crib as a PDF')
    .argument('[file]', `${FILE}; worksheets and the crib need none`)
    .allowExcessArguments(false)
    // The PDF library takes longer to load than the other commands take to run.
    .action(async (file: string | undefined, flags: PrintFlags) => (await import('./print')).print(file, flags));

  addDuplicatesCommands(command);
  addLevelsCommands(command);
  addHeadingsCommands(command);
  addAnatomyCommand(command);
  return command;
}
