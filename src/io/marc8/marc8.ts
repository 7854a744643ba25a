import { textBytes } from '../bytes';
import { decode, type Decoded } from './decode';
import { encode, repertoireOf, type Repertoire } from './encode';
import { hasEscape } from './escape';
import { EAST_ASIAN, unpack, type Table } from './sets';

/** Delimiters, terminators and line feeds pass through both ways, and reset the character sets. */
export interface Marc8 {
  /** Never throws. The tag, if given, is named in the notices. */
  decode(bytes: Uint8Array, tag?: string): Decoded;
  /** What MARC-8 lacks is written as `&#xXXXX;`. */
  encode(text: string): Uint8Array<ArrayBuffer>;
}

async function codecOf(...modules: Promise<{ default: Table[] }>[]): Promise<Marc8> {
  const sets = unpack((await Promise.all(modules)).flatMap((module) => module.default));
  let repertoire: Repertoire | undefined;
  return {
    decode: (bytes, tag) => decode(sets, bytes, tag),
    encode: (text) => textBytes(encode((repertoire ??= repertoireOf(sets)), text)),
  };
}

let alphabetic: Marc8 | undefined;
let complete: Marc8 | undefined;

/** The codec. Given the bytes that it is to decode, it fetches the large East Asian table only if they call for it. */
export async function loadMarc8(toDecode?: Uint8Array): Promise<Marc8> {
  if (toDecode && !hasEscape(toDecode, EAST_ASIAN)) return (alphabetic ??= await codecOf(import('./alphabets.json')));
  return (complete ??= await codecOf(import('./alphabets.json'), import('./eastAsian.json')));
}
