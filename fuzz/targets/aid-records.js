// AID records: each line is a TXT record, and the whole is also the well-known document.
import assert from 'node:assert/strict';
import { base58 } from '@scure/base';
import { aidConfig } from '../../dist/protocol/discovery.js';
import { AidError } from '../../dist/verification/aid/error.js';
import { parseRecord, publicKeyOf, selectRecord } from '../../dist/verification/aid/record.js';
import { resolveAid } from '../../dist/verification/aid/resolve.js';
import { jwk, NOW, publicKey } from '../keys.js';

const PLAIN = 'v=aid2;p=mcp;u=https://api.example.com/mcp';

export const maxLength = 1024;
export const seeds = [
  PLAIN,
  `${PLAIN};k=${jwk.x};a=pat;s=An agent;d=https://example.com/docs;e=2027-01-01T00:00:00Z`,
  `version=aid1; proto=websocket; uri=wss://example.com; pka=z${base58.encode(publicKey)}; kid=g1`,
  `v=spf1 -all\nv=aid1;p=local;u=docker:agent\n${PLAIN}`,
  '{"v":"aid2","p":"a2a","u":"https://example.com/a2a","s":"An agent"}',
];
export const words = [
  ';',
  '=',
  '\n',
  ';k=',
  ';i=',
  ';e=',
  'aid1',
  'zeroconf',
  'npx:',
  '@',
  'é',
  'K',
];

const policy = aidConfig.parse({});

function refusal(error) {
  if (!(error instanceof AidError)) throw error;
  assert.ok(error.toJSON().code >= 1000, "a refusal has one of the specification's codes");
  return undefined;
}

function select(texts) {
  try {
    return selectRecord(texts);
  } catch (error) {
    return refusal(error);
  }
}

export async function check(data) {
  const texts = data.toString().split('\n');
  const record = select(texts);
  assert.deepEqual(select(texts.toReversed()), record, 'the order of answers means nothing');
  const found = await lookUp(texts, data);
  if (found?.source === 'dns') assert.deepEqual(found.record, record, 'DNS gives that record');
  if (found) assert.equal(found.record.pka, undefined, 'a key is never taken without its proof');
  if (record === undefined) return found !== undefined;

  const pairs = Object.entries(record);
  const respelt = pairs.map(([key, value]) => ` ${key.toUpperCase()} = ${value} `).toReversed();
  assert.deepEqual(parseRecord(respelt.join(';')), record, 'case, spacing and order mean nothing');
  if (record.pka === undefined) {
    const published = await lookUp([], Buffer.from(JSON.stringify(record)));
    assert.deepEqual(published?.record, found?.record, 'the fallback reads as DNS does');
  } else if (record.v === 'aid2') {
    assert.equal(publicKeyOf(record).toString('base64url'), record.pka, 'a key has one spelling');
  }
  if (!['local', 'zeroconf'].includes(record.proto)) {
    assert.match(new URL(record.uri).protocol, /^(https|wss):$/, 'an endpoint is behind TLS');
  }
  return true;
}

/** Nothing is fetched: every URL gives the input, with no signature. */
function lookUp(texts, body) {
  const sources = {
    txt: async () => ({ texts, isValidated: false }),
    get: async () => ({ status: 200, headers: { 'content-type': 'application/json' }, body }),
    nonce: () => 'n'.repeat(43),
    now: () => NOW,
    clockSkewMs: 0,
  };
  return resolveAid({ domain: 'example.com', policy, sources, warn() {} }).catch(refusal);
}
