// Writes schemas/ from the shapes in protocol/. With --check, fails if they have drifted.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { z } from 'zod';
import { configFile } from '../dist/protocol/config.js';
import {
  DELEGATION_TYPE,
  delegationTerms,
  REVOCATION_TYPE,
  revocationClaims,
} from '../dist/protocol/delegation.js';
import { jsonSchemaOf } from '../dist/protocol/json-schema.js';
import { kinds } from '../dist/protocol/kinds.js';
import { policyFile } from '../dist/protocol/policy.js';
import { policyTestFile } from '../dist/protocol/policy-tests.js';
import { tokenClaims } from '../dist/protocol/token.js';

const SCHEMAS = [
  ['config', 'gateway.yaml', configFile, 'input'],
  ['policy', 'Policy file', policyFile, 'input'],
  ['policy-test', 'Policy test file', policyTestFile, 'input'],
  credential('delegation', DELEGATION_TYPE, delegationTerms),
  credential('revocation', REVOCATION_TYPE, revocationClaims),
  ...Object.entries(kinds).map(([kind, { type, claims }]) => credential(kind, type, claims)),
  ['token', 'Token claims', tokenClaims, 'output'],
];

const folder = new URL('../schemas/', import.meta.url);
mkdirSync(folder, { recursive: true });

for (const [name, title, shape, io] of SCHEMAS) {
  const file = new URL(`${name}.schema.json`, folder);
  const $schema = 'https://json-schema.org/draft/2020-12/schema';
  const text = `${JSON.stringify({ $schema, title, ...jsonSchemaOf(shape, io) }, null, 2)}\n`;

  if (!process.argv.includes('--check')) {
    writeFileSync(file, text);
  } else if (readFileSync(file, 'utf8') !== text) {
    console.error(`schemas/${name}.schema.json has drifted from protocol/. Run: npm run schemas`);
    process.exitCode = 1;
  }
}

function credential(name, type, claims) {
  const shape = z.looseObject({
    '@context': z.array(z.unknown()),
    id: z.string().optional(),
    type: z.array(z.string()).meta({ contains: { const: type } }),
    issuer: z.union([z.string(), z.looseObject({ id: z.string() })]),
    credentialSubject: claims.extend({ id: z.string() }),
  });
  return [`${name}-credential`, type, shape, 'input'];
}
