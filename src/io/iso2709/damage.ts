import type { Notice } from '../readItem';

/** A record is too damaged to read. The reader turns this into an error notice, and goes on to the next. */
export class Damage extends Error {
  constructor(
    readonly rule: string,
    message: string,
  ) {
    super(message);
  }
}

export function repaired(rule: string, tag: string, message: string): Notice {
  return { severity: 'warning', rule, tag, message };
}
