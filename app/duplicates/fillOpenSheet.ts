import { searchCode } from '../../src/rules/searchCode/searchCode';
import { withSearchCode } from '../../src/worksheet/fillSearchCode';
import { sheetStore } from '../batches/workspace';
import { notify } from '../shell/notices';

export function fillOpenSheet(): void {
  const { sheet, compiled, replace } = sheetStore.getState();
  const code = searchCode(compiled.record);
  const filled = withSearchCode(sheet);
  if (!code) notify('A search code needs a title. Key the title first.');
  else if (sheet.rules !== 'marc2') notify(`The search code is ${code}. MARC 21 has no field for it.`);
  else if (filled === sheet) notify(`This sheet has its search code already: ${code}.`);
  else {
    replace(filled);
    notify(`Filled the search code: ${code}.`);
  }
}
