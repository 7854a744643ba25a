import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

const DESK = { width: 1280, height: 720 };
const ZOOMED = { width: 640, height: 360 };

/** Every rule, or only those that a change of colours or of size can break. */
export async function violations(page: Page, only?: string[]) {
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const found = await (only ? axe.withRules(only) : axe).analyze();
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' | ')}`);
}

/** The page, a dialog or a menu that has to be scrolled sideways. A wide table may scroll inside them. */
function tooWide(page: Page) {
  return page
    .locator('html, main, [data-modal]')
    .evaluateAll((parts) => parts.filter((part) => part.scrollWidth > part.clientWidth).map((part) => part.tagName));
}

/** Gives each Tab stop the focus, forwards and back, and names those that are then wholly covered or out of the window. */
function hiddenStops(page: Page) {
  return page.evaluate(() => {
    const start = document.activeElement as HTMLElement;
    const all = [...(document.querySelector('[data-modal]') ?? document).querySelectorAll<HTMLElement>('*')];
    const stops = all.filter((each) => each.tabIndex >= 0 && each.checkVisibility() && each.offsetWidth > 1);
    const hidden = [...stops, ...stops.toReversed()].filter((stop) => {
      stop.focus();
      const { x, y, width, height } = stop.getBoundingClientRect();
      const seen = (share: number) => {
        const top = document.elementFromPoint(x + width / 2, y + height * share);
        return stop.contains(top) || top?.closest('label')?.control === stop;
      };
      return document.activeElement === stop && ![0.1, 0.5, 0.9].some(seen);
    });
    start.focus();
    return hidden.map((stop) => stop.outerHTML.slice(0, 200));
  });
}

async function picture(page: Page, name: string) {
  const folder = process.env.E2E_PICTURES;
  if (folder) await page.screenshot({ path: `${folder}/${name.replace(/\W+/g, '-')}.png` });
}

/** Holds what is on show to the same standard in light, in dark and at 200% zoom. One fault does not hide the next. */
export async function audit(page: Page, name: string) {
  // A restored backup may bring a theme of its own.
  await page.evaluate(() => (document.documentElement.dataset.theme = 'system'));
  await expect.soft(page.locator(':focus'), `${name}: the keyboard has a place`).toHaveCount(1);
  expect.soft(await violations(page), `${name}, light`).toEqual([]);
  await picture(page, `light ${name}`);

  await page.emulateMedia({ colorScheme: 'dark' });
  expect.soft(await violations(page, ['color-contrast', 'link-in-text-block']), `${name}, dark`).toEqual([]);
  await picture(page, `dark ${name}`);
  if (process.env.E2E_PICTURES) await page.emulateMedia({ forcedColors: 'active' });
  await picture(page, `forced ${name}`);

  await page.emulateMedia({ colorScheme: 'light', forcedColors: 'none' });
  await page.setViewportSize(ZOOMED);
  await expect
    .configure({ soft: true })
    .poll(() => tooWide(page), `${name}, zoomed`)
    .toEqual([]);
  expect.soft(await violations(page, ['scrollable-region-focusable']), `${name}, zoomed`).toEqual([]);
  expect.soft(await hiddenStops(page), `${name}, zoomed: the focus is in sight`).toEqual([]);
  await picture(page, `zoomed ${name}`);
  await page.setViewportSize(DESK);
}
