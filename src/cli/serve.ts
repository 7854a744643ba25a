import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { asFailure, Failure } from './messages';
import { HEADER_POLICY } from './servePolicy';

/** The browser files saved work under the address, so the port never moves by itself. */
export const DEFAULT_PORT = 1968;

const HOST = '127.0.0.1';

/** The built site, which lies beside the built command. */
const SITE = join(fileURLToPath(import.meta.url), '../../app');

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.ttf': 'font/ttf',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

/** The file that an address names. Nothing hidden or outside the site can be named. */
async function siteFile(site: string, address: string): Promise<{ name: string; body: Buffer } | undefined> {
  try {
    const name = decodeURIComponent(address.replace(/\?.*/s, '')).replace(/\/$/, '/index.html');
    if (!name.startsWith('/') || /\/\.|\\/.test(name)) return undefined;
    return { name, body: await readFile(join(site, name)) };
  } catch {
    return undefined;
  }
}

export async function respond(site: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  response.setHeader('X-Content-Type-Options', 'nosniff');
  response.setHeader('Content-Security-Policy', HEADER_POLICY);
  response.setHeader('Referrer-Policy', 'no-referrer');
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    return;
  }
  const file = await siteFile(site, request.url ?? '/');
  if (!file) {
    response.writeHead(404, { 'Content-Type': TYPES['.txt'] }).end('There is no such page. MARC Worksheet is at /.\n');
    return;
  }
  response.writeHead(200, {
    'Content-Type': TYPES[extname(file.name)] ?? 'application/octet-stream',
    'Content-Length': file.body.length,
    // An asset's name changes whenever its content does.
    'Cache-Control': file.name.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
  });
  response.end(file.body);
}

function portTaken(port: number): Failure {
  return new Failure(
    `Port ${port} is in use. If MARC Worksheet is already running, open http://${HOST}:${port}/. ` +
      'If not, stop the program that has the port. --port picks another, but the browser keeps your sheets ' +
      'by address, so those saved at this one will not appear there.',
  );
}

export async function serve({ port, site = SITE }: { readonly port: number; readonly site?: string }): Promise<void> {
  if (!existsSync(join(site, 'index.html'))) throw new Failure('The app has not been built. Run "npm run build".');
  const server = createServer((request, response) => void respond(site, request, response));
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    if (error instanceof Error && 'code' in error && error.code === 'EADDRINUSE') throw portTaken(port);
    throw asFailure(error, `Cannot serve on port ${port}`);
  }
  const address = server.address();
  const listening = typeof address === 'object' && address ? address.port : port;
  console.log(`MARC Worksheet is at http://${HOST}:${listening}/\nOpen that address in your browser. Ctrl+C stops it.`);
}
