// Cleans scans off the main thread. Tesseract's own worker is a child of this one, and ends with it.
import { expose } from 'comlink';
import { createWorker, OEM, PSM, type Worker as Tesseract } from 'tesseract.js';
import type { Row } from '../../../src/recognize/ocr/lines';
import { type Picture, rotate, toPgm } from '../../../src/recognize/ocr/picture';
import { transcribe, type Transcript } from '../../../src/recognize/ocr/transcribe';
import { decodeCard } from './decode';

export interface Reading extends Transcript {
  /** The quarter turns clockwise that set the image upright, from 0 to 3. */
  turned: number;
}

/** Below this confidence the card is tried the other way up as well. */
const UPRIGHT = 65;
/** Below this it is dirt, handwriting or another alphabet, and keying is quicker than correcting. */
const LEGIBLE = 40;
const NOTHING: Reading = { text: '', unsure: [], turned: 0 };

let tesseract: Tesseract | undefined;

async function load(folder: string): Promise<void> {
  tesseract = await new Promise<Tesseract>((resolve, reject) => {
    createWorker('eng', OEM.LSTM_ONLY, {
      workerPath: `${folder}/worker.min.js`,
      corePath: folder,
      langPath: folder,
      workerBlobURL: false,
      cacheMethod: 'none',
      // Missing language data is told only to this handler.
      errorHandler: reject,
    }).then(resolve, reject);
  });
  // As one block, a line runs from the margin through the text, and the foot stays on one line.
  await tesseract.setParameters({
    tessedit_pageseg_mode: PSM.SINGLE_BLOCK,
    user_defined_dpi: '300',
    tessedit_do_invert: '0',
  });
}

async function readRows(picture: Picture): Promise<{ rows: Row[]; confidence: number }> {
  if (!tesseract) throw new Error('The text reader has not been loaded.');
  const { data } = await tesseract.recognize(toPgm(picture), {}, { blocks: true }).catch((cause: unknown) => {
    throw new Error('The text reader failed on this image.', { cause });
  });
  const lines = (data.blocks ?? []).flatMap((block) => block.paragraphs).flatMap((paragraph) => paragraph.lines);
  const rows = lines.map(({ words, baseline }) => ({
    baseline: (baseline.y0 + baseline.y1) / 2,
    words: words
      .filter(({ text }) => text.trim())
      .map(({ text, confidence, bbox: { x0, y0, x1, y1 } }) => {
        return { text: text.trim(), confidence, left: x0, top: y0, right: x1, bottom: y1 };
      }),
  }));
  return { rows, confidence: data.confidence };
}

async function read(image: Blob): Promise<Reading> {
  const card = await decodeCard(image);
  if (!card) return NOTHING;
  const turned = card.sideways ? 1 : 0;
  const first = await readRows(card.picture);
  const second = first.confidence < UPRIGHT ? await readRows(rotate(card.picture, Math.PI)) : first;
  const upsideDown = second.confidence > first.confidence + 5;
  const { rows, confidence } = upsideDown ? second : first;
  return confidence < LEGIBLE ? NOTHING : { ...transcribe(rows), turned: turned + (upsideDown ? 2 : 0) };
}

const reader = { load, read };
export type Reader = typeof reader;
expose(reader);
