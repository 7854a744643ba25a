import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { ocrFiles } from './vite.ocr.ts';

export default defineConfig({
  // Relative addresses let the built site work under any path.
  base: './',
  plugins: [react(), ocrFiles],
  worker: { format: 'es' },
  build: { outDir: 'dist/app', emptyOutDir: true, license: { fileName: 'licenses.txt' } },
});
