import { ANY_ACTION } from '../../protocol/identifiers.js';
import type { Filters } from '../../protocol/policy.js';
import type { Target, TargetPattern } from '../../protocol/targets.js';
import type { Filterable } from './filters.js';

/** The key of entries with no filter that can be looked up. Every request has it. */
const EVERYTHING = '';

/**
 * Finds the rules or limits that could match a request, without looking at the rest.
 * Each entry is filed under its rarest filter, and a request that lacks that key cannot match it.
 */
export class EntryIndex<Entry extends { filters: Filters }> {
  readonly #buckets = new Map<string, Entry[]>();

  constructor(entries: readonly Entry[]) {
    const keyed = entries.map((entry) => ({ entry, choices: keysByFilter(entry.filters) }));
    const uses = new Map<string, number>();
    for (const key of keyed.flatMap(({ choices }) => choices.flat())) {
      uses.set(key, (uses.get(key) ?? 0) + 1);
    }
    const crowding = (keys: string[]) =>
      keys.reduce((most, key) => Math.max(most, uses.get(key) ?? 0), 0);

    for (const { entry, choices } of keyed) {
      const [rarest = [EVERYTHING]] = choices.toSorted((a, b) => crowding(a) - crowding(b));
      for (const key of new Set(rarest)) {
        const bucket = this.#buckets.get(key) ?? [];
        bucket.push(entry);
        this.#buckets.set(key, bucket);
      }
    }
  }

  candidates(facts: Filterable): Set<Entry> {
    const found = new Set<Entry>();
    for (const key of keysOf(facts)) {
      for (const entry of this.#buckets.get(key) ?? []) found.add(entry);
    }
    return found;
  }
}

function keysByFilter({ actions, agents, principals, chains, targets }: Filters): string[][] {
  return [
    actions?.includes(ANY_ACTION) ? undefined : actions?.map((action) => `action ${action}`),
    agents?.map((agent) => `agent ${agent}`),
    principals?.map((principal) => `principal ${principal}`),
    chains?.map((chain) => `chain ${chain}`),
    targets?.map(targetKey),
  ].filter((keys) => keys !== undefined);
}

function keysOf({ request, agent, principal }: Filterable): string[] {
  const { action, target, seller } = request;
  const keys = [
    EVERYTHING,
    `action ${action}`,
    `agent ${agent.name}`,
    `agent ${agent.did}`,
    `principal ${principal}`,
    targetKey(target),
  ];
  if (target.kind === 'account') keys.push(`chain ${target.chainId}`);
  if (seller?.url) keys.push(targetKey(seller.url));
  if (seller) keys.push(...seller.pinnedTo.map((origin) => `target ${origin}`));
  return keys;
}

export function targetKey(target: Target | TargetPattern): string {
  if (target.kind === 'context') return 'context';
  return `target ${target.kind === 'url' ? target.origin : target.address}`;
}
