#!/usr/bin/env node
import { CommanderError } from 'commander';
import { EXIT, Failure, tell } from './messages';
import { program } from './program';

// A reader that has seen enough, such as `head`, closes the pipe. That is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
  tell(`Cannot write to standard output: ${error.message}`);
  process.exit(EXIT.failed);
});
// With nowhere to send messages the work can still be finished, and the exit code tells how it went.
process.stderr.on('error', () => undefined);

try {
  await program().parseAsync();
} catch (error) {
  if (error instanceof Failure) tell(error.message);
  else if (!(error instanceof CommanderError)) console.error(error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.failed;
}
