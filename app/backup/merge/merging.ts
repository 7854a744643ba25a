import { database } from '../../storage/database';
import type { StoredSheet } from '../../storage/rows';
import { scanOf } from '../../storage/scan';
import { gistOf } from '../../storage/summarize';
import type { PackedSheet } from '../file/format';
import { editsOf } from '../lineage';
import type { MergedBatch } from './mergeBatches';
import type { Report } from './report';
import type { SheetWrites } from './sheetWrites';
import type { Side } from './verdict';

/** What the merging of one sheet needs to know, and where it puts what it decides. */
export interface Merging {
  readonly browser: string;
  /** Marks the sheets that this restore changes, so that other tabs take them in. */
  readonly writer: string;
  /** When the backup was made. */
  readonly made: number;
  readonly report: Report;
  readonly writes: SheetWrites;
  readonly into: MergedBatch;
  /** The batches that have been given new work. */
  readonly changed: Set<string>;
}

export function say({ report, into }: Merging, sheet: StoredSheet, message: string): void {
  const { title, heading } = gistOf(sheet);
  const place = `${into.batch.name}, sheet ${sheet.number}`;
  report.rows.push({ place, title: title || heading, leftOut: false, messages: [message] });
}

export function theirSide({ sheet, edits, scan }: PackedSheet): Side {
  return { worksheet: sheet.worksheet, edits, scanSize: scan?.size };
}

export async function ourSide(sheet: StoredSheet, { browser, writes }: Merging): Promise<Side> {
  const scan = scanOf(sheet.worksheet) && (writes.scans.get(sheet.id) ?? (await database.scans.get(sheet.id))?.image);
  return { worksheet: sheet.worksheet, edits: editsOf(sheet, browser), scanSize: scan?.size };
}
