// What the wallet discloses to an outside verifier, and what policy and people see of it.
import { join } from 'node:path';
import { DcqlPresentationResult, DcqlQuery } from 'dcql';
import { importJWK, jwtVerify } from 'jose';
import { beforeAll, describe, expect, test } from 'vitest';
import { createEthereumKey } from '../../dist/src/signer/key-files.js';
import { issueVariant } from '../../dist/src/signer/variant.js';
import { verifyPresentation } from '../../dist/src/verify/index.js';
import { answer, approvalOf } from '../support/approvals.ts';
import { scratchFolder } from '../support/cli.ts';
import { delegation, newParty, statusEntry, statusList } from '../support/credential-issuers.ts';
import { Home, outcome } from '../support/home.ts';
import {
  delegationQuery,
  ecdsaSdIssuer,
  issueProfile,
  jwkOf,
  ldpQuery,
  PROFILE,
  profileQuery,
  sdJwtLibrary,
  verifiesElsewhere,
} from '../support/presentations.ts';
import { eventually } from '../support/server.ts';
import { egressTo, startVerifier } from '../support/verifier.ts';

const DELEGATION = 'AgentDelegationCredential';
const ONLY = (name) => `agent.name == "${name}" && `;
const rules = [
  { id: 'present', effect: 'allow', actions: ['present', 'swap', 'get_context', 'sub_delegate'] },
  {
    id: 'no-birth',
    effect: 'deny',
    when: `${ONLY('guarded')}"birth_date" in request.params.claims`,
  },
  { id: 'names', effect: 'ask', when: `${ONLY('guarded')}"name" in request.params.claims` },
];

const profiler = newParty();
let home;
let verifier;
let lab;
let wallet;
let agent;
let guarded;

beforeAll(async () => {
  [verifier, lab] = [await startVerifier(), await ecdsaSdIssuer()];
  wallet = await createEthereumKey(join(scratchFolder(), 'wallet.key'));
  const trust = [
    { did: profiler.did, types: [PROFILE, 'AuditCredential'] },
    { did: lab.did, types: ['AuditCredential', 'KycCredential', DELEGATION] },
    { did: wallet.did, types: [DELEGATION] },
  ];
  const egress = egressTo(verifier);
  const credentials = { status_max_age: '1s' };
  const config = { trust, egress, credentials, public_url: 'https://gateway.example' };
  home = await Home.create({ policy: { rules }, config });
  [agent, guarded] = [await home.agent(), await home.agent({}, { name: 'guarded' })];
  await add(await issueProfile(profiler, agent.did));
  await add(await issueProfile(profiler, guarded.did, { sub: 'member-41' }));
});

const add = (credential) => home.operator('credential.add', { credential });

async function present(who, query, options = {}, args = {}) {
  const asked = await verifier.ask(Array.isArray(query) ? { credentials: query } : query, options);
  const again = (more) =>
    who.call('present_credentials', { authorization_url: asked.url, ...args, ...more });
  return { ...asked, again, result: await again() };
}

async function profileIn(asked) {
  const [presentation] = (await asked.token()).profile;
  const options = { keyBindingNonce: asked.nonce, expectedKeyBindingAudience: asked.audience };
  const { payload } = await sdJwtLibrary(profiler).verify(presentation, options);
  const { iss: _iss, sub: _sub, vct: _vct, cnf: _cnf, exp, ...claims } = payload;
  expect(exp).toBeGreaterThan(Date.now() / 1000);
  return claims;
}

describe('SD-JWT VC', () => {
  test.each(['direct_post', 'direct_post.jwt'])('another library accepts %s', async (mode) => {
    const query = { credentials: [profileQuery(['over_18', ['address', 'locality']])] };
    const asked = await present(agent, query, { response_mode: mode });
    expect(asked.result).toMatchObject({
      decision: 'allow',
      delivery: { state: 'accepted', status: 200 },
      disclosed: [{ claims: ['address', 'over_18'] }],
    });
    const fields = mode === 'direct_post' ? ['vp_token', 'state'] : ['response'];
    expect(Object.keys(asked.posted()[0])).toEqual(fields);

    const claims = await profileIn(asked);
    expect(claims).toEqual({ over_18: true, address: { locality: 'Lyon' } });
    const shown = { credential_format: 'dc+sd-jwt', vct: PROFILE, claims };
    const judged = DcqlPresentationResult.fromDcqlPresentation(
      { profile: [{ ...shown, cryptographic_holder_binding: true }] },
      { dcqlQuery: DcqlQuery.parse(query) },
    );
    expect(judged.can_be_satisfied).toBe(true);
  });

  const claim = (id, more) => ({ id, path: [id], ...more });
  const three = [claim('address'), claim('over_18'), claim('birth_date')];

  test.each([
    ['no claims', { claims: undefined }, {}],
    ['one element', { claims: [{ path: ['languages', 1] }] }, { languages: ['de'] }],
    ['a value', { claims: [{ path: ['languages', null], values: ['fr'] }] }, { languages: ['fr'] }],
    [
      'the least claim set, and of equals the first',
      { claims: three, claim_sets: [['address'], ['over_18'], ['birth_date']] },
      { over_18: true },
    ],
    [
      'a claim set that is held',
      { claims: [claim('height'), claim('name')], claim_sets: [['height'], ['name']] },
      { name: 'Courier 7' },
    ],
  ])('it discloses %s', async (_, more, expected) => {
    expect(await profileIn(await present(agent, [profileQuery([], more)]))).toEqual(expected);
  });

  test('of credential sets it answers the least option, and none that is optional', async () => {
    const credentials = [
      { ...profileQuery(['address', 'name']), id: 'much' },
      profileQuery(['over_18']),
      ldpQuery('grant', DELEGATION, []),
    ];
    const sets = [{ options: [['much'], ['profile']] }, { options: [['grant']], required: false }];
    const asked = await present(agent, { credentials, credential_sets: sets });
    expect(Object.keys(await asked.token())).toEqual(['profile']);
  });

  test.each([
    ['a missing claim', [profileQuery(['height'])]],
    ['another value', [profileQuery([], { claims: [claim('over_18', { values: [false] })] })]],
    ['another type', [profileQuery(['name'], { meta: { vct_values: ['other'] } })]],
    ['one of two', [profileQuery(['name']), ldpQuery('other', 'UnheldCredential', [])]],
    ['an authority', [profileQuery(['name'], { trusted_authorities: [{ type: 'aki' }] })]],
    [
      'another algorithm',
      [profileQuery(['name'])],
      { metadata: { vp_formats_supported: { 'dc+sd-jwt': { 'kb-jwt_alg_values': ['ES256'] } } } },
    ],
  ])('for %s it sends nothing', async (_, query, options) => {
    const asked = await present(agent, query, options);
    expect(outcome(asked.result)).toBe('deny: query_unsatisfied');
    expect(asked.posted()).toEqual([]);
  });
});

describe('Data Integrity', () => {
  test.each([
    [{ proof_type_values: ['Ed25519Signature2020'] }, true, 'deny: query_unsatisfied'],
    [{ cryptosuite_values: ['ecdsa-sd-2023'] }, true, 'deny: query_unsatisfied'],
    [{ cryptosuite_values: ['ecdsa-sd-2023'] }, false, 'allow'],
    [{ cryptosuite_values: ['ecdsa-sd-2023', 'eddsa-jcs-2022'] }, true, 'allow'],
  ])(
    "%j covers the presentation's proof too (appendix B.1.3.2): bound %s",
    async (ldp, isBound, expected) => {
      const holder = await home.agent();
      await add(await lab.issue('AuditCredential', { id: holder.did, level: 'gold' }));
      const query = ldpQuery('audit', 'AuditCredential', ['level'], {
        require_cryptographic_holder_binding: isBound,
      });
      const metadata = { vp_formats_supported: { ldp_vc: ldp } };
      expect(outcome((await present(holder, [query], { metadata })).result)).toBe(expected);
    },
  );

  test('ecdsa-sd-2023 shows the claims asked for, with the expiry', async () => {
    const subject = { id: agent.did, level: 'gold', findings: { high: 0, low: 3 }, fee: 900 };
    const added = await add(await lab.issue('AuditCredential', subject));
    expect(added.for_presenting).toBe(true);
    const asked = await present(agent, [
      ldpQuery('audit', 'AuditCredential', ['level', ['findings', 'high']]),
    ]);

    const [presentation] = (await asked.token()).audit;
    expect(await verifiesElsewhere(presentation, asked.nonce, asked.audience)).toBe(true);
    const [{ credentialSubject, validUntil }] = presentation.verifiableCredential;
    expect(credentialSubject).toEqual({ id: agent.did, level: 'gold', findings: { high: 0 } });
    expect(validUntil).toBe('2099-01-01T00:00:00Z');
    const [, disclosure] = await home.records();
    expect(disclosure.details.credentials[0].paths).toEqual(['findings.high', 'level']);
    // Its holder could have cut a claim out, so nothing here rests on it.
    const reading = await agent.call('get_context', { name: 'level' });
    expect(outcome(reading)).toBe('deny: context_not_found');
  });

  test('a credential that its issuer has revoked is no longer presented', async () => {
    const [holder, url, revoked] = [await home.agent(), `${verifier.origin}/status`, []];
    const list = () => profiler.jcs(statusList(profiler.did, url, revoked));
    verifier.routes.set('/status', async () => [200, await list()]);
    const members = {
      type: ['VerifiableCredential', 'AuditCredential'],
      validUntil: undefined,
      credentialSubject: { id: holder.did, level: 'gold' },
      credentialStatus: statusEntry(url, 3),
    };
    await add(await profiler.jcs(delegation(profiler.did, members)));
    const asked = await present(holder, [ldpQuery('audit', 'AuditCredential', ['level'])]);
    expect(outcome(asked.result)).toBe('allow');

    revoked.push(3);
    await eventually(async () => outcome(await asked.again())).toBe('deny: query_unsatisfied');
  });

  test("the principal's credential goes only unbound, and only where that is asked", async () => {
    await add(await lab.issue('KycCredential', { id: home.principal, country: 'FR', tax: '1' }));
    const bound = await present(agent, [ldpQuery('kyc', 'KycCredential', ['country'])]);
    expect(outcome(bound.result)).toBe('deny: query_unsatisfied');

    const unbound = { require_cryptographic_holder_binding: false };
    const asked = await present(agent, [ldpQuery('kyc', 'KycCredential', ['country'], unbound)]);
    const token = await asked.token();
    expect(JSON.stringify(token)).not.toContain(agent.did);
    const issuers = [{ did: lab.did, types: ['KycCredential'] }];
    const { kyc } = await verifyPresentation(token, { ...asked, issuers });
    expect(kyc).toMatchObject([{ isBound: false, isPartial: true }]);
    expect(kyc[0].claims).toEqual({ country: 'FR' });
  });

  test('delegate issues a bbs-2023 variant, which shows a part and is revoked with it', async () => {
    const trader = await home.agent(null);
    const flags = '--actions present,swap --max-usd 500 --expires 1d --format bbs-2023 --id g1';
    const run = await home.cli(['delegate', '--agent', trader.name, ...flags.split(' '), '--json']);
    const { credential, variant_issuer: variantIssuer } = JSON.parse(run.stdout);
    expect(outcome(await trader.request())).toBe('allow');

    const swaps = { path: ['credentialSubject', 'actions', null], values: ['swap'] };
    const asked = await present(trader, [ldpQuery('grant', DELEGATION, [], { claims: [swaps] })]);
    const [presentation] = (await asked.token()).grant;
    expect(await verifiesElsewhere(presentation, asked.nonce, asked.audience)).toBe(true);
    const [derived] = presentation.verifiableCredential;
    expect(derived.credentialSubject).toEqual({ id: trader.did, actions: ['swap'] });
    expect(derived).toMatchObject({
      issuer: variantIssuer,
      validUntil: credential.validUntil,
      credentialStatus: credential.credentialStatus,
      proof: { cryptosuite: 'bbs-2023' },
    });

    const jcsOnly = {
      vp_formats_supported: { ldp_vc: { cryptosuite_values: ['eddsa-jcs-2022'] } },
    };
    const whole = await present(trader, delegationQuery('actions'), { metadata: jcsOnly });
    expect(whole.result.disclosed).toEqual([
      { credential_id: 'g1', claims: ['actions', 'maxUsd'] },
    ]);

    const inspect = () => agent.call('verify_credential', { credential: derived });
    expect((await inspect()).valid).toBe(true);
    await home.operator('credential.revoke', { id: 'g1' });
    expect((await inspect()).errors).toMatchObject([{ code: 'revoked' }]);
    expect(outcome(await asked.again())).toBe('deny: delegation_revoked');
  });

  test("an Ethereum principal's delegation goes as a JWT, and no other principal's goes", async () => {
    const servant = await home.agent({ actions: ['swap'], maxUsd: 7 });
    await home.delegate(servant, { actions: ['present'] }, { key: wallet });
    // The presentation around it is signed with EdDSA (appendix B.1.3.1).
    const metadata = {
      vp_formats_supported: { jwt_vc_json: { alg_values: ['ES256K', 'ES256K-R'] } },
    };
    const unreadable = await present(servant, undefined, { scope: 'delegation', metadata });
    expect(outcome(unreadable.result)).toBe('deny: query_unsatisfied');

    const asked = await present(servant, undefined, { scope: 'delegation' });
    const token = JSON.parse(asked.posted()[0].vp_token);
    const key = await importJWK(jwkOf(servant.did), 'EdDSA');
    const { payload } = await jwtVerify(token.delegation[0], key, { audience: asked.audience });
    expect(payload.nonce).toBe(asked.nonce);
    const issuers = [{ did: wallet.did, types: [DELEGATION] }];
    const checked = await verifyPresentation(token, { ...asked, query: 'delegation', issuers });
    expect(checked.delegation).toMatchObject([{ format: 'jwt_vc_json', subject: servant.did }]);

    const other = await present(servant, delegationQuery('maxUsd'));
    expect(outcome(other.result)).toBe('deny: query_unsatisfied');
  });
});

describe('what is not stored', () => {
  const refusal = (words) => ({
    code: 'credential_refused',
    message: expect.stringMatching(words),
  });

  test('a credential whose expiry or status could be withheld', async () => {
    const loose = await lab.issue('AuditCredential', { id: agent.did, level: 'x' }, ['/issuer']);
    await expect(add(loose)).rejects.toMatchObject(refusal('could withhold its validUntil'));
    const status = { status_list: { idx: 0, uri: 'https://issuer.example/status' } };
    const hidden = await issueProfile(
      profiler,
      agent.did,
      { status },
      { status: { _sd: ['status_list'] } },
    );
    const cut = `${hidden.split('~')[0]}~`;
    await expect(add(cut)).rejects.toMatchObject(refusal('"status" must not be selectively'));
  });

  test('a base proof that does not cover what the credential says', async () => {
    const credential = await lab.issue('AuditCredential', { id: agent.did, level: 'tin' });
    credential.credentialSubject.level = 'gold';
    await expect(add(credential)).rejects.toMatchObject(refusal('does not verify'));
  });

  test('a delegation from which a limit could have been cut, whoever brings it', async () => {
    const credential = await lab.issue(DELEGATION, { id: agent.did, actions: ['swap'] });
    await expect(add(credential)).rejects.toMatchObject(refusal('counts only whole'));
    expect(outcome(await agent.request({ credential }))).toBe('deny: delegation_invalid');
  });

  test('a second variant, which would put another issuer in the place of the first', async () => {
    const original = await home.delegate(await home.agent(null), {});
    await add(await issueVariant(home.principalKey, original));
    await expect(add(await issueVariant(wallet, original))).rejects.toMatchObject(
      refusal('another variant already'),
    );
  });

  test('a base proof over something else', async () => {
    const credential = await lab.issue('KycCredential', { id: agent.did, country: 'FR' });
    credential.credentialSubject.country = 'DE';
    await expect(add(credential)).rejects.toMatchObject(refusal('signature'));
  });

  test('a variant that says more than its original', async () => {
    const original = await home.delegate(await home.agent(null), { maxUsd: 1 });
    original.credentialSubject.maxUsd = '1000';
    const variant = await issueVariant(home.principalKey, original);
    await expect(add(variant)).rejects.toMatchObject(refusal('counts only whole'));
  });
});

describe('policy', () => {
  test('it sees the claims, and can steer to another claim set', async () => {
    const denied = await present(guarded, [profileQuery(['birth_date'])]);
    expect(denied.result.reasons).toMatchObject([{ code: 'denied_by_rule', rule: 'no-birth' }]);
    expect(denied.posted()).toEqual([]);

    const claims = ['birth_date', 'address'].map((id) => ({ id, path: [id] }));
    const either = profileQuery([], { claims, claim_sets: [['birth_date'], ['address']] });
    expect(Object.keys(await profileIn(await present(guarded, [either])))).toEqual(['address']);
  });

  test('a right and a wrong guess at a forbidden value are denied alike', async () => {
    for (const guess of ['1990-04-01', '1990-04-02']) {
      const claims = [{ path: ['birth_date'], values: [guess] }];
      const { result } = await present(guarded, [profileQuery([], { claims })]);
      expect(outcome(result)).toBe('deny: denied_by_rule');
    }
  });

  const wrong = { id: 'wrong', path: ['over_18'], values: [false] };
  const open = { id: 'open', path: ['address'] };
  const crowd = Array(8).fill(['guess']);

  test.each([
    ['birth_date', '1990-04-01', [['guess'], ['wrong']]],
    ['birth_date', '1990-04-01', [...crowd, ['open']]],
    ['name', 'Courier 7', [['guess'], ['wrong']]],
    ['name', 'Courier 7', [...crowd, ['open']]],
  ])('other claim sets do not give away a guess at %s (%#)', async (name, right, sets) => {
    const outcomes = [];
    for (const guess of [right, 'another']) {
      const claims = [{ id: 'guess', path: [name], values: [guess] }, wrong, open];
      const { result } = await present(guarded, [profileQuery([], { claims, claim_sets: sets })]);
      outcomes.push(outcome(result));
    }
    expect(outcomes[0]).toBe(outcomes[1]);
  });

  test('of credentials that differ in a value, the person is asked about the one that fits', async () => {
    const credential = await issueProfile(profiler, guarded.did, { name: 'Spare' });
    const { credential_id: id } = await add(credential);
    for (const name of ['Spare', 'Courier 7']) {
      const claims = [{ path: ['name'], values: [name] }];
      const asked = await present(guarded, [profileQuery([], { claims })]);
      expect(outcome(await asked.again(await answer(home, asked.result)))).toBe('allow');
      expect(await profileIn(asked)).toEqual({ name });
    }
    await home.operator('credential.revoke', { id });
  });

  test('it sees a claim that is named id', async () => {
    const holder = await home.agent();
    const id = { country: 'FR', passport: '12AB' };
    await add(await issueProfile(profiler, holder.did, { id }, { id: { _sd: ['passport'] } }));
    const { result } = await present(holder, [profileQuery([['id', 'passport']])]);
    expect(result.disclosed).toMatchObject([{ claims: ['id'] }]);
  });

  test('a person sees verifier and claims, and approves those alone', async () => {
    const asked = await present(guarded, [profileQuery(['name'])]);
    expect(outcome(asked.result)).toBe('pending: approval_required');
    expect(asked.posted()).toEqual([]);
    expect((await approvalOf(home, asked.result)).request).toMatchObject({
      target: `${verifier.origin}/`,
      params: { verifier: asked.audience, claims: ['name'], identifies_agent: true },
    });

    const approval = await answer(home, asked.result);
    const same = { client_id: asked.audience, response_uri: asked.audience.replace(/^.*?:/, '') };
    const more = await present(guarded, [profileQuery(['name', 'over_18'])], same, approval);
    expect(outcome(more.result)).toBe('deny: approval_mismatch');
    expect(outcome(await asked.again(approval))).toBe('allow');
    expect(await profileIn(asked)).toEqual({ name: 'Courier 7' });
  });

  test('the tool is listed once a rule names it', async () => {
    expect((await agent.call('tools.list')).tools).toContain('present_credentials');
    const plain = await (await Home.create()).agent();
    expect((await plain.call('tools.list')).tools).not.toContain('present_credentials');
  });
});

test('a link that was passed on is offered only when it is acted under', async () => {
  const [lead, helper] = [await home.agent({ depth: 1 }), await home.agent({ maxUsd: 9 })];
  const link = await lead.call('sub_delegate', { to: helper.name, actions: ['present'] });
  const claims = [{ path: ['issuer'], values: [lead.did] }];
  const query = [ldpQuery('grant', DELEGATION, [], { claims })];
  expect(outcome((await present(helper, query)).result)).toBe('deny: query_unsatisfied');
  const named = await present(helper, query, {}, { credential_id: link.credential_id });
  expect(outcome(named.result)).toBe('allow');
});

describe('delivery', () => {
  const query = { credentials: [profileQuery(['name'])] };
  const send = ({ url }, more) =>
    agent.call('present_credentials', { authorization_url: url, ...more });

  test('the record comes before the post, and a retry posts nothing', async () => {
    const asked = await verifier.ask(query);
    let before;
    asked.answerWith(async () => {
      before = await home.records({ limit: 2 });
      return [200, { redirect_uri: 'https://verifier.example/done' }];
    });
    const result = await send(asked, { idempotency_key: 'once' });
    expect(before).toMatchObject([{ details: { event: 'disclosed' } }, { decision: 'allow' }]);
    expect(result.redirect_to).toBe('https://verifier.example/done');
    const records = await home.records();
    expect(records[0].details).toMatchObject({ event: 'posted', state: 'accepted', status: 200 });
    expect(JSON.stringify(records)).not.toContain('Courier');

    expect(await send(asked, { idempotency_key: 'once' })).toEqual(result);
    expect(asked.posted()).toHaveLength(1);
  });

  test("a verifier's refusal or silence, and an address that egress refuses, are reported", async () => {
    const asked = await verifier.ask(query);
    asked.answerWith(() => [400, { error: 'invalid_request', error_description: 'Courier 7' }]);
    expect((await send(asked)).delivery).toEqual({
      state: 'refused',
      status: 400,
      message: 'The verifier did not accept the response (invalid_request).',
    });

    asked.answerWith(({ socket }) => void socket.destroy());
    expect((await send(asked)).delivery.state).toBe('failed');

    const unlisted = await (await startVerifier()).ask(query);
    expect(outcome(await send(unlisted))).toBe('deny: egress_refused');
    expect(unlisted.posted()).toEqual([]);
  });
});
