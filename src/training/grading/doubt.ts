import { rulesOf } from '../../record/format';
import type { DataField, MarcRecord } from '../../record/record';
import { cardTells, printsAlike } from '../onCard';
import { faultsOf, INDICATORS } from './faults';

/** Tags that a card gives no way to choose between: shelf marks, imprints, kinds of term, MARC 21's many notes. */
const LOOKALIKES = [/^(09\d|852)$/, /^26[04]$/, /^6(48|50|55|9\d)$/, /^5(00|0[6-9]|[1-9]\d)$/];

function withTag(record: MarcRecord, wanted: DataField, keyed: DataField): DataField {
  if (wanted.tag === keyed.tag || !LOOKALIKES.some((tags) => tags.test(wanted.tag) && tags.test(keyed.tag)))
    return keyed;
  if (printsAlike(record, wanted, keyed)) return wanted;
  const { tag, ind1, ind2 } = wanted;
  return printsAlike(record, wanted, { ...keyed, subfields: wanted.subfields }) ? { ...keyed, tag, ind1, ind2 } : keyed;
}

/** MARC 21's form and general subdivisions print alike, and older records call both general. */
function withSubdivisions(record: MarcRecord, wanted: DataField, keyed: DataField): DataField {
  if (rulesOf(record) !== 'marc21' || !wanted.tag.startsWith('6')) return keyed;
  const subfields = keyed.subfields.map((subfield, at) => {
    const code = wanted.subfields[at]?.code ?? '';
    return /^[vx]{2}$/.test(code + subfield.code) ? { ...subfield, code } : subfield;
  });
  return { ...keyed, subfields };
}

/** The keyed field, with the model's way taken wherever the card looks the same either way. */
export function withBenefitOfDoubt(
  record: MarcRecord,
  wanted: DataField,
  typed: DataField,
  fromBatch: boolean,
): DataField {
  if (!record.fields.includes(wanted)) return typed;
  // A lesson teaches its own choices. A batch may hold any that its catalogers made.
  const keyed = fromBatch ? withSubdivisions(record, wanted, withTag(record, wanted, typed)) : typed;
  if (wanted.tag !== keyed.tag) return keyed;
  const [ind1 = ' ', ind2 = ' '] = INDICATORS.map((which) =>
    keyed[which] === wanted[which] || cardTells(record, wanted, which, keyed[which]) ? keyed[which] : wanted[which],
  );
  const faults = faultsOf(wanted, keyed);
  const onlyMarks = faults.includes('typo') && !faults.includes('delimiter');
  const unseen = onlyMarks && printsAlike(record, wanted, { ...wanted, subfields: keyed.subfields });
  return { ...keyed, ind1, ind2, subfields: unseen ? wanted.subfields : keyed.subfields };
}
