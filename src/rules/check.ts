import type { Rules } from '../record/format';
import type { MarcRecord } from '../record/record';
import { hasSubRecords } from '../record/subRecords';
import { AUTHORITY_RECORD, isAuthority } from './checks/authority';
import { checkBrackets } from './checks/brackets';
import { checkByLevel } from './checks/byLevel';
import { checkCharacters } from './checks/characters';
import { checkDuplicates } from './checks/duplicates';
import { checkMainEntry, checkTitle } from './checks/entries';
import { checkLanguages } from './checks/languages';
import { checkMarc21Fields } from './checks/marc21/fields';
import { checkImprintCountry, checkImprintDate } from './checks/marc21/imprint';
import { checkLinks } from './checks/marc21/links';
import { checkMinimalLevel } from './checks/marc21/minimalLevel';
import { checkMarc21Codes } from './checks/marc21Codes';
import { checkMarc21FixedFields, checkMarc21Leader } from './checks/marc21Fixed';
import { MARC21_SUCCESSORS } from './checks/marc21Successors';
import { checkMarc2Dates } from './checks/marc2Dates';
import { checkMarc2FixedField, checkMarc2Leader } from './checks/marc2Fixed';
import { checkMarc2Indicators } from './checks/marc2Indicators';
import { MARC2_SUCCESSORS } from './checks/marc2Successors';
import { checkNumbers } from './checks/numbers';
import { checkPrintedMarks } from './checks/printedMarks';
import { checkSeriesTracing } from './checks/series';
import { checkSize } from './checks/size';
import { checkSlips } from './checks/slips';
import { structureCheck } from './checks/structure';
import { checkSubdivisions } from './checks/subdivisions';
import type { Check, Finding } from './finding';
import { fieldRules } from './rulebook';

const SHARED: readonly Check[] = [
  checkTitle,
  checkMainEntry,
  checkSize,
  checkCharacters,
  checkNumbers,
  checkLanguages,
  checkSeriesTracing,
  checkSubdivisions,
  checkDuplicates,
  checkBrackets,
  checkSlips,
];

const CHECKS: Record<Rules, readonly Check[]> = {
  marc2: [
    structureCheck(fieldRules('marc2'), MARC2_SUCCESSORS),
    ...SHARED,
    checkMarc2Leader,
    checkMarc2FixedField,
    checkMarc2Dates,
    checkMarc2Indicators,
    checkPrintedMarks,
  ],
  marc21: [
    structureCheck(fieldRules('marc21'), MARC21_SUCCESSORS),
    ...SHARED,
    checkMarc21Leader,
    checkMarc21FixedFields,
    checkMarc21Codes,
    checkMarc21Fields,
    checkLinks,
    checkImprintDate,
    checkImprintCountry,
    checkMinimalLevel,
  ],
};

/** A repair may hold its whole field written out again, so thousands in one field would exhaust memory. */
const MOST_REPAIRS = 100;

/** Every finding stays. A field's later ones get their repairs once the earlier are made. */
function withFewerRepairs(found: readonly Finding[]): Finding[] {
  const counts = new Map<Finding['field'], number>();
  return found.map((finding) => {
    if (!finding.repair) return finding;
    const count = (counts.get(finding.field) ?? 0) + 1;
    counts.set(finding.field, count);
    return count > MOST_REPAIRS ? { ...finding, repair: undefined } : finding;
  });
}

/** Everything that is wrong or doubtful in a record, check by check. */
export function checkRecord(record: MarcRecord, rules: Rules): Finding[] {
  // Nearly every rule for books would object to it, and none would help.
  if (isAuthority(record)) return [{ ...AUTHORITY_RECORD, severity: 'error', from: 6, to: 7 }];
  if (rules === 'marc2' && hasSubRecords(record)) return checkByLevel(record, (level) => checkRecord(level, rules));
  const found: Finding[] = [];
  for (const check of CHECKS[rules]) check(record, found);
  return found.length > MOST_REPAIRS ? withFewerRepairs(found) : found;
}
