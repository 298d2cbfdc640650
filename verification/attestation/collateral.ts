// The checks of Intel's collateral that dcap-qvl 0.3.9 leaves out. It reads revocation lists without
// their signatures or dates, lets any certificate under the root sign anything, and does not look
// up the TDX module.
import { verify, X509Certificate } from 'node:crypto';
import qvl from '@phala/dcap-qvl';
import { z } from 'zod';
import type { Collateral } from '../../protocol/attestation.js';
import { formatTimestamp } from '../../protocol/time.js';
import { refusal } from './report.js';

const moduleIdentities = z.object({
  tdxModuleIdentities: z.array(
    z.object({
      id: z.string(),
      mrsigner: z.string(),
      tcbLevels: z.array(z.object({ tcb: z.object({ isvsvn: z.int() }), tcbStatus: z.string() })),
    }),
  ),
});

export function certificatesIn(pem: string): X509Certificate[] {
  return qvl.utils.extractCerts(Buffer.from(pem)).map((der) => new X509Certificate(der));
}

export function assertCurrent(collateral: Collateral, now: number): void {
  const periods = periodsOf(collateral);
  const from = Math.max(...periods.map(([start]) => start));
  const until = Math.min(...periods.map(([, end]) => end));
  if (Number.isNaN(from + until)) throw unreadable();
  if (now >= from && now <= until) return;
  throw refusal(
    'collateral_expired',
    `The collateral ${now < from ? 'was not yet issued' : 'had expired'} at ${formatTimestamp(now)}. It holds from ${formatTimestamp(from)} to ${formatTimestamp(until)}.`,
  );
}

/** Otherwise one platform's leaked key could vouch for others, or its revocation be left out. */
export function assertIssuers(
  collateral: Collateral,
  [, authority]: X509Certificate[],
  root: X509Certificate,
): void {
  if (!authority?.ca || !authority.verify(root.publicKey)) {
    throw refusal('quote_invalid', "The platform's certificate is not from one of the root's CAs.");
  }
  for (const part of ['tcb_info_issuer_chain', 'qe_identity_issuer_chain'] as const) {
    if (certificatesIn(collateral[part])[0]?.verify(root.publicKey)) continue;
    throw refusal(
      'collateral_invalid',
      `The signer in ${part} is not certified by the root itself.`,
    );
  }
  for (const [part, issuer] of [
    ['root_ca_crl', root],
    ['pck_crl', authority],
  ] as const) {
    const { signed, signature } = readCrl(collateral[part]);
    if (verify('sha256', signed, issuer.publicKey, signature)) continue;
    throw refusal('collateral_invalid', `The revocation list ${part} is not signed by its CA.`);
  }
}

/** A module of major version 0 has no entry of its own: the platform's level covers it. */
export function moduleStatus({ tcb_info: info }: Collateral, body: qvl.TDReport10): string {
  const [svn = 0, major = 0] = body.teeTcbSvn;
  if (major === 0) return 'UpToDate';
  const id = `TDX_${Buffer.of(major).toString('hex').toUpperCase()}`;
  const signer = Buffer.from(body.mrSignerSeam).toString('hex');
  const level = moduleIdentities
    .safeParse(JSON.parse(info))
    .data?.tdxModuleIdentities.find(
      (module) => module.id.toUpperCase() === id && module.mrsigner.toLowerCase() === signer,
    )
    ?.tcbLevels.find(({ tcb }) => svn >= tcb.isvsvn);
  if (level !== undefined) return level.tcbStatus;
  throw refusal('tcb_refused', `Intel lists no TDX module ${id} at security version ${svn}.`);
}

function periodsOf(collateral: Collateral): [number, number][] {
  try {
    const documents = [collateral.tcb_info, collateral.qe_identity].map((text) => JSON.parse(text));
    const lists = [collateral.root_ca_crl, collateral.pck_crl].map(readCrl);
    return [...documents, ...lists].map(({ issueDate, nextUpdate }) => [
      Date.parse(issueDate),
      Date.parse(nextUpdate),
    ]);
  } catch {
    throw unreadable();
  }
}

function readCrl(hex: string) {
  const der = Buffer.from(hex, 'hex');
  const { tbsCertList: list, signature } = qvl.utils.CertificateList.decode(der, 'der');
  const content = der.subarray(derLengths(der).header);
  const { header, body } = derLengths(content);
  return {
    signed: content.subarray(0, header + body),
    signature: signature.data as Buffer,
    issueDate: utcTime(list.thisUpdate),
    nextUpdate: utcTime(list.nextUpdate),
  };
}

/** Of the element that the bytes begin with (X.690, section 8.1.3). */
function derLengths(der: Buffer) {
  const first = der.readUInt8(1);
  if (first < 0x80) return { header: 2, body: first };
  return { header: 2 + first - 0x80, body: der.readUIntBE(2, first - 0x80) };
}

/** RFC 5280 has every date before 2050 written as YYMMDDHHMMSSZ. */
function utcTime(der: Buffer): string {
  const text = der.toString('latin1', 2, 15);
  return text.replace(/^(..)(..)(..)(..)(..)(..)Z$/, '20$1-$2-$3T$4:$5:$6Z');
}

function unreadable() {
  return refusal('collateral_invalid', 'The collateral holds a document that cannot be read.');
}
