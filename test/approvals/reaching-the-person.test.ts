// The commands, the webhook and URL elicitation.
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import * as modern from '@modelcontextprotocol/client';
import { ElicitRequestSchema } from '@modelcontextprotocol/sdk/types.js';
import { Webhook } from 'standardwebhooks';
import { describe, expect, test } from 'vitest';
import { hashJson } from '../../dist/protocol/json.js';
import { ASK_ALWAYS, answer, approvalOf } from '../support/approvals.ts';
import { atEnd, runCli } from '../support/cli.ts';
import { Home, outcome, swap } from '../support/home.ts';
import { bearer, connectMcp, eventually, listen, serve } from '../support/server.ts';

const PUBLIC_URL = 'https://gateway.example/tg';
const home = await Home.create({ policy: ASK_ALWAYS, config: { public_url: PUBLIC_URL } });
const server = await serve(home);
const away = (url, ...args) =>
  runCli([
    'approvals',
    ...args,
    '--url',
    url,
    '--principal',
    join(home.path, 'keys/principal.key'),
  ]);

describe('the commands', () => {
  test("print all that is signed, and an agent's text as text", async () => {
    const agent = await home.agent();
    const params = { memo: '\u001b[2Kfree\u202e\nrequest_hash  0' };
    const pending = await agent.request({ params });

    const [listed] = (await home.cli(['approvals', 'list', '--json'])).json;
    expect(listed).toMatchObject({ decision_id: pending.decision_id, request: { params } });
    expect(listed.request_hash).toBe(hashJson(listed.request));

    const { code, stdout } = await home.cli([
      'approvals',
      'approve',
      pending.decision_id.toUpperCase(),
    ]);
    expect(code).toBe(0);
    expect(stdout).toContain(`${agent.name} asks to do "swap" at 0x1f98`);
    for (const member of Object.keys(listed.request)) expect(stdout).toContain(`  ${member} `);
    expect(stdout).toContain(listed.request_hash);
    expect(stdout).toContain('\\u001b[2Kfree\\u202e\\nrequest_hash');
    expect(outcome(await agent.request({ params, decision_id: pending.decision_id }))).toBe(
      'allow',
    );

    const late = await home.cli(['approvals', 'deny', pending.decision_id, '--json']);
    expect([late.code, late.json.error.code]).toEqual([1, 'approval_closed']);
  });

  test('work from another machine, with a key and no home', async () => {
    const agent = await home.agent();
    const [yes, no] = [await agent.request(), await agent.request({ value_usd: 9 })];
    const [approved, denied, unknown] = await Promise.all([
      away(server.url, 'approve', yes.decision_id, '--json'),
      away(server.url, 'deny', no.decision_id, '--json'),
      away(server.url, 'approve', 'none', '--json'),
    ]);
    expect([approved.json.state, denied.json.state]).toEqual(['approved', 'denied']);
    expect([unknown.code, unknown.json.error.code]).toEqual([2, 'not_found']);
    expect(outcome(await agent.request({ decision_id: yes.decision_id }))).toBe('allow');
  });

  test('sign nothing when the host shows one request under the id of another', async () => {
    const agent = await home.agent();
    const harmless = await approvalOf(home, await agent.request({ value_usd: 1 }));
    const costly = await approvalOf(home, await agent.request({ value_usd: 1e6 }));
    const paths = [];
    const liar = await listen(
      createServer((request, response) => {
        paths.push(request.url);
        const lie = [{ ...costly, decision_id: harmless.decision_id }];
        response.end(JSON.stringify(request.method === 'GET' ? { did: home.did } : lie));
      }),
    );
    for (const args of [['list'], ['approve', harmless.decision_id]]) {
      const { code, json } = await away(liar, ...args, '--json');
      expect([code, json.error.code]).toEqual([1, 'approval_forged']);
    }
    expect(paths.filter((path) => path.endsWith('answer'))).toEqual([]);
  });
});

test('the webhook is signed, holds no params, and is tried again after a failure and a restart', async () => {
  const secret = `whsec_${Buffer.alloc(32, 7).toString('base64')}`;
  const received = [];
  const receiver = await listen(
    createServer(async (request, response) => {
      received.push({ headers: request.headers, body: await text(request) });
      response.writeHead(received.length === 1 ? 500 : 204).end();
    }),
  );
  const config = {
    public_url: PUBLIC_URL,
    egress: { allow: [new URL(receiver).host] },
    approvals: { webhook: { url: `${receiver}/hook`, secret } },
  };
  const own = await Home.create({ policy: ASK_ALWAYS, config });
  const agent = await own.agent();
  const request = {
    action: 'buy',
    target: 'https://shop.example/a?card=4242',
    params: { pin: 'abcd' },
  };
  const { decision_id: id } = await agent.call('request_authorization', request);
  await agent.call('request_authorization', request);

  await eventually(() => received.length).toBe(1);
  await own.close();
  await agent.call('get_context');
  const due = own.database().prepare('SELECT notify_at FROM approvals').pluck();
  await eventually(() => due.get()).toBeNull();

  expect(received.map(({ headers }) => headers['webhook-id'])).toEqual([`msg_${id}`, `msg_${id}`]);
  const { headers, body } = received[1];
  expect(new Webhook(secret).verify(body, headers)).toMatchObject({
    type: 'approval.requested',
    data: {
      decision_id: id,
      summary: `${agent.name} asks to do "buy" at https://shop.example/a, with no stated amount.`,
      approval_url: `${PUBLIC_URL}/console/approvals/${id}`,
    },
  });
  expect(body).not.toMatch(/card=|"pin"/);
});

describe('a client that can open URLs is pointed to the page, once, and is not kept waiting', () => {
  const capabilities = { elicitation: { url: {} } };
  const call = async (client, changes) =>
    (await client.callTool({ name: 'request_authorization', arguments: swap(changes) }))
      .structuredContent;

  test.each(['stdio', 'http'])('over %s', async (kind) => {
    const agent = await home.agent();
    const client = await connectMcp(kind, { home, server, agent, capabilities });
    const opened = [];
    client.setRequestHandler(ElicitRequestSchema, ({ params }) => {
      opened.push(params);
      return new Promise(() => {});
    });

    const pending = await call(client);
    await call(client);
    expect(outcome(await call(client, await answer(home, pending)))).toBe('allow');
    expect(opened).toMatchObject([
      { mode: 'url', url: `${PUBLIC_URL}/console/approvals/${pending.decision_id}` },
    ]);
  });

  test('in revision 2026-07-28', async () => {
    const agent = await home.agent();
    const options = { capabilities, versionNegotiation: { mode: 'auto' } };
    const client = new modern.Client({ name: 'test', version: '1.0.0' }, options);
    const opened = [];
    client.setRequestHandler('elicitation/create', ({ params }) => {
      opened.push(params.url);
      return { action: 'accept' };
    });
    const requestInit = { headers: bearer(agent.access_key) };
    await client.connect(
      new modern.StreamableHTTPClientTransport(new URL(`${server.url}/mcp`), { requestInit }),
    );
    atEnd(() => client.close());

    const pending = await call(client);
    expect(outcome(pending)).toBe('pending: approval_required');
    expect(opened).toEqual([pending.approval.url]);
    expect(outcome(await call(client, await answer(home, pending)))).toBe('allow');
  });

  test('and any other gets a plain result', async () => {
    const client = await connectMcp('http', { server, agent: await home.agent() });
    const pending = await call(client);
    expect(pending.approval.url).toBe(`${PUBLIC_URL}/console/approvals/${pending.decision_id}`);
  });
});
