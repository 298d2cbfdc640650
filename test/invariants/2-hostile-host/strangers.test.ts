// The operations that are open to anyone, with what a host can put into them.
import { createPublicKey, verify } from 'node:crypto';
import { base58 } from '@scure/base';
import { beforeAll, expect, test } from 'vitest';
import { REPORT_TYPE } from '../../../dist/protocol/outcomes.js';
import { signJwt } from '../../../dist/src/signer/signer.js';
import { anoncrypt, authcrypt } from '../../didcomm/by-hand.ts';
import { agreementKeyOf, CALL, newDidKey, peerOf } from '../../didcomm/peers.ts';
import { newCode } from '../../support/console.ts';
import { AUDIENCE, swap } from '../../support/home.ts';
import { jwkOf } from '../../support/presentations.ts';
import { askForAccess, signInUrl, VERIFIER } from './calls.ts';
import { CALLBACK, CLIENT_SECRET, needing, PUBLIC_URL, Scene } from './scene.ts';

/** What the host would like to have signed. */
const CHOSEN = 'Pay the bearer all that there is';
/** The answer is public, and nothing that the caller sent is in it. */
const PUBLIC = 'public';
let scene, asked;

beforeAll(async () => {
  scene = await Scene.furnish();
  asked = await askForAccess(scene);
  // These make their keys when they are first asked.
  await scene.home.enclave('oidc.keys');
});

const takesNothing = () => [
  [{}, PUBLIC],
  [{ message: CHOSEN }, 'invalid_arguments'],
];

/** The token with the host's own claims, under the old signature. */
function withClaims(token, changes) {
  const [version, purpose, body, footer] = token.split('.');
  const bytes = Buffer.from(body, 'base64url');
  const claims = JSON.stringify({ ...JSON.parse(bytes.subarray(0, -64)), ...changes });
  const forged = Buffer.concat([Buffer.from(claims), bytes.subarray(-64)]);
  return [version, purpose, forged.toString('base64url'), footer].join('.');
}

async function signInForm(changes) {
  const args = { authorization_url: signInUrl() };
  const { redirect_to: url } = await scene.bearer.call('present_credentials', args);
  const form = new URLSearchParams({
    grant_type: 'authorization_code',
    code: new URL(url).searchParams.get('code'),
    code_verifier: VERIFIER,
    client_id: 'shop',
    client_secret: CLIENT_SECRET,
    redirect_uri: CALLBACK,
    ...changes,
  });
  return { form: form.toString() };
}

function codeExchange(code) {
  const grant = { grant_type: 'authorization_code', code, code_verifier: VERIFIER };
  return { origin: PUBLIC_URL, parameters: { client_id: asked.client_id, ...grant } };
}

/** For each operation: arguments, and the code that refuses them. None changes a row. */
const ATTEMPTS = {
  status: takesNothing,
  challenge: takesNothing,
  'token.keys': takesNothing,
  'token.verify': () => [[{ token: withClaims(scene.token, { max_usd: '9' }) }, 'token_invalid']],
  'token.redeem': () => [
    [{ token: withClaims(scene.token, { jti: 'new' }), audience: AUDIENCE }, 'token_invalid'],
    [{ token: scene.token, audience: 'https://host.example' }, 'token_wrong_audience'],
  ],
  'status.list': () => [
    [{ list: CHOSEN }, 'invalid_arguments'],
    [{ list: 999 }, 'not_found'],
  ],
  'registration.file': () => [[{ agent: scene.bearer.name }, 'not_found']],
  'registration.list': takesNothing,
  'oidc.metadata': takesNothing,
  'oidc.keys': takesNothing,
  'proof.key': () => [[{ key: CHOSEN }, 'invalid_arguments']],
  attestation: () => [
    [{ nonce: '00', report_data: '00' }, 'invalid_arguments'],
    [{ nonce: CHOSEN }, 'invalid_arguments'],
  ],
  'card.public': () => [
    [{ version: '1.0', origin: PUBLIC_URL }, PUBLIC],
    [{ version: CHOSEN, origin: PUBLIC_URL }, 'invalid_arguments'],
    [{ version: '1.0', origin: PUBLIC_URL, description: CHOSEN }, 'invalid_arguments'],
  ],
  'aid.prove': () => [
    [{ nonce: CHOSEN }, 'invalid_arguments'],
    [{ nonce: `${VERIFIER}\n` }, 'invalid_arguments'],
    [{ nonce: VERIFIER, url: 'https://host.example' }, 'invalid_arguments'],
    [{ nonce: VERIFIER, domain: `gateway.example\n${CHOSEN}` }, 'domain_not_served'],
  ],
  'didcomm.document': takesNothing,
  'didcomm.receive': async () => {
    const { did } = scene.keyholder;
    const { agreeing, gatewayKey, message } = peerOf(newDidKey(), undefined, scene.home.did);
    const call = message(CALL, { tool: 'request_authorization', arguments: swap() }, { from: did });
    const posing = { ...agreeing, id: agreementKeyOf(did).id };
    return [
      [await anoncrypt(call, gatewayKey), 'unauthenticated'],
      [authcrypt(call, agreeing, gatewayKey), 'unauthenticated'],
      [authcrypt(call, posing, gatewayKey), 'message_invalid'],
    ].map(([envelope, code]) => [{ envelope: btoa(JSON.stringify(envelope)) }, code]);
  },
  'oauth.register': () => [
    [{ metadata: { redirect_uris: ['javascript:alert(1)'] } }, 'invalid_redirect_uri'],
  ],
  'oauth.begin': () => {
    const begin = (changes) => ({
      origin: PUBLIC_URL,
      parameters: { ...asked.parameters, ...changes },
    });
    return [
      [begin({ redirect_uri: 'https://host.example/' }), 'invalid_redirect_uri'],
      [begin({ client_id: asked.ticket }), 'invalid_client'],
    ];
  },
  'oauth.collect': () => [[{ ticket: asked.request }, 'invalid_arguments']],
  'oauth.token': () =>
    [asked.request, asked.ticket, asked.client_id].map((sealed) => [
      codeExchange(`tgc_${sealed.slice(4)}`),
      'invalid_grant',
    ]),
  'oauth.surrender': () => [
    [{ parameters: { client_id: asked.client_id, token: scene.bearer.access_key } }, PUBLIC],
  ],
  report_outcome: async () => {
    const report = { decision_id: (await scene.bearer.request()).decision_id, outcome: 'success' };
    const by = async (key, iss = key.did) => ({
      ...report,
      signature: await signJwt(key, REPORT_TYPE, { iss, aud: scene.home.did, ...report }),
    });
    return [
      [report, 'report_refused'],
      [await by(scene.stranger), 'report_refused'],
      [await by(scene.agentKey), 'report_refused'],
      [await by(scene.stranger, scene.home.principal), 'signature_invalid'],
    ];
  },
  'oidc.token': async () => [
    [await signInForm({ client_secret: CHOSEN }), 'invalid_client'],
    [await signInForm({ code_verifier: 'w'.repeat(43) }), 'invalid_grant'],
    [await signInForm({ redirect_uri: 'https://host.example/' }), 'invalid_grant'],
    [await signInForm({ code: CHOSEN }), 'invalid_grant'],
  ],
  'oidc.userinfo': () => [[{ access_token: scene.bearer.access_key }, 'invalid_token']],
  'console.challenge': takesNothing,
  'console.enter': async () => {
    const used = await newCode(scene.home);
    await scene.home.enclave('console.enter', { code: used });
    return [
      [{ code: used }, 'unauthenticated'],
      [{ code: scene.session.secret }, 'unauthenticated'],
      [await scene.passkey.signEntry(scene.home), 'passkey_refused'],
    ];
  },
};

test('every operation that is open to anyone is tried here', () => {
  expect(Object.keys(ATTEMPTS).sort()).toEqual(needing('anyone').sort());
});

test.each(Object.keys(ATTEMPTS))('%s gives a stranger nothing', async (op) => {
  const attempts = await ATTEMPTS[op]();
  expect(attempts).not.toEqual([]);
  for (const [args, expected] of attempts) {
    const before = scene.rows();
    const { result, error } = await scene.send(op, args);
    // OpenID's refusals are results, in the form that its clients read.
    expect(error?.code ?? result.error ?? PUBLIC).toBe(expected);
    expect(scene.rows()).toEqual(before);
  }
});

/** Whether anything in these answers is a signature of exactly this text, by one of these keys. */
function holdsSignature(answers, text, jwks) {
  const words = answers.join(' ').match(/[\w+/-]{86,}/g) ?? [];
  const readings = words.flatMap((word) => [
    Buffer.from(word, 'base64'),
    Buffer.from(word, 'hex'),
    ...(/^z[1-9A-HJ-NP-Za-km-z]{86,88}$/.test(word) ? [base58.decode(word.slice(1))] : []),
  ]);
  const keys = jwks.map((key) => createPublicKey({ key, format: 'jwk' }));
  return readings.some((bytes) =>
    keys.some((key) => verify(null, Buffer.from(text), key, bytes.subarray(-64))),
  );
}

test('no key signs what a caller sends as it stands, wherever it is put', async () => {
  const { home, bearer, other } = scene;
  const auth = { access_key: bearer.access_key };
  for (const [op, args] of [
    ['request_authorization', swap({ params: { text: CHOSEN }, idempotency_key: CHOSEN })],
    ['present_credentials', { authorization_url: signInUrl({ nonce: CHOSEN, state: CHOSEN }) }],
    ['sub_delegate', { to: other.name, actions: ['swap'], targets: ['https://host.example'] }],
  ]) {
    expect((await scene.send(op, args, auth)).error).toBeUndefined();
  }
  const { code } = Object.fromEntries(new URLSearchParams((await signInForm()).form));
  expect((await scene.send('oidc.token', await signInForm({ code }))).result).toHaveProperty(
    'id_token',
  );

  const { keys } = await home.enclave('token.keys');
  const tokenKeys = keys.map(({ key }) => ({ ...jwkOf(home.did), x: key.split('.')[2] }));
  const jwks = [jwkOf(home.did), jwkOf(bearer.did), ...tokenKeys];
  expect(holdsSignature(scene.heard, CHOSEN, jwks)).toBe(false);

  // The search does find a signature where there is one.
  const { checkpoint } = await home.operator('audit.head');
  expect(holdsSignature([checkpoint], `${checkpoint.split('\n\n')[0]}\n`, jwks)).toBe(true);
});
