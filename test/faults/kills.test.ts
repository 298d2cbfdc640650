import { beforeAll, describe, test } from 'vitest';
import { DATABASES, homeOn, postgres } from '../support/databases.ts';
import { eventually, serve } from '../support/server.ts';
import { Load, readiness } from './load.ts';

describe.each(DATABASES)('under load, on %s', (kind) => {
  let home, server;
  beforeAll(async () => {
    home = await homeOn(kind);
    server = await serve(home);
  });

  test.each([
    ['the host', ['pid']],
    ['host and enclave', ['enclavePid', 'pid']],
  ])('killing %s loses nothing, and the next start goes on', async (_, victims) => {
    const load = await Load.start(home, server);
    for (const victim of victims) process.kill(server[victim], 'SIGKILL');
    // The enclave shares the host's stderr, so this waits for the end of both.
    await server.stop('SIGKILL');
    await load.fails('no answer');

    server = await serve(home);
    load.server = server;
    await load.flows();
    await load.finish();
  });

  test('killing the enclave loses nothing, and service resumes by itself', async () => {
    const load = await Load.start(home, server);
    process.kill(server.enclavePid, 'SIGKILL');
    await eventually(() => server.output.stderr).toMatch('enclave_stopped');
    await load.flows();
    await load.finish();
  });

  if (kind !== 'PostgreSQL') return;

  test.each(['fast', 'crash'])('nor does a restart of the server (%s)', async (how) => {
    const load = await Load.start(home, server);
    await (await postgres()).stop(how);
    await load.fails('PostgreSQL cannot be reached');
    await eventually(() => readiness(server)).toBe('ledger_unavailable');

    await (await postgres()).start();
    await load.flows();
    await eventually(() => readiness(server)).toBe('ready');
    await load.finish();
  });
});
