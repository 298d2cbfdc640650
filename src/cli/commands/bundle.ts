// The commands that look at or change which bundle a gateway runs on.
import {
  type BundleList,
  describeIgnored,
  describePin,
  ORDER_FORMAT,
  type Order,
  type Pin,
  type Signed,
} from '../../../protocol/bundles.js';
import { GatewayError, invalid } from '../../../protocol/errors.js';
import { pack } from '../../../verification/bundles/files.js';
import { assertQuorum } from '../../../verification/bundles/signatures.js';
import { readBundle, readSigned, writeSigned } from '../bundles/files.js';
import { secretsIn } from '../bundles/lines.js';
import { describeHead, summarize, withHash } from '../bundles/summary.js';
import type { Invocation } from '../invocation.js';
import { count, failure, fields, success, table, warning } from '../output.js';
import { type PinFlags, pinOf, secretsWarning, signWith } from './bundle-files.js';

interface OrderFlags {
  out?: string;
  key?: string[];
}

const UNPINNED = 'No signers are pinned, so gateway.yaml and policies/ decide.';

export async function install(cli: Invocation, file: string): Promise<void> {
  await putInForce(cli, await readSigned(file));
}

export async function pin(cli: Invocation, file: string, flags: PinFlags & OrderFlags) {
  const [wanted, bundle] = [pinOf(flags), await readBundle(file)];
  const standing = await standingOf(cli);
  if (standing.from) return order(cli, standing, { pin: wanted, bundle }, flags);
  if (flags.out !== undefined || flags.key !== undefined) {
    throw invalid('The first signers are pinned with no order, so leave out --out and --key.');
  }
  await putInForce(cli, bundle, wanted);
}

export async function unpin(cli: Invocation, flags: OrderFlags): Promise<void> {
  await order(cli, await standingOf(cli), null, flags);
}

export async function rollback(cli: Invocation, target: string, flags: OrderFlags): Promise<void> {
  const standing = await standingOf(cli);
  if (standing.from === undefined) throw nothingToOrder(standing);
  const bundle = await (/^\d+$/.test(target)
    ? (await cli.operator()).call('bundle.export', { version: target })
    : readBundle(target));
  await order(cli, standing, { pin: standing.from.pin, bundle }, flags);
}

export async function list(cli: Invocation): Promise<void> {
  const standing = await standingOf(cli);
  const { pin: pinned, bundle, error, ignored, installed } = standing;
  if (error) cli.answerNo();
  const rows = installed.map(({ name, version, hash, installed_at: at }) => {
    return [name, version, hash.slice(0, 12), at, hash === bundle?.hash ? 'active' : 'retired'];
  });
  cli.print(standing, () => [
    ...table(['name', 'version', 'hash', 'installed', 'status'], rows, 'No bundle is stored.'),
    '',
    pinned ? `Signers: ${describePin(pinned)}` : error ? undefined : UNPINNED,
    error && failure(`Every request is denied. ${error.message}`),
    ignored.length > 0 ? warning(describeIgnored(ignored)) : undefined,
  ]);
}

export async function save(cli: Invocation, version: string | undefined, flags: { out: string }) {
  const bundle = await (await cli.operator()).call('bundle.export', { version });
  await writeSigned(flags.out, bundle);
  const secrets = secretsIn(bundle);
  cli.print({ file: flags.out, ...summarize(bundle), secrets }, () => [
    success(`Wrote ${flags.out}.`),
    ...describeHead(bundle),
    secretsWarning(secrets),
  ]);
}

async function order(cli: Invocation, standing: BundleList, to: Order['to'], flags: OrderFlags) {
  const { gateway_did: gateway, from } = standing;
  const { out, key: keys = [] } = flags;
  if (from === undefined) throw nothingToOrder(standing);
  if (out === undefined && keys.length === 0) {
    throw new GatewayError(
      'order_required',
      `This takes an order signed by ${describePin(from.pin)}. Write one for them with --out FILE, or sign it here with --key.`,
    );
  }
  if (to) assertQuorum(to.bundle, to.pin);
  const draft: Order = { format: ORDER_FORMAT, gateway, from, to, signatures: [] };
  const signed = await signWith(keys, draft);
  if (out === undefined) return putInForce(cli, signed);

  await writeSigned(out, signed);
  const secrets = to ? secretsIn(to.bundle) : [];
  cli.print({ file: out, ...summarize(signed), secrets }, () => [
    success(`Wrote the order to ${out}. Nothing has changed yet.`),
    ...describeHead(signed),
    secretsWarning(secrets),
    `It needs ${count(from.pin.threshold, 'signature')} from "bundle sign", and then "bundle install".`,
  ]);
}

async function putInForce(cli: Invocation, signed: Signed, first?: Pin): Promise<void> {
  const args = { packed: pack(signed), pin: first };
  const result = await (await cli.operator()).call('bundle.install', args);
  const { bundle, pin: pinned, tests_passed: passed, ignored } = result;
  cli.print(result, () => [
    success(bundle ? `${withHash(bundle)} is in force.` : UNPINNED),
    ...fields({ signers: pinned && describePin(pinned), 'tests passed': passed }),
    ignored.length > 0 ? warning(describeIgnored(ignored)) : undefined,
  ]);
}

async function standingOf(cli: Invocation): Promise<BundleList> {
  return (await cli.operator()).call('bundle.list', {});
}

function nothingToOrder({ error }: BundleList): GatewayError {
  return error ? GatewayError.from(error) : invalid(UNPINNED);
}
