import { ListTasksRequest } from '@a2a-js/sdk';
import { beforeAll, describe, expect, test } from 'vitest';
import { signRequest } from '../../src/signer/signer.ts';
import { ASK_ALWAYS, answer, approvalOf } from '../support/approvals.ts';
import { asGateway, DATABASES, homeOn, tamper } from '../support/databases.ts';
import { AUDIENCE, outcome, swap } from '../support/home.ts';
import { issue, newKey } from '../support/issuers.ts';
import { budgetsLeft } from '../support/payments.ts';
import { bearer, claimsOf, eventually, serve } from '../support/server.ts';
import {
  A2A_ON,
  calling,
  connect,
  DIALECTS,
  detailsOf,
  message,
  partOf,
  payloadsOf,
  resultOf,
  stateOf,
} from './support.ts';

const issuer = newKey();
const BUDGET = { budgets: [{ window: '24h', maxUsd: 2000 }] };
const refusal = (name) => ({ name: `${name}Error` });

describe.each(DATABASES)('on %s', (database) => {
  let home, server;

  beforeAll(async () => {
    const config = { ...A2A_ON, trust: [{ did: issuer.did, types: ['KycCredential'] }] };
    home = await homeOn(database, { policy: ASK_ALWAYS, config });
    server = await serve(home);
  });

  /** A new agent, with a request for $500 that waits for its person. */
  async function waiting(...dialect) {
    const agent = await home.agent(BUDGET);
    const client = await connect(server.url, agent, ...dialect);
    const ask = (changes, members) =>
      client.sendMessage(calling('request_authorization', swap(changes), members));
    const task = await ask();
    return {
      agent,
      client,
      task,
      ask,
      get: () => client.getTask({ id: task.id }),
      reply: (verdict) => answer(home, detailsOf(task), verdict),
      left: async () => (await budgetsLeft(agent))[agent.credentialId],
    };
  }

  describe.each(database === 'SQLite' ? DIALECTS : DIALECTS.slice(0, 1))(
    '%s over %s',
    (...dialect) => {
      test('a task completes when the person approves, and is charged once', async () => {
        const { client, task, ask, get, reply, left } = await waiting(...dialect);
        expect(stateOf(task)).toBe('AUTH_REQUIRED');
        expect(detailsOf(task)).toMatchObject({ decision: 'pending', decision_id: task.id });
        expect((await ask()).id).toBe(task.id);
        expect([stateOf(await get()), await left()]).toEqual(['AUTH_REQUIRED', '2000']);

        await reply();
        const done = await get();
        expect(stateOf(done)).toBe('COMPLETED');
        expect(await get()).toEqual(done);
        expect(await left()).toBe('1500');
        expect((await server.redeem(resultOf(done).token, AUDIENCE)).status).toBe(200);

        const { id } = task;
        await expect(client.cancelTask({ id })).rejects.toMatchObject(refusal('TaskNotCancelable'));
        const over = refusal('UnsupportedOperation');
        await expect(payloadsOf(client.resubscribeTask({ id }))).rejects.toMatchObject(over);
        await expect(ask({}, { taskId: id })).rejects.toMatchObject(over);
      });

      test('a stream and a subscription both wait for the answer', async () => {
        const { client, task, reply, left } = await waiting(...dialect);
        const streams = [
          client.sendMessageStream(calling('request_authorization', swap())),
          client.resubscribeTask({ id: task.id }),
        ];
        for (const stream of streams) {
          expect(stateOf((await stream.next()).value.payload.value)).toBe('AUTH_REQUIRED');
        }
        await reply();
        const endings = (await Promise.all(streams.map(payloadsOf))).map((all) => all.slice(-2));
        const [{ value: delivery }, { value: update }] = endings[0];
        expect(stateOf(update)).toBe('COMPLETED');
        expect(claimsOf(partOf(delivery.artifact).token).max_usd).toBe('500');
        expect(endings[1]).toEqual(endings[0]);
        expect(await left()).toBe('1500');
      });

      test('canceling takes the question back', async () => {
        const { agent, client, task, get, reply } = await waiting(...dialect);
        expect(stateOf(await client.cancelTask({ id: task.id }))).toBe('CANCELED');
        expect(stateOf(await get())).toBe('CANCELED');
        await expect(reply()).rejects.toThrow('the request is withdrawn');
        expect(outcome(await agent.request({ decision_id: task.id }))).toBe(
          'deny: approval_withdrawn',
        );
      });
    },
  );

  test('another replica completes it, after the first was killed', async () => {
    const [first, agent] = await Promise.all([serve(home), home.agent()]);
    const client = await connect(first.url, agent);
    const task = await client.sendMessage(calling('request_authorization', swap()));
    await first.stop('SIGKILL');
    await answer(home, detailsOf(task));
    const done = await (await connect(server.url, agent)).getTask({ id: task.id });
    expect([done.contextId, outcome(resultOf(done))]).toEqual([task.contextId, 'allow']);
  });

  test('polls that race, in two enclaves, make one grant', async () => {
    const { agent, task, get, reply, left } = await waiting();
    await reply();
    const collect = () => agent.call('task.collect', { id: task.id });
    await Promise.all([get, collect, get, collect, get, collect].map((poll) => poll()));
    expect(resultOf(await get()).token).toBe((await collect()).result.token);
    expect(await home.records({ agent: agent.name, decision: 'allow' })).toMatchObject([
      { approval: task.id },
    ]);
    expect(await left()).toBe('1500');
  });

  test('a crash between the grant and its keeping loses no token', async () => {
    const { agent, task, get, reply, left } = await waiting();
    const granted = await agent.request({
      ...(await reply()),
      idempotency_key: `approved ${task.id}`,
    });
    const hold = (until) =>
      asGateway(home, 'tasks', 'update', { id: task.id }, { state: 'running', held_until: until });
    await hold(Date.now() + 3_600_000);
    expect(stateOf(await get())).toBe('WORKING');
    await hold(0);
    expect([resultOf(await get()), await left()]).toEqual([granted, '1500']);
  });

  test('a tool with no idempotency key keeps its result too', async () => {
    const { client } = await waiting();
    const credential = await issue(issuer, 'KycCredential', { id: home.principal, country: 'DE' });
    await home.operator('credential.add', { credential });
    const task = await client.sendMessage(calling('get_context', { name: 'country' }));
    await answer(home, detailsOf(task));
    const read = async () => resultOf(await client.getTask({ id: task.id })).data.value;
    expect([await read(), await read()]).toEqual(['DE', 'DE']);
  });

  test('another agent cannot see, complete, cancel or adopt it', async () => {
    const [{ task, get, reply }, other] = await Promise.all([waiting(), waiting()]);
    const { id } = task;
    await reply();
    for (const attempt of [
      () => other.client.getTask({ id }),
      () => other.client.cancelTask({ id }),
      () => payloadsOf(other.client.resubscribeTask({ id })),
      () => other.ask({}, { taskId: id }),
    ]) {
      await expect(attempt()).rejects.toMatchObject(refusal('TaskNotFound'));
    }
    const adoption = { tool: 'request_authorization', decision_id: id, context_id: 'mine' };
    await expect(other.agent.call('task.open', adoption)).rejects.toThrow('No request of yours');
    expect(await other.agent.call('task.list')).toMatchObject([{ id: other.task.id }]);
    expect(stateOf(await get())).toBe('COMPLETED');
  });

  test('a host that swaps the stored call gets a denial', async () => {
    const { agent, task, get, reply } = await waiting();
    const call = { tool: 'request_authorization', arguments: swap({ value_usd: 900 }) };
    await agent.call('task.open', { ...call, decision_id: task.id, context_id: 'any' });
    await reply();
    expect(outcome(detailsOf(await get()))).toBe('deny: approval_mismatch');
  });

  test('a host cannot pile up tasks on one approval', async () => {
    const { agent, task, reply } = await waiting();
    await reply();
    const unusable = { tool: 'request_authorization', decision_id: task.id, context_id: 'any' };
    for (let count = 0; count < 8; count++) {
      const { id } = await agent.call('task.open', unusable);
      expect((await agent.call('task.collect', { id })).state).toBe('failed');
    }
    await expect(agent.call('task.open', unusable)).rejects.toThrow('has had 8 tasks');
  });

  test('listing and watching do not open the requests, which may be large', async () => {
    const { agent, client, task, ask } = await waiting();
    await client.cancelTask(await ask({ value_usd: 1 }));
    const spoil = 'UPDATE approvals SET sealed_request = ? WHERE agent = ?';
    await tamper(home, spoil, Buffer.alloc(64), agent.did);
    const states = (await agent.call('task.list')).map(({ state }) => state);
    expect(states).toEqual(['canceled', 'waiting']);
    expect((await agent.call('task.check', { id: task.id })).state).toBe('waiting');
  });

  test('a subscription that comes after the yes has the result at once', async () => {
    const { client, task, reply } = await waiting();
    await reply();
    const [{ value }, ...more] = await payloadsOf(client.resubscribeTask({ id: task.id }));
    expect([stateOf(value), outcome(resultOf(value)), more]).toEqual(['COMPLETED', 'allow', []]);
  });

  test('a no rejects it, also after a yes', async () => {
    const { get, reply } = await waiting();
    await reply();
    await reply('deny');
    const task = await get();
    expect([stateOf(task), resultOf(task)]).toEqual(['REJECTED', undefined]);
    expect(partOf(task.status.message, 'text')).toContain('said no');
  });

  test.each([
    ['before', 'REJECTED'],
    ['after', 'COMPLETED'],
  ])('a delegation revoked %s completion releases nothing', async (when, state) => {
    const { agent, get, reply } = await waiting();
    await reply();
    if (when === 'after') expect(resultOf(await get()).decision).toBe('allow');
    await home.operator('credential.revoke', { id: agent.credentialId });
    const task = await get();
    expect([stateOf(task), resultOf(task)]).toEqual([state, undefined]);
    expect(detailsOf(task).reasons).toMatchObject([{ code: 'delegation_revoked' }]);
  });

  test("a revoked agent's stream ends with an error", async () => {
    const { agent, client, task } = await waiting();
    const stream = client.resubscribeTask({ id: task.id });
    await stream.next();
    await home.operator('agent.revoke', { agent: agent.name });
    await expect(payloadsOf(stream)).rejects.toThrow('This agent has been revoked');
  });

  test('an agent has 32 streams, and gets back those that it closes', async () => {
    const { agent, task } = await waiting();
    const subscribe = () =>
      fetch(`${server.url}/a2a/rest/tasks/${task.id}:subscribe`, {
        headers: bearer(agent.access_key),
      });
    const streams = await Promise.all(Array.from({ length: 32 }, subscribe));
    expect((await (await subscribe()).json()).error).toMatchObject({ code: 429 });
    await Promise.all(streams.map(({ body }) => body.cancel()));
    await eventually(async () => {
      const { status, body } = await subscribe();
      await body.cancel();
      return status;
    }).toBe(200);
  });

  test('a signed request is not completed by the access key alone', async () => {
    const key = newKey();
    const client = await connect(server.url, await home.agent({}, { did: key.did }));
    const signed = async (args, members) => {
      const tool = 'request_authorization';
      const signature = await signRequest(key, { gatewayDid: home.did, tool, args });
      const serviceParameters = { 'request-signature': signature };
      return client.sendMessage(calling(tool, args, members), { serviceParameters });
    };
    const { id } = await signed(swap());
    await answer(home, { decision_id: id });
    expect(stateOf(await client.getTask({ id }))).toBe('INPUT_REQUIRED');
    expect((await approvalOf(home, { decision_id: id })).state).toBe('approved');

    const { token } = partOf(await signed(swap({ decision_id: id }), { taskId: id }));
    expect(claimsOf(token).cnf.kid).toBe(key.kid);
    const task = await client.getTask({ id });
    expect([stateOf(task), resultOf(task)]).toEqual(['COMPLETED', undefined]);
  });

  test.each(['JSONRPC', 'HTTP+JSON'])(
    'tasks are listed over %s, which grants nothing',
    async (binding) => {
      const { client, task, ask, reply, left } = await waiting('1.0', binding);
      const other = await ask({ value_usd: 1 }, { contextId: 'other' });
      const list = (query) => client.listTasks(ListTasksRequest.fromJSON(query));
      const ids = async (query) => (await list(query)).tasks.map(({ id }) => id);
      await reply();

      const page = await list({ pageSize: 1 });
      expect(page).toMatchObject({ tasks: [{ id: other.id }], totalSize: 2 });
      expect(await ids({ pageToken: page.nextPageToken })).toEqual([task.id]);
      expect(await ids({ contextId: 'other' })).toEqual([other.id]);
      expect(await ids({ status: 'TASK_STATE_WORKING', includeArtifacts: true })).toEqual([
        task.id,
      ]);
      expect(await ids({ statusTimestampAfter: '2099-01-01T00:00:00Z' })).toEqual([]);
      expect(await left()).toBe('2000');

      await client.sendMessage(message([{ text: 'Any news?' }], { taskId: task.id }));
      expect(resultOf((await list({})).tasks[0])).toBeUndefined();
      expect(resultOf((await list({ includeArtifacts: true })).tasks[0]).decision).toBe('allow');
    },
  );

  test('a rule that was added since asks again, in the same task', async () => {
    const { agent, task, get, reply } = await waiting();
    await reply();
    home.writePolicy({ rules: [{ id: 'new', effect: 'ask', agents: [agent.name] }] }, 'new.yaml');
    await eventually(
      async () => (await server.tool(agent, 'check_policy', swap())).body.reasons.length,
    ).toBe(2);
    const again = await get();
    expect([again.id, stateOf(again)]).toEqual([task.id, 'AUTH_REQUIRED']);
    await answer(home, detailsOf(again));
    const done = await get();
    expect(resultOf(done).decision).toBe('allow');

    // The first approval, whose id the task bears, is still unused.
    const call = { tool: 'request_authorization', arguments: swap() };
    const next = await agent.call('task.open', { ...call, decision_id: task.id, context_id: 'c' });
    expect(next.id).not.toBe(task.id);
    expect(await get()).toEqual(done);
  });

  test('it fails when nobody answers in time', async () => {
    home.writeConfig({ approvals: { lifetime: '1s' } });
    await eventually(() => server.output.stderr).toContain('Reloaded gateway.yaml');
    const { get } = await waiting();
    await eventually(async () => stateOf(await get())).toBe('FAILED');
    expect(partOf((await get()).status.message, 'text')).toContain('expired');
  });
});
