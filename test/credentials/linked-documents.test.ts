// Status lists and schemas that their issuer really signed, but not as what they are served for.
import { hash } from 'node:crypto';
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
