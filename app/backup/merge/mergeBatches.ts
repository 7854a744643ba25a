import { counted } from '../../../components/counted';
import { newBatch, readBatches } from '../../storage/batches';
import type { Batch, Summary } from '../../storage/rows';
import { inBatch, trashedSheets } from '../../storage/sheets';
import type { Place } from '../file/checkFile';
import { freeName } from './freeName';
import { countAdded, note, type Report } from './report';

/** A batch of the backup, as it will be stored here. */
export interface MergedBatch {
  readonly batch: Batch;
  /** The numbers of its sheets here, by id. They stand, since a sheet may have been exported under its number. */
  readonly here: ReadonlyMap<string, number>;
  /** Its sheets in the backup, by id. */
  readonly places: ReadonlyMap<string, Place>;
  readonly taken: Set<number>;
  /** The numbers kept for our own wording where it comes back under another id, by that id. */
  readonly reserved: Map<string, number>;
  /** It is in the trash here, but not in the backup. */
  readonly revivable: boolean;
}

async function numbersHere(batchId: string, trash: readonly Summary[]): Promise<Map<string, number>> {
  const numbers = new Map(trash.filter((sheet) => sheet.batchId === batchId).map(({ id, number }) => [id, number]));
  await inBatch(batchId).eachKey((key, { primaryKey }) => numbers.set(primaryKey, Number((key as unknown[])[2])));
  return numbers;
}

/** Every browser has a sample of its own, so the backup's is wanted only if someone has worked in it. */
function isUntouchedSample({ id, sample, nextNumber }: Batch, places: readonly Place[]): boolean {
  return Boolean(sample) && nextNumber === 2 && places.every((place) => place.batchId !== id || place.revision === 0);
}

function arriving(theirs: Batch, sheets: number, names: string[], report: Report): Batch {
  const name = theirs.trashed ? theirs.name : freeName(theirs.name, names);
  const how = theirs.trashed ? ' to the trash' : name === theirs.name ? '' : ` as “${name}”, since its name was taken`;
  countAdded(report, 'batches');
  note(report, `Batch “${theirs.name}”`, `Added${how}, with ${counted(sheets, 'sheet')}.`);
  return { ...theirs, name, ...(theirs.sample && { sample: false }) };
}

function noteDifferences(ours: Batch, theirs: Batch, report: Report): void {
  const start = ({ rules, template, constantLines }: Batch): string => JSON.stringify([rules, template, constantLines]);
  const say = (message: string): void => note(report, `Batch “${ours.name}”`, message);
  if (start(ours) !== start(theirs)) say('Its rules, template or constant lines differ in the backup. Yours are kept.');
  if (theirs.trashed && !ours.trashed) say('It is in the backup’s trash. It stays in use here.');
}

/** Works out each batch, and stores nothing. Call it inside `atomically`. */
export async function mergeBatches(
  batches: readonly Batch[],
  places: readonly Place[],
  report: Report,
): Promise<Map<string, MergedBatch>> {
  const here = (await readBatches()).batches;
  const names = here.filter(({ trashed }) => !trashed).map(({ name }) => name);
  const trash = await trashedSheets();
  const arrivals = new Map(batches.map((batch) => [batch.id, { theirs: batch, sheets: new Map<string, Place>() }]));
  for (const place of places) {
    const { id, batchId } = place;
    // The batch's own row was damaged when the backup was made.
    const lost = (): Batch => here.find((batch) => batch.id === batchId) ?? { ...newBatch('Recovered'), id: batchId };
    const arrival = arrivals.get(batchId) ?? { theirs: lost(), sheets: new Map<string, Place>() };
    arrivals.set(batchId, arrival);
    arrival.sheets.set(id, place);
  }

  const merged = new Map<string, MergedBatch>();
  for (const [id, { theirs, sheets }] of arrivals) {
    const ours = here.find((batch) => batch.id === id);
    if (!ours && isUntouchedSample(theirs, places)) continue;
    if (ours) noteDifferences(ours, theirs, report);
    const batch = ours ?? arriving(theirs, sheets.size, names, report);
    const ourNumbers = await numbersHere(id, trash);
    const highest = [...sheets.values()].reduce((most, { number }) => Math.max(most, number), 0);
    merged.set(id, {
      batch: { ...batch, nextNumber: Math.max(batch.nextNumber, theirs.nextNumber, highest + 1) },
      here: ourNumbers,
      places: sheets,
      taken: new Set(ourNumbers.values()),
      reserved: new Map(),
      revivable: batch.trashed > 0 && !theirs.trashed,
    });
  }
  return merged;
}
