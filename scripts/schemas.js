// Writes schemas/ from the shapes in protocol/. With --check, fails if they have drifted.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { configFile } from '../dist/protocol/config.js';
import { delegationCredential } from '../dist/protocol/delegation.js';
import { jsonSchemaOf } from '../dist/protocol/json-schema.js';
import { policyFile } from '../dist/protocol/policy.js';
import { policyTestFile } from '../dist/protocol/policy-tests.js';
import { tokenClaims } from '../dist/protocol/token.js';

const SCHEMAS = [
  ['config', 'gateway.yaml', configFile, 'input'],
  ['policy', 'Policy file', policyFile, 'input'],
  ['policy-test', 'Policy test file', policyTestFile, 'input'],
  ['delegation', 'AgentDelegationCredential', delegationCredential, 'input'],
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
