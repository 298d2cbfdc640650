import { GatewayError } from './errors.js';

const MiB = 1024 * 1024;

/** The bounds on input. Past one, the refusal names it. */
export const limits = {
  requestBytes: MiB,
  /** A request above this waits its turn, so that small ones pass it. */
  largeRequestBytes: 16 * 1024,
  nesting: 64,
  policyRules: 10_000,
  policyBytes: 8 * MiB,
  bundleBytes: 16 * MiB,
  documentBytes: 2 * MiB,
  statusListBytes: 16 * MiB,
  delegationChain: 8,
  /** Of delegations that were passed on: the size of one, and how many one agent may have issued. */
  linkBytes: 8192,
  linksPerAgent: 100,
  cardBytes: 256 * 1024,
  idLength: 512,
  paramsValues: 10_000,
  /** Of a request that is put to a person. */
  approvalBytes: 64 * 1024,
  sessionsPerAgent: 256,
  /** That follow an A2A task, on one host. */
  streamsPerAgent: 32,
  hostsPerEnclave: 64,
  /** Room for a whole request and its envelope. */
  requestFrameBytes: 2 * MiB,
  replyFrameBytes: 32 * MiB,
} as const;

export function formatBytes(bytes: number): string {
  return bytes % MiB === 0 ? `${bytes / MiB} MiB` : `${bytes} bytes`;
}

export function requestTooLarge(): GatewayError {
  const message = `The request is over the limit of ${formatBytes(limits.requestBytes)}.`;
  return new GatewayError('request_too_large', message);
}
