import fs from 'node:fs';
import { base58 } from '@scure/base';
import { agentKey } from '../../../dist/enclave/identity/agent-store.js';
import { Keyring } from '../../../dist/enclave/keys/keyring.js';
import { labelOf } from '../../../dist/enclave/keys/token-keys.js';
import { homeLayout } from '../../../dist/protocol/home.js';
import { decodeKeyFile, readKeyFile } from '../../../dist/protocol/key-file.js';

const DERIVED = [
  'gas account',
  'permit signer',
  'range proofs',
  'pairwise subjects',
  'aid endpoint proof',
];

/** What must never reach a host, in every spelling that a leak is likely to have. */
export async function secretsOf(home, others) {
  const layout = homeLayout(home.path);
  const keyring = await Keyring.load(layout, undefined);
  const rowsOf = (table) => home.database().prepare(`SELECT * FROM ${table}`).all();
  const keys = [
    decodeKeyFile('secret', readKeyFile(fs, layout.gatewayKey)),
    decodeKeyFile('local', readKeyFile(fs, layout.storageKey)),
    keyring.agreementKey(),
    ...DERIVED.map((purpose) => keyring.derive(purpose)),
    ...rowsOf('agents').flatMap((agent) => agentKey(keyring, agent) ?? []),
    ...rowsOf('token_keys').map((row) =>
      keyring.unseal(row.sealed_key, labelOf(row.kid, row.audience)),
    ),
  ];
  return [...keys, ...others].flatMap(spellingsOf);
}

function spellingsOf(secret) {
  // The second half of an Ed25519 secret key is public, and 24 bytes encode without padding.
  const bytes = Buffer.from(secret).subarray(0, 24);
  return [
    ...['hex', 'base64', 'base64url'].map((encoding) => bytes.toString(encoding)),
    [...bytes].join(),
    typeof secret === 'string' ? JSON.stringify(secret).slice(1, -1) : base58.encode(secret),
  ];
}
