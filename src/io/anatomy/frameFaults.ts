import { FIELD_END, numberAt, RECORD_END } from '../iso2709/layout';
import { fault, type Anatomy, type Fault } from './anatomy';
import { byteCount, isPrintable, spelled } from './glyphs';
import { LAYOUTS } from './layouts';
import { leaderOf } from './subjectHeadings';

/** Where the leader disagrees with the record, and where the directory or the record lacks its end. */
export function* frameFaults(anatomy: Anatomy): Generator<Fault> {
  const { bytes, format, base, parts } = anatomy;
  const { leaderLength } = LAYOUTS[format];
  if (bytes.at(-1) !== RECORD_END) {
    const message = 'The record has no record terminator: it was cut short, or the next one begins too soon.';
    yield fault(Math.max(0, bytes.length - 1), 'no-record-terminator', message);
  }
  if (bytes.length <= leaderLength) {
    yield fault(0, 'bad-leader', `The record has only ${byteCount(bytes.length)}; its leader needs ${leaderLength}.`);
    return;
  }
  const found = parts[0]?.end ?? 0;
  if (found !== leaderLength) {
    yield fault(
      0,
      'bad-leader',
      `The leader has ${found} bytes and needs ${leaderLength}, so the directory is out of place.`,
    );
    return;
  }
  for (const { id, start, length, name, always } of leaderOf(anatomy)) {
    const value = spelled(bytes, { start, end: start + length });
    if (id === 'length' && numberAt(bytes, start, length) !== bytes.length) {
      yield fault(
        start,
        'record-length',
        `The leader gives the length as “${value}”; the record has ${bytes.length} bytes.`,
      );
    } else if (id === 'base' && numberAt(bytes, start, length) !== base) {
      yield fault(
        start,
        'base-address',
        `The leader gives the base address as “${value}”; the data begins at ${base}.`,
      );
    } else if (always ? value !== always : !bytes.subarray(start, start + length).every(isPrintable)) {
      const message = `${name} is “${value}”, and should be ${always ?? 'printable'}.`;
      yield { ...fault(start, 'bad-leader', message), severity: 'warning' };
    }
  }
  if (bytes[base - 1] !== FIELD_END) {
    yield fault(base - 1, 'bad-directory', 'The directory does not end in a field terminator.');
  }
}
