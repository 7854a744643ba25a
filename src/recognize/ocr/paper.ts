import { blank, type Picture, quantile, shadeAt, WHITE } from './picture';

/** The side of a patch of paper: wider than a stroke of type, narrower than a stain. */
const PATCH = 12;
/** A patch darker than this share of the card's paper is a border or the hole, not a stain. */
const DARKEST_PAPER = 0.45;
/** Nothing lighter is ink, so that a blank card stays blank. */
const PALEST_INK = 215;

/** Takes the grain out by a slight blur. */
function smooth(picture: Picture): Picture {
  const { width, pixels } = picture;
  const along = (from: Uint8Array, step: number): Uint8Array => {
    const to = from.slice();
    for (let at = step; at < from.length - step; at++) {
      to[at] = ((from[at - step] ?? 0) + 2 * (from[at] ?? 0) + (from[at + step] ?? 0) + 2) >> 2;
    }
    return to;
  };
  return { ...picture, pixels: along(along(pixels, 1), width) };
}

/** The lightest shade of each patch, with a spare row and column to interpolate toward. */
function paperOf({ width, height, pixels }: Picture): Picture {
  const paper = blank({ width: Math.ceil(width / PATCH) + 1, height: Math.ceil(height / PATCH) + 1 });
  for (let y = 0; y < height; y++) {
    const row = ((y / PATCH + 0.5) | 0) * paper.width;
    for (let x = 0; x < width; x++) {
      const patch = row + ((x / PATCH + 0.5) | 0);
      paper.pixels[patch] = Math.max(paper.pixels[patch] ?? 0, pixels[y * width + x] ?? 0);
    }
  }
  const usual = Math.max(1, quantile(paper.pixels, 0.9));
  return { ...paper, pixels: paper.pixels.map((shade) => (shade < usual * DARKEST_PAPER ? usual : shade)) };
}

/** Makes yellowed, stained or unevenly lit paper white, and leaves the type. */
export function evenOut(scan: Picture): Picture {
  const even = smooth(scan);
  const paper = paperOf(even);
  const { width, height, pixels } = even;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = y * width + x;
      pixels[at] = Math.min(WHITE, ((pixels[at] ?? 0) * (WHITE + 0.5)) / shadeAt(paper, x / PATCH, y / PATCH));
    }
  }
  return even;
}

/** The shade halfway between the paper and the cores of thin strokes, which a black border does not sway. */
function inkThreshold({ pixels }: Picture): number {
  const reach = PATCH / 2;
  const cores: number[] = [];
  for (let at = reach; at < pixels.length - reach; at++) {
    const shade = pixels[at] ?? 0;
    if (shade > PALEST_INK - 15 || shade > (pixels[at - 1] ?? 0) || shade > (pixels[at + 1] ?? 0)) continue;
    if (Math.min(pixels[at - reach] ?? 0, pixels[at + reach] ?? 0) > PALEST_INK) cores.push(shade);
  }
  return Math.min(PALEST_INK, 0.45 * quantile(cores, 0.4) + 0.55 * WHITE);
}

/** The mask of the ink on evened paper. */
export function binarize(even: Picture): Picture {
  const threshold = inkThreshold(even);
  const ink = blank(even);
  for (let at = 0; at < ink.pixels.length; at++) if ((even.pixels[at] ?? 0) < threshold) ink.pixels[at] = 1;
  return ink;
}
