// Compares one rule's filters with those of thousands of entries at once. A set of entries is a
// bigint with a bit for each, since comparing them in pairs would take minutes.
import { ANY_ACTION } from '../../../protocol/identifiers.js';
import type { Filters } from '../../../protocol/policy.js';
import { formatTargetPattern, type TargetPattern } from '../../../protocol/targets.js';
import { looseSegments } from '../../../protocol/url-targets.js';
import { targetKey } from '../entry-index.js';
import type { Entry } from '../policy.js';
import type { Scene } from './scenes.js';

type Members = bigint;

const DIMENSIONS = {
  actions: ({ actions }) => (actions?.includes(ANY_ACTION) ? undefined : actions),
  agents: ({ agents }) => agents,
  agentForms: ({ agents }) => agents?.map(agentForm),
  principals: ({ principals }) => principals,
  chains: ({ chains }) => chains?.map(String),
  signed: ({ signed }) => (signed === undefined ? undefined : [String(signed)]),
  targets: ({ targets }) => targets?.map(exactKey),
  parties: ({ targets }) => targets?.map(targetKey),
} satisfies Record<string, (filters: Filters) => string[] | undefined>;

type Dimension = keyof typeof DIMENSIONS;

/** Past these a search gives up, and so warns of nothing. */
const MAX_COMBINATIONS = 10_000;
const MAX_CANDIDATES = 100;

export class Roster<Listed extends Entry> {
  readonly #entries: Listed[];
  readonly #all: Members;
  /** By dimension for those that leave it open, and by dimension and key for the rest. */
  readonly #members = new Map<string, Members>();

  /** Where several entries would do, the last is the one that is found. */
  constructor(entries: Listed[]) {
    this.#entries = entries;
    this.#all = (1n << BigInt(entries.length)) - 1n;
    for (const [index, { filters }] of entries.entries()) {
      const bit = 1n << BigInt(index);
      for (const [dimension, keysOf] of Object.entries(DIMENSIONS)) {
        for (const key of keysOf(filters)?.map((it) => `${dimension} ${it}`) ?? [dimension]) {
          this.#members.set(key, (this.#members.get(key) ?? 0n) | bit);
        }
      }
    }
  }

  /** An entry that restricts, and whose filters surely pass all that these do, schedules aside. */
  covering(filters: Filters, scenes: Scene[], accepts: (entry: Listed) => boolean) {
    const choices = scenes.flatMap((scene) => this.#choices(filters, scene, () => 0n));
    return this.#last(choices.flat().reduce(both, this.#all), accepts);
  }

  /** Whether some request passes these filters, and surely those of no entry. */
  leavesGap(filters: Filters, scene: Scene): boolean {
    // A name and a DID may be one agent.
    const aliases = (agent: string) =>
      this.#having('agentForms', [agentForm(agent) === 'did' ? 'name' : 'did']);
    let remaining = [this.#all];
    for (const choice of this.#choices(filters, scene, aliases)) {
      const room = Math.ceil(MAX_COMBINATIONS / choice.length);
      remaining = remaining.slice(0, room).flatMap((some) => choice.map((others) => some & others));
    }
    return remaining.includes(0n);
  }

  /** An entry that may match a request together with these filters, whoever the agent is. */
  meeting(filters: Filters, { actions, targets, hasSeller }: Scene): Listed | undefined {
    const sharing = (dimension: Dimension, keys = DIMENSIONS[dimension](filters)) =>
      keys ? this.#having(dimension, keys) : this.#all;
    const sets = [
      sharing('actions', actions),
      sharing('principals'),
      sharing('chains'),
      sharing('signed'),
      // One entry may name a payment's seller, and the other its payee.
      hasSeller ? this.#all : sharing('parties', targets?.map(targetKey)),
    ];
    return this.#last(sets.reduce(both));
  }

  /**
   * For each filter, the entries that pass each of its values. Where a filter is left open, a
   * request can have a value that no entry names.
   */
  #choices(filters: Filters, scene: Scene, aliases: (agent: string) => Members): Members[][] {
    const each = (dimension: Dimension, keys: string[] | undefined) =>
      keys?.map((key) => this.#having(dimension, [key])) ?? [this.#having(dimension)];
    return [
      each('actions', scene.actions),
      each('principals', filters.principals),
      each('signed', DIMENSIONS.signed(filters) ?? ['true', 'false']),
      filters.agents?.map((agent) => this.#having('agents', [agent]) | aliases(agent)) ?? [
        this.#having('agents'),
      ],
      (scene.targets ?? [undefined]).flatMap((target) => this.#places(target, filters.chains)),
    ];
  }

  #places(target: TargetPattern | undefined, chains: number[] | undefined): Members[] {
    const own = target?.kind === 'account' ? target.chainId : undefined;
    return (own === undefined ? (chains ?? [undefined]) : [own]).map(
      (chain) =>
        this.#having('chains', chain === undefined ? [] : [String(chain)]) &
        this.#having('targets', target && widerKeys(target, chain)),
    );
  }

  /** Those that name one of the keys, or leave the dimension open. */
  #having(dimension: Dimension, keys: string[] = []): Members {
    return keys.reduce(
      (members, key) => members | (this.#members.get(`${dimension} ${key}`) ?? 0n),
      this.#members.get(dimension) ?? 0n,
    );
  }

  #last(members: Members, accepts = (_: Listed) => true): Listed | undefined {
    if (members === 0n) return undefined;
    const bits = members.toString(2);
    for (let at = 0, tried = 0; at >= 0 && tried < MAX_CANDIDATES; tried++) {
      const entry = this.#entries[bits.length - 1 - at] as Listed;
      if (accepts(entry)) return entry;
      at = bits.indexOf('1', at + 1);
    }
    return undefined;
  }
}

function both(some: Members, others: Members): Members {
  return some & others;
}

function agentForm(agent: string): 'did' | 'name' {
  return agent.startsWith('did:') ? 'did' : 'name';
}

function exactKey(target: TargetPattern): string {
  const isUrl = target.kind === 'url';
  return formatTargetPattern(
    isUrl ? { ...target, segments: looseSegments(target.segments) } : target,
  );
}

/** The keys of the patterns that cover this one. */
function widerKeys(target: TargetPattern, chainId: number | undefined): string[] {
  if (target.kind === 'account') return [target.address, exactKey({ ...target, chainId })];
  if (target.kind === 'context') return [exactKey(target), exactKey({ ...target, name: '*' })];
  const path = [target.origin, ...looseSegments(target.segments)];
  return path.map((_, index) => path.slice(0, index + 1).join('/'));
}
