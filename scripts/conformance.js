// Runs the scenarios of the MCP conformance suite that apply, against a throwaway gateway.
// The suite needs Node.js 22. To run it with another than this one, give its command as arguments.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI_PATH } from '../dist/src/cli/hints.js';

const SUITE = ['npx', '--yes', '@modelcontextprotocol/conformance@0.2.0-alpha.12'];

/** The others need the suite's own tools, or a capability that the gateway does not declare. */
const EVERY_REVISION = ['tools-list', 'server-sse-multiple-streams', 'dns-rebinding-protection'];
const SCENARIOS = {
  '2025-11-25': ['server-initialize', 'server-session-lifecycle', 'ping', ...EVERY_REVISION],
  '2026-07-28': ['server-stateless', 'http-header-validation', 'caching', ...EVERY_REVISION],
};
/** The suite asks for these lists even from a server that declares neither. */
const NOT_OFFERED = /^sep-2549-(prompts|resources)-/;

const [suite, ...suiteArgs] = process.argv.length > 2 ? process.argv.slice(2) : SUITE;
const folder = mkdtempSync(join(tmpdir(), 'trust-gateway-conformance-'));
const home = join(folder, 'home');
const command = (...words) => [CLI_PATH, ...words, '--home', home, '--json'];

execFileSync(process.execPath, command('init'));
const key = JSON.parse(
  execFileSync(process.execPath, command('agent', 'add', 'suite', '--key-only')),
);

// The suite cannot send a key, so this adds one. Host and Origin reach the gateway as they were sent.
const proxy = createServer((incoming, outgoing) => {
  const headers = { ...incoming.headers, authorization: `Bearer ${key}` };
  const options = { host: '127.0.0.1', port, path: incoming.url, method: incoming.method, headers };
  const onward = request(options, (answer) => {
    outgoing.writeHead(answer.statusCode, answer.headers).flushHeaders();
    answer.pipe(outgoing);
  });
  outgoing.on('close', () => onward.destroy());
  incoming.pipe(onward.on('error', () => outgoing.destroy()));
});
await once(proxy.listen(0, '127.0.0.1'), 'listening');
const url = `http://127.0.0.1:${proxy.address().port}`;
appendFileSync(join(home, 'gateway.yaml'), `public_url: ${url}\n`);

const gateway = spawn(process.execPath, command('serve', '--port', '0'));
const { port } = new URL(JSON.parse(await once(gateway.stdout, 'data')).url);
try {
  for (const [revision, scenarios] of Object.entries(SCENARIOS)) {
    for (const scenario of scenarios) report(revision, scenario, await run(revision, scenario));
  }
} finally {
  proxy.close().closeAllConnections();
  gateway.kill();
  await once(gateway, 'close');
  rmSync(folder, { recursive: true });
}

async function run(revision, scenario) {
  const results = join(folder, revision, scenario);
  const which = ['--spec-version', revision, '--scenario', scenario];
  const args = [...suiteArgs, 'server', '--url', `${url}/mcp`, ...which, '--output-dir', results];
  await once(spawn(suite, args, { stdio: ['ignore', 'ignore', 'inherit'] }), 'close');
  return JSON.parse(readFileSync(join(results, readdirSync(results)[0], 'checks.json'), 'utf8'));
}

function report(revision, scenario, checks) {
  const applying = checks.filter(
    ({ id, status, details }) =>
      !['INFO', 'SKIPPED'].includes(status) && !details?.untestable && !NOT_OFFERED.test(id),
  );
  const failed = applying.filter(({ status }) => status !== 'SUCCESS');
  console.log(`${revision} ${scenario}: ${applying.length - failed.length} of ${applying.length}`);
  for (const { id, errorMessage } of failed) console.log(`  ${id}: ${errorMessage}`);
  if (failed.length > 0 || applying.length === 0) process.exitCode = 1;
}
