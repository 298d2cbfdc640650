// Every key here is computed from a secret that was derived or sealed inside. None is copied from
// a column, which whoever holds the database could fill with a key of their own.
import type { Statement } from '../../protocol/attestation.js';
import { encodeKey } from '../../protocol/paserk.js';
import { ed25519PublicHalf } from '../../protocol/sodium.js';
import { gasAccount, permitSigner } from '../chain/accounts.js';
import { endpointKey } from '../discovery/own-record.js';
import type { Gateway } from '../gateway.js';
import { publishKeys } from '../keys/key-admin.js';
import { acceptedKey, labelOf } from '../keys/token-keys.js';
import { issuerOf, publishKey } from '../oidc/provider.js';

export async function drawStatement(gateway: Gateway, nonce: string): Promise<Statement> {
  const { keyring } = gateway;
  return {
    nonce,
    gateway_did: keyring.did,
    token_keys: await tokenKeysOf(gateway),
    oidc_keys: issuerOf(gateway) ? (await publishKey(gateway)).keys : [],
    aid_key: ed25519PublicHalf(endpointKey(keyring)).toString('base64url'),
    permit_signer: permitSigner(keyring).address,
    gas_account: gasAccount(keyring).address,
    policy_revision: gateway.policy?.revision ?? null,
    bundle: gateway.bundle ?? null,
    bundle_signers: gateway.bundleSigners ?? null,
  };
}

async function tokenKeysOf(gateway: Gateway): Promise<Statement['token_keys']> {
  const keys = [];
  for (const { kid } of (await publishKeys(gateway)).keys) {
    const row = await acceptedKey(gateway.ledger.reader, kid, Date.now());
    if (row === undefined) continue;
    const secret = gateway.keyring.unseal(row.sealed_key, labelOf(kid, null));
    keys.push({ kid, key: encodeKey('public', ed25519PublicHalf(secret)) });
  }
  return keys;
}
