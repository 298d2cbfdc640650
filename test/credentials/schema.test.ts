import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { delegation, newParty, V2 } from '../support/credential-issuers.js';
import { startServer } from '../support/credential-server.js';
import {
  checksOf,
  expectRefusal,
  expectValid,
  messageOf,
  startVerifier,
} from '../support/credential-verifier.js';

const $schema = 'https://json-schema.org/draft/2020-12/schema';
const server = await startServer();
const { inspect, rely } = startVerifier({ egress: server.egress });
const issuer = newParty();

const ofSubject = (schema) => ({ $schema, properties: { credentialSubject: schema } });
const capped = (maximum) => ofSubject({ properties: { maxUsd: { maximum } } });

function issue(schema, entry = {}, format = 'jcs') {
  const credentialSchema = { id: server.newUrl(), type: 'JsonSchema', ...entry };
  server.serve(credentialSchema.id, schema);
  return issuer[format](delegation(issuer.did, { credentialSchema }));
}

test.each(['jcs', 'rdfc', 'jwt'])('a schema is enforced on a %s credential', async (format) => {
  expect(checksOf(await rely(await issue(capped(500), {}, format))).schema).toBe('pass');
  const verdict = await rely(await issue(capped(499), {}, format));
  expectRefusal(verdict, 'schema_violation', '/credentialSubject/maxUsd', 'maximum');
  expect(messageOf(verdict)).not.toMatch(/\b500\b/);
});

test('a missing property is named', async () => {
  const verdict = await rely(await issue(ofSubject({ required: ['targets'] })));
  expectRefusal(verdict, 'schema_violation', '"targets"');
});

test('a reference to another document is followed', async () => {
  const other = server.newUrl();
  server.serve(other, { $defs: { subject: { required: ['targets'] } } });
  const verdict = await rely(await issue(ofSubject({ $ref: `${other}#/$defs/subject` })));
  expectRefusal(verdict, 'schema_violation', '"targets"');
  expect(verdict.fetched).toContain(other);
});

test.each([
  ['not JSON', 'not a JSON Schema'],
  [{ type: 'object' }, '$schema'],
  [{ $schema, $ref: '#' }, 'endless'],
  [{ $schema, $ref: '#/$defs/absent' }, 'broken'],
  [ofSubject({ $dynamicRef: '#meta' }), '$dynamicRef'],
  [ofSubject({ patternProperties: { '(': true } }), 'pattern'],
])('the schema %j is refused', async (schema, word) => {
  expectRefusal(await rely(await issue(schema)), 'schema_unusable', word);
});

test('a digest in the credential pins its schema', async () => {
  const text = JSON.stringify(capped(500));
  const digestSRI = `sha384-${createHash('sha384').update(text).digest('base64')}`;
  expectValid(await rely(await issue(text, { digestSRI })));
  expectRefusal(
    await rely(await issue(capped(501), { digestSRI })),
    'schema_unusable',
    'digestSRI',
  );
});

test('a JsonSchemaCredential is verified before it is applied', async () => {
  async function check(changes) {
    const id = server.newUrl();
    const wrapped = await issuer.jcs({
      '@context': [V2],
      id,
      type: ['VerifiableCredential', 'JsonSchemaCredential'],
      issuer: issuer.did,
      credentialSubject: { type: 'JsonSchema', jsonSchema: capped(499) },
    });
    Object.assign(wrapped.credentialSubject, changes);
    return rely(await issue(wrapped, { id, type: 'JsonSchemaCredential' }));
  }
  expectRefusal(await check({}), 'schema_violation');
  expectRefusal(await check({ jsonSchema: capped(500) }), 'schema_unusable', 'signature');
});

test('an RDF credential may give the type of its schema as an IRI, to no avail', async () => {
  const respelled = await issue(capped(499), {}, 'rdfc');
  respelled.credentialSchema.type = 'https://www.w3.org/2018/credentials#JsonSchema';
  expectRefusal(await inspect(respelled), 'schema_violation');
  const foreign = await issue(capped(499), { type: 'https://schemas.example/#Other' }, 'rdfc');
  expectValid(await inspect(foreign), 'schema_unusable');
});

test('a schema of another type is reported, and not relied on', async () => {
  const credential = await issue(capped(1), { type: 'OtherValidator' });
  const verdict = await inspect(credential);
  expectValid(verdict, 'schema_unusable');
  expect(checksOf(verdict).schema).toBe('skip');
  expectRefusal(await rely(credential), 'schema_unusable', 'OtherValidator');
});
