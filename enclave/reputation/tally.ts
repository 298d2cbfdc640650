import type { Gap, Opinion, Reading } from '../../protocol/reputation.js';

/** More would tell apart scores that differ only by the rounding of a division. */
const PRECISION = 1e6;

/** An opinion, with its value on the scale from 0 to 100. */
export interface Ballot extends Opinion {
  score: number;
}

/** Each address has one vote, the mean of its counted opinions. The result is the votes' mean. */
export function tally(ballots: Ballot[], quorum: number, voter: string): Reading {
  const opinions = ballots.map(({ by, value, status }) => ({ by, value, status }));
  const counted = ballots.filter(({ status }) => status === 'counted');
  const votes = [...new Set(counted.map(({ by }) => by))].map((address) =>
    mean(counted.filter(({ by }) => by === address).map(({ score }) => score)),
  );
  if (votes.length >= quorum) {
    const value = Math.round(mean(votes) * PRECISION) / PRECISION;
    return { value, voters: votes.length, opinions };
  }
  const why =
    votes.length === 0
      ? `No trusted ${voter} has a vote that counts.`
      : `It has the votes of ${votes.length} of the ${quorum} trusted ${voter}s that it needs.`;
  return { ...noValue('no_data', why), opinions };
}

export function noValue(gap: Gap, why: string): Reading {
  return { value: null, gap, why, opinions: [] };
}

function mean(numbers: number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
}
