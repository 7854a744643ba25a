import { cleanCard, type Cleaned } from '../../../src/recognize/ocr/clean';
import { checkImage, DAMAGED } from '../../../src/recognize/ocr/imageSize';
import { greyOf, type Picture } from '../../../src/recognize/ocr/picture';

/** A card's five inches at 300 dpi. */
const CARD_SIDE = 1500;
const LONGEST_SIDE = 3600;
/** Letter heights in pixels: the least that reads well, and the one to enlarge to. */
const SMALL_LETTER = 13;
const GOOD_LETTER = 20;

function scaled(bitmap: ImageBitmap, side: number): Picture {
  const scale = side / Math.max(bitmap.width, bitmap.height);
  const [width, height] = [Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale)];
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('There is not enough memory to read this image.');
  // Transparent parts are paper.
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, width, height);
  return greyOf(context.getImageData(0, 0, width, height).data, { width, height });
}

/** Decodes and cleans a scan, at a scale that suits the size of its type. */
export async function decodeCard(image: Blob): Promise<Cleaned | undefined> {
  await checkImage(image);
  const bitmap = await createImageBitmap(image).catch((cause: unknown) => {
    throw new Error(DAMAGED, { cause });
  });
  try {
    const card = cleanCard(scaled(bitmap, CARD_SIDE));
    if (!card || card.letter >= SMALL_LETTER) return card;
    // Small type, or a card lying on a whole scanner bed.
    return cleanCard(scaled(bitmap, Math.min(LONGEST_SIDE, (CARD_SIDE * GOOD_LETTER) / card.letter))) ?? card;
  } finally {
    bitmap.close();
  }
}
