import { contexts as credentials } from '@digitalbazaar/credentials-context';
import { contexts as dataIntegrity } from '@digitalbazaar/data-integrity-context';
import { contexts as multikey } from '@digitalbazaar/multikey-context';
import { contexts as bitstringStatus } from '@digitalbazaar/vc-bitstring-status-list-context';
import { contexts as statusList2021 } from '@digitalbazaar/vc-status-list-context';
import { contexts as ed25519Of2018 } from 'ed25519-signature-2018-context';
import { contexts as ed25519Of2020 } from 'ed25519-signature-2020-context';
import type { JsonObject } from '../../../protocol/json.js';
import { cite, Refusal } from '../../refusal.js';
import { decodeObject, type Sources, withoutNetwork } from '../../sources.js';
import type { ContextReader } from '../run.js';

/** Nothing can take the place of these, not even a pinned file. */
export const bundledContexts: ReadonlyMap<string, JsonObject> = new Map([
  ...credentials,
  ...dataIntegrity,
  ...multikey,
  ...bitstringStatus,
  ...statusList2021,
  ...ed25519Of2018,
  ...ed25519Of2020,
]);

/** Reads a context that is not bundled. */
export async function readContext(url: string, run: ContextReader): Promise<JsonObject> {
  const sources = run.purpose === 'inspect' ? run.sources : pinnedOnly(run.sources);
  const pinned = await sources.pinned(url);
  const document = pinned ? decodeObject(pinned) : await fetchContext(url, sources);
  if (document?.['@context'] === undefined) {
    throw new Refusal('context_invalid', `${cite(url)} does not hold a JSON-LD context.`);
  }
  return document;
}

async function fetchContext(url: string, sources: Sources): Promise<JsonObject | undefined> {
  try {
    return decodeObject(await sources.fetch(url, 'context'));
  } catch (error) {
    const { code } = Refusal.from(error);
    if (code !== 'fetch_refused' && code !== 'fetch_failed') throw error;
    const { spareContexts } = await sources.load(() => import('./spare-contexts.js'));
    const spare = spareContexts.get(url);
    if (spare === undefined) throw error;
    return spare;
  }
}

export function pinnedOnly(sources: Sources): Sources {
  return withoutNetwork(
    sources,
    (url) =>
      new Refusal(
        'context_not_pinned',
        `The context ${cite(url)} is not bundled. Pin a copy of it under "documents".`,
      ),
  );
}
