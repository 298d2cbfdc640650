// An Intel TDX quote: its signature chain, its platform's TCB status and its debug flag.
import { X509Certificate } from 'node:crypto';
import qvl from '@phala/dcap-qvl';
import { type Collateral, TCB_STATUSES, type TcbStatus } from '../../protocol/attestation.js';
import { GatewayError } from '../../protocol/errors.js';
import { assertCurrent, assertIssuers, certificatesIn, moduleStatus } from './collateral.js';
import { refusal } from './report.js';

const TDX = 0x81;
/** The length of the signature data, the signature, and the attestation key. */
const BEFORE_CERTIFICATION = 4 + 64 + 64;
const QE_REPORT_CERTIFICATION = 6;

export interface QuoteTerms {
  collateral: Collateral;
  now: number;
  /** Statuses to accept beside UpToDate. */
  allowTcb: readonly TcbStatus[];
  testRoot?: X509Certificate;
}

export interface ParsedQuote {
  bytes: Buffer;
  body: qvl.TDReport10;
  /** The platform's certificate, its issuer's, and the root. */
  chain: X509Certificate[];
}

export function parseQuote(bytes: Buffer): ParsedQuote {
  try {
    const quote = qvl.Quote.parse(bytes);
    const body = quote.report.asTd10();
    if (body === null || quote.header.teeType !== TDX) throw malformed('is not of Intel TDX');
    const pem = Buffer.from(quote.rawCertChain()).toString('latin1');
    const chain = certificatesIn(pem);
    if (!hasNoSlack(bytes, quote.signedLength(), pem.length) || !isExactly(pem, chain)) {
      throw malformed('has been altered outside its signed parts');
    }
    return { bytes, body, chain };
  } catch (error) {
    if (error instanceof GatewayError) throw error;
    throw malformed('is cut off, damaged, or carries no certificates');
  }
}

export function verifyQuote({ bytes, body, chain }: ParsedQuote, terms: QuoteTerms) {
  const { collateral, now, allowTcb } = terms;
  const root = terms.testRoot ?? new X509Certificate(new qvl.QuoteVerifier().rootCaDer);
  assertCurrent(collateral, now);

  let verified: qvl.VerifiedReport;
  try {
    verified = new qvl.QuoteVerifier(root.raw).verify(bytes, collateral, Math.floor(now / 1000));
  } catch (error) {
    throw explain((error as Error).message);
  }
  assertIssuers(collateral, chain, root);

  const statuses = [verified.status, moduleStatus(collateral, body)];
  const concerns = statuses.filter((status) => status !== 'UpToDate');
  const refused = concerns.find((status) => !allowTcb.some((allowed) => allowed === status));
  if (refused !== undefined) {
    const advisories = verified.advisory_ids.map((id) => ` See ${id}.`).join('');
    throw refusal(
      'tcb_refused',
      `The TCB status is ${refused}, which is not allowed.${advisories}`,
    );
  }
  const worst = TCB_STATUSES.findLast((status) => statuses.includes(status));
  return { tcb_status: worst, advisories: verified.advisory_ids };
}

/** The family of platforms, and the authority over this one, by which collateral is looked up. */
export function platformOf({ chain: [certificate] }: ParsedQuote) {
  try {
    const { raw, issuer } = certificate as X509Certificate;
    const fmspc = qvl.utils.getFmspc(qvl.utils.getIntelExtension(raw)).toString('hex');
    return { fmspc, ca: issuer.includes('Processor') ? 'processor' : 'platform' };
  } catch {
    throw malformed('names no platform');
  }
}

/** The library skips a type, spare bytes and padding, so a quote could be changed there and still pass. */
function hasNoSlack(bytes: Buffer, signedLength: number, chainLength: number): boolean {
  const end = signedLength + 4 + bytes.readUInt32LE(signedLength);
  const certification = signedLength + BEFORE_CERTIFICATION;
  return (
    bytes.readUInt16LE(certification) === QE_REPORT_CERTIFICATION &&
    certification + 6 + bytes.readUInt32LE(certification + 2) === end &&
    bytes.readUInt32LE(end - chainLength - 4) === chainLength &&
    bytes.subarray(end).every((byte) => byte === 0)
  );
}

function isExactly(pem: string, chain: X509Certificate[]): boolean {
  const joined = (text: string) => text.replace(/[\r\n]/g, '').replaceAll('\0', '');
  return joined(pem) === joined(chain.join(''));
}

/** The library's errors have no codes. One that is not known here is still a refusal. */
function explain(message: string): GatewayError {
  if (message === 'Debug mode is enabled') {
    return refusal('debug', 'The machine runs in debug mode, so its host can read its memory.');
  }
  if (/^(No matching TCB level|TCB status is invalid|QE ISVSVN)/.test(message)) {
    return refusal('tcb_refused', `The platform's TCB is not one that Intel accepts: ${message}.`);
  }
  if (/^Signature is invalid for (tcb_info|qe_identity)$/.test(message)) {
    return refusal('collateral_invalid', `The collateral does not verify: ${message}.`);
  }
  if (/^(Fmspc mismatch|Unsupported QE Identity|TDX quote with non-TDX)/.test(message)) {
    return refusal('collateral_invalid', 'The collateral is for another kind of platform.');
  }
  return refusal('quote_invalid', `The quote does not verify: ${message.slice(0, 200)}.`);
}

function malformed(how: string): GatewayError {
  return refusal('quote_invalid', `The quote ${how}.`);
}
