import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { PAGE_POLICY } from './src/cli/servePolicy.ts';
import { licenses, notePackages } from './vite.licenses.ts';
import { OCR_VERSION, ocrFiles } from './vite.ocr.ts';
import { offline } from './vite.offline.ts';

/** Left out of `npm run dev`, whose live reload needs inline scripts and styles. */
const securityPolicy: Plugin = {
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(/<meta charset.*>/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${PAGE_POLICY}" />`),
};

export default defineConfig({
  // Relative addresses let the built site work under any path.
  base: './',
  plugins: [react(), ocrFiles, securityPolicy, notePackages, licenses, offline],
  define: { OCR_VERSION: JSON.stringify(OCR_VERSION) },
  worker: { format: 'es', plugins: () => [notePackages] },
  build: {
    outDir: 'dist/app',
    emptyOutDir: true,
    // The first screen is one file on purpose. `npm run bench bundle` holds it to its limit, gzipped.
    chunkSizeWarningLimit: 1200,
  },
});
