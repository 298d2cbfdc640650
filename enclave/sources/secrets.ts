// Which of the vault's secrets are a source's, and so not for `call_api`: with one, an agent could
// read the whole response.
import type { Config } from '../../protocol/config.js';
import type { Source } from '../../protocol/sources.js';
import type { Sql } from '../ledger/database.js';
import type { Step } from '../step.js';
import {
  findSecret,
  openSecret,
  type Purpose,
  retireSecret,
  type SecretRow,
  secretsFor,
  storeSecret,
} from '../vault/store.js';

/** What a secret of this name and origin is for, as the configuration stands. */
export function purposeOf(config: Config, name: string, origin: string): Purpose {
  const isReserved = sourcesAt(config, origin).some(
    (source) => !source.call_api && source.secret?.includes(name),
  );
  return isReserved ? 'source' : 'call_api';
}

/** Undefined unless the principal has each one, for the source's own origin. */
export async function secretsOfSource(sql: Sql, source: Source, principal: string) {
  const rows: SecretRow[] = [];
  for (const name of source.secret ?? []) {
    const row = await findSecret(sql, principal, name);
    if (row?.origin !== source.url.origin || !['source', 'call_api'].includes(row.purpose)) {
      return undefined;
    }
    rows.push(row);
  }
  return rows;
}

/** None goes to a source's origin without the operator's word: another may open the same door. */
export async function secretsOfCall(step: Step, principal: string, origin: string) {
  const { sql, settings } = step;
  const ordinary = await secretsFor(sql, 'call_api', principal, origin);
  const sources = sourcesAt(settings.config, origin);
  if (sources.length === 0) return ordinary;
  if (!sources.every((source) => source.call_api)) {
    await reserve(step, ordinary);
    return [];
  }
  const named = sources.flatMap(({ secret = [] }) => secret);
  const reserved = await secretsFor(sql, 'source', principal, origin);
  return [...reserved.filter(({ name }) => named.includes(name)), ...ordinary];
}

/** Seals a source's secrets as such, so that they stay closed if the source is removed. */
export async function reserve({ sql, gateway, settings }: Step, rows: SecretRow[]): Promise<void> {
  for (const row of rows) {
    if (row.purpose === 'source') continue;
    if (purposeOf(settings.config, row.name, row.origin) !== 'source') continue;
    const value = openSecret(gateway.keyring, row);
    await retireSecret(sql, row);
    await storeSecret(sql, gateway.keyring, { ...row, purpose: 'source' }, value);
  }
}

/** One with no secret reads what anyone can, so there is nothing to keep from `call_api`. */
function sourcesAt({ sources }: Config, origin: string): Source[] {
  return [...sources.values()].filter(({ url, secret }) => secret && url.origin === origin);
}
