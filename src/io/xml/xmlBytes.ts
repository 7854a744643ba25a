import { textBytes } from '../bytes';

/** ASCII packed eight bytes to a number, to be copied in few steps. */
export interface Markup {
  readonly length: number;
  readonly words: readonly number[];
}

export function markup(ascii: string): Markup {
  const count = Math.ceil(ascii.length / 8);
  const view = new DataView(textBytes(ascii.padEnd(count * 8)).buffer);
  return { length: ascii.length, words: Array.from({ length: count }, (_, index) => view.getFloat64(index * 8, true)) };
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

/** 1 for each ASCII character that is written as it is. */
const PLAIN = Uint8Array.from({ length: 0x80 }, (_, code) =>
  Number(code >= 0x20 && !ENTITIES[String.fromCharCode(code)]),
);

/** The most bytes that one character takes: `&quot;`. */
const WIDEST = 6;

/** XML put straight into UTF-8, which is much quicker than joining strings and encoding them. */
export class XmlBytes {
  /** Where the next byte goes. */
  at = 0;
  /** Set by a text with a character that XML may forbid. */
  suspect = false;
  private size = 1 << 16;
  private bytes = new Uint8Array(this.size);
  private view = new DataView(this.bytes.buffer);

  put({ length, words }: Markup): void {
    this.makeRoom(length + 8);
    const { view, at } = this;
    for (let index = 0; index < words.length; index++) view.setFloat64(at + index * 8, words[index] ?? 0, true);
    this.at = at + length;
  }

  /** Puts text, escaped. Returns its length in UTF-8 without the escapes. */
  text(text: string): number {
    const { length } = text;
    this.makeRoom(length * WIDEST);
    const { bytes } = this;
    let { at } = this;
    let start = at;
    for (let index = 0; index < length; index++) {
      // Strings come in so many inner forms that finding the method on each would cost more than all the rest.
      const code = String.prototype.charCodeAt.call(text, index);
      if (code < 0x80 && PLAIN[code] === 1) {
        bytes[at++] = code;
        continue;
      }
      if (code < 0x20 || code >= 0xd800) this.suspect = true;
      if (code < 0x80) {
        const entity = escaped(text.charAt(index));
        for (let letter = 0; letter < entity.length; letter++) bytes[at++] = entity.charCodeAt(letter);
        start += entity.length - 1;
        continue;
      }
      const point = code < 0xd800 ? code : (text.codePointAt(index) ?? code);
      const more = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
      bytes[at++] = (0xff80 >> more) | (point >> (6 * more));
      for (let shift = 6 * (more - 1); shift >= 0; shift -= 6) bytes[at++] = 0x80 | ((point >> shift) & 0x3f);
      if (more === 3) index++;
    }
    this.at = at;
    return at - start;
  }

  /** A copy of the bytes before `at`. */
  copy(): Uint8Array<ArrayBuffer> {
    return this.bytes.slice(0, this.at);
  }

  private makeRoom(more: number): void {
    if (this.at + more <= this.size) return;
    const larger = new Uint8Array((this.size = 2 * (this.size + more)));
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}
