// What a tool hands to the pipeline. Grants differ in nothing else.
import type { RecordedRequest } from '../protocol/audit.js';
import type { Reason } from '../protocol/decisions.js';
import type { ActionRequest } from '../protocol/requests.js';
import type { Delegation } from './credentials/chain.js';
import type { Selector } from './credentials/delegations.js';
import type { Place } from './ledger/charges.js';
import type { Step } from './step.js';

export interface Petition<Request extends ActionRequest = ActionRequest> {
  tool: string;
  request: Request | Derivation<Request>;
  selector: Selector;
  /** The `decision_id` under which this request was put to a person. */
  approvalId?: string;
}

/** For a request that the arguments do not state, and that the enclave has to work out. */
export interface Derivation<Request extends ActionRequest> {
  /** What a record says while there is no request yet. */
  outline: RecordedRequest;
  /** The same for two calls that ask for the same thing. */
  identity: unknown;
  /** The forms that it can take, best first, and at least one. It may throw a `Denial`. */
  candidates(step: Step): Promise<Request[]>;
}

export interface Grant<Released extends object, Request extends ActionRequest = ActionRequest>
  extends Petition<Request> {
  idempotencyKey?: string;
  /** Set when the tool refuses this request whatever the policy says. */
  refusal?: Reason;
  /** Builds what is released, only once the request is allowed. It may throw a `Denial`. */
  release(step: Step, granted: Granted<Request>): Promise<Released>;
}

export interface Granted<Request extends ActionRequest = ActionRequest> {
  request: Request;
  delegation: Delegation;
  decisionId: string;
  charges: Place[];
}

/** Ends a call in a recorded denial, with nothing charged. */
export class Denial {
  readonly reasons: Reason[];

  constructor(...reasons: Reason[]) {
    this.reasons = reasons;
  }
}
