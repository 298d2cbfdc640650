import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { Egress } from '../../dist/enclave/egress.js';
import { certificate } from './tls.ts';

const folder = mkdtempSync(join(tmpdir(), 'credential-test-'));
const servers = [];
let files = 0;

afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

/** Writes documents to files, and returns the `documents` setting that pins them. */
export function pin(documents) {
  return new Map(
    Object.entries(documents).map(([url, document]) => {
      const path = join(folder, `${files++}.json`);
      writeFileSync(path, Buffer.isBuffer(document) ? document : JSON.stringify(document));
      return [url, path];
    }),
  );
}

/** A loopback server of documents, and an `Egress` that may reach it. */
export async function startServer({ tls = false } = {}) {
  const routes = new Map();
  const requests = [];
  const handle = (request, response) => {
    requests.push(request.url);
    const route = routes.get(request.url);
    if (typeof route === 'function') route(response);
    else if (route === undefined) response.writeHead(404).end();
    else response.end(typeof route === 'string' ? route : JSON.stringify(route));
  };
  const identity = tls ? certificate('localhost') : undefined;
  const server = tls ? createHttpsServer(identity, handle) : createHttpServer(handle);
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const { port } = server.address();
  const origin = `${tls ? 'https' : 'http'}://localhost:${port}`;
  let paths = 0;
  return {
    port,
    caFile: identity?.certFile,
    origin,
    egress: new Egress({
      allow: [`localhost:${port}`],
      ca: identity?.cert,
      resolve: async () => ['127.0.0.1'],
      timeoutMs: 50_000,
    }),
    newUrl: () => `${origin}/documents/${paths++}`,
    /** Takes JSON, text, or a function that is given the response. */
    serve: (url, route) => routes.set(new URL(url).pathname, route),
    hits: (url) => requests.filter((path) => path === new URL(url).pathname).length,
  };
}
