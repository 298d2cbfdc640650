import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pin } from '../support/credential-server.js';
import { expectRefusal, startVerifier } from '../support/credential-verifier.js';
import { hasVectors, readVector, vectorsDir } from '../support/vectors.js';

const ISSUER = 'https://example.issuer/vc-jose-cose';
/** The presentations in the suite expired a day after they were made. */
const now = Date.parse('2024-12-16T00:00:00Z');

const methods = (hasVectors ? ['ed25519', 'p256', 'p384', 'p521'] : []).map((name) => {
  const { secretKeyJwk: _, ...method } = readVector(`vc-jose/vm-${name}.json`);
  return method;
});
// The suite gives keys but no controller document, and names a schema that it does not give.
const { inspect } = startVerifier({
  documents: pin({
    [ISSUER]: { id: ISSUER, assertionMethod: methods, authentication: methods },
    'https://example.org/examples/degree.json': {
      $schema: 'https://json-schema.org/draft/2020-12/schema',
    },
  }),
});
const read = (name) => readFileSync(join(vectorsDir, 'vc-jose', `${name}.txt`), 'utf8');
const check = (name) => inspect(read(name), { now });

describe.skipIf(!hasVectors)('the VC-JOSE test suite', () => {
  test.each([
    'credential-jose-minimal',
    'credential-issuer-match-signed',
    'credential-sdjwt-selective',
    'credential-sdjwt-nested',
    'presentation-sdjwt-selective',
  ])('accepts %s', async (name) => {
    expect((await check(name)).report).toMatchObject({ valid: true, errors: [] });
  });

  test.each([
    ['credential-jose-bad-media-type', 'malformed', 'bad+typ'],
    ['credential-jose-bad-signature', 'proof_invalid', 'EdDSA'],
    ['credential-jose-vc-vp-claims', 'malformed', '"vc" or "vp"'],
    ['credential-sdjwt-bad-media-type', 'malformed', 'bad+typ'],
    ['credential-sdjwt-bad-signature', 'proof_invalid', 'ES384'],
    ['presentation-jose-bad-credential', 'malformed', 'data: URL'],
    ['presentation-jose-bad-media-type', 'malformed', 'bad+typ'],
    ['presentation-sdjwt-bad-credential', 'malformed', 'bad+typ'],
    ['presentation-sdjwt-bad-media-type', 'malformed', 'bad+typ'],
  ])('refuses %s', async (name, code, word) => {
    expectRefusal(await check(name), code, word);
  });

  test('refuses the one COSE credential in presentation-jose-multiple, by name', async () => {
    const verdict = await check('presentation-jose-multiple');
    expectRefusal(verdict, 'proof_unsupported', 'Credential 3', 'COSE');
  });

  // The suite expects a refusal, but the file is well signed and holds no extension.
  test('accepts credential-jose-unknown-extensions, whose payload is the minimal one', async () => {
    const payloadOf = (name) => read(name).split('.')[1];
    const name = 'credential-jose-unknown-extensions';
    expect(payloadOf(name)).toBe(payloadOf('credential-jose-minimal'));
    expect((await check(name)).report.valid).toBe(true);
  });
});
