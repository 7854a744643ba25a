import { subfieldValue, type DataField } from '../../../record/record';
import { COUNTRIES } from '../../codes/countries';
import type { Repair } from '../../finding';
import { atField, setIndicator, warning } from '../report';
import { isText } from './parts';
import type { FieldCheck, TagCheck } from './profile';

const JURISDICTIONS = new Set(
  [...COUNTRIES.values(), 'Great Britain', 'Soviet Union'].flatMap((name) => [name, `${name}.`]),
);

function namesJurisdiction(field: DataField): boolean {
  return JURISDICTIONS.has(subfieldValue(field, 'a') ?? '');
}

function retag(field: DataField, tag: string, ind1: string): Repair {
  const { label, changes } = setIndicator(field, 1, ind1, `Change to ${tag}`);
  return { label, changes: [{ kind: 'tag', field, tag }, ...changes] };
}

const isAlone = (field: DataField): boolean =>
  field.subfields.every((subfield) => !isText(subfield) || 'aevxyz'.includes(subfield.code));

/** A jurisdiction is a place (651) when it is the subject by itself, and a body (X10) when it has a unit or a title. */
function fault(field: DataField): [message: string, repair?: Repair] | undefined {
  const { tag, ind1, ind2 } = field;
  if (tag === '651') {
    if (!field.subfields.some(({ code }) => 'btk'.includes(code))) return undefined;
    return ['A jurisdiction with a subheading or a title is a corporate subject. Use 610.', retag(field, '610', '1')];
  }
  if (tag === '650' || (tag === '610' && isAlone(field))) {
    // Other thesauri than LC's have their own practice.
    if (ind2 !== '0') return undefined;
    const message = 'A place, alone or with subject subdivisions, is a geographic subject. Use 651.';
    if (namesJurisdiction(field) && isAlone(field)) return [message, retag(field, '651', ' ')];
    return tag === '610' && ind1 === '1' ? [`${message} If this is a body, use first indicator 2.`] : undefined;
  }
  if (tag === '880' || ind1 !== '2' || !namesJurisdiction(field)) return undefined;
  const repair = setIndicator(field, 1, '1', 'Mark it as a jurisdiction');
  return ['This heading opens with a jurisdiction. Use first indicator 1.', repair];
}

const checkPlace: FieldCheck = (field, _tag, _profile, found) => {
  const wrong = fault(field);
  if (wrong) found.push(warning('place-tagging', atField(field), ...wrong));
};

export const PLACE_CHECKS: readonly TagCheck[] = [['110 610 650 651 710 810', checkPlace]];
