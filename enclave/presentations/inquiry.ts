// An authorization request, as both flows need it: who asks, for what, and where the answer goes.
import { type DcqlQuery, DELEGATION_SCOPE, dcqlQuery } from '../../protocol/dcql.js';
import type { ReasonCode } from '../../protocol/decisions.js';
import { GatewayError, hasCode, quote } from '../../protocol/errors.js';
import { type JsonObject, parseJson } from '../../protocol/json.js';
import { check, formatFault } from '../../protocol/shapes.js';
import { parseTarget, type UrlTarget } from '../../protocol/targets.js';
import { Denial } from '../grant.js';

const MAX_QUERY_VALUES = 512;

export interface Verifier {
  /** With its prefix, if it has one. */
  clientId: string;
  /** The origin that is contacted, or that gets the answer. */
  target: UrlTarget;
}

export interface Inquiry extends Verifier {
  /** There whenever something is wanted. */
  nonce: string | undefined;
  /** Nothing, for a plain sign-in. */
  wanted: DcqlQuery | typeof DELEGATION_SCOPE | undefined;
  /** The verifier's `vp_formats_supported`. */
  formats?: JsonObject;
}

export function refusal(code: ReasonCode, message: string): Denial {
  return new Denial({ code, message });
}

export function malformed(why: string): Denial {
  return refusal('request_malformed', `The authorization request is malformed. ${why}`);
}

export function unsupported(what: string): Denial {
  return refusal('request_unsupported', `This gateway does not support ${what}.`);
}

export function unproven(why: string): Denial {
  return refusal('verifier_unproven', `The request may not be that verifier's. ${why}`);
}

export function denyUnreachable(error: unknown): never {
  if (hasCode(error, 'egress_refused')) throw refusal('egress_refused', error.message);
  throw hasCode(error, 'fetch_failed') ? refusal('request_unavailable', error.message) : error;
}

/** A request's parameters, from a query or from a request object. */
export class Parameters {
  readonly #values: ReadonlyMap<string, unknown>;

  constructor(source: URLSearchParams | JsonObject) {
    const entries = source instanceof URLSearchParams ? [...source] : Object.entries(source);
    // RFC 6749 section 3.1: an empty one counts as absent, and none may come twice.
    const given = entries.filter(([, value]) => value !== '');
    this.#values = new Map(given);
    if (this.#values.size < given.length) throw malformed('A parameter is given twice.');
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  text(name: string, most = 2048): string | undefined {
    const value = this.#values.get(name);
    if (value === undefined) return undefined;
    if (typeof value === 'string' && value.length <= most && /^[ -~]+$/.test(value)) return value;
    throw malformed(`Its ${name} must be up to ${most} characters of plain ASCII.`);
  }

  required(name: string): string {
    const value = this.text(name);
    if (value === undefined) throw malformed(`It has no ${name}.`);
    return value;
  }

  json(name: string): unknown {
    const value = this.#values.get(name);
    try {
      return typeof value === 'string' ? parseJson(value) : value;
    } catch {
      throw malformed(`Its ${name} is not JSON.`);
    }
  }

  get scopes(): string[] {
    return this.text('scope')?.split(' ') ?? [];
  }
}

export function readWanted(parameters: Parameters): Pick<Inquiry, 'wanted' | 'nonce'> {
  if (parameters.has('transaction_data')) throw unsupported('any type of transaction_data');
  if (parameters.has('presentation_definition') || parameters.has('presentation_definition_uri')) {
    throw unsupported('presentation_definition. OpenID4VP 1.0 has dcql_query in its place');
  }
  const wantsDelegation = parameters.scopes.includes(DELEGATION_SCOPE);
  if (!parameters.has('dcql_query')) {
    return wantsDelegation
      ? { wanted: DELEGATION_SCOPE, nonce: nonceFor(parameters) }
      : { wanted: undefined, nonce: parameters.text('nonce') };
  }
  if (wantsDelegation) throw malformed('It has both a dcql_query and the scope delegation.');
  return { wanted: readQuery(parameters.json('dcql_query')), nonce: nonceFor(parameters) };
}

/** Where there is PKCE, OpenID libraries send no nonce unless they are told to. */
function nonceFor(parameters: Parameters): string {
  const nonce = parameters.text('nonce');
  if (nonce !== undefined) return nonce;
  throw malformed('It has no nonce. A presentation is bound to one, even where there is PKCE.');
}

function readQuery(given: unknown): DcqlQuery {
  // The schema describes every fault, which takes long where there are thousands.
  if (JSON.stringify(given).split(',', MAX_QUERY_VALUES + 1).length > MAX_QUERY_VALUES) {
    throw malformed(`Its dcql_query is over the limit of ${MAX_QUERY_VALUES} values.`);
  }
  const query = check(dcqlQuery, given);
  if (!query.faults) return query.value;
  throw malformed(`In its dcql_query, ${query.faults.slice(0, 3).map(formatFault).join(' ')}`);
}

/** Undefined for anything but a web address that can be a target. */
export function originOf(address: string | null | undefined): UrlTarget | undefined {
  try {
    const target = parseTarget(address ?? '');
    return target.kind === 'url' ? (parseTarget(target.origin) as UrlTarget) : undefined;
  } catch (error) {
    if (error instanceof GatewayError) return undefined;
    throw error;
  }
}

export function requireOrigin(name: string, address: string): UrlTarget {
  const target = originOf(address);
  if (target) return target;
  throw malformed(`Its ${name} is not a web address: ${quote(address.replace(/[?#].*/, ''))}.`);
}
