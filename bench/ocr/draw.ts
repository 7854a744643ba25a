// Draws a card's text as a synthetic 300 dpi scan.
export interface Look {
  /** Seeds the damage, and picks the face: odd cards are typed, even ones printed. */
  seed: number;
  degraded: boolean;
  /** Quarter turns clockwise. */
  turns?: number;
}

const WIDTH = 1500;
const LEADING = 44;
const COLUMN = 21;

function seeded(seed: number): () => number {
  let state = seed * 7919 + 104729;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

function disc(pen: OffscreenCanvasRenderingContext2D, x: number, y: number, radius: number, colour: string): void {
  pen.fillStyle = colour;
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fill();
}

function sheet(width: number, height: number, colour: string): OffscreenCanvasRenderingContext2D {
  const pen = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!pen) throw new Error('No canvas.');
  pen.fillStyle = colour;
  pen.fillRect(0, 0, width, height);
  return pen;
}

function drawFace(text: string, { seed, degraded }: Look, random: () => number): OffscreenCanvas {
  const lines = text.normalize('NFC').split('\n');
  // A long card grows, where a real one would go on to a second.
  const height = Math.max(900, lines.length * LEADING + 220);
  const pen = sheet(WIDTH, height, degraded ? '#e6d8b4' : '#fdfcf7');
  pen.font = seed % 2 ? '35px "Courier New", monospace' : '38px "Times New Roman", serif';
  lines.forEach((line, row) => {
    pen.fillStyle = degraded ? `rgb(30 25 25 / ${0.65 + 0.3 * random()})` : '#151515';
    for (const run of line.matchAll(/\S+(?: \S+)*/g))
      pen.fillText(run[0], 120 + run.index * COLUMN, 100 + row * LEADING);
  });
  disc(pen, WIDTH / 2, height - 70, 36, '#222');
  if (!degraded) return pen.canvas;
  for (let n = 0; n < 4; n++)
    disc(pen, random() * WIDTH, random() * height, 50 + random() * 150, 'rgb(130 85 25 / 0.2)');
  for (let n = 0; n < 250; n++) disc(pen, random() * WIDTH, random() * height, 0.5 + random() * 1.5, '#433');
  pen.fillStyle = 'rgb(190 50 50 / 0.7)';
  pen.fillRect(95, 0, 2, height);
  pen.fillRect(0, 111, WIDTH, 2);
  return pen.canvas;
}

export function drawCard(text: string, look: Look): Promise<Blob> {
  const random = seeded(look.seed);
  const face = drawFace(text, look, random);
  const { degraded, turns = 0 } = look;
  const border = degraded ? 100 : 0;
  const [width, height] = turns % 2 ? [face.height, face.width] : [face.width, face.height];
  const pen = sheet(width + border, height + border, '#181818');
  pen.translate(pen.canvas.width / 2, pen.canvas.height / 2);
  pen.rotate(((turns * 90 + (degraded ? random() * 8 - 4 : 0)) * Math.PI) / 180);
  if (degraded) pen.filter = 'blur(1.1px)';
  pen.drawImage(face, -face.width / 2, -face.height / 2);
  if (!degraded) return pen.canvas.convertToBlob();

  const image = pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height);
  for (let at = 0; at < image.data.length; at += 4) {
    const light = 1 - (0.25 * ((at / 4) % image.width)) / image.width;
    const grain = (random() + random() - 1) * 30;
    for (let band = at; band < at + 3; band++) image.data[band] = (image.data[band] ?? 0) * light + grain;
  }
  pen.putImageData(image, 0, 0);
  return pen.canvas.convertToBlob({ type: 'image/jpeg', quality: 0.7 });
}
