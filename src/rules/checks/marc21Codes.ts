import { isDataField, type DataField, type MarcRecord, type Subfield } from '../../record/record';
import { AREAS, OBSOLETE_AREAS } from '../codes/areas';
import { LANGUAGES, OBSOLETE_LANGUAGES } from '../codes/languages';
import { OBSOLETE_RELATORS, RELATORS } from '../codes/relators';
import type { Finding } from '../finding';
import { checkListedCode } from './listedCodes';
import { atText, error, replaceText, shown, warning } from './report';

const AREA_LENGTH = 7;
/** Elsewhere ‡4 may relate two works, with codes from other lists. */
const NAME_TAG = /^(?:[1678](?:00|10|11)|720)$/;

function checkArea(field: DataField, subfield: Subfield, found: Finding[]): void {
  const { value } = subfield;
  const code = value
    .trim()
    .toLowerCase()
    .replace(/[-. ]+$/, '');
  const padded = code.padEnd(AREA_LENGTH, '-');
  if (value === padded && AREAS.has(code)) return;
  const spot = atText(field, subfield);
  if (AREAS.has(code)) {
    const message = `An area code has seven characters, in lower case and filled out with hyphens: ${padded}.`;
    found.push(error('unknown-area', spot, message, replaceText(spot, padded)));
  } else if (OBSOLETE_AREAS.has(code)) {
    found.push(warning('obsolete-area', spot, `The area code ${value} is obsolete. Use today’s code for the place.`));
  } else {
    const message = `There is no area code ${shown(value)}. Use one from the MARC list, such as n-us--- or e-uk-en, in a ‡a of its own.`;
    found.push(error('unknown-area', spot, message));
  }
}

function checkRelator(field: DataField, subfield: Subfield, found: Finding[]): void {
  const { value } = subfield;
  if (RELATORS.has(value) || /^\s*https?:/.test(value)) return;
  const spot = atText(field, subfield);
  const code = value.toLowerCase().replace(/^\s+|[\s.,;]+$/g, '');
  const successor = OBSOLETE_RELATORS.get(code);
  if (successor) {
    const message = `The relator code ${code} is obsolete. Use ${successor}.`;
    found.push(warning('obsolete-relator', spot, message, replaceText(spot, successor)));
  } else if (RELATORS.has(code)) {
    const message = `A relator code is three small letters with no punctuation: ${code}.`;
    found.push(warning('relator-form', spot, message, replaceText(spot, code)));
  } else {
    const message = `There is no relator code ${shown(value)}. Use one from the MARC list, such as aut, edt or ill; a role in words goes in ‡${field.tag.endsWith('11') ? 'j' : 'e'}.`;
    found.push(error('unknown-relator', spot, message));
  }
}

function codesIn({ code, value }: Subfield): string[] | undefined {
  const codes = code >= 'a' && value.length > 3 && value.length % 3 === 0 ? value.match(/.../g) : null;
  return codes?.every((each) => LANGUAGES.has(each) || OBSOLETE_LANGUAGES.has(each)) ? codes : undefined;
}

/** Until 2001 the codes of 041 were run together. */
function checkRunTogether(field: DataField, found: Finding[]): void {
  const run = field.subfields.find(codesIn);
  if (!run) return;
  const subfields = field.subfields.flatMap(
    (each) => codesIn(each)?.map((value) => ({ code: each.code, value })) ?? each,
  );
  const message = `Language codes are no longer run together. Give each its own ‡${run.code}.`;
  found.push(
    warning('languages-run-together', atText(field, run), message, {
      label: 'Give each its own subfield',
      changes: [
        { kind: 'remove', field },
        { kind: 'add', field: { ...field, subfields }, after: field },
      ],
    }),
  );
}

/** Codes from the MARC lists, outside the fixed field. */
export function checkMarc21Codes(record: MarcRecord, found: Finding[]): void {
  for (const field of record.fields) {
    if (!isDataField(field)) continue;
    const { tag } = field;
    if (tag === '041') checkRunTogether(field, found);
    for (const subfield of field.subfields) {
      const { code, value } = subfield;
      if (code === '4') {
        if (NAME_TAG.test(tag) && value.trim()) checkRelator(field, subfield, found);
      } else if (code === 'a') {
        if (tag === '043' && value.trim()) checkArea(field, subfield, found);
        else if (tag === '044' && value.trim()) checkListedCode('country', value, atText(field, subfield), found);
      } else if (code === 'b' && tag === '040' && value.trim()) {
        checkListedCode('language', value, atText(field, subfield), found);
      }
    }
  }
}
