import { createHash, generateKeyPairSync, randomBytes, sign } from 'node:crypto';
import { passkeyCode } from '../../dist/protocol/passkey-code.js';
import { asPrincipal } from './approvals.ts';
import { newKey } from './issuers.ts';

const ORIGIN = 'http://localhost:8787';
const sha256 = (data) => createHash('sha256').update(data).digest();

export async function newCode(home, principal = undefined) {
  return (await home.operator('console.open', { principal })).url.split('#code=')[1];
}

/** A sign-in, as a host holds it. */
export async function signIn(home, principal = undefined) {
  return enter(home, { code: await newCode(home, principal) });
}

export async function enter(home, proof) {
  const { sign_in: secret } = await home.enclave('console.enter', proof);
  const call = (op, args) => home.enclave(op, args, { sign_in: secret });
  return {
    secret,
    call,
    read: (view, query = {}) => call('console.read', { view, ...query }),
    narrow: (action, args = {}) => call('console.narrow', { action, ...args }),
    widen: (action, args) => call('console.widen', { action, ...args }),
  };
}

/** A second principal. It is trusted from the enclave's next start. */
export function addPrincipal(home) {
  const key = newKey();
  home.writeConfig({ trust: [{ did: key.did, types: ['AgentDelegationCredential'] }] });
  return key;
}

/** An authenticator that, unlike a browser's, can be made to sign wrongly. */
export class SoftPasskey {
  #keys;

  static async offered(session, origin = ORIGIN) {
    const passkey = new SoftPasskey(origin);
    passkey.code = await passkeyCode(passkey.credential);
    await session.call('passkey.offer', { ...passkey.credential, name: 'Phone' });
    return passkey;
  }

  static async enrolled(home, key = home.principalKey) {
    const passkey = await SoftPasskey.offered(await signIn(home));
    await asPrincipal(home, 'passkey.enrol', { code: passkey.code }, key);
    return passkey;
  }

  constructor(origin, keys = generateKeyPairSync('ec', { namedCurve: 'P-256' })) {
    this.#keys = keys;
    const spki = this.#keys.publicKey.export({ format: 'der', type: 'spki' });
    const id = randomBytes(16).toString('base64url');
    this.credential = { id, public_key: spki.toString('base64url'), origin };
  }

  /** The challenge is in hex. Flags of 5 say that the user was present and verified. */
  sign(
    challenge,
    {
      origin = this.credential.origin,
      rpId = 'localhost',
      flags = 5,
      counter = 0,
      ...changes
    } = {},
  ) {
    const data = Buffer.concat([sha256(rpId), Buffer.of(flags, 0, 0, 0, counter)]);
    const encoded = Buffer.from(challenge, 'hex').toString('base64url');
    const client = JSON.stringify({ type: 'webauthn.get', challenge: encoded, origin, ...changes });
    const { privateKey } = this.#keys;
    const hash = privateKey.asymmetricKeyType === 'ed25519' ? null : 'sha256';
    const signature = sign(hash, Buffer.concat([data, sha256(client)]), privateKey);
    return {
      id: this.credential.id,
      authenticator_data: data.toString('base64url'),
      client_data: Buffer.from(client).toString('base64url'),
      signature: signature.toString('base64url'),
    };
  }

  async signEntry(home, changes = {}) {
    const { challenge } = await home.enclave('console.challenge');
    return { challenge, assertion: this.sign(challenge, changes) };
  }
}
