import type { Page } from '@playwright/test';

/** Puts rows straight into a database that the app has made. */
export async function storeRows(page: Page, tables: Record<string, object[]>, name = 'marc-worksheet'): Promise<void> {
  await page.evaluate(
    async ({ rows, database }) => {
      const request = indexedDB.open(database);
      await new Promise((resolve) => (request.onsuccess = resolve));
      const transaction = request.result.transaction(Object.keys(rows), 'readwrite');
      for (const [table, each] of Object.entries(rows))
        for (const row of each) {
          // A fixture gives an image as a data address.
          const [, type, data] = /^data:(.+);base64,(.+)/.exec('image' in row ? String(row.image) : '') ?? [];
          const image = data && new Blob([Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0))], { type });
          transaction.objectStore(table).put(image ? { ...row, image } : row);
        }
      await new Promise((resolve) => (transaction.oncomplete = resolve));
      request.result.close();
    },
    { rows: tables, database: name },
  );
}

/** Every row of a table, read past the app. */
export function storedRows<Row>(page: Page, table: string): Promise<Row[]> {
  return page.evaluate(async (name) => {
    const opening = indexedDB.open('marc-worksheet');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const reading = opening.result.transaction(name).objectStore(name).getAll();
    await new Promise((resolve) => (reading.onsuccess = resolve));
    opening.result.close();
    return reading.result as Row[];
  }, table);
}
