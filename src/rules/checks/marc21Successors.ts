import { fieldText, type DataField } from '../../record/record';
import type { Repair } from '../finding';
import type { Successors } from './successors';

/** A 440 both stated a series and traced it. One with a linked 880 or unusual parts is left to the cataloger. */
function statedAndTraced(field: DataField): Repair | undefined {
  if (!field.subfields.every(({ code }) => 'anpvx'.includes(code))) return undefined;
  const numbering = field.subfields.filter(({ code }) => code === 'v' || code === 'x');
  const statement = {
    tag: '490',
    ind1: '1',
    ind2: ' ',
    subfields: [{ code: 'a', value: fieldText(field, 'anp') }, ...numbering],
  };
  const subfields = field.subfields.map((subfield) => ({ ...subfield }));
  const tracing = { tag: '830', ind1: ' ', ind2: field.ind2.trim() || '0', subfields };
  return {
    label: 'Change to 490 and 830',
    changes: [
      { kind: 'remove', field },
      { kind: 'add', field: statement, after: field },
      { kind: 'add', field: tracing },
    ],
  };
}

/** Obsolete tags whose data can safely be moved. The others need rekeying. */
export const MARC21_SUCCESSORS: Successors = {
  '211': { tag: '246', ind1: '3', ind2: ' ' },
  '212': { tag: '246', ind1: '3', ind2: ' ' },
  '214': { tag: '246', ind1: '3', ind2: ' ' },
  '241': { tag: '246', ind1: '3', ind2: ' ' },
  '265': { tag: '037', code: 'b' },
  '302': { tag: '300' },
  '303': { tag: '300' },
  '304': { tag: '300' },
  '315': { tag: '310' },
  '350': { tag: '020', code: 'c' },
  '440': { tag: '490', repair: statedAndTraced },
  '503': { tag: '500' },
  '512': { tag: '500' },
  '523': { tag: '500' },
  '527': { tag: '500' },
  '537': { tag: '500', ind1: ' ' },
  '543': { tag: '583' },
  '570': { tag: '500' },
  '582': { tag: '580', ind1: ' ' },
  '705': { tag: '700' },
  '715': { tag: '710' },
  '755': { tag: '655', ind2: '7' },
  '840': { tag: '830' },
};
