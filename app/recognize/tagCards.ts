import { underRules } from '../../src/worksheet/underRules';
import type { Worksheet } from '../../src/worksheet/worksheet';
import { completer } from '../completion/completer';
import type { Batch } from '../storage/rows';
import { withConstantLines } from '../templates/prefilled';

/** A sheet for each card's text, under the batch's rules and with its constant lines. */
export async function tagCards(cards: readonly string[], batch: Batch): Promise<Worksheet[]> {
  const rules = batch.template?.rules ?? batch.rules;
  const sheets = await completer().call((worker) => worker.tagCards(cards));
  return sheets.map((sheet) => withConstantLines(underRules(sheet, rules), batch.constantLines ?? []).sheet);
}
