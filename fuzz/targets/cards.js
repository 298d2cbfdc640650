// Agent cards and ADP manifests, in JSON or YAML, as an agent may register them.
import assert from 'node:assert/strict';
import { stringify } from 'yaml';
import { changesBetween } from '../../dist/enclave/directory/changes.js';
import { parseDocument } from '../../dist/enclave/directory/parse.js';
import { cardIn } from '../../dist/enclave/directory/sources.js';
import { GatewayError } from '../../dist/protocol/errors.js';
import { readCard } from '../../dist/verification/cards/read.js';
import { verifyCard } from '../../dist/verification/cards/signatures.js';
import { jwk } from '../keys.js';
import { unlessRefused } from '../refusals.js';

const ORIGIN = 'https://agent.example';
const header = Buffer.from('{"alg":"EdDSA"}').toString('base64url');
const CARD = {
  name: 'A',
  supportedInterfaces: [{ url: ORIGIN, protocolBinding: 'JSONRPC', protocolVersion: '1.0' }],
  capabilities: { streaming: true, extensions: [{ uri: 'urn:a', params: {} }] },
  skills: [{ id: 'a', tags: ['b'] }],
};
const DOCUMENTS = [
  CARD,
  { name: 'A', url: ORIGIN, provider: 'B', signatures: [{ protected: header, signature: 'AA' }] },
  { agentCard: { name: 'A', endpoints: { a2a: ORIGIN }, authentication: { schemes: ['a'] } } },
  { adp_version: '0.2.0', name: 'A', interop: { a2a: { agentcard: { url: ORIGIN } } } },
  { adp_version: 1, interop: { a2a: { ref: 'card.json' } } },
];

export const maxLength = 1024;
export const seeds = DOCUMENTS.flatMap((each) => [JSON.stringify(each), stringify(each)]);
export const words = [
  ...[
    'null',
    'true',
    '[]',
    '{}',
    '{"toString":1}',
    '\n  toString: 1',
    '"__proto__":{},',
    '\\ud800',
  ],
  ...['&a ', '*a', '<<: ', '!!set ', '!!omap ', '!!pairs ', '!!binary ', '!!timestamp ', '.inf'],
  ...['invocation', 'additionalInterfaces', 'securitySchemes', 'preferred_transport', 'length'],
];

const keySources = {
  origin: ORIGIN,
  trustedSigners: [],
  keySetAt: async () => ({ keys: [jwk] }),
  keysOf: () => Promise.reject(new GatewayError('fetch_failed', 'Nothing is fetched.')),
};

function read(text) {
  const readAll = async () => {
    const { document } = await cardIn(parseDocument(text), async () => CARD);
    return { document, ...readCard(document) };
  };
  return unlessRefused(readAll, 'invalid_card', 'invalid_json');
}

export async function check(data) {
  const reading = await read(data.toString());
  if (reading === undefined) return false;
  const { document, card } = reading;
  assert.ok(card.name.trim() && card.endpoint.trim(), 'a card has a name and an endpoint');

  const stored = JSON.parse(JSON.stringify(document));
  assert.deepEqual(readCard(stored).card, card, 'a card reads the same once it is stored');
  assert.deepEqual(changesBetween(document, stored), [], 'storing a card changes nothing');
  const { signed } = await verifyCard(document, keySources);
  assert.equal(signed, undefined, 'no card counts as signed without the key');
  return true;
}
