// The console in a real Chromium, with a virtual authenticator.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { addAuthenticator, chromiumPath, launchChromium } from '../../scripts/chromium.js';
import { atEnd, runCli } from '../support/cli.ts';
import { AUDIENCE, CONTRACT, Home, outcome, swap } from '../support/home.ts';
import { connectMcp, eventually, serve } from '../support/server.ts';
import { certificate } from '../support/tls.ts';

if (chromiumPath === undefined) {
  const notice = 'Chromium is not installed (apt-get install chromium).';
  if (process.env.REQUIRE_CHROMIUM) throw new Error(notice);
  console.warn(`${notice} The tests that need it are skipped.`);
}

const POLICY = {
  rules: [
    { id: 'small', effect: 'allow', max_usd: 1000 },
    { id: 'large', effect: 'ask', when: 'request.value_usd > 750' },
  ],
  limits: [{ id: 'rolling', per: 'agent', window: '24h', max_usd: 9000 }],
};
const PHONE = { viewport: { width: 360, height: 740 }, colorScheme: 'dark' };
const MARKUP = '<img src=x onerror=alert(1)>';

describe.skipIf(chromiumPath === undefined)('in Chromium', () => {
  let browser, home, server, agent, desk, phone;
  const faults = [];

  async function newPage(options = {}) {
    const page = await (await browser.newContext(options)).newPage();
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on(
      'console',
      (line) => /Content Security|Trusted/.test(line.text()) && faults.push(line.text()),
    );
    page.on('request', (request) => {
      const url = request.url();
      if (!/^https?:\/\/(localhost|gateway\.test):/.test(url)) faults.push(url);
    });
    await addAuthenticator(page);
    return page;
  }

  const link = async (principal) =>
    (await home.operator('console.open', { principal, port: new URL(server.url).port })).url;
  const address = (path) => `${server.url.replace('127.0.0.1', 'localhost')}/console${path}`;
  const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
  const visit = (page, name) =>
    page.getByRole('navigation', { name: 'Console' }).getByText(name).click();
  const sees = (page, text) => page.getByText(text).first().waitFor();

  /** Gives the command that the page says to run. */
  async function createPasskey(page) {
    await visit(page, 'Passkeys');
    await page.getByLabel('A name for this device').fill('Mine');
    await press(page, 'Create a passkey');
    return (await page.getByText('passkey enrol').textContent()).split(' ').slice(1);
  }

  beforeAll(async () => {
    home = await Home.create({ policy: POLICY });
    agent = await home.agent({}, { name: 'trader' });
    [browser, server] = await Promise.all([launchChromium(), serve(home)]);
    atEnd(() => browser.close());
    [desk, phone] = [await newPage(), await newPage(PHONE)];
    await desk.goto(await link());
  });

  afterEach(() => expect(faults).toEqual([]));

  test("an approval goes from an agent's call, through a phone's browser, to a token", async () => {
    const client = await connectMcp('http', { server, agent });
    const request = async (more) => {
      const args = swap({ value_usd: 900, params: { note: `${MARKUP}\u202Eevil\u009B` }, ...more });
      return (await client.callTool({ name: 'request_authorization', arguments: args }))
        .structuredContent;
    };
    const { decision, decision_id: id } = await request();
    expect(decision).toBe('pending');

    await phone.goto(address(`/approvals/${id}`));
    await sees(phone, 'Sign in to see this request');
    await phone.goto(await link(home.principal));
    await sees(
      phone,
      `trader asks to do "swap" at ${CONTRACT.toLowerCase()} on chain 1, for up to $900.`,
    );
    expect(phone.url()).toBe(address(`/approvals/${id}`));
    const { request: signed } = (await home.cli(['approvals', 'list', '--json'])).json[0];
    const shown = await phone.locator('main').textContent();
    expect(shown).toContain(`${MARKUP}\\u202eevil\\u009b`);
    for (const value of Object.values(signed).filter((each) => typeof each === 'string')) {
      expect(shown).toContain(value);
    }
    expect(await phone.getByRole('button', { name: 'Approve' }).isDisabled()).toBe(true);

    // The command has no home, as on the principal's own machine.
    const words = await createPasskey(phone);
    const key = join(home.path, 'keys/principal.key');
    expect((await runCli(words.map((word) => (word === 'KEYFILE' ? key : word)))).code).toBe(0);
    await phone.goto(address(`/approvals/${id}`));
    await press(phone, 'Approve with a passkey');
    await sees(phone, 'Approved. The agent can now repeat');

    const { token } = await request({ decision_id: id });
    expect((await server.redeem(token, AUDIENCE)).body).toMatchObject({ max_usd: '900' });
    expect(outcome(await request({ decision_id: id }))).toBe('deny: approval_used');
  });

  test('a passkey signs the phone in again, and a request is denied there', async () => {
    const { decision_id: id } = await agent.request({ value_usd: 800 });
    await press(phone, 'Sign out');
    await press(phone, 'Sign in with a passkey');
    await visit(phone, 'Approvals');
    await phone.getByRole('link', { name: '$800' }).click();
    await press(phone, 'Deny');
    await sees(phone, 'Denied. Nothing was granted.');
    expect(outcome(await agent.request({ value_usd: 800, decision_id: id }))).toBe(
      'deny: approval_denied',
    );
  });

  test('no page is wider than a phone', async () => {
    const [{ decision_id: id }] = await home.records({ decision: 'pending' });
    for (const path of [
      '/',
      '/agents',
      '/audit',
      `/audit/${id}`,
      `/approvals/${id}`,
      '/passkeys',
    ]) {
      await phone.goto(address(path));
      await phone.locator('.card').first().waitFor();
      expect(await phone.evaluate('document.documentElement.scrollWidth')).toBe(
        PHONE.viewport.width,
      );
    }
  });

  test('the overview shows spending, denials and the isolation level', async () => {
    await desk.goto(address('/'));
    await sees(desk, '$900 of $9,000 in any 24h');
    await sees(desk, 'Approval denied');
    await sees(desk, 'A child process of the same user');
    expect(await desk.locator('.chart').getAttribute('aria-label')).toMatch(/\$900$/);
  });

  test('the switch freezes from the keyboard, and only a passkey turns it back', async () => {
    await visit(desk, 'Agents');
    await desk.getByRole('switch', { name: 'Freeze trader' }).press('Space');
    await desk.getByRole('switch', { checked: true }).waitFor();
    expect(outcome(await agent.request())).toBe('deny: frozen');
    await desk.keyboard.press('Space');
    await sees(desk, 'trust-gateway unfreeze --agent trader');
    await desk.keyboard.press('Escape');

    expect((await home.cli(await createPasskey(desk))).stdout).toMatch(/unfreezes +anything/);
    await desk.goto(address('/agents'));
    await desk.getByRole('switch', { checked: true }).click();
    await sees(desk, 'active');
    expect(outcome(await agent.request())).toBe('allow');
  });

  test("an agent's text stays text in the search, the record and the CSV", async () => {
    const action = `=HYPERLINK("x");@SUM(1)${MARKUP}`;
    const { decision_id: id } = await agent.request({ action });
    await visit(desk, 'Audit');
    await desk.getByLabel('Text or decision id').fill('hyperlink');
    await desk.keyboard.press('Enter');
    await eventually(() => desk.locator('.records bdi').allTextContents()).toEqual([
      action,
      expect.any(String),
    ]);

    const [download] = await Promise.all([
      desk.waitForEvent('download'),
      press(desk, 'Export CSV'),
    ]);
    const lines = readFileSync(await download.path(), 'utf8')
      .trimEnd()
      .split('\r\n');
    expect(lines).toHaveLength(2);
    expect(lines[1]).toContain(`,"'=HYPERLINK(""x"");'@SUM(1)${MARKUP}",`);

    await desk.getByLabel('Text or decision id').fill(id);
    await desk.keyboard.press('Enter');
    await sees(desk, 'is in the log of');
    expect(await desk.locator('.waterfall rect').count()).toBe(7);
    expect(await desk.locator('main img').count()).toBe(0);
  });

  test('the playground weighs the rules, and grants nothing', async () => {
    const before = await home.records();
    await visit(desk, 'Playground');
    for (const [name, value] of Object.entries(swap())) {
      await desk.locator(`[name="argument:${name}"]`).fill(String(value));
    }
    await press(desk, 'Try it');
    await sees(desk, 'Its condition is false');
    const [call, answer] = (await desk.locator('pre').allTextContents()).map((text) =>
      JSON.parse(text),
    );
    expect(call).toEqual({ name: 'request_authorization', arguments: swap() });
    expect([answer.decision, answer.token]).toEqual(['allow', undefined]);

    await desk.getByRole('combobox', { name: 'Tool' }).selectOption('verify_credential');
    await press(desk, 'Try it');
    await sees(desk, 'Give either credential or credential_id. (invalid_arguments)');
    await desk.getByRole('link', { name: 'Policy tests' }).click();
    await sees(desk, 'It has no tests.');
    expect(await home.records()).toEqual(before);
  });

  test('a delegation and an agent are revoked, each after a question', async () => {
    await visit(desk, 'Agents');
    await press(desk, 'Revoke this delegation');
    await press(desk, 'Revoke');
    await sees(desk, 'revoked');
    expect(outcome(await agent.request())).toBe('deny: delegation_revoked');
    await press(desk, 'Revoke trader');
    await press(desk, 'Revoke');
    await desk.getByRole('heading', { name: 'trader revoked' }).waitFor();
    await expect(agent.request()).rejects.toMatchObject({ code: 'agent_revoked' });
  });

  test('under a public_url with a prefix, a link waits for a press, and passkeys work', async () => {
    const { certFile, keyFile } = certificate('gateway.test');
    const secure = await serve(home, { args: ['--tls-cert', certFile, '--tls-key', keyFile] });
    const base = `https://gateway.test:${new URL(secure.url).port}/team`;
    home.writeConfig({ public_url: base });
    await eventually(link).toContain(`${base}/console/#code=`);

    const url = await link();
    const [previewer, page] = [
      await newPage({ ignoreHTTPSErrors: true }),
      await newPage({ ignoreHTTPSErrors: true }),
    ];
    await eventually(async () => (await previewer.goto(`${base}/console/`)).status()).toBe(200);
    await previewer.goto(url);
    await sees(previewer, 'This link works once');
    await page.goto(url);
    await press(page, 'Sign in with this link');
    await sees(page, 'Spending against budgets');
    expect(page.url()).toBe(`${base}/console/`);
    expect(await page.context().cookies()).toMatchObject([
      { path: '/team/console', secure: true, httpOnly: true },
    ]);
    await press(previewer, 'Sign in with this link');
    await sees(previewer, 'This link has been used');

    await home.cli(await createPasskey(page));
    await press(page, 'Sign out');
    await press(page, 'Sign in with a passkey');
    await visit(page, 'Playground');
    expect(secure.output.stderr).not.toContain(url.split('#code=')[1]);
  });
});
