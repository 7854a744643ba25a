import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { defineConfig, type Plugin } from 'vite';
import { FONT_FILES } from './src/print/type/fontFiles.ts';

const { resolve } = createRequire(import.meta.url);

/** What printing reads from beside itself: the fonts with their license, and fontkit's table of characters. */
const PRINT_FILES = [
  ...Object.values(FONT_FILES).map((file) => resolve(file)),
  resolve('@expo-google-fonts/charis-sil/LICENSE_FONT'),
  createRequire(resolve('fontkit')).resolve('unicode-properties/data.trie'),
];

const printFiles: Plugin = {
  name: 'print-files',
  generateBundle() {
    for (const path of PRINT_FILES) {
      this.emitFile({ type: 'asset', fileName: `assets/${basename(path)}`, source: readFileSync(path) });
    }
  },
};

// The command is bundled with its libraries, so it starts fast and an installed copy needs no other package.
export default defineConfig({
  publicDir: false,
  plugins: [printFiles],
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    emptyOutDir: true,
    emitAssets: true,
    target: 'node20',
    license: { fileName: 'licenses.txt' },
  },
});
