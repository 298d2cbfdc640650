// Which secrets go with a call to an API, and where in the request each one goes.
import { foldName, parameterNames } from '../../protocol/http.js';
import type { Delivery } from '../../protocol/vault.js';
import type { Keyring } from '../keys/keyring.js';
import { secretsOfCall } from '../sources/secrets.js';
import type { Step } from '../step.js';
import { openSecret, type SecretEntry, type SecretRow } from './store.js';

/** Either half of USER:PASSWORD may be the key. One shorter than this is a filler, such as "x". */
const SHORTEST_HALF = 6;

export interface Secret {
  name: string;
  version: string;
  delivery: Delivery;
  value: string;
}

/** The parts of a request that can carry a secret. */
export interface Carrier {
  query: string;
  headers: Record<string, string>;
}

export async function openSecrets(
  step: Step,
  principal: string,
  origin: string,
): Promise<Secret[]> {
  const rows = await secretsOfCall(step, principal, origin);
  return rows.map((row) => secretOf(step.gateway.keyring, row));
}

export function secretOf(keyring: Keyring, row: SecretRow): Secret {
  const { name, version } = row;
  return { name, version, value: openSecret(keyring, row), delivery: deliveryOf(row) };
}

export function deliveryOf({ delivery }: SecretEntry): Delivery {
  return JSON.parse(delivery);
}

/** The same for any two spellings that a server could take for one header or parameter. */
export function placeOf(delivery: Delivery): string {
  if (delivery.as === 'query') return place('parameter', delivery.parameter);
  return place('header', delivery.as === 'header' ? delivery.header : 'authorization');
}

/** A header or parameter of the agent's that stands where one of these secrets goes. */
export function usurperIn({ query, headers }: Carrier, secrets: Secret[]): string | undefined {
  const taken = new Set(secrets.map(({ delivery }) => placeOf(delivery)));
  return (
    Object.keys(headers).find((name) => taken.has(place('header', name))) ??
    parameterNames(query).find((name) => taken.has(place('parameter', name)))
  );
}

/** For OAuth, `value` is an access token. */
export function attach({ query, headers }: Carrier, delivery: Delivery, value: string): Carrier {
  const withHeader = (name: string, text: string) => ({
    query,
    headers: { ...headers, [name]: text },
  });
  switch (delivery.as) {
    case 'header':
      return withHeader(delivery.header, `${delivery.prefix}${value}`);
    case 'basic':
      return withHeader('authorization', `Basic ${btoa(value)}`);
    case 'oauth':
      return withHeader('authorization', `Bearer ${value}`);
    case 'query': {
      const pair = `${delivery.parameter}=${encodeURIComponent(value)}`;
      return { query: `${query}${query === '' ? '?' : '&'}${pair}`, headers };
    }
  }
}

/** The texts that would give a secret away. */
export function telltalesOf({ delivery, value }: Secret): string[] {
  const halves = delivery.as === 'basic' ? value.split(/:(.*)/) : [];
  return [value, ...halves.filter(({ length }) => length >= SHORTEST_HALF)];
}

function place(kind: 'header' | 'parameter', name: string): string {
  return `${kind} ${foldName(name)}`;
}
