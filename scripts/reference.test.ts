import { expect, it } from 'vitest';
import { referencePages } from './reference';

// `npm run reference` rewrites the pages.
it.each(Object.entries(referencePages()))('docs/reference/%s says what the rules say', async (name, text) => {
  await expect(text).toMatchFileSnapshot(`../docs/reference/${name}`);
});
