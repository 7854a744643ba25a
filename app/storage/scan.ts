import type { Worksheet } from '../../src/worksheet/worksheet';

/** A card's image, under its sheet's id. */
export interface Scan {
  readonly id: string;
  readonly image: Blob;
  /** Degrees clockwise that set it upright. */
  readonly turned: number;
}

export interface Scanned extends Worksheet {
  /** Names the scan, so that whatever copies the worksheet copies that too. */
  readonly scan?: { readonly id: string; readonly name: string };
}

export function scanOf(worksheet?: Scanned): Scanned['scan'] {
  return worksheet?.scan;
}

export function withScan(worksheet: Worksheet, scan: Scanned['scan']): Scanned {
  return scan ? { ...worksheet, scan } : worksheet;
}
