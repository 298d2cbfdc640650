// The commands that work on a bundle's file. They need a home only for what a flag leaves out.
import { resolve } from 'node:path';
import { describeBundle, type Pin, pin, type Signed } from '../../../protocol/bundles.js';
import { invalid } from '../../../protocol/errors.js';
import { parseArguments } from '../../../protocol/shapes.js';
import { isOrder, referenceTo } from '../../../verification/bundles/files.js';
import { assertQuorum, signersOf } from '../../../verification/bundles/signatures.js';
import { runStandalone } from '../../link/standalone.js';
import { signBundle } from '../../signer/bundles.js';
import { loadSigner } from '../../signer/key-files.js';
import { paint, printable, type Style } from '../../terminal.js';
import { changesBetween } from '../bundles/difference.js';
import { readBundle, readSigned, replaceSigned, writeSigned } from '../bundles/files.js';
import { linesOf, secretsIn } from '../bundles/lines.js';
import { describeContents, describeHead, summarize, withHash } from '../bundles/summary.js';
import type { Invocation } from '../invocation.js';
import { count, success, warning } from '../output.js';

export interface PinFlags {
  signers?: string[];
  threshold?: string;
}

const SIGN_STYLES: Record<string, Style> = { '+': 'green', '-': 'red' };

export async function build(
  cli: Invocation,
  name: string,
  version: string,
  { out, from }: { out: string; from?: string },
): Promise<void> {
  const folder = from === undefined ? cli.requireHome() : resolve(from);
  const { bundle, ...built } = await runStandalone('bundle.build', { folder, name, version });
  await writeSigned(out, bundle);

  const { variables, tests_passed: passed } = built;
  const secrets = secretsIn(bundle);
  cli.print({ file: out, ...summarize(bundle), ...built, secrets }, () => [
    success(`Built ${out}, with ${count(passed, 'test')} passed.`),
    ...describeHead(bundle),
    ...describeContents(bundle),
    '',
    passed === 0 ? warning('Its policy has no tests.') : undefined,
    variables.length > 0 ? warning(`It holds the values of ${variables.join(', ')}.`) : undefined,
    secretsWarning(secrets),
    `Each signer reads it with "bundle show", and runs: trust-gateway bundle sign FILE --key KEY`,
  ]);
}

export async function sign(cli: Invocation, file: string, { key }: { key: string[] }) {
  if (file === '-') throw invalid('The signature goes into the file, so name one.');
  const signed = await signWith(key, await readSigned(file));
  await replaceSigned(file, signed);
  cli.print({ file, ...summarize(signed) }, () => [
    success(`Signed ${file}, which says:`),
    ...describeHead(signed),
    ...describeContents(signed),
  ]);
}

export async function show(cli: Invocation, file: string): Promise<void> {
  const signed = await readSigned(file);
  const entries = (isOrder(signed) ? signed.to?.bundle : signed)?.entries ?? [];
  cli.print({ ...summarize(signed), entries }, () => [
    ...describeHead(signed),
    ...entries.flatMap((entry) => [
      '',
      paint('bold', printable(entry.alias)),
      ...linesOf(entry).map(({ text }) => `  ${printable(text)}`),
    ]),
  ]);
}

export async function verify(cli: Invocation, file: string, flags: PinFlags): Promise<void> {
  const signed = await readSigned(file);
  const wanted = flags.signers || flags.threshold ? pinOf(flags) : await pinOfHome(cli);
  if (wanted === undefined) {
    const signers = signersOf(signed).join(', ') || 'nobody';
    throw invalid(
      `Anyone can sign a bundle, so say whose signatures count, with --signers. This one is signed by ${signers}.`,
    );
  }
  const counted = assertQuorum(signed, wanted);
  if (isOrder(signed) && signed.to) assertQuorum(signed.to.bundle, signed.to.pin);
  cli.print({ valid: true, ...summarize(signed), pin: wanted }, () => [
    success(`${count(counted.length, 'signature')} of the ${wanted.threshold} needed.`),
    ...describeHead(signed),
  ]);
}

/** With one file, the bundle in force is the older. */
export async function diff(cli: Invocation, first: string, second: string | undefined) {
  const newer = await readBundle(second ?? first);
  const older = await (second === undefined
    ? (await cli.operator()).call('bundle.export', {})
    : readBundle(first));
  const [from, to] = [referenceTo(older), referenceTo(newer)];
  const changes = changesBetween(older, newer);
  cli.print({ from, to, changes }, () => [
    `From ${withHash(from)} to ${withHash(to)}`,
    ...changes.flatMap(({ alias, change, lines }) => [
      '',
      paint('bold', `${printable(alias)} (${change})`),
      ...lines.map((line) => paint(SIGN_STYLES[line.charAt(0)] ?? 'dim', printable(line))),
    ]),
    changes.length === 0 ? `${describeBundle(newer)} has the same entries.` : undefined,
  ]);
}

export async function signWith<T extends Signed>(keys: string[], unsigned: T): Promise<T> {
  let signed = unsigned;
  for (const key of keys) signed = await signBundle(await loadSigner(key), signed);
  return signed;
}

export function pinOf({ signers, threshold }: PinFlags): Pin {
  return parseArguments(pin, { signers: signers?.flatMap((list) => list.split(',')), threshold });
}

export function secretsWarning(secrets: string[]): string | undefined {
  if (secrets.length === 0) return undefined;
  return warning(`Keep the file private: it may hold secrets, in ${secrets.join(', ')}.`);
}

async function pinOfHome(cli: Invocation): Promise<Pin | undefined> {
  return cli.hasHome ? (await (await cli.operator()).call('bundle.list', {})).pin : undefined;
}
