import { join } from 'node:path';
import { expect, test } from 'vitest';
import { issueCredential } from '../../dist/src/signer/issue.js';
import { scratchFolder } from '../support/cli.ts';
import { addPrincipal, SoftPasskey, signIn } from '../support/console.ts';
import { Home, outcome } from '../support/home.ts';

const home = await Home.create();
const other = addPrincipal(home);

test('a sign-in revokes no credential but a delegation, since any other may restrict', async () => {
  const [agent, session] = [await home.agent(), await signIn(home)];
  const allow = async (maxUsd) => {
    const claims = { budgets: [{ window: 'day', maxUsd }] };
    const draft = { type: 'AgentPaymentCredential', subject: agent.did, claims };
    const credential = await issueCredential(home.principalKey, draft);
    return (await home.operator('credential.add', { credential })).credential_id;
  };
  const [tight] = [await allow('5'), await allow('5000')];
  const revoke = (id) => session.narrow('revoke_delegation', { agent: agent.name, id });

  await expect(revoke(tight)).rejects.toThrow('holds no delegation');
  expect((await agent.call('get_context')).budgets.map(({ id }) => id)).toContain(tight);
  await revoke(agent.credentialId);
  expect(outcome(await agent.request())).toBe('deny: delegation_revoked');
});

test("a principal's sign-in is no way to lift another's freeze in its own name", async () => {
  const passkey = await SoftPasskey.enrolled(home);
  const [own, others] = [await signIn(home, home.principal), await signIn(home, other.did)];
  await own.narrow('freeze');
  const [{ id, challenge }] = (await own.read('session')).freezes;
  const lifting = { id, assertion: passkey.sign(challenge) };

  await expect(others.widen('unfreeze', lifting)).rejects.toMatchObject({ code: 'not_found' });
  await own.widen('unfreeze', lifting);
});

test('what lifted a freeze does not lift it again after a restore', async () => {
  const [agent, passkey] = [await home.agent(), await SoftPasskey.enrolled(home)];
  const session = await signIn(home, home.principal);
  await session.narrow('freeze', { agent: agent.name });
  const backup = join(scratchFolder(), 'backup');
  await home.cli(['backup', backup]);
  const { id, challenge } = (await session.read('session')).freezes.at(-1);
  const lifting = { id, assertion: passkey.sign(challenge) };
  await session.widen('unfreeze', lifting);

  expect((await home.cli(['restore', backup])).code).toBe(0);
  await expect((await signIn(home)).widen('unfreeze', lifting)).rejects.toThrow('made anew');
  expect(outcome(await agent.request())).toBe('deny: frozen');
});
