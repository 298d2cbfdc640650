// Routes and metrics, as a running gateway with every adapter switched on answers for them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { A2A_PATHS } from '../../dist/protocol/a2a.js';
import { homeLayout } from '../../dist/protocol/home.js';
import { AGENTS_PATH, CATALOG_PATH, CONSOLE_PATH } from '../../dist/protocol/paths.js';
import { makeHome } from '../../dist/src/cli/commands/init.js';
import { routeTable } from '../../dist/src/http/routes.js';
import {
  ENDPOINTS,
  RESOURCE_METADATA_PATH,
  SERVER_METADATA_PATH,
} from '../../dist/src/oauth/addresses.js';

const CLI = fileURLToPath(new URL('../../dist/src/cli/main.js', import.meta.url));

const A2A_REST = [
  '/message:send',
  '/message:stream',
  '/tasks',
  '/tasks/ID',
  '/tasks/ID:cancel',
  '/tasks/ID:subscribe',
  '/extendedAgentCard',
];

/** The console's own calls are left out: only its pages, which come with the gateway, make them. */
const LOADED_ON_DEMAND = [
  CONSOLE_PATH,
  CATALOG_PATH,
  AGENTS_PATH,
  `${AGENTS_PATH}/ID`,
  ...Object.values(A2A_PATHS).filter((path) => path !== A2A_PATHS.rest),
  ...A2A_REST.map((path) => A2A_PATHS.rest + path),
  ...Object.values(ENDPOINTS),
  `${RESOURCE_METADATA_PATH}/mcp`,
  SERVER_METADATA_PATH,
];

export async function servedSurface() {
  const folder = mkdtempSync(join(tmpdir(), 'trust-gateway-surface-'));
  const home = join(folder, 'home');
  await makeHome(home);
  appendFileSync(homeLayout(home).config, '\na2a: { enabled: true }\n');
  const server = spawn(process.execPath, [CLI, 'serve', '--port', '0', '--json', '--home', home]);
  const closed = once(server, 'close');
  try {
    const [ready] = await Promise.race([once(server.stdout, 'data'), closed]);
    const { url } = JSON.parse(ready);
    return { routes: await routesOf(url), metrics: await metricsOf(url) };
  } finally {
    server.kill();
    await closed;
    rmSync(folder, { recursive: true });
  }
}

/** No route takes PATCH, so each names the methods that it does take. */
async function routesOf(url) {
  const fixed = [...routeTable({ host: {} }).keys()].map((path) => path.replace(/\/$/, '/ID'));
  const routes = [];
  for (const path of [...fixed, ...LOADED_ON_DEMAND].sort()) {
    const response = await fetch(url + path, { method: 'PATCH' });
    await response.body?.cancel();
    const methods = response.headers.get('allow')?.split(', ');
    if (methods) routes.push({ path, methods });
  }
  return routes;
}

async function metricsOf(url) {
  const text = await (await fetch(`${url}/metrics`)).text();
  return [...text.matchAll(/^# TYPE (trust_gateway_\w+)/gm)].map(([, name]) => name).sort();
}
