import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { writeMrk } from '../src/io/mrk';
import { readFile } from '../src/io/readFile';
import { fixturePath, needPerlModule, needTool } from '../src/testing/shared';
import { expectAccessible, sheetPanel } from './support/app';
import { dataCell, key, keyedLines, openNewSheet, paste, row, tagCell } from './support/sheet';

const BOGMORE = [
  '67-00000\n',
  '{Shift+Tab}MPS\nRichards, James T. $ 1923-\n\n',
  'Automation for Bogmore County libraries. $ Report of a pilot project $ conducted by James T. Richards and ',
  'Daniel J. Haskell of the Information Survey Corporation in the Centerville Public Library.\n\n',
  'New York, # Foundation for Public Libraries, # 1967.\n',
  '98 p. $ illus. $ 24 cm.\n',
  '{Shift+Tab}RCN\n(Foundation for Public Libraries. # Automation series # no. 10)',
  '\tSTO SGN\tLibraries-- Automation.',
  '\tSTO/2 SPL\tPublic libraries-- Bogmore County, Pa.',
  '\tSCP\tCenterville, Pa. $ Public Library.',
  '\tAPSA\tHaskell, Daniel John, $ $ joint author.',
  '\tACNA\tInformation Survey Corporation\nENG',
  // The other boxes are derived.
  '{Mod+B}#4\nX#entered\n1968-01-15',
].join('');

const PERL_READER = `
  my $file = MARC::File::USMARC->in(shift);
  while (my $record = $file->next) { print $record->field('100')->as_string, "\n"; warn $_ for $record->warnings }
  warn $_ for $file->warnings;`;

test.beforeEach(({ page }) => openNewSheet(page));

test('the 1968 sample card, keyed without the mouse, downloads as MARC II', async ({ page }, testInfo) => {
  await key(page, BOGMORE);
  const card = readFileSync(fixturePath('bogmore.txt'), 'utf8').replaceAll('\n\t', ' ').split('\n');
  expect(await keyedLines(page)).toEqual(card.filter((line) => /^(?!FFD).+\t./.test(line)));

  await key(page, '{Mod+E}');
  await expect(page.getByRole('dialog', { name: 'Export' })).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent('download'), key(page, '\n')]);
  const path = await download.path();
  const records = [];
  for await (const item of readFile(readFileSync(path))) records.push(writeMrk(item.record));
  expect(records).toHaveLength(1);
  expect(records[0].replace(/^=LDR.*\n/, '').trim()).toBe(
    readFileSync(fixturePath('bogmore.marc2.mrk'), 'utf8').trim(),
  );

  const yaz = spawnSync(needTool(testInfo, 'yaz-marcdump'), ['-n', path], { encoding: 'utf8' });
  expect(yaz).toMatchObject({ status: 0, stdout: '', stderr: '' });
  const perl = spawnSync(needPerlModule(testInfo, 'MARC::Record'), ['-MMARC::File::USMARC', '-e', PERL_READER, path], {
    encoding: 'utf8',
  });
  expect(perl).toMatchObject({ status: 0, stdout: expect.stringMatching(/Richards, James T\. 1923-\n$/), stderr: '' });
});

test('a blank sheet is not scolded until keying begins, and export tells of it', async ({ page }) => {
  const problems = page.getByRole('tabpanel');
  await expect(problems).toContainText('No problems');
  await expect(sheetPanel(page)).not.toContainText(/Error|Warning/);
  await key(page, '6');
  await expect(problems).toContainText('There is no title');
  await key(page, '{Backspace}');
  await expect(problems).toContainText('No problems');

  await key(page, '\n\n\nWalden.{Mod+Enter}');
  await expect(dataCell(page, 4)).toBeEmpty();
  await key(page, '{Mod+E}');
  await expect(page.getByRole('dialog', { name: 'Export' })).toBeVisible();
  await key(page, '\n');
  await expect(page.getByText('Skipped 1 blank sheet.')).toBeVisible();
});

test('a tag completes from words, is never changed once whole, and is not scolded half typed', async ({ page }) => {
  await key(page, 'Smith, John.{Shift+Tab}MP');
  await expect(page.getByRole('listbox', { name: 'Tags' })).toContainText('MPS');
  await expect(row(page, 1)).not.toContainText('Error');
  await expectAccessible(page);

  await key(page, '{Mod+A}subject person\t');
  await expect(dataCell(page, 1)).toBeFocused();
  await expect(row(page, 1)).toContainText('600');
  for (const tag of ['MEP', 'til', '245', '650 _0', '987']) {
    await key(page, `{Shift+Tab}${tag}\t`);
    await expect(tagCell(page, 1)).toHaveValue(tag);
  }
});

test('delimiters are named, codes are offered, and a problem is found and fixed by key', async ({ page }) => {
  await key(page, '\nRichards, James T.');
  await expect(row(page, 2)).toContainText('then $');
  await key(page, ' {Mod+D}');
  await expect(page.getByRole('listbox', { name: 'Subfield codes' })).toContainText('dates');
  await key(page, 'd 1923-');
  await expect(row(page, 2).locator('[data-element]')).toHaveAttribute('data-element', 'dates');
  await key(page, '{Mod+[}b. ');
  await expect(dataCell(page, 2)).toHaveText('Richards, James T. ‡d b. 1923-');

  await key(page, '{Shift+Tab}MSP{Escape}\n\n\nA title. ‡z What?\n');
  await expect(dataCell(page, 4).locator('[data-problem=error]')).toContainText('‡z');
  await key(page, '{ArrowUp}{ArrowUp}{ArrowUp}{ArrowUp}{F8}');
  await expect(tagCell(page, 2)).toBeFocused();
  await expect(tagCell(page, 2)).toHaveAttribute('aria-invalid', 'true');
  await key(page, '{Mod+.}');
  await expect(tagCell(page, 2)).toHaveValue('MPS');
});

test('lines are added, moved, copied and deleted, and undo puts each back', async ({ page }) => {
  await key(page, 'one{Shift+Enter}GEN\ntwo{Alt+Enter}three{Alt+ArrowUp}!{Alt+Shift+ArrowDown}?');
  const lines = ['CRD\tone', 'GEN\tthree!', 'GEN\tthree!?', 'GEN\ttwo'];
  expect(await keyedLines(page)).toEqual(lines);
  await key(page, '{ArrowUp}{Alt+Delete}');
  expect(await keyedLines(page)).toEqual(lines.toSpliced(1, 1));
  await key(page, '{Mod+Z}');
  expect(await keyedLines(page)).toEqual(lines);
  await expect(dataCell(page, 2)).toBeFocused();
  await key(page, '{Mod+Shift+Z}{Mod+K}');
  await expect(page.getByRole('dialog')).toBeVisible();
  await key(page, 'new line below\nGEN\nfour');
  await expect.poll(() => keyedLines(page)).toEqual(['CRD\tone', 'GEN\tthree!?', 'GEN\tfour', 'GEN\ttwo']);
});

test('the last line leads on to a new one, and then to the boxes', async ({ page }) => {
  await key(page, `${'{ArrowDown}'.repeat(20)}ENG\tGEN\tOne.\nGEN\nTwo.\n\n`);
  expect(await keyedLines(page)).toEqual(['LAN\tENG', 'GEN\tOne.', 'GEN\tTwo.']);
  await expect(page.locator('[data-box="1"]')).toBeFocused();
  await key(page, '{ArrowUp}{Backspace}!{Home}{ArrowLeft}{Backspace}{Backspace}{Backspace}BIB{ArrowRight}Page ');
  expect((await keyedLines(page)).at(-1)).toBe('BIB\tPage Two.!');
  await expect(page.locator('[data-line]').last()).toContainText('Page Two.!');
});

test('tagged text pastes as lines, and other text as data', async ({ page }) => {
  await paste(page, 'MPS\tDoe, Jane.\r\nTILX\tA long\r\n\ttitle.\r\nCOL\t\r\nFFD\t4=X\r\n');
  await paste(page, '245 p.');
  await key(page, '{Shift+Enter}GEN\n');
  await paste(page, 'Broken over\r\ntwo lines.\r\n');
  expect(await keyedLines(page)).toEqual([
    'MPS\tDoe, Jane.',
    'TILX\tA long title.',
    'COL\t245 p.',
    'GEN\tBroken over two lines.',
  ]);
  await key(page, '{Mod+Z}'.repeat(2));
  expect(await keyedLines(page)).toHaveLength(3);
});

test('a Hebrew line of the card ends at the left, and keeps its indention', async ({ page }) => {
  await paste(page, 'TILX\tWalden.\nGEN\tCover title.\nGEN\tשלום עולם.');
  const line = (text) => page.getByRole('figure', { name: 'Catalog card' }).locator('svg text', { hasText: text });
  const lefts = (text) =>
    line(text).evaluate((drawn: SVGTextElement) =>
      [0, drawn.getNumberOfChars() - 1].map((at) => drawn.getExtentOfChar(at).x),
    );
  const [indention] = await lefts('Cover title.');
  const [first, stop] = await lefts('שלום');
  expect(stop).toBeCloseTo(indention, 0);
  expect(first).toBeGreaterThan(stop);
});

test('special letters, an input method and right-to-left text all reach the line', async ({ page }) => {
  await key(page, '\n\nDvo{F2}r hacek\nak\n');
  await expect(dataCell(page, 4)).toBeFocused();
  const browser = await page.context().newCDPSession(page);
  await browser.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  await browser.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await browser.send('Input.insertText', { text: '日本' });
  await key(page, '\nשלום');
  expect((await keyedLines(page)).map((line) => line.normalize())).toEqual(['UTI\tDvořak', 'TILX\t日本', 'EDN\tשלום']);
  await expect(dataCell(page, 5)).toHaveCSS('direction', 'rtl');
});
