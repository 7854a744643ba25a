import { expect, it } from 'vitest';
import { checkImage } from './imageSize';

const two = (n: number) => [n >> 8, n & 255];
const blob = (bytes: number[]) => new Blob([Uint8Array.from(bytes)]);
const png = (width: number, height: number) => [
  ...[0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 73, 72, 68, 82],
  ...[0, 0, ...two(width), 0, 0, ...two(height)],
];
const frame = (width: number, height: number) => [0xff, 0xc2, 0, 8, 8, ...two(height), ...two(width), 3];

it('reads the size of a PNG', async () => {
  expect(await checkImage(blob(png(1500, 900)))).toEqual({ width: 1500, height: 900 });
});

it('reads the size of a JPEG, not of the thumbnail inside it', async () => {
  const jpeg = [0xff, 0xd8, 0xff, 0xe1, 0, 12, ...frame(160, 120), 0xff, ...frame(1500, 900)];
  expect(await checkImage(blob(jpeg))).toEqual({ width: 1500, height: 900 });
});

it.each([
  [[], 'This file is empty.'],
  [[0x49, 0x49, 42, 0], 'not a PNG or JPEG'],
  [png(1500, 900).slice(0, 20), 'damaged or cut short'],
  [[0xff, 0xd8, 0xff, 0xe0, 0, 16], 'damaged or cut short'],
  [png(30000, 30000), '30000 × 30000 pixels, and the limit is 60 million'],
  [png(16, 16), 'too small to read'],
])('refuses bad image %# with its cause', async (bytes, message) => {
  await expect(checkImage(blob(bytes))).rejects.toThrow(message);
});
