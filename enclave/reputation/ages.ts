// The registry stores no time, so a piece of feedback is as old as the block of its event.
import { LRUCache } from 'lru-cache';
import { type Address, getAbiItem } from 'viem';
import { GatewayError } from '../../protocol/errors.js';
import type { ReputationConfig } from '../../protocol/reputation-config.js';
import { SECOND } from '../../protocol/time.js';
import { REPUTATION_ABI } from './abi.js';
import { PARALLEL_REQUESTS, type Survey } from './registries.js';

const NEW_FEEDBACK = getAbiItem({ abi: REPUTATION_ABI, name: 'NewFeedback' });

/** What the last search found for one id, so that the next looks only for what is new. */
interface Findings {
  /** By `entryKey`. Null for an entry that is older than the search went back. */
  blocks: Map<string, bigint | null>;
  searchedTo: bigint;
}

const remembered = new WeakMap<ReputationConfig, LRUCache<bigint, Findings>>();

export function entryKey(reviewer: string, index: bigint): string {
  return `${reviewer.toLowerCase()} ${index}`;
}

/** Of all the id's entries, those that are young enough to count. */
export async function recentEntries(survey: Survey, keys: string[]): Promise<Set<string>> {
  const { config, agentId, blockNumber } = survey;
  const memory = remembered.get(config) ?? new LRUCache<bigint, Findings>({ max: 1000 });
  remembered.set(config, memory);

  const earlier = memory.get(agentId);
  const undated = keys.filter((key) => !earlier?.blocks.has(key));
  const found = await search(survey, undated);
  const isAnyUnfound = undated.some((key) => !found.has(key));
  // It came after the last search, so it is not old: the endpoint's logs are behind its state.
  if (isAnyUnfound && earlier && (await isRecent(survey, earlier.searchedTo))) {
    const message = `The rpc_url of chain ${config.chain} has no event for some new feedback.`;
    throw new GatewayError('chain_unavailable', message);
  }

  const blocks = new Map(
    keys.map((key) => [key, found.get(key) ?? earlier?.blocks.get(key) ?? null]),
  );
  memory.set(agentId, { blocks, searchedTo: blockNumber });
  const dated = [...blocks.values()].filter((block) => block !== null);
  const recent = await recentAmong(survey, dated);
  return new Set(keys.filter((key) => recent.has(blocks.get(key) ?? null)));
}

/** Goes back from the head until all are found, or the blocks are too old to matter. */
async function search(survey: Survey, keys: string[]): Promise<Map<string, bigint>> {
  const width = BigInt(survey.config.blocks_per_query);
  const found = new Map<string, bigint>();
  let to = survey.blockNumber;
  for (let pages = 1; keys.some((key) => !found.has(key)); pages = PARALLEL_REQUESTS) {
    const queries = [];
    for (; to >= 0n && queries.length < pages; to -= width) {
      queries.push(eventsIn(survey, to < width ? 0n : to - width + 1n, to));
    }
    for (const { args, blockNumber } of (await Promise.all(queries)).flat()) {
      found.set(entryKey(args.clientAddress, args.feedbackIndex), blockNumber);
    }
    if (to < 0n || !(await isRecent(survey, to))) break;
  }
  return found;
}

function eventsIn({ client, config, agentId }: Survey, fromBlock: bigint, toBlock: bigint) {
  return client.getLogs({
    address: config.reputation_registry as Address,
    event: NEW_FEEDBACK,
    args: { agentId, clientAddress: config.reviewers as Address[] },
    fromBlock,
    toBlock,
    strict: true,
  });
}

/** A binary search, so that only a few of the blocks are read. */
async function recentAmong(survey: Survey, blocks: bigint[]): Promise<Set<bigint | null>> {
  const sorted = [...new Set(blocks)].sort((a, b) => Number(a - b));
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (await isRecent(survey, sorted[middle] as bigint)) high = middle;
    else low = middle + 1;
  }
  return new Set(sorted.slice(low));
}

async function isRecent({ client, since }: Survey, blockNumber: bigint): Promise<boolean> {
  return Number((await client.getBlock({ blockNumber })).timestamp) * SECOND >= since;
}
