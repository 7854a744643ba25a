// Completion and the check of a sheet, with a list of 100,000 headings loaded, each with a cancelled form.
import { complete } from '../app/completion/complete';
import { createHeadingIndex } from '../app/completion/headingIndex';
import { headingProblems } from '../app/completion/headingProblems';
import { headingsIn, withoutRefused } from '../app/completion/listHeadings';
import type { Entry } from '../src/io/headings/entry';
import { readList } from '../src/io/headings/readList';
import { createReferences } from '../src/io/headings/references';
import { newLine } from '../src/worksheet/worksheet';
import { printTable, under } from './table';

const HEADINGS = 100_000;
const QUESTIONS = 200;
const TARGET_MS = 50;
const SYLLABLES = 'an ber co dra el fi gor hu is ja ko lum me no op pra ri sto tu ver'.split(' ');

/** A different word for each number, in no alphabetical order. */
function word(number: number): string {
  const digits = [...((number * 7919) % 20 ** 4).toString(20).padStart(4, '0')];
  return digits.map((digit) => SYLLABLES[parseInt(digit, 20)]).join('');
}

async function measure(list: string, prefix: string): Promise<Record<string, string>[]> {
  const rows = Array.from({ length: HEADINGS }, (_, at) => `Old ${word(at)},${prefix}${word(at)}--History`);
  const entries: Entry[] = [];
  for await (const item of readList(new TextEncoder().encode(rows.join('\n')))) entries.push(...item.entries);
  const [index, references] = [createHeadingIndex(), createReferences()];
  index.set('list', headingsIn(entries));
  references.add('list', entries);
  const offered = withoutRefused(index, references);
  const questions: Record<string, (at: number) => readonly unknown[]> = {
    Complete: (at) => complete(offered, 'SUT', prefix + word(at).slice(0, prefix ? at % 4 : 2 + (at % 4)), 'marc2'),
    Check: (at) =>
      headingProblems({ rules: 'marc2', lines: [newLine('SUT', `Old ${word(at)}.`)], boxes: {} }, references),
  };
  return Object.entries(questions).map(([question, ask]) => {
    const times = Array.from({ length: QUESTIONS }, (_, at) => {
      const start = performance.now();
      if (ask(at * 499).length === 0) throw new Error(`${question} found nothing.`);
      return performance.now() - start;
    }).sort((a, b) => a - b);
    const [median = 0, slow = 0] = [times[QUESTIONS / 2], times[QUESTIONS * 0.95]];
    return {
      '100,000 headings': list,
      Question: question,
      'Median ms': median.toFixed(1),
      '95th percentile ms': slow.toFixed(1),
      Target: under(slow, TARGET_MS, 'ms'),
    };
  });
}

printTable([...(await measure('Across the alphabet', '')), ...(await measure('All with one first word', 'Art '))]);
