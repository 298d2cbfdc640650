// Status lists and schemas that their issuer really signed, but not as what they are served for.
import { hash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import {
  delegation,
  newParty,
  statusEntry,
  statusList,
  V2,
} from '../support/credential-issuers.js';
import { startServer } from '../support/credential-server.js';
import { checksOf, expectRefusal, startVerifier } from '../support/credential-verifier.js';

const server = await startServer();
const { inspect } = startVerifier({ egress: server.egress });
const issuer = newParty();

async function withList(sign) {
  const url = server.newUrl();
  server.serve(url, await sign(statusList(issuer.did, url, [])));
  return inspect(
    await issuer.jcs(delegation(issuer.did, { credentialStatus: statusEntry(url, 7) })),
  );
}

async function withSchema(changes) {
  const credentialSchema = { id: server.newUrl(), type: 'JsonSchemaCredential' };
  const jsonSchema = { $schema: 'https://json-schema.org/draft/2020-12/schema' };
  const wrapped = await issuer.jcs({
    '@context': [V2],
    id: credentialSchema.id,
    type: ['VerifiableCredential', 'JsonSchemaCredential'],
    issuer: issuer.did,
    credentialSubject: { type: 'JsonSchema', jsonSchema },
    ...changes,
  });
  server.serve(credentialSchema.id, wrapped);
  return inspect(await issuer.jcs(delegation(issuer.did, { credentialSchema })));
}

test('a sound list and a sound schema pass', async () => {
  expect(checksOf(await withList(issuer.jwt)).status).toBe('pass');
  expect(checksOf(await withSchema({})).schema).toBe('pass');
});

test.each([
  [
    'a second subject',
    ({ credentialSubject: subject, ...list }) =>
      issuer.jcs({ ...list, credentialSubject: [subject, subject] }),
    'with one subject',
  ],
  ['two issuers', (list) => issuer.jwt({ ...list, iss: newParty().did }), 'iss'],
  [
    'a claim withheld, which could be its expiry',
    async (list) => {
      const _sd = [hash('sha256', 'withheld', 'base64url')];
      return `${await issuer.jwt({ ...list, _sd }, { typ: 'vc+sd-jwt' })}~`;
    },
    'no disclosure',
  ],
])('a status list with %s is not used', async (_, sign, words) => {
  expectRefusal(await withList(sign), 'status_unusable', words);
});

test.each([
  ['another address', { id: 'https://schemas.example/lenient' }],
  ['another type', { type: ['VerifiableCredential'] }],
])('a schema credential of %s is not applied', async (_, changes) => {
  expectRefusal(await withSchema(changes), 'schema_unusable', 'JsonSchemaCredential with that id');
});

test.each([
  [{}, 'status_list'],
  [{ status_list: { bits: 3, lst: deflateSync(Buffer.alloc(8)).toString('base64url') } }, 'bits'],
])('a token status list with the claims %j is not used', async (claims, words) => {
  const uri = server.newUrl();
  server.serve(uri, await issuer.jwt({ sub: uri, ...claims }, { typ: 'statuslist+jwt' }));
  const status = { status_list: { idx: 0, uri } };
  const payload = { iss: issuer.did, vct: 'urn:example:id', status };
  const credential = `${await issuer.jwt(payload, { typ: 'dc+sd-jwt' })}~`;
  expectRefusal(await inspect(credential), 'status_unusable', words);
});

test('a status that is only an address is not taken for none', async () => {
  const credential = await issuer.jcs(
    delegation(issuer.did, { credentialStatus: server.newUrl() }),
  );
  expectRefusal(await inspect(credential), 'malformed', 'must be an object');
});

test('a list at an endless address is not fetched', async () => {
  const credentialStatus = statusEntry(`${server.newUrl()}?${'a'.repeat(10_000)}`, 7);
  const credential = await issuer.jcs(delegation(issuer.did, { credentialStatus }));
  expectRefusal(await inspect(credential), 'limit_exceeded', 'URL is over');
});

test('a schema whose reference is no schema is not applied', async () => {
  const [id, $ref] = [server.newUrl(), server.newUrl()];
  server.serve(id, { $schema: 'https://json-schema.org/draft/2020-12/schema', $ref });
  server.serve($ref, 'Moved.');
  const credentialSchema = { id, type: 'JsonSchema' };
  const credential = await issuer.jcs(delegation(issuer.did, { credentialSchema }));
  expectRefusal(await inspect(credential), 'schema_unusable', 'not a JSON Schema');
});

test('a context whose address holds something else is named', async () => {
  const url = server.newUrl();
  server.serve(url, { name: 'Not a context' });
  const credential = await issuer.rdfc(delegation(issuer.did));
  credential['@context'].splice(1, 0, url);
  expectRefusal(await inspect(credential), 'context_invalid', 'does not hold a JSON-LD context');
});
