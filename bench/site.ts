import { preview, type PreviewServer } from 'vite';

export const SITE = process.env.E2E_DIST ?? 'dist/app';

/** Serves the built app on a free port. */
export function serveSite(): Promise<PreviewServer> {
  return preview({ build: { outDir: SITE }, preview: { host: '127.0.0.1', port: 0 }, logLevel: 'warn' });
}
