import { LRUCache } from 'lru-cache';
import { isObject } from '../../../protocol/json.js';
import type { Presentation } from '../../../protocol/presentations.js';
import { unwrap } from '../../../verification/credentials/input.js';
import { parseIfJson } from '../../credentials/store.js';
import type { Settings } from '../../settings/settings.js';
import type { Opened, Work } from './opened.js';
import { openSdJwt } from './sd-jwt.js';
import { openDataIntegrity, openJwt } from './w3c.js';

/** For each version of the settings, whose pinned contexts were read. It holds no verdict. */
const caches = new WeakMap<Settings, LRUCache<string, Opened>>();

export function contentOf(document: string): Presentation {
  const parsed = parseIfJson(document);
  return isObject(parsed) ? unwrap(parsed) : parsed;
}

/** Rejects with a `Refusal` if the credential must not be presented. */
export async function open(
  settings: Settings,
  { digest, document }: { digest: string; document: string },
  caller: string,
): Promise<Opened> {
  const cache = caches.get(settings) ?? new LRUCache({ maxSize: 8_000_000 });
  caches.set(settings, cache);
  const key = `${caller} ${digest}`;
  const work: Work = (task) => settings.perform(task, caller);
  const opened = cache.get(key) ?? (await openContent(contentOf(document), work));
  cache.set(key, opened, { size: document.length });
  return opened;
}

function openContent(content: Presentation, work: Work): Opened | Promise<Opened> {
  if (isObject(content)) return openDataIntegrity(content, work);
  return content.includes('~') ? openSdJwt(content) : openJwt(content, work);
}
