import { createPrivateKey, generateKeyPairSync, randomUUID } from 'node:crypto';
import { edwardsToMontgomeryPriv, edwardsToMontgomeryPub } from '@noble/curves/ed25519';
import { base58 } from '@scure/base';
import { didKeyMethodId, ed25519Did, ed25519PublicKey } from '../../dist/protocol/did-key.js';
import { authcrypt, openAuthcrypt } from './by-hand.ts';

export const ENABLED = { didcomm: { enabled: true } };
export const ENCRYPTED = 'application/didcomm-encrypted+json';
export const PING = 'https://didcomm.org/trust-ping/2.0/ping';
export const CALL = 'urn:trust-gateway:didcomm:tools/1.0/call';

const encode = (bytes) => Buffer.from(bytes).toString('base64url');
export const rawKey = ({ jwk }) => Buffer.from(jwk.x, 'base64url');
export const multikey = (codec, key) => `z${base58.encode(Uint8Array.of(codec, 1, ...key))}`;
export const seconds = () => Math.floor(Date.now() / 1000);

export function newPair(type, id = undefined) {
  const { publicKey, privateKey } = generateKeyPairSync(type);
  return { id, privateKey, jwk: publicKey.export({ format: 'jwk' }) };
}

/** As the did:key method derives it, with another library than the gateway's. */
export function agreementKeyOf(did) {
  const key = edwardsToMontgomeryPub(ed25519PublicKey(did));
  return {
    id: `${did}#${multikey(0xec, key)}`,
    jwk: { kty: 'OKP', crv: 'X25519', x: encode(key) },
  };
}

export function newDidKey() {
  const signing = newPair('ed25519');
  const did = ed25519Did(rawKey(signing));
  const agreeing = agreementKeyOf(did);
  const seed = Buffer.from(signing.privateKey.export({ format: 'jwk' }).d, 'base64url');
  const key = { ...agreeing.jwk, d: encode(edwardsToMontgomeryPriv(seed)) };
  return {
    did,
    signing: { ...signing, id: didKeyMethodId(did) },
    agreeing: { ...agreeing, privateKey: createPrivateKey({ key, format: 'jwk' }) },
  };
}

/** A party's side of its exchanges with a gateway. */
export function peerOf(party, server, gatewayDid, gatewayKey = agreementKeyOf(gatewayDid)) {
  const message = (type = PING, body = {}, headers = {}) => ({
    id: randomUUID(),
    type,
    from: party.did,
    to: [gatewayDid],
    created_time: seconds(),
    return_route: 'all',
    body,
    ...headers,
  });
  const pack = (...parts) => authcrypt(message(...parts), party.agreeing, gatewayKey);
  /** The reply's plaintext, or else `{status, code, message}`. */
  const post = async (envelope, to = server) => {
    const { status, body } = await to.post('/didcomm', envelope, { 'content-type': ENCRYPTED });
    return status === 200
      ? openAuthcrypt(body, gatewayKey, party.agreeing)
      : { status, ...body.error };
  };
  const send = (...parts) => post(pack(...parts));
  const tool = async (name, args) => (await send(CALL, { tool: name, arguments: args })).body;
  return { ...party, gatewayKey, message, pack, post, send, tool };
}

/** A new agent with a delegation, which keeps its own key. */
export async function newPeer(home, server, party = newDidKey()) {
  return { ...(await home.agent({}, { did: party.did })), ...peerOf(party, server, home.did) };
}
