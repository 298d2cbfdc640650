import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import {
  delegation,
  newParty,
  statusEntry,
  statusList,
  V2,
} from '../support/credential-issuers.js';
import { pin, startServer } from '../support/credential-server.js';
import {
  errorsOf,
  expectRefusal,
  expectValid,
  NOW,
  startVerifier,
} from '../support/credential-verifier.js';

const server = await startServer();
const { inspect } = startVerifier({ egress: server.egress });
const [issuer, stranger] = [newParty(), newParty()];
const plain = await issuer.jcs(delegation(issuer.did));

async function withStatus(party = issuer) {
  const url = server.newUrl();
  const list = await party.jcs(statusList(party.did, url, []));
  server.serve(url, list);
  const credential = await party.jcs(
    delegation(party.did, { credentialStatus: statusEntry(url, 1) }),
  );
  return { url, list, credential };
}

/** A credential whose status list is not sent until `release` is called. */
async function stalled() {
  const { url, list, credential } = await withStatus();
  const requested = new Promise((resolve) => server.serve(url, resolve));
  const release = async () => (await requested).end(JSON.stringify(list));
  return { url, credential, requested, release };
}

async function backtracking() {
  const id = server.newUrl();
  server.serve(id, {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    properties: { name: { pattern: '^(a+)+$' } },
  });
  const members = { name: `${'a'.repeat(64)}!`, credentialSchema: { id, type: 'JsonSchema' } };
  return stranger.jcs(delegation(stranger.did, members));
}

describe('input past a limit is refused by name', () => {
  test('size and nesting', async () => {
    expectRefusal(
      await inspect({ ...plain, name: 'x'.repeat(2 ** 20) }),
      'limit_exceeded',
      '1 MiB',
    );
    const deep = `${'{"a":'.repeat(65)}1${'}'.repeat(65)}`;
    expectRefusal(await inspect(deep), 'limit_exceeded', '64 levels');
    expectRefusal(await inspect(JSON.parse(deep)), 'limit_exceeded', '64 levels');
  });

  test('too many status entries', async () => {
    const credentialStatus = Array(65).fill(statusEntry(server.newUrl(), 1));
    const credential = await issuer.jcs(delegation(issuer.did, { credentialStatus }));
    expectRefusal(await inspect(credential), 'limit_exceeded', '64 entries');
  });

  test('a graph of blank nodes that all look alike', async () => {
    const ids = Array.from({ length: 12 }, (_, index) => ({ id: `_:b${index}` }));
    const credential = await issuer.rdfc(delegation(issuer.did));
    credential.credentialSubject.nodes = ids.map(({ id }) => ({ id, knows: ids }));
    expectRefusal(await inspect(credential), 'limit_exceeded', 'canonicalisation');
  });

  test('too many fetches', async () => {
    const lists = await Promise.all(Array.from({ length: 17 }, () => withStatus()));
    const credentialStatus = lists.map(({ url }) => statusEntry(url, 1));
    const verdict = await inspect(await issuer.jcs(delegation(issuer.did, { credentialStatus })));
    expectRefusal(verdict, 'limit_exceeded', '16 fetched documents');
    expect(verdict.fetched).toHaveLength(16);
  });

  test('too many bytes fetched', async () => {
    const lists = await Promise.all(Array.from({ length: 5 }, () => withStatus()));
    for (const { url, list } of lists) server.serve(url, JSON.stringify(list).padEnd(2 ** 21));
    const credentialStatus = lists.map(({ url }) => statusEntry(url, 1));
    const verdict = await inspect(await issuer.jcs(delegation(issuer.did, { credentialStatus })));
    expectRefusal(verdict, 'limit_exceeded', '8 MiB');
  });

  test('a document that is too large, fetched or pinned', async () => {
    const { url, credential } = await withStatus();
    const large = ' '.repeat(2 ** 21 + 1);
    server.serve(url, large);
    expectRefusal(await inspect(credential), 'fetch_failed', '2 MiB');
    const pinned = startVerifier({ documents: pin({ [url]: large }) });
    expectRefusal(await pinned.inspect(credential), 'fetch_failed', '2 MiB');
  });
});

describe('one caller does not hold up another', () => {
  test('by waiting for the network', async () => {
    const slow = await stalled();
    const waiting = inspect(slow.credential, { caller: 'slow' });
    await slow.requested;
    expectValid(await inspect(plain, { caller: 'other' }));
    expectValid(await inspect(plain, { caller: 'slow' }));
    await slow.release();
    expectValid(await waiting);
  });

  test('by a schema that never ends, even if that takes their shared thread down', async () => {
    const fresh = startVerifier({ egress: server.egress });
    const slow = await stalled();
    const waiting = fresh.inspect(slow.credential, { caller: 'victim' });
    await slow.requested;
    const hostile = await fresh.inspect(await backtracking(), { caller: 'hostile' });
    expectRefusal(hostile, 'deadline_exceeded', '1000 ms of processor time');
    expect(hostile.inconclusive).toBe(true);
    await slow.release();
    expectValid(await waiting);
    expect(server.hits(slow.url)).toBe(1);
  });

  test('by a long queue', async () => {
    const order = [];
    const ask = async (caller) => order.push([caller, errorsOf(await inspect(plain, { caller }))]);
    // Two queues fill both threads, so the third caller is served by taking turns.
    const crowd = ['a', 'b'].flatMap((caller) => Array.from({ length: 50 }, () => ask(caller)));
    await Promise.all([...crowd, ask('last')]);
    expect(order.flatMap(([, errors]) => errors)).toEqual([]);
    expect(order.findIndex(([caller]) => caller === 'last')).toBeLessThan(50);
  });
});

describe('fetches', () => {
  test('are not made offline, where a pinned file stands in however it was saved', async () => {
    const { url, list, credential } = await withStatus();
    const offline = { egress: server.egress, offline: true };
    expectRefusal(await startVerifier(offline).inspect(credential), 'fetch_refused', url);
    const utf16 = Buffer.from(`\uFEFF${JSON.stringify(list)}\r\n`, 'utf16le');
    const verdict = await startVerifier({ ...offline, documents: pin({ [url]: utf16 }) }).rely(
      credential,
    );
    expect(verdict).toMatchObject({ report: { valid: true }, fetched: [], selfContained: false });
    expect(server.hits(url)).toBe(0);
  });

  test('follow no redirect, and obey the egress rules', async () => {
    const [moved, target] = [await withStatus(), await withStatus()];
    server.serve(moved.url, (response) => response.writeHead(302, { location: target.url }).end());
    expectRefusal(await inspect(moved.credential), 'fetch_failed', 'redirects');
    const elsewhere = startVerifier({ egress: (await startServer()).egress });
    expectRefusal(await elsewhere.inspect(target.credential), 'fetch_refused', 'egress.allow');
    expect(server.hits(target.url)).toBe(0);
  });

  test('are not made for the status of a forgery', async () => {
    const { url, credential } = await withStatus();
    expectRefusal(await inspect({ ...credential, name: 'changed' }), 'proof_invalid');
    expect(server.hits(url)).toBe(0);
  });

  test('can be confined to trusted issuers, whom it is not enough to name', async () => {
    const confined = { fetchOnlyFor: [issuer.did] };
    expectValid(await inspect((await withStatus()).credential, confined));
    const foreign = await withStatus(stranger);
    expectRefusal(await inspect(foreign.credential, confined), 'fetch_refused', stranger.did);
    const forged = {
      ...(await issuer.rdfc(delegation(issuer.did))),
      '@context': [V2, foreign.url],
    };
    expectRefusal(await inspect(forged, confined), 'fetch_refused', 'before the signature');
    expect(server.hits(foreign.url)).toBe(0);
  });
});

test('closing answers what is under way, and what comes after', async () => {
  const closing = startVerifier();
  const verdicts = [closing.inspect(plain), closing.inspect(plain)];
  await closing.verifier.close();
  for (const verdict of [...verdicts, closing.inspect(plain)]) {
    expectRefusal(await verdict, 'internal_error');
  }
});

test('a process that forgets to close ends by itself, having printed only its own output', async () => {
  const entry = new URL('../../dist/enclave/credentials/verifier.js', import.meta.url);
  const script = `
    const { CredentialVerifier } = await import(${JSON.stringify(entry)});
    const verifier = new CredentialVerifier({ documents: new Map(), chains: new Map(), clockSkewMs: 0 });
    const { report } = await verifier.verify(process.argv[1], { now: ${NOW}, purpose: 'rely' });
    process.on('exit', () => console.log(report.valid));`;
  const command = ['--input-type=module', '-e', script, JSON.stringify(plain)];
  // An idle worker ends after 30 seconds, so a process that waited for that is cut off first.
  const output = await promisify(execFile)(process.execPath, command, { timeout: 25_000 });
  expect(output).toEqual({ stdout: 'true\n', stderr: '' });
});
