import { describe, expect, test } from 'vitest';
import { Needs } from '../../dist/enclave/credentials/worker/needs.js';
import { delegation, newParty, V2 } from '../support/credential-issuers.js';
import { pin, startServer } from '../support/credential-server.js';
import { expectRefusal, expectValid, NOW, startVerifier } from '../support/credential-verifier.js';

const issuer = newParty();
const signed = await issuer.rdfc(delegation(issuer.did));

describe('@import, which would stay in the cache of the JSON-LD library', () => {
  const MULTIKEY = 'https://w3id.org/security/multikey/v1';
  const REMOTE = 'https://contexts.example/importing';
  const importing = { '@import': MULTIKEY };

  test.each([
    ['inline', importing],
    ['remote', REMOTE],
  ])('is refused in a context that is %s, and harms no later caller', async (_, context) => {
    const { inspect } = startVerifier({ documents: pin({ [REMOTE]: { '@context': importing } }) });
    const [, vocabulary] = signed['@context'];
    const hostile = { ...signed, '@context': [V2, context, vocabulary] };
    expectRefusal(await inspect(hostile), 'context_invalid', '@import');
    expectValid(await inspect({ ...signed, '@context': [V2, MULTIKEY, vocabulary] }));
  });
});

test('a small document that spells a huge graph is refused before that is written out', async () => {
  const credentialSubject = {
    id: `urn:example:${'a'.repeat(50_000)}`,
    values: Array.from({ length: 400 }, (_, index) => index),
  };
  const verdict = await startVerifier().inspect({ ...signed, credentialSubject });
  expectRefusal(verdict, 'limit_exceeded', 'RDF graph', '8 MiB');
});

test('a task that ends with needs open waits for one, and sends no more', async () => {
  const sent = [];
  const needs = new Needs(
    new Map(),
    (need) => new Promise((answer) => sent.push({ need, answer })),
  );
  const first = needs.ask({ from: 'pinned', url: 'urn:example:1' });
  const second = needs.ask({ from: 'pinned', url: 'urn:example:2' }).catch((error) => error);
  await new Promise(setImmediate);
  const closed = needs.close();
  sent[0].answer({ value: 1 });
  await closed;
  expect(await first).toBe(1);
  expect(await second).toMatchObject({ code: 'internal_error', message: 'Its task has ended.' });
  expect(sent).toHaveLength(1);
});

test('a failed resolution reports what it requested', async () => {
  const server = await startServer({ tls: true });
  const { verifier } = startVerifier({ egress: server.egress });
  const did = `did:web:localhost%3A${server.port}`;
  const url = `${server.origin}/.well-known/did.json`;
  const failure = () => verifier.resolveKeys(did, 'authentication', NOW).catch((error) => error);
  expect(await failure()).toMatchObject({ code: 'fetch_failed', fetched: [url] });
  server.serve(url, { id: did });
  expect(await failure()).toMatchObject({ code: 'credential_refused', fetched: [url] });
});
