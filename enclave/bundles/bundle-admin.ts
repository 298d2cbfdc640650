import type { Bundle, BundleList, BundleReference, BundleResults } from '../../protocol/bundles.js';
import type { Config } from '../../protocol/config.js';
import { GatewayError } from '../../protocol/errors.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { formatTimestamp } from '../../protocol/time.js';
import { isOrder, parseSigned, unpack } from '../../verification/bundles/files.js';
import { hashOf, signersOf } from '../../verification/bundles/signatures.js';
import type { OperatorCall } from '../calls.js';
import { cardPlacesIn } from './cards.js';
import { settingsIn } from './contents.js';
import { pinFromEnvironment } from './environment.js';
import { allIgnored } from './ignored.js';
import { readMark } from './mark.js';
import { assertNotRewound } from './pinned.js';
import { openState, readBundle, saveBundle, saveState } from './store.js';
import { startOf, successorOf } from './succession.js';
import { assertTestsPass } from './tests.js';

export async function installBundle(
  { gateway, reader, act }: OperatorCall,
  { packed, pin: first }: OperationArguments<'bundle.install'>,
): Promise<BundleResults['bundle.install']> {
  const { keyring, bundles } = gateway;
  const signed = parseSigned(unpack(packed));
  const proposal = { signed, gatewayDid: keyring.did, first, fixed: pinFromEnvironment() };
  const bundle = isOrder(signed) ? signed.to?.bundle : signed;

  // Signatures come first, so that nothing unsigned is compiled or run.
  successorOf(openState(keyring, await readMark(reader)).pinned, proposal);
  const passed = bundle && (await tryOut(bundle, gateway.settings.config));

  const outcome = await act(async (transaction) => {
    // Again, now under the lock: another install may have come in between.
    const mark = await readMark(transaction.sql);
    const present = openState(keyring, mark);
    const seen = Math.max(transaction.bundleSerial, bundles.serial);
    // Where the row is gone the operator may pin anew, or lost keys would be the gateway's end.
    if (mark !== null) assertNotRewound(present, seen);
    const pinned = successorOf(present.pinned, proposal);
    if (bundle) await saveBundle(transaction, keyring, bundle);
    const serial = Math.max(present.serial, seen) + 1;
    await saveState(transaction.sql, keyring, { serial, pinned });

    const result = { bundle: pinned?.bundle, pin: pinned?.pin };
    const order = isOrder(signed) ? hashOf(signed) : undefined;
    const details = { bundle_serial: serial, ...result, replaces: present.pinned?.bundle, order };
    return { result, details: { ...details, signed_by: signersOf(signed) } };
  });
  await bundles.refresh();
  return { ...outcome, tests_passed: passed, ignored: await allIgnored(gateway) };
}

/** Gives the number of its tests. */
function tryOut(bundle: Bundle, local: Config): Promise<number> {
  settingsIn(bundle, local);
  cardPlacesIn(bundle);
  return assertTestsPass(bundle);
}

export async function listBundles({ gateway, reader }: OperatorCall): Promise<BundleList> {
  const rows = await reader.all<BundleReference & { installed_at: number }>(
    'SELECT name, version, hash, installed_at FROM bundles ORDER BY installed_at DESC, version DESC',
  );
  const { pinned } = gateway.bundles;
  return {
    gateway_did: gateway.keyring.did,
    pin: gateway.bundleSigners,
    bundle: gateway.bundle,
    error: gateway.bundleFault?.toJSON(),
    ignored: await allIgnored(gateway),
    from: pinned?.stored && startOf(pinned.stored),
    installed: rows.map((row) => ({ ...row, installed_at: formatTimestamp(row.installed_at) })),
  };
}

/** Of two with one version, the one that was installed last. */
export async function exportBundle(
  { gateway, reader }: OperatorCall,
  { version }: OperationArguments<'bundle.export'>,
) {
  const query = 'SELECT hash FROM bundles WHERE version = ? ORDER BY installed_at DESC LIMIT 1';
  const found =
    version === undefined
      ? gateway.bundles.pinned?.stored?.bundle
      : await reader.get<{ hash: string }>(query, version);
  const bundle = found && (await readBundle(reader, gateway.keyring, found.hash));
  if (bundle && bundle.version === (version ?? bundle.version)) return bundle;
  const lack = version === undefined ? 'No bundle is in force' : `No version ${version} is stored`;
  throw new GatewayError('not_found', `${lack}. See: trust-gateway bundle list`);
}
