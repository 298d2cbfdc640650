// These tests are a host that holds the operator's sign-in, and tries to gain authority with it.
import { beforeAll, expect, test } from 'vitest';
import { operations } from '../../enclave/operations.ts';
import { operationArguments } from '../../protocol/operations.ts';
import { ASK_ALWAYS, approvalOf, asPrincipal } from '../support/approvals.ts';
import { addPrincipal, SoftPasskey, signIn } from '../support/console.ts';
import { Home, outcome, swap } from '../support/home.ts';

const needing = (...callers) =>
  Object.keys(operations).filter((op) => callers.includes(operations[op].caller));
const actionsOf = (op) => operationArguments[op].options.map(({ shape }) => shape.action.value);
let home, agent, session, passkey, strangers;

beforeAll(async () => {
  home = await Home.create({ policy: ASK_ALWAYS });
  const other = addPrincipal(home);
  agent = await home.agent();
  session = await signIn(home);
  passkey = await SoftPasskey.enrolled(home);
  strangers = await SoftPasskey.enrolled(home, other);
});

test('this is all that a sign-in can ask for', () => {
  expect(needing('console')).toEqual([
    'console.read',
    'console.rehearse',
    'console.narrow',
    'console.widen',
    'passkey.offer',
    'directory.test',
  ]);
  expect(actionsOf('console.narrow')).toEqual([
    'freeze',
    'revoke_agent',
    'revoke_delegation',
    'deny',
    'remove_passkey',
    'deny_client',
    'sign_out',
  ]);
  expect(actionsOf('console.widen')).toEqual(['approve', 'admit_client', 'unfreeze']);
});

test('a dry run releases, charges and records nothing', async () => {
  const giver = await home.agent({ depth: 1 });
  const before = await home.records();
  const rehearse = (tool, args) =>
    session.call('console.rehearse', { agent: giver.name, tool, arguments: args });

  const { result } = await rehearse('request_authorization', swap());
  expect(Object.keys(result)).toEqual(['decision', 'decision_id', 'reasons', 'rules', 'budgets']);
  expect(await approvalOf(home, result)).toBeUndefined();
  const passed = await rehearse('sub_delegate', { to: agent.name, actions: ['swap'] });
  const credentials = JSON.stringify(await home.operator('credential.list'));
  expect(credentials).not.toContain(passed.result.credential_id);
  await expect(rehearse('agent.add', { name: 'x' })).rejects.toThrow('There is no tool');
  expect(await home.records()).toEqual(before);
});

test("only the principal's enrolled passkey, over that very request, approves", async () => {
  const [pending, another] = [await agent.request(), await agent.request({ value_usd: 1 })];
  const { decision_id: id, request_hash: hash } = await approvalOf(home, pending);
  const approve = (assertion) => session.widen('approve', { decision_id: id, assertion });
  const hosts = await SoftPasskey.offered(session);
  const NOT_SIGNED = 'did not sign this very action';

  await expect(approve(undefined)).rejects.toThrow('assertion: It is required');
  for (const [assertion, why] of [
    [hosts.sign(hash), 'not enrolled'],
    [{ ...hosts.sign(hash), id: passkey.credential.id }, NOT_SIGNED],
    [strangers.sign(hash), 'not of the principal who was asked'],
    [passkey.sign((await approvalOf(home, another)).request_hash), NOT_SIGNED],
    [(await passkey.signEntry(home)).assertion, NOT_SIGNED],
    [passkey.sign(hash, { flags: 1 }), NOT_SIGNED],
    [passkey.sign(hash, { origin: 'http://localhost:3000' }), NOT_SIGNED],
    [passkey.sign(hash, { rpId: 'other.example' }), NOT_SIGNED],
  ]) {
    const message = expect.stringContaining(why);
    await expect(approve(assertion)).rejects.toMatchObject({ code: 'passkey_refused', message });
  }
  expect((await approvalOf(home, pending)).state).toBe('pending');

  const assertion = passkey.sign(hash);
  await approve(assertion);
  expect(outcome(await agent.request({ decision_id: id }))).toBe('allow');
  await expect(approve(assertion)).rejects.toMatchObject({ code: 'approval_closed' });
});

test('a signature of one code enrols no other credential', async () => {
  const genuine = await SoftPasskey.offered(session);
  const swapped = {
    ...new SoftPasskey(genuine.credential.origin).credential,
    id: genuine.credential.id,
  };
  const notAKey = { ...swapped, public_key: 'AAAA', name: 'Phone' };
  await expect(session.call('passkey.offer', notAKey)).rejects.toThrow('not a sound one');
  await session.call('passkey.offer', { ...swapped, name: 'Phone' });
  await expect(asPrincipal(home, 'passkey.enrol', { code: genuine.code })).rejects.toThrow(
    'No new passkey has the code',
  );
  expect(await home.operator('passkey.list')).toHaveLength(2);
});

test('a freeze is lifted by a passkey that is entitled to it, once', async () => {
  const freeze = async (whose) => {
    await whose.narrow('freeze');
    return (await session.read('session')).freezes.at(-1);
  };
  const lift = ({ id }, assertion) => session.widen('unfreeze', { id, assertion });
  const NOT_ENTITLED = "only its own principal's freezes";

  const principals = await freeze(await signIn(home, home.principal));
  await expect(lift(principals, strangers.sign(principals.challenge))).rejects.toThrow(
    NOT_ENTITLED,
  );
  await lift(principals, passkey.sign(principals.challenge));

  const first = await freeze(session);
  const withheld = passkey.sign(first.challenge);
  await expect(lift(first, withheld)).rejects.toThrow(NOT_ENTITLED);
  await home.operator('passkey.entrust', { code: passkey.code });
  const second = await freeze(session);
  await expect(lift(first, withheld)).rejects.toThrow('has been lifted, or made anew');
  await expect(lift(second, withheld)).rejects.toThrow('did not sign this very action');
  expect(outcome(await agent.request())).toBe('deny: frozen');

  await lift(second, passkey.sign(second.challenge));
  expect((await agent.request()).decision).toBe('pending');
});
