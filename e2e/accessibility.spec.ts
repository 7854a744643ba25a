import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { chooseFiles, card, command, expectSheet, importFile, openApp, sheetPanel, sheetRows } from './support/app';
import { audit } from './support/audit';
import { dataCell, key } from './support/sheet';
import { addLearner, expectExercise, feedback } from './support/training';

test.use({ actionTimeout: 20_000 });

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
const dialog = (page: Page) => page.getByRole('dialog');
const shown = (page: Page, text: string | RegExp) => expect(page.getByText(text).first()).toBeVisible();
const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name }).last().click();

const WALDEN = 'MPS\tThoreau, Henry David,#1817-1862.\nTILX\tWalden.\nIMP\tBoston,#Ticknor,#1854.\nCRD\t64-8616';
const DRAWER = [`${WALDEN}\nQQQ\tWhat?`, WALDEN.replace('Ticknor', 'Tickner'), read('fixtures/grace.txt')].join('\n\n');
const CARD = 'Marlowe, Edith.\n    Rivers of the north. Boston,\nHarbor Press, 1954.\n    212 p. illus. 22 cm.\n';

/** A batch with an error, a duplicate and a clean sheet, so that dialogs have something to show. */
async function openDrawer(page: Page) {
  await openApp(page);
  await importFile(page, 'Drawer.txt', DRAWER);
  await expect(sheetRows(page)).toHaveCount(3);
  await expectSheet(page, 1);
}

async function choose(page: Page, name: string, mimeType: string, content: string | Buffer) {
  await expect(dialog(page)).toHaveCount(0);
  await chooseFiles(page, () => key(page, '{Mod+o}'), { name, mimeType, buffer: Buffer.from(content) });
}

// The commands come from the palette, so a new dialog is audited without a word here.
const PARTS = 3;
for (let part = 0; part < PARTS; part++) {
  test(`every command’s dialog is accessible and gives the cursor back, part ${part + 1}`, async ({ page }) => {
    test.slow();
    let asked = false;
    page.on('filechooser', () => (asked = true));
    await openDrawer(page);
    await key(page, '{Mod+k}');
    await expect(dialog(page)).toBeVisible();
    const titles = await dialog(page)
      .getByRole('option', { name: '…', disabled: false })
      .evaluateAll((options) => options.map((option) => option.textContent.split('…')[0]!));
    expect(titles).toContain('Export');
    await key(page, '{Escape}');

    for (const title of titles.filter((each, index) => index % PARTS === part && each !== 'Print')) {
      asked = false;
      await command(page, `${title}…`);
      const opened = dialog(page).and(page.getByRole('dialog', { name: /^(?!Commands$)/ }));
      await expect.poll(async () => asked || (await opened.isVisible()), `“${title}” opens`).toBe(true);
      if (asked) continue;
      await expect(page.getByRole('progressbar')).toHaveCount(0);
      await audit(page, title);
      await key(page, '{Escape}');
      await expect(sheetPanel(page).locator(':focus'), `after “${title}”`).toHaveCount(1);
    }
  });
}

/** What no single command reaches. Each row goes on from the one before. */
type Tour = Record<string, (page: Page) => Promise<unknown>>;

function step(keys: string, text: string | RegExp) {
  return async (page: Page) => {
    await key(page, keys);
    await shown(page, text);
  };
}

function visit(address: string, text: string | RegExp) {
  return async (page: Page) => {
    await page.goto(`./#/${address}`);
    await shown(page, text);
  };
}

const KEYING: Tour = {
  'first visit': openApp,
  problems: openDrawer,
  record: step('{Alt+2}', 'LDR'),
  help: (page) => key(page, '{Alt+3}'),
  'tag choices': step('{Shift+Enter}sub', /^Subject/),
  characters: step('{Escape}\t{F2}', 'Diacritics and special letters'),
  boxes: step('{Escape}{Mod+b}', 'Arrows move'),
  palette: step('{Mod+k}', 'Export this sheet'),
  shortcuts: step('{Escape}{F1}', 'Moving about'),
  async menu(page) {
    await key(page, '{Escape}');
    await page.getByRole('navigation', { name: 'Menus' }).getByRole('button', { name: 'Edit' }).click();
    await expect(page.getByRole('menu')).toBeVisible();
  },
};

const FILES: Tour = {
  async import(page) {
    await openApp(page);
    await choose(page, 'Drawer.txt', 'text/plain', DRAWER);
    await shown(page, 'Put the sheets in');
  },
  'import report': step('\n', 'Import report'),
  async 'export with errors'(page) {
    await press(page, 'Done');
    await key(page, '{Mod+e}');
    await page.getByRole('radio', { name: /^MARC 21/ }).check();
  },
  async 'replace preview'(page) {
    await key(page, '{Escape}{Mod+h}');
    await page.getByLabel('Find', { exact: true }).fill('Boston');
    await step('\tConcord\n', /will change/)(page);
  },
  async 'chosen card text'(page) {
    await key(page, '{Escape}');
    await choose(page, 'card.txt', 'text/plain', CARD);
    await expect(page.getByRole('region', { name: 'Preview' })).toContainText('Harbor Press');
  },
  async 'chosen scan'(page) {
    await key(page, '{Escape}');
    await choose(page, 'card.png', 'image/png', await card(page).screenshot());
    await page.getByLabel('Read the text').uncheck();
  },
  async 'sheet with a scan'(page) {
    await press(page, 'Add scans');
    await expect(page.getByRole('img', { name: /^Scan of the card/ })).toBeVisible();
  },
};

const KEEPING: Tour = {
  async versions(page) {
    await openDrawer(page);
    await key(page, '{ArrowDown}{End} Or, life in the woods');
    await expect(sheetRows(page).first()).toContainText('woods');
    await command(page, 'Earlier versions');
    await shown(page, 'Restore this version');
  },
  async restore(page) {
    await key(page, '{Escape}');
    await choose(
      page,
      'a.mwbackup',
      'application/octet-stream',
      readFileSync(new URL('fixtures/backup.v1.mwbackup', import.meta.url)),
    );
    await expect(page.getByRole('button', { name: 'Restore', exact: true })).toBeFocused();
  },
  'restore report': step('\n', 'Restore report'),
};

const SCREENS: Tour = {
  async print(page) {
    await openDrawer(page);
    await key(page, '{Alt+PageDown}');
    await expectSheet(page, 2);
    await key(page, '{Mod+p}');
    await expect(page.getByRole('group', { name: 'Page on show' })).toContainText('Walden');
  },
  anatomy: visit('anatomy', 'Record length'),
  training: visit('training', 'New here?'),
  trainer: visit('training/trainer', 'Make a set'),
  async results(page) {
    await choose(page, 'Bo.json', 'application/json', read('fixtures/results.v1.json'));
    await shown(page, 'Scores and faults');
  },
};

const TRAINING: Tour = {
  course: (page) => addLearner(page, 'Ada'),
  lesson: step('{Mod+Enter}', 'Worked example'),
  async exercise(page) {
    await key(page, '{Mod+Enter}');
    await expectExercise(page, 1);
  },
  async feedback(page) {
    await key(page, 'MPF{Alt+h}{Mod+Enter}');
    await expect(feedback(page)).toContainText('Not yet');
  },
  async 'whole card'(page) {
    await page.goto('./#/training/work/whole-cards');
    await expect(feedback(page)).toBeEmpty();
    await expectExercise(page, 1);
  },
  progress: visit('training/progress', 'to try again'),
};

const TOURS = { keying: KEYING, files: FILES, keeping: KEEPING, screens: SCREENS, training: TRAINING };
for (const [subject, tour] of Object.entries(TOURS)) {
  test(`the views of ${subject} are accessible`, async ({ page }) => {
    test.slow();
    for (const [name, reach] of Object.entries(tour)) {
      await test.step(name, () => reach(page));
      await audit(page, name);
    }
  });
}

test('every route is among the screens audited', () => {
  const paths = read('../app/shell/routes.ts').match(/(?<=path: ')[^']+/g);
  expect(Object.keys(SCREENS)).toEqual(expect.arrayContaining(paths!));
});

test('no two commands share a key, and F6 visits each panel', async ({ page }) => {
  await openApp(page);
  for (const name of ['Card and checks', 'Batch', 'Sheet']) {
    await page.keyboard.press('F6');
    await expect(page.getByRole('region', { name, exact: true }).locator(':focus')).toHaveCount(1);
  }
  await page.keyboard.press('F1');
  const keys = page.getByRole('dialog').locator('kbd');
  await expect(keys.first()).toBeVisible();
  const labels = await keys.allTextContents();
  expect(labels.filter((label, index) => labels.indexOf(label) !== index)).toEqual([]);
});

test('a screen reader hears of a problem once, and nothing while typing goes well', async ({ page }) => {
  await openApp(page);
  const report = page.getByRole('status', { name: 'Problem report' });
  await expect(report).toHaveText('No problems');
  const heard = await page.evaluateHandle(() => {
    const said: string[] = [];
    new MutationObserver((changes) => {
      for (const { target } of changes) {
        const live = (
          target.parentElement && target instanceof Text ? target.parentElement : (target as Element)
        ).closest('[role=status], [role=alert], [aria-live]');
        if (live?.textContent && live.textContent !== said.at(-1)) said.push(live.textContent);
      }
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
    return said;
  });
  await key(page, '{Shift+Enter}GEN\tA note.{Shift+Enter}QQQ\tWhat?{ArrowUp}');
  await expect(report).toHaveText(/^New error, line \d+: QQQ is not a tag.* 1 error, 0 warnings$/);
  // A slow machine may pause long enough, mid-word, for a passing count to be said.
  expect((await heard.jsonValue()).filter((words) => !/^(\d errors?, \d warnings?|No problems)$/.test(words))).toEqual([
    await report.textContent(),
  ]);
  expect((await heard.jsonValue()).length).toBeLessThan(6);
  await key(page, '{F8}');
  await expect(page.locator(':focus')).toHaveAccessibleDescription(/Error: QQQ is not a tag/);
  await expect(page.locator(':focus')).toHaveAttribute('aria-invalid', 'true');
});

test('a pause tells of a new problem but not of a half-typed tag, and a line is described by all its problems', async ({
  page,
}) => {
  await page.clock.install();
  await openApp(page);
  await importFile(page, 'One.txt', 'TIL\tWalden.\nLAN\tENG');
  await expectSheet(page, 1);
  const report = page.getByRole('status', { name: 'Problem report' });
  await expect(report).toHaveText('No problems');
  await dataCell(page, 1).click();
  await key(page, '{Shift+Tab}TI');
  await page.clock.runFor(5000);
  await expect(report).toHaveText('No problems');

  await key(page, 'L\t ‡y Why? ‡z What? ‡c By me.');
  await expect(report).toContainText(/New error, line 1: .*‡z/);
  await expect(dataCell(page, 1)).toHaveAccessibleDescription(/Error: .*‡y.*Also, error: .*‡z/);
  await expect(dataCell(page, 1)).toHaveAttribute('aria-invalid', 'true');
  await expect(dataCell(page, 2)).toHaveAttribute('aria-invalid', 'false');
});

test('in forced colours, what is selected is outlined', async ({ page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await openDrawer(page);
  for (const role of ['option', 'tab'] as const) {
    await expect(page.getByRole(role, { selected: true }).last()).toHaveCSS('outline-style', 'dashed');
    await expect(page.getByRole(role, { selected: false }).last()).toHaveCSS('outline-style', 'none');
  }
});

test('training keeps Import, Export and Print off the batch', async ({ page }) => {
  await openApp(page);
  await command(page, 'Training');
  await shown(page, 'New here?');
  await expect(page).toHaveTitle('Training · MARC Worksheet');
  await page.evaluate(() => (window.print = () => document.body.setAttribute('data-printed', '')));
  await key(page, '{Mod+e}{Mod+p}');
  await expect(page.locator('[data-printed]')).toHaveCount(1);
  await choose(page, 'Drawer.txt', 'text/plain', DRAWER);
  await shown(page, 'To open a trainer’s set');
  await expect(dialog(page)).toHaveCount(0);
  await expect(page.getByRole('button', { name: /^(Import|Export)$/ })).toHaveCount(0);
});

test('when zoomed, the line being keyed stays clear of the buttons, with its card in sight', async ({ page }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await addLearner(page, 'Ada');
  await page.goto('./#/training/work/whole-cards');
  await expectExercise(page, 1);
  await key(page, '\n'.repeat(9));
  const line = (await page.locator('[data-line]:focus-within').boundingBox())!;
  const button = (await page.getByRole('button', { name: 'Check' }).boundingBox())!;
  expect(line.y + line.height).toBeLessThan(button.y);
  await expect(card(page)).toBeInViewport({ ratio: 0.9 });
});
