import { expect, type Locator, type Page } from '@playwright/test';

export function tagCell(page: Page, line: number): Locator {
  return page.getByRole('combobox', { name: `Line ${line} tag` });
}

export function dataCell(page: Page, line: number): Locator {
  return page.getByRole('textbox', { name: `Line ${line} data` });
}

/** A whole line: its cells, what its tag means, and its hint or problem. */
export function row(page: Page, line: number): Locator {
  return page.locator('[data-line]').nth(line - 1);
}

/** The lines that hold data, each as its tag, a tab and its data. */
export function keyedLines(page: Page): Promise<string[]> {
  return page.locator('[data-line]').evaluateAll((rows) =>
    rows.flatMap((line) => {
      const data = line.querySelector('[data-cell=data]')?.textContent;
      return data ? [`${line.querySelector('input')?.value}\t${data}`] : [];
    }),
  );
}

/** Types as fast as the browser takes it. A line break is Enter, a tab is Tab, and a chord stands in braces: `{Shift+Tab}`. */
export async function key(page: Page, keys: string): Promise<void> {
  for (const [text, chord] of keys.replaceAll('\t', '{Tab}').matchAll(/\{([^}]+)\}|[^{]+/g)) {
    await (chord ? page.keyboard.press(chord.replace('Mod', 'ControlOrMeta')) : page.keyboard.type(text));
  }
}

/** Pastes where the focus is, leaving the system's clipboard alone. */
export async function paste(page: Page, text: string): Promise<void> {
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    document.activeElement?.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

/** Visits the app for the first time and leaves the sample for a new sheet. The cursor is in its first line's data. */
export async function openNewSheet(page: Page, url = './'): Promise<void> {
  await page.goto(url);
  await expect(dataCell(page, 1)).not.toBeEmpty();
  await key(page, '{Mod+Enter}');
  await expect(dataCell(page, 1)).toBeEmpty();
  await expect(dataCell(page, 1)).toBeFocused();
}
