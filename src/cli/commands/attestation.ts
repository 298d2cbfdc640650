import { type Statement, TCB_STATUSES, type TcbStatus } from '../../../protocol/attestation.js';
import { invalid, quote } from '../../../protocol/errors.js';
import { parseDateOrTimestamp, SECOND } from '../../../protocol/time.js';
import { urlOrNone } from '../../../protocol/urls.js';
import type { AttestationReport } from '../../../verification/attestation/report.js';
import { challenge, examineQuote, type Options } from '../../verify/attestation-check.js';
import { readCollateral, readMeasurements, readQuote } from '../attestation-files.js';
import { readInput } from '../files.js';
import { flag, listFlag } from '../flags.js';
import type { Invocation } from '../invocation.js';
import { failure, fields, success, warning } from '../output.js';

interface Flags {
  measurements?: string;
  collateral?: string;
  pccs?: string;
  allowTcb?: string[];
  quote?: string;
  at?: string;
  insecureTestRoot?: string;
}

export async function verify(cli: Invocation, url: string | undefined, flags: Flags) {
  const report = await appraise(url, flags);
  if (!report.valid) cli.answerNo();
  cli.print(report, () => describe(report));
}

async function appraise(url: string | undefined, flags: Flags): Promise<AttestationReport> {
  if (url !== undefined && flags.quote === undefined) {
    if (flags.at !== undefined)
      throw invalid('--at is for --quote. A gateway is checked as of now.');
    return challenge(parseUrl(url), await optionsOf(flags));
  }
  if (url === undefined && flags.quote !== undefined) {
    const now = flag('--at', flags.at, parseMoment) ?? Date.now();
    return examineQuote(await readQuote(flags.quote), await optionsOf(flags), now);
  }
  throw invalid("Give either a gateway's URL or --quote FILE.");
}

async function optionsOf(flags: Flags): Promise<Options> {
  const read = <T>(file: string | undefined, reader: (file: string) => Promise<T>) =>
    file === undefined ? undefined : reader(file);
  return {
    allowTcb: listFlag('--allow-tcb', flags.allowTcb, parseTcbStatus),
    pccs: flag('--pccs', flags.pccs, parseUrl),
    collateral: await read(flags.collateral, readCollateral),
    measurements: await read(flags.measurements, readMeasurements),
    insecureTestRoot: await read(flags.insecureTestRoot, readInput),
  };
}

function parseUrl(text: string): URL {
  const url = /^https?:\/\//i.test(text) && urlOrNone(text);
  if (url) return url;
  throw invalid(`${quote(text)} is not an https:// or http:// URL.`);
}

/** Fewer digits would be a year or a date, and more would be milliseconds. */
function parseMoment(text: string): number {
  return /^\d{9,10}$/.test(text.trim()) ? Number(text) * SECOND : parseDateOrTimestamp(text);
}

function parseTcbStatus(text: string): TcbStatus {
  const status = TCB_STATUSES.find((each) => each.toLowerCase() === text.trim().toLowerCase());
  if (status !== undefined) return status;
  throw invalid(`${quote(text)} cannot be allowed. Use any of: ${TCB_STATUSES.join(', ')}.`);
}

function describe(report: AttestationReport): (string | undefined)[] {
  const { statement, not_compared: notCompared } = report;
  const list = (items: string[] = []) => items.join(', ') || undefined;
  const verdict = statement
    ? 'The expected code holds these keys, in a TDX machine.'
    : 'The quote is from a TDX machine. That alone vouches for no gateway and no key.';
  return [
    ...(report.valid ? [success(verdict)] : report.errors.map(({ message }) => failure(message))),
    report.root === 'test'
      ? warning("The root was a test root and not Intel's, so this says nothing of hardware.")
      : undefined,
    ...fields({
      passed: list(report.checks),
      'not compared': list(notCompared),
      TCB: report.tcb_status,
      advisories: list(report.advisories),
      ...(statement
        ? pins(statement)
        : { ...report.measurements, report_data: report.report_data }),
    }),
    statement?.bundle_signers === null
      ? warning('No bundle signers are pinned, so the policy can change with no signature.')
      : undefined,
  ];
}

function pins(statement: Statement) {
  const { bundle, bundle_signers: pinned } = statement;
  return {
    gateway: statement.gateway_did,
    'token keys': statement.token_keys.map(({ key }) => key).join(' '),
    'OIDC keys': statement.oidc_keys.map(({ kid }) => kid).join(' ') || undefined,
    'AID key': statement.aid_key,
    'permit signer': statement.permit_signer,
    'gas account': statement.gas_account,
    policy: statement.policy_revision,
    bundle: bundle && `${bundle.name} ${bundle.version} ${bundle.hash}`,
    'bundle signers': pinned && `${pinned.threshold} of ${pinned.signers.join(' ')}`,
  };
}
