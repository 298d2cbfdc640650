// A Reclaim zkTLS claim: an attestor's EIP-191 signature over what it saw of one HTTPS exchange.
import { secp256k1 } from '@noble/curves/secp256k1';
import { keccak_256 } from '@noble/hashes/sha3';
import { z } from 'zod';
import { canonicalJson, type JsonObject, parseJson } from '../protocol/json.js';
import { formatBytes } from '../protocol/limits.js';
import { attestorDid, RECLAIM_TYPE, type ReclaimSettings } from '../protocol/reclaim.js';
import { check, formatFault } from '../protocol/shapes.js';
import { SECOND } from '../protocol/time.js';
import { did } from '../protocol/values.js';
import { checkTime } from './credentials/authenticity.js';
import { Findings } from './credentials/findings.js';
import type { Statement } from './credentials/run.js';
import { addressOfPoint } from './ethereum.js';
import { malformed, Refusal } from './refusal.js';
import type { Verdict } from './verdict.js';

// These two keep the work small enough to need no worker.
const MAX_BYTES = 64 * 1024;
const MAX_SIGNATURES = 4;

const texts = z.record(z.string(), z.string()).default({});
const textOrNone = z
  .string()
  .nullish()
  .transform((text) => text ?? '');
const uint32 = z.int().min(0).max(0xffff_ffff);

const envelope = z.object({
  identifier: z.string().optional(),
  claimData: z.object({
    provider: z.literal('http', 'Only "http" is supported.'),
    parameters: z.string(),
    context: z.string(),
    owner: z.string().regex(/^0x[0-9a-f]{40}$/i, 'It must be an address.'),
    timestampS: uint32,
    epoch: uint32,
    identifier: z.string().optional(),
  }),
  signatures: z
    .array(z.string().regex(/^0x[0-9a-f]{128}(1[bc]|0[01])$/i, 'It must be 65 bytes in hex.'))
    .min(1)
    .max(MAX_SIGNATURES),
  /** A copy that nobody signed. */
  extractedParameterValues: z.record(z.string(), z.unknown()).nullish(),
});

const parametersShape = z.object({
  url: z.string(),
  method: z.string(),
  body: z.unknown().optional(),
  paramValues: texts,
  responseMatches: z.array(
    z.object({ type: z.string(), value: z.string(), invert: z.boolean().optional() }),
  ),
  responseRedactions: z
    .array(
      z.object({ xPath: textOrNone, jsonPath: textOrNone, regex: textOrNone, hash: textOrNone }),
    )
    .default([]),
});

const contextShape = z.object({
  contextAddress: z.string().optional(),
  contextMessage: z.string().optional(),
  extractedParameters: texts,
});

export interface ReclaimOptions extends ReclaimSettings {
  now: number;
  clockSkewMs: number;
  /** The nonce that the claim must have been made for. */
  challenge?: string;
}

type Claim = ReturnType<typeof readClaim>;

/** Never rejects. */
export async function verifyReclaim(
  document: JsonObject,
  options: ReclaimOptions,
): Promise<Verdict> {
  const findings = new Findings();
  const claim = await findings.check('format', () => readClaim(document));
  if (claim !== undefined) {
    const signers = await findings.check('proof', () => signersOf(claim));
    const author = signers && (await findings.check('issuer', () => pinnedOne(signers, options)));
    const statement = statementOf(claim, author, options.max_age);
    findings.statement = statement;
    await findings.check('time', () => checkTime(statement, options));
    await findings.check('holder', () => checkBinding(claim, options.challenge, findings));
    checkUnsignedCopy(claim, findings);
  }
  return { ...findings.outcome(), selfContained: true, fetched: [] };
}

function readClaim(document: JsonObject) {
  if (Buffer.byteLength(JSON.stringify(document)) > MAX_BYTES) {
    throw new Refusal('limit_exceeded', `It is over the limit of ${formatBytes(MAX_BYTES)}.`);
  }
  const { claimData: data, ...unsigned } = shaped(envelope, document);
  // The attestor signs the context in its canonical form, and the parameters as they are.
  const context = parseJson(data.context || '{}');
  const canonical = data.context && canonicalJson(context);
  const identifier = hex(keccak_256(`${data.provider}\n${data.parameters}\n${canonical}`));
  const signed = [identifier, data.owner.toLowerCase(), data.timestampS, data.epoch].join('\n');
  const parameters = shaped(parametersShape, parseJson(data.parameters));
  return {
    identifier,
    statedIdentifiers: [unsigned.identifier, data.identifier],
    digest: keccak_256(`\x19Ethereum Signed Message:\n${signed.length}${signed}`),
    signatures: unsigned.signatures,
    madeAt: data.timestampS * SECOND,
    parameters,
    providerHash: providerHashOf(parameters),
    context: shaped(contextShape, context),
    unsignedValues: unsigned.extractedParameterValues ?? {},
  };
}

function shaped<T>(shape: z.ZodType<T>, value: unknown): T {
  const checked = check(shape, value);
  if (!checked.faults) return checked.value;
  const faults = checked.faults.slice(0, 3).map(formatFault).join(' ');
  throw malformed(`It is not a Reclaim claim. ${faults}`);
}

function signersOf({ identifier, statedIdentifiers, digest, signatures }: Claim): string[] {
  if (statedIdentifiers.some((stated) => stated && stated.toLowerCase() !== identifier)) {
    throw new Refusal('proof_invalid', 'Its identifier is not the hash of what it says.');
  }
  try {
    return signatures.map((signature) => {
      const bytes = Buffer.from(signature.slice(2), 'hex');
      const point = secp256k1.Signature.fromCompact(bytes.subarray(0, 64))
        .addRecoveryBit((bytes[64] as number) % 27)
        .recoverPublicKey(digest);
      return addressOfPoint(point.toBytes(false).subarray(1));
    });
  } catch {
    throw new Refusal('proof_invalid', 'A signature does not verify.');
  }
}

/** Any signature recovers to some address, so only the pin tells a claim from an edited one. */
function pinnedOne(signers: string[], { attestors }: ReclaimSettings): string {
  const attestor = attestors.find((address) => signers.includes(address));
  if (attestor !== undefined) return attestorDid(attestor);
  throw new Refusal(
    'attestor_not_pinned',
    `It was edited, or is signed by ${signers.join(' and ')}, which is not in reclaim.attestors.`,
  );
}

function statementOf(claim: Claim, author: string | undefined, maxAge: number): Statement {
  const { digest, madeAt, parameters, providerHash } = claim;
  // Under one name, so that a prover cannot make up a claim that a rule about others reads.
  const reclaim = {
    url: parameters.url,
    method: parameters.method,
    providerHash,
    values: witnessedValues(claim),
  };
  return {
    kind: 'credential',
    id: `urn:reclaim:${hex(digest)}`,
    author,
    types: [RECLAIM_TYPE],
    subjects: [{ id: subjectOf(claim), reclaim }],
    validFrom: madeAt,
    validUntil: madeAt + maxAge,
    statuses: [],
    schemas: [],
    enclosed: [],
    document: {},
  };
}

/** Computed as attestors do today. Some leave the context's copy as the prover drafted it. */
function providerHashOf(parameters: z.output<typeof parametersShape>): string {
  const { url, method, body, responseMatches: matches, responseRedactions: cuts } = parameters;
  const provider = {
    url,
    method,
    body: body ?? '',
    responseMatches: matches.map((match) => ({ ...match, invert: match.invert || undefined })),
    responseRedactions: cuts.map((cut) => ({ ...cut, hash: cut.hash || undefined })),
  };
  return hex(keccak_256(canonicalJson(provider)));
}

/**
 * The prover drafts the context. Only a value that was matched in the response is the attestor's.
 * A template in a regular expression lets the prover rewrite it, so such a match shows nothing.
 */
function witnessedValues({ parameters, context }: Claim): Record<string, string> {
  const patterns = parameters.responseMatches.filter(({ invert }) => !invert);
  const isWitnessed = ([name, value]: [string, string]) =>
    patterns.some(({ type, value: pattern }) =>
      type === 'regex'
        ? pattern.includes(`(?<${name}>`) && !pattern.includes('{{')
        : pattern.includes(`{{${name}}}`) && parameters.paramValues[name] === value,
    );
  return Object.fromEntries(Object.entries(context.extractedParameters).filter(isWitnessed));
}

function subjectOf({ context }: Claim): string | undefined {
  return did.safeParse(context.contextAddress).data;
}

/** A claim is public once it has been shown, so it must say whom or what it was made for. */
function checkBinding(claim: Claim, challenge: string | undefined, findings: Findings): void {
  const nonce = claim.context.contextMessage;
  if (challenge !== undefined) {
    if (nonce === challenge) return;
    throw new Refusal('challenge_mismatch', 'Its contextMessage is not this nonce.');
  }
  if (!nonce && subjectOf(claim) === undefined) {
    const message = 'It has neither a nonce as contextMessage nor a DID as contextAddress.';
    throw new Refusal('challenge_mismatch', message);
  }
  const message = 'No nonce was expected, so this claim may be a replay.';
  findings.warn({ code: 'replay_unchecked', message });
}

/** A reader who is told "valid" will believe these too. */
function checkUnsignedCopy(claim: Claim, findings: Findings): void {
  const witnessed = witnessedValues(claim);
  const signed = claim.context.extractedParameters;
  const copies = Object.entries(claim.unsignedValues);
  if (copies.some(([name, value]) => Object.hasOwn(signed, name) && signed[name] !== value)) {
    const message = 'Its extractedParameterValues contradict its signed context.';
    findings.fail('format', { code: 'claim_mismatch', message });
  }
  const names = Object.keys({ ...claim.unsignedValues, ...signed });
  if (names.some((name) => !Object.hasOwn(witnessed, name))) {
    const message = 'It lists a value that the attestor is not known to have seen in the response.';
    findings.warn({ code: 'value_unwitnessed', message });
  }
}

function hex(bytes: Uint8Array): string {
  return `0x${Buffer.from(bytes).toString('hex')}`;
}
