import { expect, it } from 'vitest';
import { refuseTooMuch } from './importLimits';

const sheets = (count: number) => new Blob(['TIL\tWalden.\n\n'.repeat(count)]);
const offer = (...files: Blob[]) => refuseTooMuch(files, async () => undefined, { megabytes: 1, records: 100 });

it('takes up to the limit, and leaves a file that is not MARC to the import', async () => {
  await expect(offer(sheets(60), new Blob([]), new Blob(['Dear Sir']), sheets(40))).resolves.toBeUndefined();
});

it('refuses too many records or bytes, counted over all the files', async () => {
  await expect(offer(sheets(60), sheets(41))).rejects.toThrow('This is over 100 records');
  await expect(offer(sheets(50_000), sheets(50_000))).rejects.toThrow('This is 2 MB, and one import takes up to 1.');
});
