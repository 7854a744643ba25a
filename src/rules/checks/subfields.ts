import type { DataField, Subfield } from '../../record/record';
import type { FieldRule } from '../fieldRule';
import type { Finding } from '../finding';
import { atSubfield, choices, error, remove, warning } from './report';

const LOCAL_CODE = '9';
/** MARC leaves punctuation marks to local use as codes, and library systems export ‡= and ‡?. */
const SYSTEM_CODE = /^[!-/:-?[-`{}~]$/;

function currentCodes(rule: FieldRule): string {
  const current = Object.entries(rule.subfields).filter(([, { obsolete }]) => !obsolete);
  // An object lists its digits first, and a cataloger looks for the letters.
  const lettered = current.filter(([code]) => code >= 'a');
  return choices((lettered.length > 0 ? lettered : current).map(([code, { name }]) => [`‡${code}`, name]));
}

function undefinedSubfield(field: DataField, subfield: Subfield, rule: FieldRule): Finding {
  if (SYSTEM_CODE.test(subfield.code)) {
    const message = `‡${subfield.code} is not a standard code. Unless your system uses it, correct the code or remove the subfield.`;
    return warning('local-subfield', atSubfield(field, subfield), message);
  }
  const code = subfield.code.toLowerCase();
  const repair = rule.subfields[code] && {
    label: `Change to ‡${code}`,
    changes: [{ kind: 'code', field, subfield, code } as const],
  };
  const message = `Field ${field.tag} has no ‡${subfield.code}. Use ${currentCodes(rule) || 'no subfields'}.`;
  return error('undefined-subfield', atSubfield(field, subfield), message, repair);
}

export function checkSubfields(field: DataField, fieldRule: FieldRule, found: Finding[]): void {
  const { tag } = field;
  let seen = '';
  for (const subfield of field.subfields) {
    const { code } = subfield;
    const rule = fieldRule.subfields[code];
    if (!subfield.value.trim()) {
      const message = `‡${code} of ${tag} is empty. Give it some data or remove it.`;
      found.push(
        warning('empty-subfield', atSubfield(field, subfield), message, remove(`Remove ‡${code}`, field, subfield)),
      );
    }
    if (code === LOCAL_CODE) continue;
    if (!rule) {
      found.push(undefinedSubfield(field, subfield, fieldRule));
    } else if (rule.obsolete) {
      const message = `‡${code} (${rule.name}) is obsolete in ${tag}. Use ${currentCodes(fieldRule)}.`;
      found.push(warning('obsolete-subfield', atSubfield(field, subfield), message));
    } else if (!rule.repeatable) {
      if (seen.includes(code)) {
        const message = `Field ${tag} takes only one ‡${code} (${rule.name}). Join the two, or give this one another code.`;
        found.push(error('repeated-subfield', atSubfield(field, subfield), message));
      }
      seen += code;
    }
  }
}
