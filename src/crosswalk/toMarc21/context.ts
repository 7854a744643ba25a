import type { DataField } from '../../record/record';
import type { Loss } from '../loss';

/** What the rest of the record tells about one field. */
export interface Context {
  /** As MARC II has it, or a MARC 21 field keyed beside mnemonic lines. */
  readonly mainEntry?: DataField;
  /** The code of the text's language; empty when unknown. */
  readonly language: string;
  /** True on a MARC 21 sheet, where a code that both formats define has today's meaning. */
  readonly modernCodes?: boolean;
  readonly losses: Loss[];
}

/** Makes the MARC 21 fields of one MARC II field. */
export type Convert = (field: DataField, context: Context) => DataField[];
