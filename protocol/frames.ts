// What passes between host and enclave: one JSON value a line, on a pipe or a socket.
import type { ErrorBody } from './errors.js';
import { canonicalJson } from './json.js';

/** The descriptor on which a child enclave finds its pipe. */
export const CHANNEL_FD = 3;

export interface AgentProof {
  access_key: string;
  /** Absent where the transport has no session. */
  sid?: string;
  /** The agent's own signature over this call, if it made one. */
  signature?: string;
}

export interface OperatorProof {
  operator: string;
  challenge: string;
  signature: string;
}

export interface PrincipalProof {
  principal_signature: string;
}

export interface ConsoleProof {
  sign_in: string;
}

export interface RequestFrame {
  id: number;
  op: string;
  args: unknown;
  auth?: AgentProof | OperatorProof | PrincipalProof | ConsoleProof;
  /** Asks for the laps of this call. */
  timed?: true;
}

/** How long one step of a call took in the enclave. */
export interface Lap {
  step:
    | 'admit'
    | 'queue'
    | 'authenticate'
    | 'verify'
    | 'delegation'
    | 'policy'
    | 'charge'
    | 'release'
    | 'commit';
  ms: number;
}

export interface Notice {
  level: 'info' | 'warn' | 'error';
  event: string;
  message: string;
}

export type EnclaveFrame =
  | { id: number; result: unknown; laps?: Lap[] }
  | { id: number; error: ErrorBody; laps?: Lap[] }
  | { notice: Notice }
  /** The enclave cannot serve this host, and is about to hang up. */
  | { fatal: ErrorBody };

/** What an operator signs: one operation with its arguments, for one challenge. */
export function operatorMessage(challenge: string, op: string, args: unknown): Buffer {
  return Buffer.from(`trust-gateway operator v1\n${canonicalJson({ challenge, op, args })}`);
}
