// What decides in a gateway whose signers are pinned: one bundle, or nothing at all.
import { isDeepStrictEqual } from 'node:util';
import {
  type Bundle,
  type BundleReference,
  describePin,
  type Pin,
  SIGNERS_VARIABLE,
} from '../../protocol/bundles.js';
import type { Config } from '../../protocol/config.js';
import { localPart } from '../../protocol/config-places.js';
import { type GatewayError, hasCode, toGatewayError } from '../../protocol/errors.js';
import { referenceTo } from '../../verification/bundles/files.js';
import { assertQuorum } from '../../verification/bundles/signatures.js';
import type { Keyring } from '../keys/keyring.js';
import type { Statements } from '../ledger/database.js';
import { compilePolicy } from '../policy/load.js';
import type { Policy } from '../policy/policy.js';
import { defaultConfig } from '../settings/config.js';
import { retire, Settings } from '../settings/settings.js';
import { policySourcesIn, settingsIn } from './contents.js';
import { pinFromEnvironment } from './environment.js';
import type { Mark } from './mark.js';
import { openState, readBundle, type State, unavailable } from './store.js';

export class Pinned {
  readonly pin: Pin | undefined;
  /** Its signatures have been verified. */
  readonly bundle: Bundle | undefined;
  readonly reference: BundleReference | undefined;
  /** What the database says is pinned, whether or not that could be put in force. */
  readonly stored: State['pinned'];
  readonly loadedAt = new Date();
  readonly #fault: GatewayError | undefined;
  #applied: { local: Config; settings: Settings; fault?: GatewayError } | undefined;
  #compiled: { policy?: Policy; fault?: GatewayError } | undefined;

  constructor(state: State, found: { fixed?: Pin; bundle?: Bundle; fault?: GatewayError }) {
    this.stored = state.pinned;
    this.pin = found.fixed ?? state.pinned?.pin;
    this.bundle = found.bundle;
    this.reference = found.bundle && referenceTo(found.bundle);
    this.#fault = found.fault;
  }

  /** With a fault, nobody is trusted under the settings. */
  under(local: Config): { settings: Settings; fault?: GatewayError } {
    if (this.#applied?.local !== local) {
      this.retire();
      this.#applied = { local, ...this.#apply(local) };
    }
    return this.#applied;
  }

  /** Compiled on first use, so that an operator can revoke an agent without waiting for it. */
  get compiled(): { policy?: Policy; fault?: GatewayError } {
    try {
      const { bundle } = this;
      this.#compiled ??= { policy: bundle && compilePolicy(policySourcesIn(bundle).policies) };
    } catch (error) {
      this.#compiled = { fault: toGatewayError(error) };
    }
    return this.#compiled;
  }

  retire(): void {
    retire(this.#applied?.settings);
  }

  #apply(local: Config) {
    let fault = this.#fault;
    try {
      if (this.bundle) return { settings: settingsIn(this.bundle, local) };
    } catch (error) {
      fault = toGatewayError(error);
    }
    // The defaults may fetch more than the bundle would.
    const settings = new Settings({ ...defaultConfig(), ...localPart(local) }, { offline: true });
    return { settings, fault };
  }
}

/**
 * `pinned` is undefined where plain files decide. `seen` is the highest serial that is known to
 * have been reached. It throws only if the database cannot be read, or the environment makes no pin.
 */
export async function loadPinned(sql: Statements, keyring: Keyring, mark: Mark, seen: number) {
  const fixed = pinFromEnvironment();
  let state: State = { serial: seen };
  try {
    state = openState(keyring, mark);
    assertNotRewound(state, seen);
    const { serial, pinned } = state;
    if (pinned === undefined && fixed === undefined) return { serial };
    if (pinned === undefined) {
      throw unavailable(
        `${SIGNERS_VARIABLE} pins signers, and no bundle is installed. Run: trust-gateway bundle install FILE`,
      );
    }
    assertAgrees(pinned.pin, fixed);
    const bundle = await readBundle(sql, keyring, pinned.bundle.hash);
    assertQuorum(bundle, pinned.pin);
    return { serial, pinned: new Pinned(state, { bundle }) };
  } catch (error) {
    if (hasCode(error, 'ledger_unavailable')) throw error;
    const pinned = new Pinned(state, { fixed, fault: toGatewayError(error) });
    return { serial: Math.max(seen, state.serial), pinned };
  }
}

export function assertNotRewound({ serial }: State, seen: number): void {
  if (serial >= seen) return;
  throw unavailable(
    'The record of the pinned signers has been deleted, or an earlier one put back. Find out who could write to the database. Then restore a backup that has the signers, and restart the gateway.',
  );
}

/** The environment never overrides a stored pin, or whoever starts a command could. */
export function assertAgrees(pin: Pin | undefined, fixed: Pin | undefined): void {
  if (fixed === undefined || isDeepStrictEqual(pin, fixed)) return;
  throw unavailable(
    `${SIGNERS_VARIABLE} pins ${describePin(fixed)}, and that does not agree with ${pin ? describePin(pin) : 'having no signers'}.`,
  );
}
