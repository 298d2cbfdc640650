// Under a bundle, an edit of gateway.yaml or policies/ does nothing. It must not do so in silence.
import { dirname } from 'node:path';
import { type Bundle, describeIgnored } from '../../protocol/bundles.js';
import type { HomeLayout } from '../../protocol/home.js';
import type { Gateway, Notify } from '../gateway.js';
import { folderFingerprint } from '../policy/folder.js';
import { fingerprint } from '../settings/files.js';
import { gather } from './gather.js';

const compared = new WeakMap<Gateway, string>();

/** The aliases of what the home holds, and the bundle lacks or has otherwise. */
export function ignoredIn(home: HomeLayout, bundle: Bundle | undefined): string[] {
  if (bundle === undefined) return [];
  const signed = new Map(bundle.entries.map(({ alias, text }) => [alias, text]));
  try {
    const differing = [...gather(dirname(home.config)).texts].filter(
      ([alias, text]) => signed.get(alias) !== text,
    );
    return differing.map(([alias]) => alias).sort();
  } catch {
    return ["the home's own settings and policies, which cannot all be read"];
  }
}

/** Once for each version of the files and the bundle. */
export async function warnOfIgnored(gateway: Gateway, notify: Notify): Promise<void> {
  const { home, bundles } = gateway;
  const state = [bundles.mark, fingerprint(home.config), folderFingerprint(home.policies)].join();
  if (compared.get(gateway) === state) return;
  compared.set(gateway, state);

  const ignored = ignoredIn(home, bundles.pinned?.bundle);
  if (ignored.length === 0) return;
  notify({ level: 'warn', event: 'settings_ignored', message: describeIgnored(ignored) });
}
