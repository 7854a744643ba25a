import { getSystemErrorMap } from 'node:util';
import type { Notice, ReadItem } from '../io/readItem';

export const EXIT = { done: 0, problems: 1, failed: 2 } as const;

/** A bad call or an unreadable file. Its message is all that the user sees. */
export class Failure extends Error {}

/** A system error in plain words, after what was being tried. Any other error is passed on as it is. */
export function asFailure(error: unknown, attempt: string): unknown {
  if (!(error instanceof Error && 'errno' in error && typeof error.errno === 'number')) return error;
  const isFolder = 'code' in error && error.code === 'EISDIR';
  const cause = isFolder ? 'it is a folder' : (getSystemErrorMap().get(error.errno)?.[1] ?? error.message);
  return new Failure(`${attempt}: ${cause}.`);
}

/** Messages quote the user's data, which must not reach a terminal as control codes. */
export function printable(text: string): string {
  return text.replace(/[\x00-\x1f\x7f-\x9f]/g, ' ');
}

export function tell(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en-US')} ${noun}${number === 1 ? '' : 's'}`;
}

export function itemName(item: ReadItem): string {
  return item.sheet && item.line ? `Sheet ${item.number} (line ${item.line})` : `Record ${item.number}`;
}

/** Tells of something that the output lacks. The command goes on, and exits with 1. */
export function tellOmission(message: string): void {
  tell(message);
  process.exitCode = EXIT.problems;
}

export function leaveOut(item: ReadItem, why = 'It could not be read.'): void {
  tellOmission(`${itemName(item)} was left out. ${why}`);
}

export function problemLine(item: ReadItem, { tag, severity, message, rule }: Notice): string {
  return printable(`${itemName(item)}${tag ? `, ${tag}` : ''}: ${severity}: ${message} [${rule}]`);
}
