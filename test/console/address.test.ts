// Where a person is sent to answer a request.
import { get } from 'node:http';
import { ElicitRequestSchema } from '@modelcontextprotocol/sdk/types.js';
import { expect, test } from 'vitest';
import { ASK_ALWAYS } from '../support/approvals.ts';
import { Home, swap } from '../support/home.ts';
import { connectMcp, serve } from '../support/server.ts';

/** A pending result over each transport, with the pages that its client was asked to open. */
async function askWith(config) {
  const home = await Home.create({ policy: ASK_ALWAYS, config });
  const server = await serve(home);
  const capabilities = { elicitation: { url: {} } };
  const asked = [];
  for (const kind of ['http', 'sse']) {
    const client = await connectMcp(kind, { server, agent: await home.agent(), capabilities });
    const opened = [];
    client.setRequestHandler(ElicitRequestSchema, ({ params }) => {
      opened.push(params.url);
      return { action: 'accept' };
    });
    const result = await client.callTool({ name: 'request_authorization', arguments: swap() });
    await client.ping();
    asked.push({ ...result.structuredContent, opened });
  }
  return { server, asked };
}

test.each([undefined, 'https://gateway.example'])(
  'nowhere when the console is off, with public_url %s',
  async (url) => {
    const { asked } = await askWith({ public_url: url, console: { enabled: false } });
    for (const { approval, opened } of asked) {
      expect([approval.url, opened]).toEqual([undefined, []]);
    }
  },
);

test('to localhost without public_url, since a passkey works at no IP address', async () => {
  const { server, asked } = await askWith({});
  const { port } = new URL(server.url);
  for (const { decision_id: id, opened } of asked) {
    expect(opened).toEqual([`http://localhost:${port}/console/approvals/${id}`]);
  }
});

test('to localhost when public_url is a forwarded port on loopback, and is served there', async () => {
  const { server, asked } = await askWith({ public_url: 'http://127.0.0.1:9999' });
  const headers = { host: 'localhost:9999' };
  const response = await new Promise((resolve) =>
    get(`${server.url}/console`, { headers }, resolve),
  );
  expect(response.resume().statusCode).toBe(200);
  for (const { decision_id: id, approval, opened } of asked) {
    const page = `http://localhost:9999/console/approvals/${id}`;
    expect([approval.url, ...opened]).toEqual([page, page]);
  }
});
