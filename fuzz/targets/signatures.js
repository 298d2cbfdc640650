// Signature headers: RFC 9421's, of the AID proof, and the JWS in Request-Signature and Token-Proof.
// Each input is tried as it stands, and again with a good signature, to reach the checks behind it.
import assert from 'node:assert/strict';
import { base58 } from '@scure/base';
import { compactVerify } from 'jose';
import { parseDictionary, serializeDictionary, serializeInnerList } from 'structured-headers';
import { readSignedCall } from '../../dist/enclave/identity/signed-requests.js';
import { PROOF_TYPE, REQUEST_TYPE, tokenHash } from '../../dist/protocol/signed-requests.js';
import { ed25519Sign } from '../../dist/protocol/sodium.js';
import { assertProof } from '../../dist/src/verify/proof.js';
import { AidError } from '../../dist/verification/aid/error.js';
import { keyIdOf, readDictionary } from '../../dist/verification/aid/message-signature.js';
import { proveEndpoint } from '../../dist/verification/aid/proof.js';
import { verifyJws } from '../../dist/verification/jws.js';
import { jwk, keyObject, NOW, publicKey, secretKey } from '../keys.js';
import { unlessRefused, unlessThrown } from '../refusals.js';

const URI = 'https://api.example.com/mcp';
const NONCE = 'nonce';
const SECONDS = NOW / 1000;
const sign = (text) => ed25519Sign(Buffer.from(text), secretKey);

const AID2 = {
  label: 'aid-pka',
  record: { v: 'aid2', uri: URI, pka: jwk.x },
  input: `("@method";req "@target-uri";req "@authority";req "@status");created=${SECONDS};expires=${SECONDS + 60};keyid="${keyIdOf(publicKey)}";alg="ed25519";nonce="${NONCE}";tag="aid-pka-v2"`,
  lines: [
    '"@method";req: GET',
    `"@target-uri";req: ${URI}`,
    '"@authority";req: api.example.com',
    '"@status": 200',
  ],
};
const AID1 = {
  label: 'sig',
  record: { v: 'aid1', uri: URI, pka: `z${base58.encode(publicKey)}`, kid: 'g1' },
  input: `("AID-Challenge" "@method" "@target-uri" "host" "date");created=${SECONDS};keyid=g1;alg="ed25519"`,
  lines: [
    `"AID-Challenge": ${NONCE}`,
    '"@method": GET',
    `"@target-uri": ${URI}`,
    '"host": api.example.com',
    `"date": ${new Date(NOW).toUTCString()}`,
  ],
};

function signatureOver({ label, lines }, input) {
  const base = [...lines, `"@signature-params": ${input}`].join('\n');
  return `${label}=:${sign(base).toString('base64')}:`;
}

function signJws(header, payload) {
  const input = [header, payload].map((part) => Buffer.from(part).toString('base64url')).join('.');
  return `${input}.${sign(input).toString('base64url')}`;
}

const claims = { iss: 'a', aud: 'b', iat: SECONDS, jti: 'j'.repeat(16), tool: 'c', args_hash: 'd' };
const JWS_PARTS = [
  [{ alg: 'EdDSA', typ: REQUEST_TYPE }, claims],
  [{ alg: 'EdDSA', typ: PROOF_TYPE }, { ath: tokenHash('token') }],
].map((parts) => parts.map((part) => JSON.stringify(part)));
const GENUINE_JWS = JWS_PARTS.map((parts) => signJws(...parts));

export const maxLength = 1024;
export const seeds = [
  ...[AID2, AID1].map((aid) => `${aid.label}=${aid.input}\n${signatureOver(aid, aid.input)}`),
  ...JWS_PARTS.map((parts) => parts.join('\n')),
  ...GENUINE_JWS,
];
export const words = [
  ...[', a=1', ';a', ';req', '=?0', '=@1', '=%"a%22"', '=:AA==:', '\\"', '.0', ' "aid-domain";req'],
  ...['"crit":[],', '"b64":false,', '"none"', '"ES256K-R"', '"Ed25519"', '"toString":1,', '=', '.'],
];

export async function check(data) {
  const [first, second = ''] = data.toString().split('\n');
  const results = [
    await checkMessageSignature(first, second),
    await checkJws(first, (jws) => GENUINE_JWS.includes(jws)),
    first.includes('{') && (await checkJws(signJws(first, second), () => true)),
  ];
  return results.includes(true);
}

async function checkMessageSignature(field, signature) {
  const members = readDictionary(field);
  if (members === undefined) return false;
  const written = serializeDictionary(members);
  assert.equal(serializeDictionary(readDictionary(written)), written, 'a header reads back');

  const aid = members.has(AID1.label) ? AID1 : AID2;
  const member = parseDictionary(field).get(aid.label);
  const input = Array.isArray(member?.[0]) ? serializeInnerList(member) : '';
  if (await proves(aid, field, signature)) {
    const [ours, theirs] = [signature, signatureOver(aid, input)].map((each) =>
      Buffer.from(parseDictionary(each).get(aid.label)[0]),
    );
    assert.deepEqual(ours, theirs, 'only the signature over these parameters proves anything');
  }
  if (!(await proves(aid, field, signatureOver(aid, input)))) return false;

  const { created, expires, nonce, tag } = Object.fromEntries(member[1]);
  assert.ok(Math.abs(created - SECONDS) <= 300, 'a proof is recent');
  if (aid === AID1) return true;
  assert.ok(created <= SECONDS && SECONDS <= expires, 'a proof is in force');
  assert.deepEqual([nonce, tag], [NONCE, 'aid-pka-v2'], 'a proof answers this challenge');
  return true;
}

function proves({ record }, input, signature) {
  const headers = { 'signature-input': input, signature, 'cache-control': 'no-store' };
  const get = async () => ({ status: 200, headers });
  const sources = { get, nonce: () => NONCE, now: () => NOW, clockSkewMs: 0 };
  return proveEndpoint(record, 'example.com', sources).catch((error) => {
    if (!(error instanceof AidError && error.name === 'ERR_SECURITY')) throw error;
  });
}

async function checkJws(compact, wasSigned) {
  const call = unlessRefused(() => readSignedCall(compact, REQUEST_TYPE), 'signature_invalid');
  const isRequest = call !== undefined && verifyJws(call.jws, { jwk });
  const isProof = await unlessRefused(
    () => assertProof('token', { cnf: { jwk } }, compact, true).then(() => true),
    'token_proof_invalid',
  );
  if (!isRequest && !isProof) return false;
  assert.ok(!(isRequest && isProof), 'no JWS serves two purposes');
  assert.ok(wasSigned(compact), 'no other spelling of a JWS is accepted');
  assert.ok(await unlessThrown(() => compactVerify(compact, keyObject)), 'jose accepts it too');
  return true;
}
