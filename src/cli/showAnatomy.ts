import { createReadStream } from 'node:fs';
import { anatomyText, faultLines } from '../io/anatomy/anatomyText';
import { specimens } from '../io/anatomy/records';
import { isFaulty, type Formats } from '../io/anatomy/specimen';
import { AS_WRITTEN } from '../io/anatomy/written';
import { loadMarc8 } from '../io/marc8/marc8';
import { readFailure } from './input';
import { count, EXIT, Failure, tell } from './messages';
import { writeStandardOutput } from './output';

export interface AnatomyFlags extends Formats {
  readonly record?: number;
  readonly faults?: boolean;
}

export async function showAnatomy(file: string, { record, faults, from, to }: AnatomyFlags): Promise<void> {
  const name = file === '-' ? 'standard input' : file;
  let [total, faulty] = [0, 0];

  async function* report(): AsyncGenerator<string> {
    for await (const specimen of specimens(file === '-' ? process.stdin : createReadStream(file), { from, to })) {
      const { number, anatomy, inText } = specimen;
      if (inText && number === 1) tell(AS_WRITTEN);
      total = number;
      if (record && number !== record) continue;
      if (isFaulty(specimen)) faulty++;
      if (faults) yield faultLines(specimen).join('');
      else
        yield (
          (number > (record ?? 1) ? '\n' : '') + [...anatomyText(specimen, await loadMarc8(anatomy.bytes))].join('')
        );
      if (record) return;
    }
  }

  try {
    await writeStandardOutput(report());
  } catch (error) {
    throw readFailure(error, name);
  }
  if (total === 0) throw new Failure(`${name}: This file holds no records.`);
  if (record && record > total)
    throw new Failure(`There is no record ${record}: ${name} has ${count(total, 'record')}.`);
  if (faulty > 0) process.exitCode = EXIT.problems;
  if (!record) tell(`${count(total, 'record')}, ${faulty} faulty.`);
}
