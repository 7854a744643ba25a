import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { respond } from '../../src/cli/serve';
import { HEADER_POLICY } from '../../src/cli/servePolicy';

export const BUILT_SITE = process.env.E2E_DIST ?? 'dist/app';
const FOLDER = '/library/marc/';

/** The built site as another build would be: the same code, but every asset at a new address and none at its old one. */
function writeNextBuild(site: string, next: string) {
  cpSync(site, next, { recursive: true, filter: (path) => !/[\\/](assets|ocr)$/.test(path) });
  cpSync(join(site, 'assets'), join(next, 'assets/next'), { recursive: true });
  for (const name of ['index.html', 'serviceWorker.js']) {
    const moved = readFileSync(join(site, name), 'utf8').replaceAll('assets/', 'assets/next/');
    writeFileSync(join(next, name), moved.replaceAll('"revision":"', '"revision":"next'));
  }
}

/** A library's web server with the app in a folder. It can lose its connection, and be given a new build. */
export async function startHost() {
  let site = BUILT_SITE;
  let connected = true;
  const scratch = mkdtempSync(join(tmpdir(), 'marc-host-'));
  /** The files that were served. */
  const served: string[] = [];
  /** What the browser reported against the policy. Only such reports tell what happened in a worker. */
  const violations: string[] = [];

  const server = createServer((request, response) => {
    if (request.url === '/violations') {
      void text(request).then((report) => {
        violations.push(report);
        response.end();
      });
    } else if (!connected) request.socket.destroy();
    else if (!request.url?.startsWith(FOLDER)) response.writeHead(404).end();
    else {
      served.push(request.url.slice(FOLDER.length));
      request.url = request.url.slice(FOLDER.length - 1);
      response.setHeader('Content-Security-Policy-Report-Only', `${HEADER_POLICY}; report-uri /violations`);
      void respond(site, request, response);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`,
    served,
    violations,
    disconnect: () => void (connected = false),
    publishNextBuild() {
      writeNextBuild(site, scratch);
      site = scratch;
    },
    stop() {
      server.close().closeAllConnections();
      rmSync(scratch, { recursive: true });
    },
  };
}
