import { isSeriesNumber, isUsualSubdivision } from '../headings/headingWords';
import { corporatePart, formPart, meetingPart, personalPart, type NamePartReader } from '../headings/nameParts';
import { isPlaceName } from '../headings/placeNames';
import { opensWithForm, subdivisionCode } from '../headings/subdivisions';
import type { ShapeName } from '../mnemonics';
import type { Coder, Coding } from './coder';
import type { Part } from './part';
import type { Piece } from './pieces';
import { SHAPES } from './shapes';
import type { TagCell } from './tagCell';

const BY_WORDING = 'from its wording';

const NAME_READERS: Partial<Record<ShapeName, NamePartReader>> = {
  personal: personalPart,
  corporate: corporatePart,
  form: formPart,
  meeting: meetingPart,
};

export function isHeading(shape: ShapeName): boolean {
  return shape in NAME_READERS || shape === 'uniform' || shape === 'topic';
}

/** The code of a subdivision, when the tag cell gives it. */
function taggedSubdivision(before: readonly Part[], cell: TagCell): string | undefined {
  const joins = cell.spelling?.mnemonic.joins;
  const tagged = joins ? [joins, ...cell.subdivisions] : cell.subdivisions;
  return tagged[before.filter((part) => 'xyz'.includes(part.code)).length];
}

function namesPartOfPlace(piece: Piece, before: readonly Part[], cell: TagCell): boolean {
  const previous = before.at(-1)?.value ?? '';
  if (cell.subdivisions.length > 0 || piece.opener === '-' || !previous.endsWith('.')) return false;
  return before.at(-1)?.code === 'b' || (before.length === 1 && isPlaceName(previous));
}

/** After `$`, bare digits may as well be a person's dates, a meeting's year or an ordinal in a unit's name. */
function numbersSeries({ text, opener }: Piece, shape: ShapeName, codes: string): boolean {
  if (!isSeriesNumber(text) || /^\d{4}-/.test(text)) return false;
  return opener === '#' || /^\p{L}/u.test(text) || (shape === 'corporate' && codes !== 'a' && /^\d+\.?$/.test(text));
}

/** Codes the pieces of a name, title or subject heading: by content first, by position second. `modern` allows MARC 21's ‡q and ‡v. */
export function headingCoder(cell: TagCell, shape: ShapeName, pieces: readonly Piece[], modern: boolean): Coder {
  const block = cell.tag.charAt(0);
  const inSeries = block === '4' || block === '8';
  const { slots, then } = SHAPES[shape];
  function subdivision(piece: Piece, before: readonly Part[]): Coding {
    const code = taggedSubdivision(before, cell);
    if (code) return { code };
    const isForm = modern && opensWithForm(pieces.slice(pieces.indexOf(piece)).map(({ text }) => text));
    return { code: isForm ? 'v' : subdivisionCode(piece.text, before.at(-1)?.code), note: BY_WORDING };
  }
  return (piece, before, slot) => {
    const codes = before.map((part) => part.code).join('');
    if (cell.spelling?.mnemonic.joins) return subdivision(piece, before);
    if (!codes) return { code: 'a' };
    if (block === '6' && piece.opener === '$' && isUsualSubdivision(piece.text)) return subdivision(piece, before);
    if (shape === 'topic' && namesPartOfPlace(piece, before, cell)) return { code: 'b' };
    if (block === '6' && (shape === 'topic' || piece.opener === '-' || /[tvxyz]/.test(codes))) {
      return subdivision(piece, before);
    }
    if (codes.includes('t')) return { code: inSeries ? 'v' : block === '7' ? 'u' : undefined };
    const counted = piece.opener === '#' ? 't' : (slots[slot] ?? then);
    if (!piece.text) return { code: counted ?? 't' };
    if (inSeries && numbersSeries(piece, shape, codes)) return { code: 'v' };
    const name = before[0]?.value ?? '';
    const previous = before.at(-1)?.value ?? '';
    const filing = block === '7' && piece.opener === '$' && /^\d{4}\.?$/.test(piece.text);
    const code =
      NAME_READERS[shape]?.(piece, { name, codes, previous, slot, fullerForms: modern }) ?? (filing ? 'u' : 't');
    return code === counted ? { code } : { code, note: BY_WORDING };
  };
}
