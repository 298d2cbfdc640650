// Which state may follow which. The operator's key brings a file here, and counts for nothing in it.
import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import {
  type Bundle,
  describeBundle,
  type Order,
  type Pin,
  type Signed,
} from '../../protocol/bundles.js';
import { GatewayError, invalid } from '../../protocol/errors.js';
import { isOrder, referenceTo } from '../../verification/bundles/files.js';
import { assertQuorum } from '../../verification/bundles/signatures.js';
import { assertAgrees } from './pinned.js';
import type { State } from './store.js';

type Standing = State['pinned'];

export interface Proposal {
  signed: Signed;
  gatewayDid: string;
  /** The operator's, for a gateway that has none yet. */
  first: Pin | undefined;
  /** The environment's. */
  fixed: Pin | undefined;
}

const BY_ORDER = 'Its signers can order that, with: trust-gateway bundle rollback FILE --out ORDER';

export function successorOf(present: Standing, proposal: Proposal): Standing {
  const { signed, gatewayDid, first, fixed } = proposal;
  if (present && first) {
    const message = 'Signers are pinned already. Only an order that they have signed changes that.';
    throw new GatewayError('order_required', message);
  }
  const next = isOrder(signed)
    ? byOrder(present, signed, gatewayDid)
    : byBundle(present, signed, present?.pin ?? first ?? fixed);
  assertAgrees(next?.pin, fixed);
  return next;
}

export function startOf({ id, pin, bundle }: NonNullable<Standing>): Order['from'] {
  return { state: id, pin, bundle };
}

function byBundle(present: Standing, bundle: Bundle, pin: Pin | undefined): Standing {
  if (pin === undefined) {
    throw invalid('No signers are pinned. Begin with: trust-gateway bundle pin FILE --signers DID');
  }
  const next = standingOn(bundle, pin, present);
  if (present === undefined) return next;
  // Installing the same again mends its row, and leaves alone any order that is being signed.
  if (next.bundle.hash === present.bundle.hash) return present;

  if (bundle.name !== present.bundle.name) {
    const message = `This gateway runs on ${present.bundle.name}, and not on ${bundle.name}. ${BY_ORDER}`;
    throw new GatewayError('order_required', message);
  }
  // Not the version in force: the operator could then undo a rollback that the signers had ordered.
  const highest = new Map(present.highest).get(bundle.name) ?? 0;
  if (bundle.version > highest) return next;
  throw new GatewayError(
    'bundle_outdated',
    `${describeBundle(bundle)} would be a step back: version ${highest} has been in force here. Build a later version. Or: ${BY_ORDER}`,
  );
}

function byOrder(present: Standing, order: Order, gatewayDid: string): Standing {
  if (order.gateway !== gatewayDid) {
    throw new GatewayError('order_stale', `The order is for another gateway, ${order.gateway}.`);
  }
  if (present === undefined || !isDeepStrictEqual(order.from, startOf(present))) {
    const message = 'The order has been used, or the gateway has changed since. Make a new one.';
    throw new GatewayError('order_stale', message);
  }
  assertQuorum(order, present.pin);
  return order.to ? standingOn(order.to.bundle, order.to.pin, present) : undefined;
}

/** Signers are pinned only with a bundle that they have signed, so a mistyped DID locks nobody out. */
function standingOn(bundle: Bundle, pin: Pin, present: Standing): NonNullable<Standing> {
  assertQuorum(bundle, pin);
  const highest = new Map(present?.highest);
  highest.set(bundle.name, Math.max(bundle.version, highest.get(bundle.name) ?? 0));
  return { id: randomUUID(), pin, bundle: referenceTo(bundle), highest: [...highest] };
}
