import { invalid, quote } from './errors.js';
import { parseAddress, parseChainId, parseLabel } from './identifiers.js';
import {
  isPossiblyBelow,
  isSurelyBelow,
  parseUrlTarget,
  segmentsOf,
  type UrlTarget,
} from './url-targets.js';

export type { UrlTarget };

/** What an action is done to, in its one normal spelling. */
export type Target = AccountTarget | UrlTarget | ContextTarget;

export interface AccountTarget {
  kind: 'account';
  chainId: number;
  address: string;
}

export interface ContextTarget {
  kind: 'context';
  name: string;
}

/** An entry of a `targets` list. An address with no chain stands for it on every chain. */
export type TargetPattern =
  | { kind: 'account'; chainId: number | undefined; address: string }
  | { kind: 'url'; origin: string; segments: string[]; isLoose?: boolean }
  | ContextTarget;

const ANY_NAME = '*';
const MAX_URL_LENGTH = 2048;

/** Takes a URL, a CAIP-10 account or `context:NAME`. */
export function parseTarget(text: string): Target {
  const target = parseLabel(text, MAX_URL_LENGTH);
  if (/^context:/i.test(target)) return contextTarget(target.slice('context:'.length));
  if (/^https?:\/\//i.test(target)) return withinLength(parseUrlTarget(target));

  const [, chain, address] = /^eip155:([^:]*):(.*)$/i.exec(target) ?? [];
  if (chain !== undefined && address !== undefined) {
    return { kind: 'account', chainId: parseChainId(chain), address: parseAddress(address) };
  }
  if (/^0x/i.test(target)) {
    throw invalid('An address needs its chain: give target_contract and chain_id instead.');
  }
  throw invalid(
    `${quote(target)} is not a target. Write a URL with its https://, an address, or context:NAME.`,
  );
}

/** Percent-encoding can make a URL nine times as long, and it goes into records and tokens so. */
function withinLength(url: UrlTarget): UrlTarget {
  if (exactTarget(url).length <= MAX_URL_LENGTH) return url;
  throw invalid(`Once encoded, the URL is longer than ${MAX_URL_LENGTH} characters.`);
}

export function contextTarget(name: string): ContextTarget {
  return { kind: 'context', name: parseLabel(name, 128) };
}

export function parseTargetPattern(text: string): TargetPattern {
  if (/^\s*0x/i.test(text)) {
    return { kind: 'account', chainId: undefined, address: parseAddress(text) };
  }
  assertSingle(text);
  const target = parseTarget(text);
  // A delegation holds the normal spelling, which has to be readable too.
  assertSingle(formatTarget(target));
  if (target.kind !== 'url') return target;
  if (/[?#]/.test(text)) {
    throw invalid('A URL target matches by origin and path. Remove the part from ? or # on.');
  }
  return { kind: 'url', origin: target.origin, segments: segmentsOf(target.path) };
}

/** Read as a literal, a wildcard or a list would make a deny rule that never applies. */
function assertSingle(text: string): void {
  if (/[*＊]/.test(text) && !/^\s*context:\s*\*\s*$/i.test(text)) {
    throw invalid(`${quote(text)} has a wildcard. A URL already covers every path below it.`);
  }
  if (/[,，、](https?:|context:|eip155:|0x|\s)/i.test(text)) {
    throw invalid(`${quote(text)} is several targets. Write a list: [first, second].`);
  }
}

export function parseAccountPattern(text: string): TargetPattern {
  const pattern = parseTargetPattern(text);
  if (pattern.kind === 'account') return pattern;
  throw invalid(`${quote(text)} is neither an address nor a CAIP-10 account.`);
}

export function parseOrigin(text: string): string {
  const pattern = parseTargetPattern(text);
  if (pattern.kind === 'url' && pattern.segments.length === 0) return pattern.origin;
  throw invalid(`${quote(text)} is not an origin. Write it as https://host, with no path.`);
}

/** For a pattern that restricts: it then covers every spelling that might reach the same path. */
export function loosen(pattern: TargetPattern): TargetPattern {
  return pattern.kind === 'url' ? { ...pattern, isLoose: true } : pattern;
}

export function matchesTarget(pattern: TargetPattern, target: Target): boolean {
  if (pattern.kind === 'account' && target.kind === 'account') {
    return (
      pattern.address === target.address && (pattern.chainId ?? target.chainId) === target.chainId
    );
  }
  if (pattern.kind === 'url' && target.kind === 'url') {
    if (pattern.origin !== target.origin) return false;
    const isBelow = pattern.isLoose ? isPossiblyBelow : isSurelyBelow;
    return isBelow(pattern.segments, target.path);
  }
  if (pattern.kind === 'context' && target.kind === 'context') {
    return pattern.name === ANY_NAME || pattern.name === target.name;
  }
  return false;
}

/** The party behind a target: a token's `aud`, and what a limit per target counts by. */
export function audienceOf(target: Target): string {
  return target.kind === 'url' ? target.origin : formatTarget(target);
}

export function parseAudience(text: string): string {
  const target = parseTarget(text);
  if (target.kind === 'context') throw invalid('An audience is a URL origin or a CAIP-10 account.');
  return audienceOf(target);
}

/** Leaves out a URL's query, which may hold a secret: this form goes into records and messages. */
export function formatTarget(target: Target): string {
  switch (target.kind) {
    case 'account':
      return `eip155:${target.chainId}:${target.address}`;
    case 'url':
      return `${target.origin}${target.path}`;
    case 'context':
      return `context:${target.name}`;
  }
}

/** Reverses `formatTarget`. A stricter `parseTarget` must never make an old record unreadable. */
export function parseRecordedTarget(text: string): Target {
  const [, origin, path] = /^(https?:\/\/[^/]*)(.*)$/.exec(text) ?? [];
  if (origin === undefined || path === undefined) return parseTarget(text);
  return { kind: 'url', origin, path, query: '' };
}

/** The form that a token's `target` claim and a rule's `request.target` take. */
export function exactTarget(target: Target): string {
  if (target.kind === 'account') return target.address;
  return target.kind === 'url' ? `${formatTarget(target)}${target.query}` : formatTarget(target);
}

export function formatTargetPattern(pattern: TargetPattern): string {
  if (pattern.kind === 'url') return [pattern.origin, ...pattern.segments].join('/');
  if (pattern.kind === 'context') return formatTarget(pattern);
  const { chainId, address } = pattern;
  return chainId === undefined ? address : formatTarget({ kind: 'account', chainId, address });
}
