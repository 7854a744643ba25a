import { isDataField, type DataField, type MarcRecord, type Subfield } from '../../../record/record';
import type { Finding } from '../../finding';
import { atField, atSubfield, atText, error, remove, replaceText, warning } from '../report';
import { isLocalTag } from '../tags';
import { firstSubfield } from './parts';

interface Link {
  readonly field: DataField;
  readonly subfield: Subfield;
  /** The tag that ‡6 points to. */
  readonly to: string;
  readonly number: number;
}

function checkPartner(link: Link, links: readonly Link[], found: Finding[]): void {
  const { field, subfield, to, number } = link;
  const pairs = (one: Link, other: Link): boolean =>
    one.number === other.number && one.to === other.field.tag && other.to === one.field.tag;
  const script = field.tag === '880';
  // Occurrence 00 says that an 880 has no partner.
  if ((script && number === 0) || links.some((other) => pairs(link, other))) return;
  const spot = atText(field, subfield, 4, subfield.value.search(/(?<=^....\d+)(?!\d)/));
  const name = `‡6 ${subfield.value.slice(0, spot.to)}`;
  // With a loose end on the other side, the two were probably meant for each other.
  const loose = links.some(
    (other) => (other.field.tag === '880') !== script && other.number > 0 && !links.some((each) => pairs(other, each)),
  );
  const repair = script ? replaceText(spot, '00', 'Mark it as unpaired') : remove('Remove the link', field, subfield);
  const message = script
    ? `${name} points to no ${to} that points back. Give both the same number, or use 00.`
    : `${name} points to no 880 that points back. Add the 880, or remove the link.`;
  found.push(warning('link-unpaired', atSubfield(field, subfield), message, loose ? undefined : repair));
}

/** A field and its 880, the same in another script, point to each other with ‡6. */
export function checkLinks(record: MarcRecord, found: Finding[]): void {
  const links: Link[] = [];
  for (const field of record.fields) {
    if (!isDataField(field)) continue;
    const subfield = firstSubfield(field, '6');
    if (!subfield) {
      const message = 'An 880 opens with ‡6, naming the field it stands for: 245-01, or 245-00 if there is none.';
      if (field.tag === '880') found.push(error('link-form', atField(field), message));
      continue;
    }
    const [, to, number] = /^(\d{3})-(\d{2,})/.exec(subfield.value) ?? [];
    if (to && (to === '880') !== (field.tag === '880')) links.push({ field, subfield, to, number: Number(number) });
    else if (!isLocalTag(field.tag)) {
      const message = `‡6 is the other field’s tag, a hyphen and two digits: ${field.tag === '880' ? '245' : '880'}-01.`;
      found.push(warning('link-form', atSubfield(field, subfield), message));
    }
    if (to && field.subfields[0] !== subfield) {
      found.push(warning('subfield-order', atSubfield(field, subfield), 'The link (‡6) goes first in its field.'));
    }
  }
  for (const link of links) checkPartner(link, links, found);
}
