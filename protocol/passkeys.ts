// Passkeys: how they are offered, enrolled and used.
import { z } from 'zod';
import { invalid, quote } from './errors.js';
import { readPasskeyCode } from './passkey-code.js';
import { section, text } from './shapes.js';
import * as values from './values.js';

/** 1023 bytes in base64url (WebAuthn Level 3, section 7.1). */
const MAX_ID_LENGTH = 1364;

const base64url = z.string().regex(/^[\w-]{1,4096}$/, 'It must be base64url, and short.');

export const passkeyCodeShape = text((value) => {
  const code = readPasskeyCode(value);
  if (code !== undefined) return code;
  throw invalid(`${quote(value)} is not a passkey's code, which has five groups of four.`);
});

/** What an authenticator answers to a challenge. */
export const assertion = section({
  id: base64url,
  authenticator_data: base64url,
  client_data: base64url,
  signature: base64url,
});

export type Assertion = z.infer<typeof assertion>;

export const passkeyOperations = {
  'passkey.offer': section({
    id: base64url.max(MAX_ID_LENGTH, 'It must be at most 1023 bytes.'),
    public_key: base64url,
    origin: z.string().max(300),
    name: values.label,
  }),
  'passkey.enrol': section({ code: passkeyCodeShape }),
  'passkey.entrust': section({ code: passkeyCodeShape }),
  'passkey.list': section({ principal: values.did.optional() }),
  'passkey.remove': section({ code: passkeyCodeShape }),
};

export interface PasskeyResults {
  'passkey.offer': { expires_at: string };
  'passkey.enrol': PasskeySummary;
  'passkey.entrust': PasskeySummary;
  'passkey.list': PasskeySummary[];
  'passkey.remove': PasskeySummary;
}

export interface PasskeySummary {
  code: string;
  name: string;
  principal: string;
  /** It may also lift any freeze, and sign in as the operator. */
  operator: boolean;
  origin: string;
  credential_id: string;
  enrolled_at: string;
  last_used_at?: string;
  damaged?: true;
}
