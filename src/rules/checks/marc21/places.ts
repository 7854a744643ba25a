import { subfieldValue, type DataField } from '../../../record/record';
import { fold } from '../../../record/words';
import { COUNTRIES } from '../../codes/countries';
import type { Repair } from '../../finding';
import { atField, setIndicator, warning } from '../report';
import { isText } from './parts';
import type { FieldCheck, TagCheck } from './profile';

const JURISDICTIONS = new Set([...COUNTRIES.values(), 'Great Britain', 'Soviet Union'].map(fold));

function namesJurisdiction(field: DataField): boolean {
  return JURISDICTIONS.has(fold(subfieldValue(field, 'a') ?? '').replace(/\.$/, ''));
}

function retag(field: DataField, tag: string, ind1: string): Repair {
  const { label, changes } = setIndicator(field, 1, ind1, `Change to ${tag}`);
  return { label, changes: [{ kind: 'tag', field, tag }, ...changes] };
}

/** A jurisdiction is a place (651) when it is the subject by itself, and a body (X10) when it has a unit or a title. */
const checkPlace: FieldCheck = (field, tag, _profile, found) => {
  if (field.tag !== tag) return;
  const report = (message: string, repair?: Repair): void =>
    void found.push(warning('place-tagging', atField(field), message, repair));
  const alone = field.subfields.every((subfield) => !isText(subfield) || 'aevxyz'.includes(subfield.code));
  // Other thesauri have their own practice.
  const libraryOfCongress = field.ind2 === '0';
  if (tag === '651') {
    if (!field.subfields.some(({ code }) => 'btk'.includes(code))) return;
    report('A jurisdiction with a subheading or a title is a corporate subject. Use 610.', retag(field, '610', '1'));
  } else if (tag === '650' || (tag === '610' && alone)) {
    if (!libraryOfCongress || !alone || !((tag === '610' && field.ind1 === '1') || namesJurisdiction(field))) return;
    const message = 'A place, alone or with subject subdivisions, is a geographic subject. Use 651.';
    if (namesJurisdiction(field)) report(message, retag(field, '651', ' '));
    else report(`${message} If this is a body, use first indicator 2.`);
  } else if (field.ind1 === '2' && namesJurisdiction(field)) {
    const message = 'This heading opens with a jurisdiction. Use first indicator 1.';
    report(message, setIndicator(field, 1, '1', 'Mark it as a jurisdiction'));
  }
};

export const PLACE_CHECKS: readonly TagCheck[] = [['110 610 650 651 710 810', checkPlace]];
