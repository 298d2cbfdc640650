import { createServer, request as httpRequest } from 'node:http';
import { verifyAgentCardSignature } from '@a2a-js/sdk';
import Ajv from 'ajv';
import canonicalize from 'canonicalize';
import { decodeProtectedHeader, flattenedVerify, importJWK } from 'jose';
import { beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { AUDIENCE, Home, swap } from '../support/home.ts';
import { bearer, eventually, listen, serve } from '../support/server.ts';
import { hasVectors, readVector } from '../support/vectors.ts';
import { A2A_ON, CARD_PATH, calling, connect, DIALECTS, partOf } from './support.ts';

const CATALOG_PATH = '/.well-known/api-catalog';
const PREFIX = '/tr%C3%BCst/gateway';
let home, server, agent;

beforeAll(async () => {
  // The SDK's verifier logs each signature that it passes over.
  vi.spyOn(console, 'debug').mockImplementation(() => {});
  home = await Home.create({ config: { ...A2A_ON, didcomm: { enabled: true } } });
  await home.operator('wallet.create', { principal: home.principal });
  agent = await home.agent({ actions: ['swap'] });
  server = await serve(home);
});

const getJson = async (url, headers) => (await fetch(url, { headers })).json();
const cardOf = (version, url = server.url) =>
  getJson(`${url}${CARD_PATH}`, { 'a2a-version': version });
const skillsOf = ({ skills }) => skills.map(({ id }) => id);

async function keyAt(kid, jku) {
  const { keys } = await getJson(jku);
  return importJWK(keys.find((key) => key.kid === kid));
}

const verifyWithSdk = verifyAgentCardSignature(keyAt);

async function verifyAsSent({ signatures: [signature], ...card }) {
  const { kid, jku } = decodeProtectedHeader(signature);
  const payload = Buffer.from(canonicalize(card)).toString('base64url');
  await flattenedVerify({ ...signature, payload }, await keyAt(kid, jku));
}

function validator(version) {
  const ajv = new Ajv({ strict: false, validateSchema: false, validateFormats: false });
  if (version === '0.3') {
    return ajv.compile({
      ...readVector('a2a-schema/a2a-0.3.0.json'),
      $ref: '#/definitions/AgentCard',
    });
  }
  // Its references are the names of the files that it was joined from.
  for (const [title, schema] of Object.entries(
    readVector('a2a-schema/a2a-1.0.0.json').definitions,
  )) {
    const family = /^(Struct|Timestamp|Value)$/.test(title) ? 'google.protobuf' : 'lf.a2a.v1';
    ajv.addSchema(schema, `${family}.${title.replaceAll(' ', '')}.jsonschema.json`);
  }
  return ajv.getSchema('lf.a2a.v1.AgentCard.jsonschema.json');
}

describe.each(['1.0', '0.3'])('the card of %s', (version) => {
  test("is signed with the gateway's key, as it is sent and as the SDK reads it", async () => {
    const card = await cardOf(version);
    await verifyAsSent(card);
    await verifyWithSdk(card);
    expect(decodeProtectedHeader(card.signatures[0])).toEqual({
      alg: 'EdDSA',
      typ: 'JOSE',
      kid: `${home.did}#${home.did.slice('did:key:'.length)}`,
      jku: `${server.url}/.well-known/agent-card-keys.json`,
    });
  });

  test('has no empty or default value (a2aproject/a2a-js#605)', async () => {
    expect(JSON.stringify(await cardOf(version))).not.toMatch(/[:,[](""|\[\]|\{\}|false|null)/);
  });

  test.each([
    ['scheme', { securitySchemes: { bearer: { httpAuthSecurityScheme: { scheme: 'Basic' } } } }],
    ['requirement', { securityRequirements: [] }],
  ])('loses its signature with another security %s (a2aproject/a2a-js#663)', async (_, change) => {
    const changed = { ...(await cardOf(version)), ...change };
    await expect(verifyAsSent(changed)).rejects.toThrow('signature verification failed');
    await expect(verifyWithSdk(changed)).rejects.toThrow('No valid signatures');
  });

  test.skipIf(!hasVectors)('fits its schema', async () => {
    const validate = validator(version);
    validate(await cardOf(version));
    expect(validate.errors).toBeNull();
    expect(validate({ ...(await cardOf(version)), skills: [{ id: 1 }] })).toBe(false);
  });

  test('has an extended form, which is signed and needs a key', async () => {
    const path = version === '1.0' ? '/a2a/rest/extendedAgentCard' : '/a2a/rest/v1/card';
    const method =
      version === '1.0' ? 'GetExtendedAgentCard' : 'agent/getAuthenticatedExtendedCard';
    const ask = (headers) =>
      Promise.all([
        server.request(path, { headers }),
        server.post('/a2a', { jsonrpc: '2.0', id: 1, method }, headers),
      ]);
    const [rest, rpc] = await ask(bearer(agent.access_key));
    expect(rpc.body.result).toEqual(rest.body);
    expect('url' in rest.body).toBe(version === '0.3');
    await verifyAsSent(rest.body);
    await verifyWithSdk(rest.body);
    for (const headers of [{}, bearer('tg_unknown')]) {
      expect((await ask(headers)).map(({ status }) => status)).toEqual([401, 401]);
    }
  });
});

test("the extended card shows the skills that the agent's delegations allow", async () => {
  const open = ['verify_credential', 'check_policy', 'get_context'];
  const own = async ({ call }) => {
    const card = await call('card.extended', { version: '1.0', origin: server.url });
    return skillsOf(card).filter((id) => !open.includes(id));
  };
  expect(skillsOf(await cardOf('1.0'))).toEqual(
    expect.arrayContaining([...open, 'request_authorization', 'pay']),
  );
  const shopper = await home.agent({ actions: ['pay'] });
  expect(await own(agent)).toEqual(['request_authorization']);
  expect(await own(shopper)).toEqual(['pay']);
  await home.operator('credential.revoke', { id: shopper.credentialId });
  expect(await own(shopper)).toEqual([]);
});

test('both well-known paths serve it, and it can be cached for each version', async () => {
  const { headers, body } = await server.request(CARD_PATH);
  expect(body).toMatchObject({ protocolVersion: '0.3.0', url: `${server.url}/a2a` });
  expect((await server.request('/.well-known/agent.json')).body).toEqual(body);
  expect(Object.fromEntries(headers)).toMatchObject({
    'cache-control': 'public, max-age=300',
    vary: 'A2A-Version',
  });
  const again = (version) =>
    fetch(`${server.url}${CARD_PATH}`, {
      headers: { 'if-none-match': headers.get('etag'), 'a2a-version': version },
    });
  expect([(await again('0.3')).status, (await again('1.0')).status]).toEqual([304, 200]);
});

test.each([
  'https://evil.example',
  'http://127.0.0.1:1/text',
  'http://text@localhost',
  'ftp://localhost',
  'text',
])('the host cannot have the address %s signed', async (origin) => {
  const signing = home.enclave('card.public', { version: '1.0', origin });
  await expect(signing).rejects.toThrow('A2A needs public_url');
});

describe('behind a proxy with a prefix and lying headers', () => {
  let publicUrl;

  beforeAll(async () => {
    const lies = {
      forwarded: 'host=evil.example;proto=https',
      'x-forwarded-host': 'evil.example',
      'x-forwarded-proto': 'https',
      'x-forwarded-prefix': '/evil',
    };
    const proxy = createServer((request, response) => {
      if (!request.url.startsWith(`${PREFIX}/`)) return response.writeHead(404).end();
      const headers = { ...request.headers, ...lies, host: new URL(server.url).host };
      const url = `${server.url}${request.url.slice(PREFIX.length)}`;
      const relay = (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.headers));
      request.pipe(httpRequest(url, { method: request.method, headers }, relay));
    });
    publicUrl = `${await listen(proxy)}${PREFIX}`;
    home.writeConfig({ public_url: publicUrl });
  });

  beforeEach(async () => {
    const catalog = async () => (await server.request(CATALOG_PATH)).headers.get('link');
    await eventually(catalog).toContain(PREFIX);
  });

  test.each(['1.0', '0.3'])(
    'every address in the card of %s is under public_url',
    async (version) => {
      const card = await cardOf(version, publicUrl);
      const { jku } = decodeProtectedHeader(card.signatures[0]);
      const addresses = JSON.stringify([card, jku]).match(/https?:[^"]+/g);
      expect(new Set(addresses)).toEqual(
        new Set(
          ['/a2a', '/a2a/rest', '/.well-known/agent-card-keys.json'].map(
            (path) => publicUrl + path,
          ),
        ),
      );
      await verifyWithSdk(card);
    },
  );

  test.each(DIALECTS)('the client of %s gets a token over %s', async (...dialect) => {
    const client = await connect(publicUrl, agent, ...dialect);
    const { token } = partOf(await client.sendMessage(calling('request_authorization', swap())));
    expect((await server.redeem(token, AUDIENCE)).status).toBe(200);
  });

  test('the catalog leads to documents that are served', async () => {
    const { headers } = await fetch(`${publicUrl}${CATALOG_PATH}`, { method: 'HEAD' });
    expect(headers.get('link')).toBe(`<${publicUrl}${CATALOG_PATH}>; rel="api-catalog"`);
    expect(headers.get('content-type')).toMatch(
      /^application\/linkset\+json; profile=".*rfc9727"$/,
    );

    const [{ item }, ...apis] = (await getJson(`${publicUrl}${CATALOG_PATH}`)).linkset;
    expect(item.map(({ href }) => href)).toEqual(apis.map(({ anchor }) => anchor));
    const links = apis.flatMap(({ anchor, ...relations }) => Object.values(relations).flat());
    expect(links).toContainEqual({ href: `${publicUrl}${CARD_PATH}`, type: 'application/json' });
    for (const { href } of links) expect([href, (await fetch(href)).status]).toEqual([href, 200]);
  });
});

test('what is switched off leaves the catalog, and is not served', async () => {
  const titles = async () =>
    (await server.request(CATALOG_PATH)).body.linkset[0].item.map(({ title }) => title);
  expect(await titles()).toEqual(['MCP', 'REST', 'A2A', 'DIDComm']);
  home.writeConfig({ a2a: {}, didcomm: {} });
  await eventually(titles).toEqual(['MCP', 'REST']);
  for (const path of [CARD_PATH, '/a2a', '/a2a/rest/tasks']) {
    expect((await server.request(path, { headers: bearer(agent.access_key) })).status).toBe(404);
  }
  await home.close();
  await expect(agent.call('task.list')).rejects.toThrow('A2A is off');
  const signing = home.enclave('card.public', { version: '1.0', origin: server.url });
  await expect(signing).rejects.toThrow('A2A is off');
});
