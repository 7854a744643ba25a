import { byteText, UTF8_CHARACTER } from '../bytes';
import { fault, type Anatomy, type Fault, type Part } from './anatomy';
import { DELIMITER_BYTE, shapeOf, statedCharset } from './fieldShape';
import { byteCount, hexOf } from './glyphs';

function* faultsOf(anatomy: Anatomy, field: Part): Generator<Fault> {
  const { bytes } = anatomy;
  const { tag, dataStart, dataEnd, due, coded, charset } = shapeOf(anatomy, field);
  const says = (at: number, rule: string, what: string): Fault => fault(at, rule, `Field ${tag} ${what}`, tag);
  const text = byteText(bytes.subarray(dataStart, dataEnd));
  function* first(index: number, rule: string, what: string): Generator<Fault> {
    if (index < 0) return;
    const at = dataStart + index;
    yield says(at, rule, what.replace('%', hexOf(bytes.subarray(at, at + 1))));
  }

  if (dataEnd === field.end) yield says(field.end - 1, 'no-field-terminator', 'does not end in a terminator.');
  if (dataStart - field.start < due) {
    yield says(
      field.start,
      'bad-indicators',
      `has ${byteCount(dataStart - field.start)} of indicators, and needs ${due}.`,
    );
  } else if (coded && dataStart < dataEnd && bytes[dataStart] !== DELIMITER_BYTE) {
    yield says(dataStart, 'no-delimiter', 'has no delimiter after its indicators.');
  }
  yield* first(text.search(/[\x1d\x1e]/), 'stray-terminator', 'has a terminator (hex %) inside it.');
  yield* first(
    text.search(charset === 'UTF-8' ? /[\0-\x1c]/ : /[\0-\x1a\x1c]/),
    'control-byte',
    'has a control byte (hex %) in its text.',
  );
  if (coded) yield* first(text.search(/\x1f(?![!-~])/), 'bad-code', 'has a delimiter with no subfield code after it.');

  const stated = statedCharset(anatomy);
  if (stated && stated !== charset) {
    yield* first(text.search(/[\x1b\x80-\xff]/), 'wrong-charset', `is in ${charset}, but the leader says ${stated}.`);
  } else if (charset === 'UTF-8') {
    const rest = text.replace(UTF8_CHARACTER, (character) => ' '.repeat(character.length));
    yield* first(
      rest.search(/[\x80-\xff]/),
      'bad-utf8',
      'has a byte (hex %) that is not UTF-8, which the leader says it is in.',
    );
  }
}

/** Where a field is not built as a field should be. Its content is the checker's business. */
export function* fieldFaults(anatomy: Anatomy): Generator<Fault> {
  for (const part of anatomy.parts) if (part.kind === 'field') yield* faultsOf(anatomy, part);
}
