import { startOcr } from '../../app/scans/ocr/ocr';
import { drawCard, type Look } from './draw';

const started = startOcr();

async function readCard(card: string, look: Look): Promise<{ text: string; unsure: string[]; seconds: number }> {
  const [ocr, image] = await Promise.all([started, drawCard(card, look)]);
  const start = performance.now();
  const reading = await ocr.read(image);
  return { ...reading, seconds: (performance.now() - start) / 1000 };
}

export type BenchPage = typeof globalThis & { readCard: typeof readCard };
Object.assign(globalThis, { readCard });
