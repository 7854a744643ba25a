import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import about from './package.json' with { type: 'json' };

/** Writes the manifest that makes the app installable, and the service worker with its list of files to store. */
export const offline: Plugin[] = VitePWA({
  strategies: 'injectManifest',
  srcDir: 'app/offline',
  filename: 'serviceWorker.ts',
  injectRegister: false,
  includeManifestIcons: false,
  injectManifest: {
    rollupFormat: 'iife',
    globPatterns: ['**/*'],
    // The text reader is larger than all the rest, and is stored when it is first used.
    globIgnores: ['ocr/**', 'manifest.webmanifest'],
  },
  // Its own build would otherwise clear the terminal and report.
  integration: { configureCustomSWViteBuild: (config) => void (config.logLevel = 'warn') },
  manifest: {
    name: 'MARC Worksheet',
    short_name: 'Worksheet',
    description: about.description,
    theme_color: '#1f5673',
    background_color: '#efebe1',
    icons: [
      { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
      { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
    ],
  },
});
