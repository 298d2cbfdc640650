// One reading of a source. The response goes no further than this file.
import { LRUCache } from 'lru-cache';
import { GatewayError, quote } from '../../protocol/errors.js';
import { parseFingerprint, type Source } from '../../protocol/sources.js';
import { Exchange } from '../api/exchange.js';
import type { Settings } from '../settings/settings.js';
import type { Secret } from '../vault/attach.js';
import { type FieldValue, takeFields } from './fields.js';

const MAX_KEPT = 10_000;

/** The right to read a source, which the pipeline gives. */
export interface Access {
  name: string;
  source: Source;
  agent: string;
  principal: string;
  secrets: Secret[];
}

export interface Reading {
  fields: Map<string, FieldValue>;
  /** The SHA-256 fingerprint of the server's. */
  certificate: string;
  fetchedAt: number;
}

/** In memory only. A reload of the configuration makes new sources, which leaves these behind. */
const kept = new WeakMap<Source, LRUCache<string, Promise<Reading>>>();

/** Rejects with a `GatewayError` that quotes nothing of the response. */
export function readSource(settings: Settings, access: Access): Promise<Reading> {
  const { source, principal, secrets } = access;
  if (source.reuse === undefined) return fetchReading(settings, access);

  const readings =
    kept.get(source) ?? new LRUCache({ max: MAX_KEPT, ttl: source.reuse, ttlAutopurge: true });
  kept.set(source, readings);
  const key = [principal, ...secrets.map(({ version }) => version)].join(' ');
  const earlier = readings.get(key);
  if (earlier) return earlier;

  const reading = fetchReading(settings, access);
  readings.set(key, reading);
  reading.catch(() => readings.delete(key));
  return reading;
}

export function fieldOf({ fields }: Reading, name: string): FieldValue {
  const value = fields.get(name);
  if (value !== undefined) return value;
  throw unreadable(`has no ${quote(name)} of the type and at the place that the operator set`);
}

async function fetchReading(settings: Settings, access: Access): Promise<Reading> {
  const { name, source, agent, secrets } = access;
  const fetchedAt = Date.now();
  let certificate = '';
  const vetCertificate = (fingerprint: string) => {
    certificate = parseFingerprint(fingerprint);
    if (source.certificates?.includes(certificate) ?? true) return undefined;
    const message = `The source's certificate, ${certificate}, is not pinned. Nothing was sent.`;
    return new GatewayError('certificate_mismatch', message);
  };
  const request = {
    target: source.url,
    method: 'GET',
    headers: { accept: 'application/json' },
    body: undefined,
    // Its path may hold an account's number, so messages go by the name.
    connection: { name: `The source ${quote(name)}`, vetCertificate },
  } as const;

  const { response } = await new Exchange(settings, agent, request, secrets).send();
  if (response.status !== 200) throw unreadable(`has the status ${response.status}`);
  const fields = response.body_encoding ? undefined : takeFields(response.body, source.fields);
  if (fields === undefined) throw unreadable('is not JSON');
  return { fields, certificate, fetchedAt };
}

function unreadable(why: string): GatewayError {
  return new GatewayError('source_unreadable', `The source's answer ${why}. Tell the operator.`);
}
