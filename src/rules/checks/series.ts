import { isDataField, type DataField, type MarcRecord } from '../../record/record';
import type { Finding } from '../finding';
import { atField, setIndicator, warning } from './report';

const TRACINGS = new Set(['800', '810', '811', '830', '840']);

/** A series traced differently (490 1) and its tracing (8XX) go together. */
export function checkSeriesTracing(record: MarcRecord, found: Finding[]): void {
  const statements: DataField[] = [];
  let tracing: DataField | undefined;
  let statedElsewhere = false;
  let noted = false;
  for (const field of record.fields) {
    if (!isDataField(field)) continue;
    if (field.tag === '490') statements.push(field);
    else if (TRACINGS.has(field.tag)) tracing ??= field;
    // A reproduction note states its own series, and a 440 may be traced a second way.
    else if (field.tag === '533' || field.tag === '440') statedElsewhere = true;
    else if (field.tag === '500') noted = true;
  }
  const traced = statements.filter(({ ind1 }) => ind1 === '1');
  if (!tracing) {
    for (const field of traced) {
      const message =
        'This series is marked as traced differently, but no 8XX traces it. Add the tracing, or use first indicator 0.';
      found.push(
        warning('series-not-traced', atField(field), message, setIndicator(field, 1, '0', 'Mark it as not traced')),
      );
    }
  } else if (traced.length === 0 && !statedElsewhere) {
    // MARC 21 lets a note account for the tracing.
    if (statements.length === 0 && noted && tracing.tag !== '840') return;
    const [only, second] = statements;
    const repair = only && !second ? setIndicator(only, 1, '1', 'Mark the series as traced differently') : undefined;
    const message = `A series added entry (${tracing.tag}) goes with a series traced differently (490 with first indicator 1), and there is none.`;
    found.push(warning('series-not-stated', atField(tracing), message, repair));
  }
}
