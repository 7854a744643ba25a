import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import type { Plugin } from 'vite';

const { resolve } = createRequire(import.meta.url);
const core = (file: string): string => createRequire(resolve('tesseract.js')).resolve(`tesseract.js-core/${file}`);

/** Tesseract asks for these by name. A browser fetches only the one engine that suits it. */
const FILES = new Map(
  [
    resolve('tesseract.js/dist/worker.min.js'),
    resolve('tesseract.js/dist/worker.min.js.LICENSE.txt'),
    resolve('@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz'),
    ...['', '-simd', '-relaxedsimd'].map((kind) => core(`tesseract-core${kind}-lstm.wasm.js`)),
  ].map((path) => [`ocr/${basename(path)}`, path]),
).set('ocr/LICENSE.txt', core('LICENSE'));

/** Tells one set of these files from another, so that a browser stores them again only when they change. */
export const OCR_VERSION = [...FILES.values()]
  .reduce((hash, path) => hash.update(readFileSync(path)), createHash('sha256'))
  .digest('hex')
  .slice(0, 12);

/** Puts the text reader's files in the site's ocr/ folder, so that it needs no other host. */
export const ocrFiles: Plugin = {
  name: 'ocr-files',
  generateBundle() {
    for (const [fileName, path] of FILES) this.emitFile({ type: 'asset', fileName, source: readFileSync(path) });
  },
  configureServer(server) {
    server.middlewares.use((request, response, next) => {
      const path = FILES.get(request.url?.slice(1) ?? '');
      if (!path) return next();
      response.setHeader('Content-Type', path.endsWith('.js') ? 'text/javascript' : 'application/octet-stream');
      response.end(readFileSync(path));
    });
  },
};
