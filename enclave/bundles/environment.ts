// A pin that is not on disk: in a TEE, the attested compose file fixes the environment.
import { type Pin, pin, SIGNERS_VARIABLE, THRESHOLD_VARIABLE } from '../../protocol/bundles.js';
import { invalid } from '../../protocol/errors.js';
import { check } from '../../protocol/shapes.js';

/** A variable that is set and empty is an error, so that a slip cannot drop the pin. */
export function pinFromEnvironment(): Pin | undefined {
  const { [SIGNERS_VARIABLE]: signers, [THRESHOLD_VARIABLE]: threshold } = process.env;
  if (signers === undefined && threshold === undefined) return undefined;
  const checked = check(pin, { signers: (signers ?? '').split(','), threshold });
  if (!checked.faults) return checked.value;
  const why = checked.faults[0]?.message;
  throw invalid(`${SIGNERS_VARIABLE} and ${THRESHOLD_VARIABLE} make no pin. ${why}`);
}
