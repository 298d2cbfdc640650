import { contexts as credentials } from '@digitalbazaar/credentials-context';
import { contexts as dataIntegrity } from '@digitalbazaar/data-integrity-context';
import { contexts as multikey } from '@digitalbazaar/multikey-context';
import { contexts as bitstringStatus } from '@digitalbazaar/vc-bitstring-status-list-context';
import { contexts as statusList2021 } from '@digitalbazaar/vc-status-list-context';
import { contexts as ed25519Of2018 } from 'ed25519-signature-2018-context';
import { contexts as ed25519Of2020 } from 'ed25519-signature-2020-context';
import type { JsonObject } from '../../../protocol/json.js';
import { cite, Refusal } from '../../refusal.js';
import { decodeObject, readDocument, type Sources, withoutNetwork } from '../../sources.js';
import type { Run } from '../run.js';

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
export async function readContext(url: string, run: Run): Promise<JsonObject> {
  const sources = run.purpose === 'rely' ? pinnedOnly(run.sources) : run.sources;
  const document = decodeObject(await readDocument(sources, url, 'context'));
  if (document?.['@context'] === undefined) {
    throw new Refusal('context_invalid', `${cite(url)} does not hold a JSON-LD context.`);
  }
  return document;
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
