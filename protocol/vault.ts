// The operator's operations on secrets. No message here may quote a secret's value.
import { z } from 'zod';
import { httpUrl } from './api-calls.js';
import { invalid, quote } from './errors.js';
import { isPrintableAscii, parseHeaderName } from './http.js';
import { oneOf, section, text } from './shapes.js';
import { exactTarget } from './targets.js';
import * as values from './values.js';

const MAX_SECRET_CHARACTERS = 8192;

export function parseSecretValue(value: string): string {
  if (value === '') throw invalid('The secret is empty.');
  if (value.length > MAX_SECRET_CHARACTERS) {
    throw invalid(`The secret is over the limit of ${MAX_SECRET_CHARACTERS} characters.`);
  }
  if (!isPrintableAscii(value)) {
    throw invalid('The secret must be one line of printable ASCII, as a header can hold.');
  }
  if (value !== value.trim()) throw invalid('The secret begins or ends with a space.');
  return value;
}

const plainName = text((name) => {
  if (/^[A-Za-z0-9][\w.-]{0,63}$/.test(name)) return name;
  throw invalid('A name is up to 64 letters, digits, dots, dashes and underscores.');
});

const headerName = text((name) =>
  /^authorization$/i.test(name) ? 'authorization' : parseHeaderName(name),
);

/** `Token` is a word, and is followed by a space. `token=` is not. */
const prefix = text((written) => {
  if (written.length <= 100 && isPrintableAscii(written)) {
    return written.trimStart().replace(/[A-Za-z0-9]$/, '$& ');
  }
  throw invalid(`${quote(written)} is not up to 100 characters of printable ASCII.`);
});

/** How a secret is sent to its origin. */
const delivery = z.discriminatedUnion('as', [
  section({ as: z.literal('header'), header: headerName, prefix: prefix.default('') }),
  section({ as: z.literal('query'), parameter: plainName }),
  section({ as: z.literal('basic') }),
  section({
    as: z.literal('oauth'),
    token_url: httpUrl.transform(exactTarget),
    client_id: values.label,
    scope: z.string().max(2048).optional(),
    client_auth: oneOf('basic', 'post').default('basic'),
  }),
]);

export type Delivery = z.output<typeof delivery>;
export type DeliveryInput = z.input<typeof delivery>;
export type OAuthDelivery = Extract<Delivery, { as: 'oauth' }>;

const secret = { name: plainName, principal: values.did };
const value = text(parseSecretValue);

export const vaultOperations = {
  'secret.set': section({
    ...secret,
    origin: values.origin,
    value,
    delivery: delivery.prefault({ as: 'header', header: 'authorization', prefix: 'Bearer' }),
  }),
  'secret.list': section({ principal: values.did.optional() }),
  'secret.rotate': section({ ...secret, value }),
  'secret.remove': section(secret),
};

export interface VaultResults {
  'secret.set': SecretSummary;
  'secret.list': SecretSummary[];
  'secret.rotate': SecretSummary;
  'secret.remove': SecretSummary;
}

export interface SecretSummary {
  name: string;
  principal: string;
  origin: string;
  purpose: 'call_api' | 'source';
  /** These two are absent if its row is damaged. */
  delivery?: Delivery;
  created_at?: string;
  rotated_at: string | null;
  damaged?: true;
}
