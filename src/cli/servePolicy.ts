import { createHash } from 'node:crypto';

/** The only style elements that the page may hold. */
const STYLE_ELEMENTS = [
  // Filled rule by rule from a script: see app/styles/scriptedStyle.ts.
  '',
  // react-aria's two, for touch screens.
  '@layer {\n  [data-react-aria-pressable] {\n    touch-action: pan-x pan-y pinch-zoom;\n  }\n}',
  '@layer {\n  * {\n    overscroll-behavior: contain;\n  }\n}',
];

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The content security policy as the built page carries it, so that it holds on any host. */
export const PAGE_POLICY = [
  "default-src 'none'",
  // The text reader is WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  `style-src 'self' ${STYLE_ELEMENTS.map(hashOf).join(' ')}`,
  // Scans are shown from storage, as blobs.
  "img-src 'self' blob: data:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Only a header can forbid framing, and only a header reaches the workers. */
export const HEADER_POLICY = `${PAGE_POLICY}; frame-ancestors 'none'`;
