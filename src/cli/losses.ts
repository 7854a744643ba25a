import type { Loss } from '../crosswalk/crosswalk';
import { count, tell } from './messages';

interface Group {
  records: number;
  last: number;
  readonly first: number;
  readonly example?: string;
}

/** What did not carry over, counted by kind, so that a large file gives a short list. */
export class LossTally {
  private readonly groups = new Map<string, Group>();

  add(record: number, losses: readonly Loss[]): void {
    for (const { what, detail } of losses) {
      const group = this.groups.get(what);
      if (!group) this.groups.set(what, { records: 1, first: record, last: record, example: detail });
      else if (group.last !== record) [group.records, group.last] = [group.records + 1, record];
    }
  }

  tell(): void {
    if (this.groups.size > 0) tell('Not carried over:');
    for (const [what, { records, first, example = '' }] of [...this.groups].sort(
      ([, a], [, b]) => b.records - a.records,
    )) {
      const where = records === 1 ? `record ${first}` : `${count(records, 'record')}, first in record ${first}`;
      const shown = example.length > 60 ? `${example.slice(0, 60)}…` : example;
      tell(`  ${what}: ${where}${shown && ` ("${shown}")`}`);
    }
  }
}
