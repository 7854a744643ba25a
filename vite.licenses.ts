import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

// Vite's own list leaves out the fonts and whatever only a worker uses. The service worker is built after the list.
const folders = new Set(['node_modules/workbox-core']);

function notice(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`## ${name} - ${version} (${license})`, ...texts].join('\n\n');
}

/** Notes the packages in a bundle, be it the page's or a worker's. */
export const notePackages: Plugin = {
  name: 'note-packages',
  renderChunk(_code, { moduleIds }) {
    for (const id of moduleIds) {
      const [folder] = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id) ?? [];
      if (folder) folders.add(folder);
    }
  },
};

/** Writes the licences of all the packages noted. */
export const licenses: Plugin = {
  name: 'licenses',
  generateBundle() {
    const notices = [...new Set([...folders].map(notice))].sort();
    this.emitFile({ type: 'asset', fileName: 'licenses.txt', source: `# Licenses\n\n${notices.join('\n\n')}\n` });
  },
};
