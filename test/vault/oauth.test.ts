// The token endpoint is a stand-in, written from RFC 6749.
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { SECRET, setSecret, startApi } from '../support/api.ts';
import { Home } from '../support/home.ts';

let issued = 0;
const accepted = new Set();
let tokenAnswer, home, agent;

const issuer = await startApi({
  '/token': (_, response) => {
    const token = `access-token-${++issued}`;
    accepted.add(`Bearer ${token}`);
    const { status = 200, ...changes } = tokenAnswer;
    const answer = { access_token: token, token_type: 'Bearer', expires_in: 3600, ...changes };
    response.writeHead(status).end(JSON.stringify(answer));
  },
});
const api = await startApi({
  '/': ({ headers: { authorization } }, response) =>
    response.writeHead(accepted.has(authorization) ? 200 : 401).end(authorization),
});

const call = (args) => agent.call('call_api', { url: api.url, ...args });
const status = async (args) => (await call(args)).response.status;
const rotate = (value) =>
  home.operator('secret.rotate', { name: 'crm', principal: home.principal, value });

beforeAll(async () => {
  home = await Home.create({ config: { egress: { allow: [api.host, issuer.host] } } });
  agent = await home.agent();
  const oauth = ['--token-url', `${issuer.url}/token`, '--client-id', 'my:app', '--scope', 'a b'];
  await home.cli(['secret', 'set', 'crm', '--origin', api.url, ...oauth], { input: 'first' });
});
beforeEach(async () => {
  tokenAnswer = {};
  await rotate(SECRET);
  for (const { requests } of [api, issuer]) requests.length = 0;
});

test('one token serves many calls, and neither it nor the secret reaches the agent', async () => {
  const results = [...(await Promise.all([call(), call(), call()])), await call()];
  for (const { response } of results) {
    expect(response).toMatchObject({ status: 200, body: 'Bearer [redacted]' });
  }
  expect(issuer.requests).toMatchObject([
    {
      method: 'POST',
      body: 'grant_type=client_credentials&scope=a+b',
      headers: { authorization: `Basic ${btoa(`my%3Aapp:${encodeURIComponent(SECRET)}`)}` },
    },
  ]);
  expect(JSON.stringify(api.requests)).not.toContain('4471');
});

test('a token is not used once it expires, or once its secret is rotated', async () => {
  tokenAnswer = { expires_in: 0 };
  await call();
  tokenAnswer = {};
  await call();
  await rotate('another secret');
  await call();
  expect(new Set(api.requests.map(({ headers }) => headers.authorization)).size).toBe(3);
});

test('after a 401 a GET is sent again with a new token, and a POST is not', async () => {
  await call();
  accepted.clear();
  expect(await status()).toBe(200);
  accepted.clear();
  expect([await status({ method: 'POST' }), await status({ method: 'POST' })]).toEqual([401, 200]);
  expect(api.requests.map(({ method }) => method).join()).toBe('GET,GET,GET,POST,POST');
});

test.each([
  [{ status: 401, error_description: SECRET }, 'answered 401'],
  [{ access_token: 'a\r\nHost: b' }, 'no bearer token'],
  [{ token_type: 'DPoP' }, 'no bearer token'],
])('with no usable token the API is not called (%#)', async (answer, why) => {
  tokenAnswer = answer;
  const result = await call();
  expect(result.failure).toEqual({ code: 'oauth_failed', message: expect.stringContaining(why) });
  expect(JSON.stringify(result)).not.toContain('4471');
  expect(api.requests).toEqual([]);
});

test("the client's secret can go in the form instead", async () => {
  const delivery = {
    as: 'oauth',
    token_url: `${issuer.url}/token`,
    client_id: 'app',
    client_auth: 'post',
  };
  await home.operator('secret.remove', { name: 'crm', principal: home.principal });
  await setSecret(home, 'crm', api.url, { delivery });
  expect(await status()).toBe(200);
  const [{ body, headers }] = issuer.requests;
  expect(new URLSearchParams(body).get('client_secret')).toBe(SECRET);
  expect(headers.authorization).toBeUndefined();
});
