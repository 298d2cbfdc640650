// An entry as lines for people. A setting is a line for each value, and may hide a secret.

import type { Bundle, Entry } from '../../../protocol/bundles.js';
import { parseJson } from '../../../protocol/json.js';
import { urlOrNone } from '../../../protocol/urls.js';

const SETTINGS = 'settings/';
/** A source's `secret` is only a name in the vault. */
const SECRET = /^(?!sources\.).*(secret|password)$/;
/** Providers put a key into the path of these. */
const KEY_IN_PATH = /(rpc_url|webhook\.url)$/;

export interface Line {
  text: string;
  /** Set if the line may hold a secret: the setting's name, and the line without it. */
  secret?: { setting: string; masked: string };
}

export function linesOf({ alias, text }: Entry): Line[] {
  if (alias.startsWith(SETTINGS)) return flatten(alias.slice(SETTINGS.length), parseJson(text));
  return text
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => ({ text: line }));
}

export function masked({ text, secret }: Line): string {
  return secret?.masked ?? text;
}

export function settingsOf({ entries }: Bundle): Line[] {
  return entries.filter(({ alias }) => alias.startsWith(SETTINGS)).flatMap(linesOf);
}

export function secretsIn(bundle: Bundle): string[] {
  return settingsOf(bundle).flatMap(({ secret }) => secret?.setting ?? []);
}

function flatten(setting: string, value: unknown): Line[] {
  const members = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  if (members.length > 0) {
    return members.flatMap(([key, member]) =>
      flatten(Array.isArray(value) ? `${setting}[${key}]` : `${setting}.${key}`, member),
    );
  }
  const shown = typeof value === 'string' ? value : JSON.stringify(value);
  const safe = withoutSecret(setting, shown);
  const secret = safe === shown ? undefined : { setting, masked: `${setting}: ${safe}` };
  return [{ text: `${setting}: ${shown}`, secret }];
}

function withoutSecret(setting: string, value: string): string {
  if (SECRET.test(setting)) return '(hidden)';
  const url = /^\s*https?:/i.test(value) && urlOrNone(value);
  if (!url) return value;
  const { origin, username, password, pathname, search } = url;
  const path = KEY_IN_PATH.test(setting) ? '/' : pathname;
  return username || password || search || path !== pathname ? `${origin}${path}(hidden)` : value;
}
