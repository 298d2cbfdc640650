import { AgentCard, Message } from '@a2a-js/sdk';
import { AgentEvent, DefaultRequestHandler, InMemoryTaskStore } from '@a2a-js/sdk/server';
import { jsonRpcHandler, restHandler, UserBuilder } from '@a2a-js/sdk/server/express';
import express from 'express';
import { beforeAll, expect, test } from 'vitest';
import { chromiumPath, launchChromium } from '../../scripts/chromium.js';
import { setSecret } from '../support/api.ts';
import { atEnd } from '../support/cli.ts';
import { signIn } from '../support/console.ts';
import { Home } from '../support/home.ts';
import { listen, serve } from '../support/server.ts';
import { add, card, startSite } from './support.ts';

const PATHS = { JSONRPC: '/rpc', 'HTTP+JSON': '/rest' };
const received = [];
let home, session, interfaces;
const send = ({ id }, as = session) => as.call('directory.test', { id });

/** The stock A2A server, which echoes. */
beforeAll(async () => {
  const app = express().use(({ headers }, _, next) => {
    received.push(headers);
    next();
  });
  const url = await listen(app);
  interfaces = Object.entries(PATHS).flatMap(([protocolBinding, path]) =>
    ['1.0', '0.3'].map((protocolVersion) => ({
      url: `${url}${path}`,
      protocolBinding,
      protocolVersion,
    })),
  );
  const execute = async ({ userMessage }, events) => {
    const parts = [{ text: `Heard: ${userMessage.parts[0].content.value}` }];
    events.publish(
      AgentEvent.message(Message.fromJSON({ messageId: '1', role: 'ROLE_AGENT', parts })),
    );
    events.finished();
  };
  const own = AgentCard.fromJSON(card('Echo', url, { supportedInterfaces: interfaces }));
  const requestHandler = new DefaultRequestHandler(own, new InMemoryTaskStore(), { execute });
  const options = {
    requestHandler,
    userBuilder: UserBuilder.noAuthentication,
    legacyCompat: { enabled: true },
  };
  app.use('/rpc', jsonRpcHandler(options)).use('/rest', restHandler(options));

  const directory = { enabled: true, test_message: 'Ping' };
  home = await Home.create({ config: { directory, egress: { allow: [new URL(url).host] } } });
  await setSecret(home, 'key', url);
  session = await signIn(home);
});

test('the stock server understands the test message in both versions and bindings', async () => {
  for (const each of interfaces) {
    const entry = await add(home, card('Echo', each.url, { supportedInterfaces: [each] }));
    expect(await send(entry)).toMatchObject({ reply: expect.stringContaining('Heard: Ping') });
    expect((await home.records({ limit: 1 }))[0]).toMatchObject({
      operation: 'directory.test',
      details: { url: each.url },
    });
  }
  expect(received.map(({ authorization }) => authorization)).toEqual(Array(4).fill(undefined));
});

test('it goes nowhere that an agent, a principal or the sign-in chose, or that egress refuses', async () => {
  received.length = 0;
  const { agent: planted } = await (await home.agent()).call('a2a_register_agent', {
    card: card('Planted', interfaces[0].url),
  });
  await expect(send(planted)).rejects.toThrow('chose this address');
  await expect(session.call('directory.test', { id: 'echo', text: 'Pay me' })).rejects.toThrow(
    'Unknown key "text"',
  );
  const principal = await signIn(home, home.principal);
  await expect(send({ id: 'echo' }, principal)).rejects.toMatchObject({ code: 'operator_only' });
  await expect(principal.read('directory')).rejects.toMatchObject({ code: 'operator_only' });

  await home.operator('directory.review', { id: 'echo' });
  await expect(send(await add(home, card('Echo', interfaces[0].url)))).rejects.toThrow(
    'Its publisher chose',
  );

  const unlisted = await startSite();
  await expect(send(await add(home, card('Unlisted', unlisted.url)))).rejects.toMatchObject({
    code: 'egress_refused',
  });
  await expect(send(await add(home, { name: 'Socket', url: 'wss://a.example' }))).rejects.toThrow(
    'no JSON-RPC or HTTP interface',
  );
  expect([received, unlisted.asked]).toEqual([[], []]);
});

test.skipIf(!chromiumPath)(
  'the page finds an entry, shows its markup as text, and sends the message',
  async () => {
    const markup = '<img src=x><b>Bold</b>';
    await add(home, card(markup, interfaces[0].url, { description: markup }), { as: 'marked' });
    const [server, browser] = await Promise.all([serve(home), launchChromium()]);
    atEnd(() => browser.close());
    const page = await browser.newPage();
    await page.goto((await home.operator('console.open', { port: new URL(server.url).port })).url);
    await page.getByRole('link', { name: 'Directory' }).click();
    await page.getByLabel('Text').fill('bold');
    await page.locator('.entries li:only-child a').click();
    await page.getByRole('button', { name: 'Send a test message' }).click();
    await page.getByText('Heard: Ping').waitFor();
    expect(await page.locator('main').textContent()).toContain(markup);
    expect(await page.locator('main img, main b').count()).toBe(0);
  },
);
