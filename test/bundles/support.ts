import { stringify } from 'yaml';
import { ORDER_FORMAT } from '../../dist/protocol/bundles.js';
import { signBundle } from '../../dist/src/signer/bundles.js';
import { makeBundle, pack } from '../../dist/verification/bundles/files.js';
import { newKey } from '../support/issuers.ts';

export const [alice, bob, carol, stranger] = [newKey(), newKey(), newKey(), newKey()];

export function pinOf(threshold, ...keys) {
  return { signers: keys.map(({ did }) => did).sort(), threshold };
}

export const TWO_OF_THREE = pinOf(2, alice, bob, carol);

export async function signedBy(unsigned, ...keys) {
  let signed = unsigned;
  for (const key of keys) signed = await signBundle(key, signed);
  return signed;
}

/** Trusts the home's principal, and allows up to `cap` dollars. `texts` adds or replaces entries. */
export function draft(home, version, { name = 'main', cap = 100, texts = {} } = {}) {
  const issuers = [{ did: home.principal, types: ['AgentDelegationCredential'] }];
  const rules = [{ id: 'small', effect: 'allow', max_usd: cap }];
  const entries = Object.entries({
    'settings/trusted_issuers': JSON.stringify(issuers),
    'policies/main.yaml': stringify({ version: 1, rules }),
    ...texts,
  });
  return makeBundle(name, version, new Map(entries));
}

export function release(home, version, options) {
  return signedBy(draft(home, version, options), alice, bob);
}

export function install(home, signed, pin = undefined) {
  return home.operator('bundle.install', { packed: pack(signed), pin });
}

/** From the home's present state. */
export async function order(home, to, ...keys) {
  const { gateway_did: gateway, from } = await home.operator('bundle.list');
  return signedBy({ format: ORDER_FORMAT, gateway, from, to, signatures: [] }, ...keys);
}

export async function versionInForce(home) {
  return (await home.operator('bundle.list')).bundle?.version;
}
