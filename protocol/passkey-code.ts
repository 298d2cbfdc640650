// What the page, the command and the enclave must each work out alike. It runs in a browser too.
import { base32crockford } from '@scure/base';

/** 100 bits, so that nobody can find another credential with the same code. */
const CODE_CHARACTERS = 20;

/** A credential as a browser made it. The first two are in base64url. */
export interface PasskeyCredential {
  id: string;
  /** SubjectPublicKeyInfo. */
  public_key: string;
  origin: string;
}

/** A credential's fingerprint, short enough to be typed from a phone's screen. */
export async function passkeyCode(credential: PasskeyCredential): Promise<string> {
  const { id, public_key: publicKey, origin } = credential;
  const text = JSON.stringify(['trust-gateway passkey v1', id, publicKey, origin]);
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return grouped(base32crockford.encode(new Uint8Array(digest)).slice(0, CODE_CHARACTERS));
}

/** Forgives letter case, dashes, and the letters that look like digits. */
export function readPasskeyCode(text: string): string | undefined {
  const code = text.toUpperCase().replace(/[\s-]/g, '').replace(/O/g, '0').replace(/[IL]/g, '1');
  return /^[0-9A-Z]+$/.test(code) && code.length === CODE_CHARACTERS ? grouped(code) : undefined;
}

function grouped(code: string): string {
  return code.replace(/.{4}(?=.)/g, '$&-');
}
