// Under a bundle, an edit of gateway.yaml or policies/ does nothing. It must not do so in silence.
import { dirname } from 'node:path';
import { type Bundle, describeIgnored } from '../../protocol/bundles.js';
import type { HomeLayout } from '../../protocol/home.js';
import { type EntryRow, OPERATOR } from '../directory/entries.js';
import type { Gateway, Notify } from '../gateway.js';
import { folderFingerprint } from '../policy/folder.js';
import { fingerprint } from '../settings/files.js';
import { cardPlacesIn } from './cards.js';
import { gather } from './gather.js';

const compared = new WeakMap<Gateway, string>();

/** The aliases of what the home has otherwise than the bundle. */
export function ignoredIn(home: HomeLayout, bundle: Bundle): string[] {
  const signed = new Map(bundle.entries.map(({ alias, text }) => [alias, text]));
  try {
    const { texts } = gather(dirname(home.config));
    const differing = [...texts.keys()].filter((alias) => texts.get(alias) !== signed.get(alias));
    // Only where the bundle was built from this home does a lack mean that something was taken out.
    const isSource = [...texts.keys()].some((it) => it.startsWith('policies/') && signed.has(it));
    const removed = isSource ? [...signed.keys()].filter((alias) => !texts.has(alias)) : [];
    return [...differing, ...removed.map((alias) => `${alias} (removed)`)].sort();
  } catch {
    return ["the home's own settings and policies, which cannot all be read"];
  }
}

/** Also the operator's directory entries for which the bundle has no card. */
export async function allIgnored({ home, bundles, ledger }: Gateway): Promise<string[]> {
  const bundle = bundles.pinned?.bundle;
  if (bundle === undefined) return [];
  const query = 'SELECT id, place FROM directory_entries WHERE owner = ? ORDER BY id';
  const entries = await ledger.reader.all<Pick<EntryRow, 'id' | 'place'>>(query, OPERATOR);
  const unsigned = entries.filter(({ place }) => !cardPlacesIn(bundle).has(place ?? ''));
  return [...ignoredIn(home, bundle), ...unsigned.map(({ id }) => `directory entry ${id}`)];
}

/** Once for each version of the files and the bundle. */
export async function warnOfIgnored(gateway: Gateway, notify: Notify): Promise<void> {
  const { home, bundles } = gateway;
  const state = [bundles.mark, fingerprint(home.config), folderFingerprint(home.policies)].join();
  if (compared.get(gateway) === state) return;
  compared.set(gateway, state);

  const ignored = await allIgnored(gateway);
  if (ignored.length === 0) return;
  notify({ level: 'warn', event: 'settings_ignored', message: describeIgnored(ignored) });
}
