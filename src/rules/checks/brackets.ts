import { isDataField, type DataField, type MarcRecord, type Subfield } from '../../record/record';
import type { Finding } from '../finding';
import { atText, warning, type TextSpot } from './report';
import { isProseTag } from './tags';

const MARKS = /[[\]()]/g;
/** The "a)" or "12)" of a list. */
const LIST_LABEL = /(?:^|[\s-])(?:\d{1,2}|[a-z])$/;
/** An open entry, such as "[1965-", is closed when the set is complete. */
function isOpenEntry(subfield?: Subfield): boolean {
  return subfield?.value.trimEnd().endsWith('-') ?? false;
}

function unmatched(spot: TextSpot, mark: string, partner: string): Finding {
  const verb = mark === '[' || mark === '(' ? 'closed' : 'opened';
  return warning('unbalanced-bracket', spot, `This ${mark} is never ${verb}. Add its ${partner} or remove it.`);
}

function scan(field: DataField, subfield: Subfield, square: TextSpot[], round: TextSpot[], found: Finding[]): void {
  const { value } = subfield;
  MARKS.lastIndex = 0;
  while (MARKS.test(value)) {
    const at = MARKS.lastIndex - 1;
    const mark = value.charAt(at);
    const spot = atText(field, subfield, at, at + 1);
    if (mark === '[') square.push(spot);
    else if (mark === '(') round.push(spot);
    else if (mark === ']' && !square.pop()) found.push(unmatched(spot, mark, '['));
    else if (mark === ')' && !round.pop() && !LIST_LABEL.test(value.slice(Math.max(0, at - 3), at)))
      found.push(unmatched(spot, mark, '('));
  }
}

function reportOpen(open: TextSpot[], mark: string, partner: string, found: Finding[]): void {
  if (open.length === 0) return;
  for (const spot of open.splice(0)) {
    if (!isOpenEntry(spot.subfield)) found.push(unmatched(spot, mark, partner));
  }
}

/** On a card, one pair of square brackets may run from the title through the edition into the imprint. */
export function checkBrackets(record: MarcRecord, found: Finding[]): void {
  const body: TextSpot[] = [];
  const square: TextSpot[] = [];
  const round: TextSpot[] = [];
  for (const field of record.fields) {
    if (!isProseTag(field.tag) || !isDataField(field)) continue;
    // A link quotes pieces of another record, so its brackets may open in a piece that it leaves out.
    if (field.tag >= '760' && field.tag < '790') continue;
    const open = field.tag >= '245' && field.tag < '300' ? body : square;
    for (const subfield of field.subfields) scan(field, subfield, open, round, found);
    if (field.tag === '260' && isOpenEntry(field.subfields.at(-1))) body.length = 0;
    reportOpen(square, '[', ']', found);
    reportOpen(round, '(', ')', found);
  }
  reportOpen(body, '[', ']', found);
}
