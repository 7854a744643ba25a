export interface Size {
  width: number;
  height: number;
}

const MAX_MEGABYTES = 50;
/** A letter page at 600 dpi is 34 million; decoding takes four bytes for each. */
const MAX_MEGAPIXELS = 60;
const MIN_SIDE = 40;
const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
/** Markers in the range of frame headers that are something else. */
const NOT_FRAMES = [0xc4, 0xc8, 0xcc];

export const DAMAGED = 'This image is damaged or cut short. Scan or copy it again.';

function jpegSize(view: DataView): Size | undefined {
  for (let at = 2; at + 9 <= view.byteLength;) {
    const marker = view.getUint8(at + 1);
    // Decoders pass over stray and padding bytes between segments.
    if (view.getUint8(at) !== 0xff || marker === 0xff || marker === 0) at += 1;
    else if (marker >> 4 === 0xc && !NOT_FRAMES.includes(marker)) {
      return { width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
    } else at += 2 + view.getUint16(at + 2);
  }
  return undefined;
}

function headerSize(bytes: Uint8Array): Size | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (bytes[0] === 0xff && bytes[1] === 0xd8) return jpegSize(view);
  if (PNG_SIGNATURE.some((byte, at) => bytes[at] !== byte)) {
    throw new Error('This is not a PNG or JPEG image. Save the scan as one of those.');
  }
  return bytes.length < 24 ? undefined : { width: view.getUint32(16), height: view.getUint32(20) };
}

/** The size that a PNG or JPEG declares, found without decoding it. Throws if it could not be read as a card. */
export async function checkImage(image: Blob): Promise<Size> {
  if (image.size === 0) throw new Error('This file is empty.');
  if (image.size > MAX_MEGABYTES * 1e6) {
    const megabytes = Math.ceil(image.size / 1e6);
    throw new Error(`This file is ${megabytes} MB, and the limit is ${MAX_MEGABYTES}. Scan the card at 300 dpi.`);
  }
  const size = headerSize(new Uint8Array(await image.arrayBuffer()));
  if (!size) throw new Error(DAMAGED);
  const measures = `This image is ${size.width} × ${size.height} pixels`;
  if (size.width * size.height > MAX_MEGAPIXELS * 1e6) {
    throw new Error(`${measures}, and the limit is ${MAX_MEGAPIXELS} million. Scan the card at 300 dpi.`);
  }
  if (Math.min(size.width, size.height) < MIN_SIDE) {
    throw new Error(`${measures}, too small to read. Scan the card at 300 dpi.`);
  }
  return size;
}
