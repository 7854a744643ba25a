import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get, Server, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { serve } from './serve';

const folder = mkdtempSync(join(tmpdir(), 'marc-serve-'));
let server: Server;

beforeAll(async () => {
  for (const name of ['site/assets', 'site-notes']) mkdirSync(join(folder, name), { recursive: true });
  for (const name of ['site/index.html', 'site/serviceWorker.js', 'site/assets/a.js', 'site-notes/a.txt', 'a.txt']) {
    writeFileSync(join(folder, name), name);
  }
  vi.spyOn(console, 'log').mockReturnValue();
  const listen = vi.spyOn(Server.prototype, 'listen');
  await serve({ port: 0, site: join(folder, 'site') });
  server = listen.mock.contexts[0] as Server;
});
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** Asks for a path just as it is written, which `fetch` would tidy first. */
async function ask(path: string) {
  const { address: host, port } = server.address() as AddressInfo;
  const [response] = await once(get({ host, port, path, agent: false }), 'response');
  return (response as IncomingMessage).resume();
}

it('listens on loopback alone', () => {
  expect(server.address()).toMatchObject({ address: '127.0.0.1' });
});

it.each([
  '/../a.txt',
  '/assets/../../a.txt',
  '/%2e%2e/a.txt',
  '/..%5ca.txt',
  '/../site-notes/a.txt',
  '/%00',
  '/assets',
])('has nothing at %s', async (path) => expect((await ask(path)).statusCode).toBe(404));

it('has the page and the service worker checked on every visit, and the assets kept', async () => {
  for (const path of ['/', '/serviceWorker.js']) expect((await ask(path)).headers['cache-control']).toBe('no-cache');
  expect((await ask('/assets/a.js')).headers['cache-control']).toContain('immutable');
});

it('sends a policy that allows no inline code, no eval and no other host', async () => {
  const policy = String((await ask('/assets/a.js')).headers['content-security-policy']);
  expect(policy).toMatch(/^default-src 'none';/);
  expect(policy).not.toMatch(/'unsafe-|\*|https?:/);
});
