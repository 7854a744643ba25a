import { Damage } from '../iso2709/damage';
import type { ReadItem } from '../readItem';
import { cutTape } from './cut';
import { marc1Sheet } from './sheet';

/** The records of the MARC Pilot Project, each as a worksheet. */
export async function* readMarc1(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<ReadItem> {
  let number = 0;
  for await (const { offset, read, notices: found } of cutTape(chunks)) {
    number++;
    if (read instanceof Damage) {
      const message = `The MARC I record at byte ${offset} cannot be read. ${read.message}`;
      yield { number, offset, notices: [{ severity: 'error', rule: read.rule, tag: 'LDR', message }] };
    } else {
      const notices = [...found];
      yield { number, offset, sheet: marc1Sheet(read, notices), notices };
    }
  }
}
