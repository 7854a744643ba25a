import { defineConfig } from 'vite';

// The command is bundled with its libraries, so it starts fast and an installed copy needs no other package.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    emptyOutDir: true,
    target: 'node20',
    license: { fileName: 'licenses.txt' },
  },
});
