// The operator's operations on freezes.
import { section } from './shapes.js';
import * as values from './values.js';

const extent = section({
  agent: values.agentReference.optional(),
  principal: values.did.optional(),
});

export const freezeOperations = { freeze: extent, unfreeze: extent };

export interface FreezeResults {
  freeze: FreezeSummary;
  unfreeze: { was_frozen: boolean; remaining: FreezeSummary[] };
}

export interface FreezeSummary {
  id: string;
  /** Absent when every agent is frozen. */
  agent?: { name: string; did: string };
  /** Set when only what is done for this principal is frozen. */
  principal?: string;
  frozen_at: string;
}
