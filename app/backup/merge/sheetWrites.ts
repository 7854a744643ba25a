import { Dexie } from 'dexie';
import type { Worksheet } from '../../../src/worksheet/worksheet';
import { database } from '../../storage/database';
import type { StoredSheet, Summary, Version } from '../../storage/rows';
import { scanOf, withScan } from '../../storage/scan';
import { summaryOf } from '../../storage/sheets';
import type { PackedSheet } from '../file/format';
import type { OpenFile } from '../file/openFile';
import { wordingOf } from './verdict';

/** Gathers what a run of sheets needs stored, since many rows at once are stored much faster than one at a time. */
export class SheetWrites {
  private readonly sheets: StoredSheet[] = [];
  private readonly summaries: Summary[] = [];
  private readonly versions: Version[] = [];
  readonly scans = new Map<string, NonNullable<PackedSheet['scan']>>();

  put(sheet: StoredSheet, trashed: number): void {
    this.sheets.push(sheet);
    this.summaries.push({ ...summaryOf(sheet), trashed });
  }

  /** A sheet that waits here to be stored. */
  waiting(id: string): StoredSheet | undefined {
    return this.sheets.find((sheet) => sheet.id === id);
  }

  /** Adds to a sheet's earlier versions those that it lacks. */
  remember(sheet: StoredSheet, known: readonly Version[], others: readonly Version[]): void {
    if (others.length === 0) return;
    const wordings = new Set(known.map(({ worksheet }) => wordingOf(worksheet)));
    const times = new Set(known.map(({ at }) => at));
    for (const version of others) {
      if (wordings.has(wordingOf(version.worksheet))) continue;
      let { at } = version;
      while (times.has(at)) at++;
      times.add(at);
      this.versions.push({ ...version, at, sheetId: sheet.id, worksheet: under(sheet.id, version.worksheet) });
    }
  }

  async store(file: OpenFile, step: () => void): Promise<void> {
    await Promise.all([
      database.sheets.bulkPut(this.sheets),
      database.summaries.bulkPut(this.summaries),
      database.versions.bulkPut(this.versions),
    ]);
    for (const [id, scan] of this.scans) {
      await database.scans.put({ id, turned: scan.turned, image: await whileStoring(file.image(scan)) });
      step();
    }
  }
}

/** A scan is stored under its sheet's id, so a worksheet that changes sheets must name it anew. */
export function under(id: string, worksheet: Worksheet): Worksheet {
  const scan = scanOf(worksheet);
  return withScan(worksheet, scan && { ...scan, id });
}

/** Keeps the transaction open while the file is read, however slow its disk. */
export function whileStoring<T>(reading: Promise<T>): Promise<T> {
  return Dexie.waitFor(reading, Infinity);
}
