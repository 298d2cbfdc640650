// The browser's half of passkeys.
import { base64urlnopad as base64url, hex } from '@scure/base';
import type { PasskeyCredential } from '../../../protocol/passkey-code.js';
import type { Assertion, PasskeySummary } from '../../../protocol/passkeys.js';
import { post } from './api.js';

/** ES256, EdDSA and RS256, in COSE's numbers. */
const ALGORITHMS = [-7, -8, -257];

export async function makePasskey(
  name: string,
  known: PasskeySummary[],
): Promise<PasskeyCredential> {
  const { rawId, response } = (await navigator.credentials.create({
    publicKey: {
      rp: { name: 'trust-gateway' },
      user: { id: random(), name, displayName: name },
      // What vouches for the credential is the principal's signature, and no attestation.
      challenge: random(),
      pubKeyCredParams: ALGORITHMS.map((alg) => ({ type: 'public-key', alg })),
      authenticatorSelection: { residentKey: 'preferred', userVerification: 'required' },
      excludeCredentials: descriptorsOf(known),
    },
  })) as PublicKeyCredential;
  const key = (response as AuthenticatorAttestationResponse).getPublicKey();
  if (key === null) throw new Error('This browser cannot read the key that the device made.');
  return { id: encode(rawId), public_key: encode(key), origin: location.origin };
}

/** With any passkey that the device keeps for this site. */
export async function signEntry() {
  const { challenge } = await post<{ challenge: string }>('challenge');
  return { challenge, assertion: await signAction(challenge, []) };
}

/** The challenge is in hex. */
export async function signAction(
  challenge: string,
  passkeys: PasskeySummary[],
): Promise<Assertion> {
  const credential = (await navigator.credentials.get({
    publicKey: {
      challenge: Uint8Array.from(hex.decode(challenge)),
      allowCredentials: descriptorsOf(passkeys),
      userVerification: 'required',
    },
  })) as PublicKeyCredential;
  const response = credential.response as AuthenticatorAssertionResponse;
  return {
    id: encode(credential.rawId),
    authenticator_data: encode(response.authenticatorData),
    client_data: encode(response.clientDataJSON),
    signature: encode(response.signature),
  };
}

function descriptorsOf(passkeys: PasskeySummary[]): PublicKeyCredentialDescriptor[] {
  return passkeys.map(({ credential_id: id }) => ({
    type: 'public-key',
    id: Uint8Array.from(base64url.decode(id)),
  }));
}

function random() {
  return crypto.getRandomValues(new Uint8Array(16));
}

function encode(bytes: ArrayBuffer): string {
  return base64url.encode(new Uint8Array(bytes));
}
