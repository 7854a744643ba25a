import { create } from 'zustand';
import type { Format } from '../../src/crosswalk/editions/edition';
import { specimens } from '../../src/io/anatomy/records';
import { formatOf, isFaulty, type Cutting, type Formats } from '../../src/io/anatomy/specimen';
import { messageOf } from '../shell/notices';
import { chooseFiles } from '../transfer/chooseFiles';

/** Small enough for keys and pointer to be answered between slices. */
const SLICE_BYTES = 1 << 16;
/** Worksheet text is read whole, so its sheets are gone through this many at a time. */
const SLICE_RECORDS = 100;

interface FileRecord extends Cutting {
  readonly format?: Format;
}

export interface OpenFile extends Formats {
  readonly file: File;
  /** Both grow in place while the file is read. */
  readonly records: readonly FileRecord[];
  readonly faulty: readonly number[];
  readonly reading: boolean;
  readonly failure?: string;
  /** The record shown. */
  readonly number: number;
}

export const useOpenFile = create<{ readonly open?: OpenFile }>(() => ({}));

function update(change: Partial<OpenFile>): void {
  useOpenFile.setState(({ open }) => ({ open: open && { ...open, ...change } }));
}

export function showRecord(number: number): void {
  update({ number });
}

export function closeFile(): void {
  useOpenFile.setState({ open: undefined });
}

/** Shows the file's first record at once, and goes on reading until the file ends or is closed. */
export async function openFile(file: File, formats: Formats = {}, number = 1): Promise<void> {
  const records: FileRecord[] = [];
  const faulty: number[] = [];
  const isOpen = (): boolean => useOpenFile.getState().open?.records === records;
  useOpenFile.setState({ open: { file, ...formats, records, faulty, reading: true, number } });

  async function* slices(): AsyncGenerator<Uint8Array> {
    for (let at = 0; at < file.size && isOpen(); at += SLICE_BYTES) {
      update({});
      yield new Uint8Array(await file.slice(at, at + SLICE_BYTES).arrayBuffer());
    }
  }

  let failure: string | undefined;
  try {
    for await (const specimen of specimens(slices(), formats)) {
      const { number, bytes, place, inText, marc1 } = specimen;
      records.push({ number, bytes, place, inText, marc1, format: formatOf(specimen) });
      if (isFaulty(specimen)) faulty.push(number);
      if (!inText || number % SLICE_RECORDS > 0) continue;
      if (!isOpen()) return;
      update({});
      await new Promise((resume) => setTimeout(resume));
    }
    if (records.length === 0) failure = 'This file holds no records.';
  } catch (error) {
    failure = messageOf(error);
  }
  if (isOpen()) update({ reading: false, failure });
}

export function chooseFile(): void {
  chooseFiles(([file]) => openFile(file));
}
