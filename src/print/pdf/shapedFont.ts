import { create, type Font } from 'fontkit';
import { letters } from '../type/measure';

/** A glyph and its place, in the font's units. */
interface Placed {
  glyph: { id: number; advanceWidth: number; codePoints: number[] };
  position: { xAdvance: number; yAdvance: number; xOffset: number; yOffset: number };
}

interface Layout {
  glyphs: Placed['glyph'][];
  positions: Placed['position'][];
  readonly advanceWidth: number;
}

/**
 * A font for pdfkit that shapes one letter at a time, with its marks. Nothing then kerns or joins, so widths are
 * those that the layout measured, and each letter is shaped only once.
 */
export function shapedFont(bytes: Uint8Array): Font {
  const font = create(bytes as Buffer) as Font;
  // fontkit remembers a glyph by the first text that it stood for, which would make every ı read back as i.
  const meanings = new Map(font.characterSet.toReversed().map((code) => [font.glyphForCodePoint(code).id, [code]]));
  const shaped = new Map<string, Placed[]>();

  function shape(letter: string): Placed[] {
    const run = [...letter].length > 1 ? font.layout(letter, { liga: false, kern: false }, 'latn') : undefined;
    return (run?.glyphs ?? font.glyphsForString(letter)).map(({ id, advanceWidth, codePoints }, index) => ({
      glyph: { id, advanceWidth, codePoints: meanings.get(id) ?? codePoints },
      position: { xAdvance: advanceWidth, yAdvance: 0, xOffset: 0, yOffset: 0, ...run?.positions[index] },
    }));
  }

  function layout(text: string): Layout {
    const placed = letters(text).flatMap((letter) => {
      if (!shaped.has(letter)) shaped.set(letter, shape(letter));
      return shaped.get(letter) ?? [];
    });
    // pdfkit scales the positions in place, and reads the width afterwards.
    const positions = placed.map(({ position }) => ({ ...position }));
    return {
      glyphs: placed.map(({ glyph }) => glyph),
      positions,
      get advanceWidth() {
        return positions.reduce((sum, { xAdvance }) => sum + xAdvance, 0);
      },
    };
  }

  return Object.create(font, { layout: { value: layout } }) as Font;
}
