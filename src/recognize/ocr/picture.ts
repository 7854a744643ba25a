import type { Size } from './imageSize';

/** One byte a pixel, row by row: a shade of grey, or in a mask 1 for ink. */
export interface Picture extends Size {
  pixels: Uint8Array;
}

/** A rectangle of pixels. Its right and bottom lie just outside it. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const WHITE = 255;

export function blank({ width, height }: Size, shade = 0): Picture {
  return { width, height, pixels: new Uint8Array(width * height).fill(shade) };
}

/** The value that this share of the values lies below: 0.5 gives the median. */
export function quantile(values: Iterable<number>, share: number): number {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.floor((sorted.length - 1) * share)] ?? 0;
}

/** Green weighs most, as it does to the eye; it also keeps the red of typed subject headings dark. */
export function greyOf(rgba: ArrayLike<number>, size: Size): Picture {
  const grey = blank(size);
  for (let at = 0; at < grey.pixels.length; at++) {
    grey.pixels[at] = ((rgba[at * 4] ?? 0) * 2 + (rgba[at * 4 + 1] ?? 0) * 5 + (rgba[at * 4 + 2] ?? 0)) >> 3;
  }
  return grey;
}

/** The shade between four pixels. The point must lie inside the last row and column. */
export function shadeAt({ pixels, width }: Picture, x: number, y: number): number {
  const at = (y | 0) * width + (x | 0);
  const across = x - (x | 0);
  const down = y - (y | 0);
  const upper = (pixels[at] ?? 0) * (1 - across) + (pixels[at + 1] ?? 0) * across;
  const lower = (pixels[at + width] ?? 0) * (1 - across) + (pixels[at + width + 1] ?? 0) * across;
  return upper * (1 - down) + lower * down + 0.5;
}

/** Turns a picture clockwise about its middle, on white paper large enough to hold it. */
export function rotate(picture: Picture, radians: number): Picture {
  if (radians === 0) return picture;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const width = Math.round(Math.abs(picture.width * cos) + Math.abs(picture.height * sin));
  const height = Math.round(Math.abs(picture.width * sin) + Math.abs(picture.height * cos));
  const turned = blank({ width, height }, WHITE);
  const [lastX, lastY] = [picture.width - 1, picture.height - 1];
  for (let y = 0; y < height; y++) {
    const down = y - (height - 1) / 2;
    for (let x = 0; x < width; x++) {
      const across = x - (width - 1) / 2;
      const fromX = across * cos + down * sin + lastX / 2;
      const fromY = down * cos - across * sin + lastY / 2;
      if (fromX >= 0 && fromY >= 0 && fromX < lastX && fromY < lastY) {
        turned.pixels[y * width + x] = shadeAt(picture, fromX, fromY);
      }
    }
  }
  return turned;
}

/** A PGM file, which tesseract reads with no decompressing. */
export function toPgm({ width, height, pixels }: Picture): Blob {
  return new Blob([`P5\n${width} ${height}\n255\n`, pixels.slice()]);
}
