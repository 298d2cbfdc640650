// URLs as targets: one spelling for each, and how their paths are compared.
import { invalid } from './errors.js';
import { urlOrNone } from './urls.js';

export interface UrlTarget {
  kind: 'url';
  origin: string;
  path: string;
  query: string;
}

const WRITTEN_URL = /^https?:\/\/([^/?#]+)([^?#]*)/i;
const HOST = /^(\[.+\]|[\w.-]+)$/;
const DOUBLE_DOT_SEGMENT = /\/(\.|%2e){2}(\/|$)/i;
const UNRESERVED = /[A-Za-z0-9._~-]/;

/** Refuses every spelling that two servers could take for two different places. */
export function parseUrlTarget(text: string): UrlTarget {
  const [, authority, writtenPath = ''] = WRITTEN_URL.exec(text) ?? [];
  const url = urlOrNone(text);
  if (authority === undefined || url === undefined || /[\s\\]/.test(text)) {
    throw invalid('The URL is malformed. It must have a host, and no space or backslash.');
  }
  if (authority.includes('@')) throw invalid('The URL must not hold a user name.');

  // The setter ignores a host that is none without its dots, as in `a.1..`.
  url.hostname = url.hostname.replace(/\.+$/, '');
  if (url.hostname.split('.').includes('')) throw invalid("The URL's host has a stray dot.");
  // The standard lets a host hold * or a comma, and a deny rule with one would never apply.
  if (!HOST.test(url.hostname))
    throw invalid("The URL's host is neither a name nor an IP address.");

  // `/a//../b` is `/a/b` by the standard, and `/b` to a server that merges slashes first.
  if (writtenPath.includes('//') && DOUBLE_DOT_SEGMENT.test(writtenPath)) {
    throw invalid("The URL's path holds both // and a dot segment. Write it without them.");
  }
  segmentsOf(writtenPath).forEach(assertPlainEscapes);
  if (segmentsOf(url.pathname).some((segment) => /^\.\.?$/.test(looseForm(segment)))) {
    throw invalid("The URL's path holds a disguised dot segment.");
  }
  const path = normalizeEscapes(url.pathname);
  return { kind: 'url', origin: url.origin, path, query: url.search };
}

export function segmentsOf(path: string): string[] {
  return path.split('/').filter((segment) => segment !== '');
}

/** Whether every server takes the path to lie at or below the prefix. */
export function isSurelyBelow(prefix: readonly string[], path: string): boolean {
  return startsWith(segmentsOf(path).map(exactForm), prefix.map(exactForm));
}

/** Whether some server does: Express ignores letter case, and Tomcat drops `;x`. */
export function isPossiblyBelow(prefix: readonly string[], path: string): boolean {
  return startsWith(looseSegments(segmentsOf(path)), looseSegments(prefix));
}

export function looseSegments(segments: readonly string[]): string[] {
  return segments.map(looseForm).filter(Boolean);
}

function startsWith(segments: string[], prefix: string[]): boolean {
  return prefix.every((segment, index) => segment === segments[index]);
}

function exactForm(segment: string): string {
  return decode(segment) ?? segment;
}

function looseForm(segment: string): string {
  return exactForm(segment).normalize('NFKC').replace(/;.*/s, '').trim().toLowerCase();
}

function assertPlainEscapes(segment: string): void {
  const decoded = decode(segment)?.normalize('NFKC');
  if (decoded === undefined) {
    throw invalid("The URL's path holds a stray %, or an escape that is not UTF-8.");
  }
  if (/[/\\\p{Cc}]/u.test(decoded)) {
    throw invalid("The URL's path holds an encoded slash or control character.");
  }
  if (/%[0-9a-f]{2}/i.test(decoded)) throw invalid("The URL's path is percent-encoded twice.");
}

/** RFC 3986, section 6.2.2. */
function normalizeEscapes(path: string): string {
  return path.replace(/%([0-9a-f]{2})/gi, (encoded, hex: string) => {
    const character = String.fromCharCode(Number.parseInt(hex, 16));
    return UNRESERVED.test(character) ? character : encoded.toUpperCase();
  });
}

function decode(segment: string): string | undefined {
  try {
    return decodeURIComponent(segment);
  } catch {
    return undefined;
  }
}
