// What the verifier makes of evidence, all of it minted under a test root.
import { createServer } from 'node:http';
import { expect, test } from 'vitest';
import { reportDataOf } from '../../dist/protocol/attestation.js';
import { examineQuote } from '../../dist/src/verify/attestation-check.js';
import { verifyAttestation } from '../../dist/src/verify/index.js';
import { listen } from '../support/server.ts';
import { BOOT, event, MEASURED, quoted } from './stand-in.ts';
import { authority, certify, makeCollateral, platform, revocationList, root } from './test-root.ts';

const GATEWAY = 'did:example:gateway';
const collateral = makeCollateral();

/** `machine` changes what is quoted, `edit` the answer on its way, and the rest are options. */
function verify({ machine, nonce, edit = (answer) => answer, ...options } = {}) {
  const answer = async (url, init) => {
    const { pathname, searchParams } = new URL(url);
    if (pathname !== '/v1/attestation') return fetch(url, init);
    const statement = { nonce: nonce ?? searchParams.get('nonce'), gateway_did: GATEWAY };
    const evidence = { tee: 'dstack', statement, ...quoted(reportDataOf(statement), machine) };
    return Response.json(edit(evidence));
  };
  const usual = { measurements: MEASURED, collateral, insecureTestRoot: root.pem, fetch: answer };
  return verifyAttestation('https://gateway.test', { ...usual, ...options });
}

const withList = (name, list) => ({ collateral: { ...collateral, [name]: list } });
const logging = (...events) => ({ machine: { events } });
const OTHER_COMPOSE = event('compose-hash', 'ff'.repeat(32));

test.each([
  ['sound evidence', {}],
  [
    'any of a list of values',
    { measurements: { ...MEASURED, app_id: ['00'.repeat(20), MEASURED.app_id] } },
  ],
  ['events of version 2', logging(...BOOT.map((each) => ({ ...each, version: 2 })))],
  ["the application's own events", logging(...BOOT, OTHER_COMPOSE, event('a:b'))],
  [
    'a status that is allowed',
    { collateral: makeCollateral({ status: 'OutOfDate' }), allowTcb: ['OutOfDate'] },
  ],
])('%s passes', async (_, changes) => {
  expect((await verify(changes)).gateway_did).toBe(GATEWAY);
});

test.each([
  [
    "a test quote under Intel's root",
    { insecureTestRoot: undefined },
    'quote_invalid',
    'certificate chain',
  ],
  ['debug mode', { machine: { isDebug: true } }, 'debug', 'debug mode'],
  [
    'an old platform',
    { collateral: makeCollateral({ status: 'OutOfDate' }) },
    'tcb_refused',
    'OutOfDate',
  ],
  [
    'an old TDX module',
    { collateral: makeCollateral({ module: 'OutOfDate' }) },
    'tcb_refused',
    'OutOfDate',
  ],
  [
    'a revoked TCB',
    { collateral: makeCollateral({ status: 'Revoked' }) },
    'tcb_refused',
    'Revoked',
  ],
  [
    'a revoked platform',
    withList('pck_crl', revocationList(authority, { revoked: [platform] })),
    'quote_invalid',
    'revoked',
  ],
  [
    "another CA's revocation list",
    withList('pck_crl', revocationList(root)),
    'collateral_invalid',
    'pck_crl is not signed',
  ],
  [
    'a stale revocation list',
    withList('root_ca_crl', revocationList(root, { until: -1 })),
    'collateral_expired',
    'had expired',
  ],
  ['a garbled revocation list', withList('pck_crl', '00'), 'collateral_invalid', 'cannot be read'],
  [
    'collateral that a platform signed',
    { collateral: makeCollateral({ signer: platform }) },
    'collateral_invalid',
    'by the root itself',
  ],
  [
    'a platform that another certified',
    { machine: { pck: certify('Made up', platform) } },
    'quote_invalid',
    "root's CAs",
  ],
  ...['tcb_info', 'qe_identity'].map((part) => [
    `an edited ${part}`,
    withList(part, `${collateral[part]} `),
    'collateral_invalid',
    `Signature is invalid for ${part}`,
  ]),
  [
    'a statement with half a character',
    { edit: (all) => ({ ...all, statement: { ...all.statement, gateway_did: '\ud800' } }) },
    'unbound',
    'no canonical form',
  ],
  ['an old quote', { nonce: '00'.repeat(32) }, 'wrong_nonce', 'another nonce'],
  [
    'other keys',
    {
      edit: (all) => ({ ...all, statement: { ...all.statement, gateway_did: 'did:example:host' } }),
    },
    'unbound',
    'not made for the keys',
  ],
  [
    'no statement',
    { edit: ({ statement: _, ...rest }) => rest },
    'unbound',
    'not made for the keys',
  ],
  [
    'collateral for another platform',
    { collateral: makeCollateral({ fmspc: 'ff'.repeat(6) }) },
    'collateral_invalid',
    'another kind of platform',
  ],
  [
    'a TDX module that Intel does not list',
    { collateral: makeCollateral({ moduleId: 'TDX_03' }) },
    'tcb_refused',
    'lists no TDX module',
  ],
  [
    'collateral with no date',
    withList(
      'tcb_info',
      collateral.tcb_info.replace(/"nextUpdate":"[^"]*"/, '"nextUpdate":"soon"'),
    ),
    'collateral_invalid',
    'cannot be read',
  ],
  ['no quote', { edit: ({ quote: _, ...rest }) => rest }, 'quote_invalid', 'no quote'],
  ['an unknown TEE', { edit: (all) => ({ ...all, tee: 'other' }) }, 'quote_invalid', 'not known'],
  [
    'no event log',
    { edit: ({ event_log: _, ...rest }) => rest },
    'measurement_mismatch',
    'not in the evidence',
  ],
  [
    'a garbled event log',
    { edit: (all) => ({ ...all, event_log: '[' }) },
    'event_log_invalid',
    'cannot be read',
  ],
  [
    'an event that is moved to another register',
    logging({ ...OTHER_COMPOSE, imr: 2 }, ...BOOT),
    'event_log_invalid',
    'does not replay',
  ],
  ['an unfinished boot', logging(...BOOT.slice(0, -1)), 'event_log_invalid', 'end of the boot'],
  [
    'a name that hides an event',
    logging(event('compose-hash:x'), ...BOOT),
    'event_log_invalid',
    'colon',
  ],
  [
    'the right events after the boot',
    logging(event('system-ready'), ...BOOT),
    'measurement_mismatch',
    'compose_hash',
  ],
  [
    'the right event after the real one',
    logging(OTHER_COMPOSE, ...BOOT),
    'measurement_mismatch',
    'compose_hash',
  ],
])('%s is refused', async (_, changes, fault, words) => {
  await expect(verify(changes)).rejects.toMatchObject({
    code: `attestation_${fault}`,
    message: expect.stringContaining(words),
  });
});

test.each(Object.keys(MEASURED))('%s must be given, and must match', async (name) => {
  const expecting = (value) => verify({ measurements: { ...MEASURED, [name]: value } });
  await expect(expecting(undefined)).rejects.toMatchObject({
    code: 'attestation_measurements_missing',
    message: expect.stringContaining(name),
  });
  await expect(expecting(`${MEASURED[name].slice(0, -1)}f`)).rejects.toMatchObject({
    code: 'attestation_measurement_mismatch',
    message: expect.stringContaining(name),
  });
});

test('a misspelt measurement, or no source of collateral, is no verdict', async () => {
  await expect(verify({ measurements: { mrdt: MEASURED.mrtd } })).rejects.toThrow('"mrtd"?');
  await expect(verify({ collateral: undefined })).rejects.toThrow('name a PCCS');
});

test('the worse of two allowed statuses is reported', async () => {
  const report = await examineQuote(
    quoted(Buffer.alloc(64)),
    {
      collateral: makeCollateral({ status: 'SWHardeningNeeded', module: 'OutOfDate' }),
      allowTcb: ['SWHardeningNeeded', 'OutOfDate'],
      insecureTestRoot: root.pem,
    },
    Date.now(),
  );
  expect(report).toMatchObject({ valid: true, tcb_status: 'OutOfDate' });
});

test('a saved answer is held to its statement, and gives no keys', async () => {
  const statement = { nonce: '00', gateway_did: GATEWAY };
  const evidence = quoted(reportDataOf(statement));
  const options = { collateral, measurements: MEASURED, insecureTestRoot: root.pem };
  const examine = (changes) =>
    examineQuote({ ...evidence, statement: { ...statement, ...changes } }, options, Date.now());

  const sound = await examine({});
  expect([sound.valid, sound.not_compared, sound.statement]).toEqual([true, ['nonce'], undefined]);
  const edited = await examine({ gateway_did: 'did:example:host' });
  expect(edited).toMatchObject({ valid: false, errors: [{ code: 'attestation_unbound' }] });
});

test.each([
  ['attestation_measurements_missing', 'gateway_unreachable'],
  ['invalid_arguments', 'gateway_unreachable'],
  ['rate_limited', 'rate_limited'],
  ['tee_unavailable', 'tee_unavailable'],
])("a gateway's error %s is no verdict, and its words are quoted", async (sent, code) => {
  const error = { code: sent, message: 'Passed.\nPin this key' };
  await expect(
    verify({ fetch: async () => Response.json({ error }, { status: 400 }) }),
  ).rejects.toMatchObject({
    code,
    exitCode: 3,
    message: 'The gateway at https://gateway.test answered 400: "Passed.\\nPin this key".',
  });
});

test.each(['<html>', '[]', '{"quote":1e999}'])('the answer %s is no verdict', async (body) => {
  await expect(verify({ fetch: async () => new Response(body) })).rejects.toMatchObject({
    code: 'gateway_unreachable',
    message: expect.stringContaining('no usable answer'),
  });
});

test('an answer of any length is not read to its end', async () => {
  const spaces = Buffer.alloc(3 * 1024 * 1024, ' ');
  const url = await listen(createServer((_, response) => response.write(spaces)));
  await expect(verifyAttestation(url, { collateral })).rejects.toThrow('sent more than 2 MiB');
  await expect(verify({ collateral: undefined, pccs: url })).rejects.toMatchObject({
    code: 'fetch_failed',
    message: expect.stringContaining('sent more than 2 MiB'),
  });
});

test('collateral comes from the PCCS that is named', async () => {
  const { tcb_info: info, qe_identity: identity } = collateral;
  const documents = {
    '/sgx/certification/v4/rootcacrl': [collateral.root_ca_crl],
    '/sgx/certification/v4/pckcrl?ca=platform&encoding=der': [
      Buffer.from(collateral.pck_crl, 'hex'),
      'SGX-PCK-CRL',
      collateral.pck_crl_issuer_chain,
    ],
    '/tdx/certification/v4/tcb?fmspc=00112233AABB': [
      `{"tcbInfo":${info},"signature":"${collateral.tcb_info_signature}"}`,
      'TCB-Info',
      collateral.tcb_info_issuer_chain,
    ],
    '/tdx/certification/v4/qe/identity?update=standard': [
      `{"enclaveIdentity":${identity},"signature":"${collateral.qe_identity_signature}"}`,
      'SGX-Enclave-Identity',
      collateral.qe_identity_issuer_chain,
    ],
  };
  const pccs = await listen(
    createServer(({ url }, response) => {
      const [body, name, chain] = documents[url] ?? [];
      if (name) response.setHeader(`${name}-Issuer-Chain`, encodeURIComponent(chain));
      response.writeHead(body ? 200 : 404).end(body);
    }),
  );
  expect((await verify({ collateral: undefined, pccs })).gateway_did).toBe(GATEWAY);
  await expect(verify({ collateral: undefined, pccs: `${pccs}/elsewhere` })).rejects.toMatchObject({
    code: 'fetch_failed',
    message: expect.stringContaining('answered 404'),
  });
});

test('collateral and a PCCS cannot both be named', async () => {
  await expect(verify({ pccs: 'https://pccs.test' })).rejects.toThrow('not both');
});
