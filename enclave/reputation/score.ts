// The score. The registry's own `getSummary` is of no use: whoever rates most often decides it,
// one huge value outweighs all others, and it knows no age.
import { type Address, formatUnits } from 'viem';
import type { Opinion, Reading } from '../../protocol/reputation.js';
import { REPUTATION_ABI } from './abi.js';
import { entryKey, recentEntries } from './ages.js';
import { assertRegistry, type Survey } from './registries.js';
import { noValue, tally } from './tally.js';

interface Entry {
  key: string;
  by: string;
  units: bigint;
  decimals: number;
  tag2: string;
  isRevoked: boolean;
}

/** `gasAccount` is the address under which this gateway writes. */
export async function readScore(survey: Survey, gasAccount: string): Promise<Reading> {
  const { client, config, controllers } = survey;
  // To the registry, an empty list means everyone.
  if (config.reviewers.length === 0) {
    return noValue('unavailable', 'gateway.yaml names no reputation.reviewers.');
  }
  await assertRegistry(client, config, 'reputation_registry');
  const entries = await readEntries(survey);
  const keys = entries.map(({ key }) => key);
  const recent = await recentEntries(survey, keys);
  const { min, max } = config.range;

  const statusOf = ({ key, by, units, decimals, tag2, isRevoked }: Entry): Opinion['status'] => {
    const one = 10n ** BigInt(decimals);
    if (isRevoked) return 'revoked';
    if (controllers.includes(by)) return 'own';
    // Rules see the credential itself, which can expire or be revoked. Its copy cannot.
    if (by === gasAccount && tag2 === 'credential') return 'mirrored';
    if (units < BigInt(min) * one || units > BigInt(max) * one) return 'out_of_range';
    return recent.has(key) ? 'counted' : 'too_old';
  };
  const ballots = entries.map((entry) => {
    const value = formatUnits(entry.units, entry.decimals);
    const score = (100 * (Number(value) - min)) / (max - min);
    return { by: entry.by, value, score, status: statusOf(entry) };
  });
  return tally(ballots, config.min_reviewers, 'reviewer');
}

async function readEntries({ client, config, agentId, blockNumber }: Survey): Promise<Entry[]> {
  const [reviewers, indexes, values, decimals, , tag2s, revoked] = await client.readContract({
    address: config.reputation_registry as Address,
    abi: REPUTATION_ABI,
    functionName: 'readAllFeedback',
    args: [agentId, config.reviewers as Address[], config.tag, '', true],
    blockNumber,
  });
  return reviewers.map((reviewer, row) => ({
    key: entryKey(reviewer, indexes[row] as bigint),
    by: reviewer.toLowerCase(),
    units: values[row] as bigint,
    decimals: decimals[row] as number,
    tag2: tag2s[row] as string,
    isRevoked: revoked[row] as boolean,
  }));
}
