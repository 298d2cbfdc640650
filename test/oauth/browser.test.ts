// The whole flow: a stock client, real Chromium, and a virtual authenticator.
import { createServer } from 'node:http';
import { beforeAll, describe, expect, test } from 'vitest';
import { addAuthenticator, chromiumPath, launchChromium } from '../../scripts/chromium.js';
import { asPrincipal } from '../support/approvals.ts';
import { atEnd } from '../support/cli.ts';
import { Home, outcome, swap } from '../support/home.ts';
import { listen, serve } from '../support/server.ts';
import { connectStock, documentServer, HandClient, Provider } from './support.ts';

describe.skipIf(chromiumPath === undefined)('in a browser', () => {
  let home, server, agent, documents, browser, page, redirectUrl;

  const press = (name, on = page) => on.getByRole('button', { name }).click();
  const textOf = (on = page) => on.locator('main').innerText();

  async function arrival(on = page) {
    await on.waitForURL(`${redirectUrl}?*`);
    return new URL(on.url());
  }

  async function visit(overrides, on = page) {
    const metadata = { redirect_uris: [redirectUrl], client_name: '<b>Notes</b>' };
    const client = await HandClient.register(home, server, metadata);
    const query = new URLSearchParams(
      client.parameters({ redirect_uri: redirectUrl, ...overrides }),
    );
    await on.goto(`${server.url}/oauth/authorize?${query}`);
    return client;
  }

  beforeAll(async () => {
    documents = await documentServer();
    home = await Home.create({ config: { egress: documents.egress } });
    [server, browser] = await Promise.all([serve(home), launchChromium()]);
    atEnd(() => browser.close());
    await home.agent({}, { name: 'bystander' });
    agent = await home.agent({ actions: ['swap'] }, { name: 'trader' });
    redirectUrl = `${await listen(createServer((_, response) => response.end('Back.')))}/callback`;

    page = await browser.newPage();
    await addAuthenticator(page);
    const { url } = await home.operator('console.open', { port: new URL(server.url).port });
    await page.goto(url.replace('/#', '/passkeys#'));
    await page.getByLabel('A name for this device').fill('Laptop');
    await press('Create a passkey');
    const code = await page.getByLabel('Code').innerText();
    await asPrincipal(home, 'passkey.enrol', { code });
    await home.operator('passkey.entrust', { code });
  });

  test.each([
    ['Streamable HTTP', 'registers'],
    ['Streamable HTTP', 'has a metadata document'],
    ['2026-07-28', 'registers'],
    ['2026-07-28', 'has a metadata document'],
  ])('the stock client over %s, which %s, is let in by a passkey', async (kind, how) => {
    const document =
      how === 'registers' ? undefined : documents.publish({ redirect_uris: [redirectUrl] });
    const provider = new Provider({ redirectUrl, clientMetadataUrl: document });
    const mcp = await connectStock(kind, server.url, provider, async (url) => {
      await page.goto(url.href);
      await page.getByRole('radio', { name: /trader/ }).check();
      const text = await textOf();
      expect(text).toContain(document ? `Published at ${document}` : 'Notes unverified');
      expect(text).toContain(`Access goes to\n${new URL(redirectUrl).host}`);
      await press('Approve with a passkey');
      return arrival();
    });

    const result = await mcp.callTool({ name: 'request_authorization', arguments: swap() });
    expect(outcome(result.structuredContent)).toBe('allow');
    expect((await home.records())[0].agent).toBe(agent.did);
  });

  test('signed out, a passkey signs in on the page, and a denial goes back to the client', async () => {
    await page.goto(`http://localhost:${new URL(server.url).port}/console/`);
    await press('Sign out');
    await page.getByRole('heading', { name: 'Sign in' }).waitFor();
    await visit();
    await press('Sign in with a passkey');
    await press('Deny');
    const answer = Object.fromEntries((await arrival()).searchParams);
    expect(answer).toEqual({ error: 'access_denied', state: 'a b&c', iss: server.url });
    expect((await home.records())[0]).toMatchObject({
      operator: 'console',
      operation: 'oauth.deny',
    });
  });

  test("the page's command moves that page on, and no other with the same link", async () => {
    const [mine, theirs] = [await browser.newPage(), await browser.newPage()];
    const client = await visit({}, mine);
    await mine.getByPlaceholder("Agent's name").fill(agent.name);
    expect(await textOf(mine)).toContain('<b>Notes</b> unverified');
    const [, ...words] = (await mine.locator('.command').innerText()).split(' ');
    await Promise.all([theirs.goto(mine.url()), mine.reload()]);

    expect((await home.cli(words)).code).toBe(0);
    const code = (await arrival(mine)).searchParams.get('code');
    expect((await client.exchange(code, { redirect_uri: redirectUrl })).status).toBe(200);
    expect(await (await theirs.waitForResponse(/collect$/)).json()).toEqual({});
  });

  test('a wrong redirect URI is explained, and not followed', async () => {
    await visit({ redirect_uri: `${redirectUrl}/other` });
    expect(await page.getByRole('alert').innerText()).toMatch(
      'not one that this client has listed',
    );
    expect(new URL(page.url()).pathname).toMatch('/console/connect');
  });
});
