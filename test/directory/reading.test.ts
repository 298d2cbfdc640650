import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { canonicalizeAgentCard } from '@a2a-js/sdk';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseDocument } from '../../dist/enclave/directory/parse.js';
import { slugOf } from '../../dist/enclave/directory/save.js';
import { cardIn } from '../../dist/enclave/directory/sources.js';
import { isManifest, linkIn } from '../../dist/verification/cards/adp.js';
import { signedForms } from '../../dist/verification/cards/forms.js';
import { readCard } from '../../dist/verification/cards/read.js';
import { hasVectors, readVector, vectorsDir } from '../support/vectors.ts';
import { card } from './support.ts';

const URL = 'https://agent.example/a2a';
const read = (input) => readCard(parseDocument(input));
const vector = (path) => parseDocument(readFileSync(join(vectorsDir, path), 'utf8'));

describe.skipIf(!hasVectors)('public cards', () => {
  const EXPECTED = {
    'ap2-merchant.json': ['http://localhost:8001/a2a/merchant_agent'],
    'fyn.json': ['https://fynfyn.top/mcp'],
    'nasiko-crewai.json': ['http://localhost:10001/'],
    'registry-a2abench.json': [
      'https://a2abench-api.web.app',
      'The transport "REST" is not one that A2A names.',
    ],
    'registry-anybrowse.json': ['https://anybrowse.dev'],
    'registry-opspawn.json': ['https://a2a.opspawn.com/'],
    'registry-willform-deploy-agent.json': ['https://agent.willform.ai/a2a'],
    'samples-air-ticketing.json': ['http://localhost:10103/', 'It has no protocolVersion.'],
    'samples-currency.json': ['http://localhost:10999'],
    'samples-skills.json': ['http://localhost:10999'],
  };

  test('each gives its name, its endpoint verbatim, its skills and its warnings', () => {
    expect(readdirSync(join(vectorsDir, 'a2a-cards')).sort()).toEqual(Object.keys(EXPECTED));
    for (const [file, [endpoint, ...warnings]] of Object.entries(EXPECTED)) {
      const document = vector(`a2a-cards/${file}`);
      const skills = document.skills.map(({ id }) => ({ id }));
      expect(readCard(document), file).toMatchObject({
        card: { name: document.name, endpoint, skills },
        warnings,
      });
    }
  });

  test("our reading of the SDK's signed form is the SDK's, for each and for a card with every member", () => {
    const securityRequirements = [{ schemes: { oauth: { list: ['read'] }, key: { list: [] } } }];
    const flows = {
      authorizationCode: { tokenUrl: URL, scopes: { read: '' }, pkceRequired: false },
    };
    const full = card('Full', URL, {
      iconUrl: '',
      capabilities: {
        streaming: false,
        extensions: [{ uri: 'urn:x', required: false, params: { a: false, b: [], c: 0 } }],
      },
      securitySchemes: {
        oauth: { oauth2SecurityScheme: { flows } },
        key: { apiKeySecurityScheme: { location: 'header', name: 'X-Key', description: '' } },
        old: { type: 'http', scheme: 'bearer' },
      },
      securityRequirements,
      skills: [
        {
          id: 'a',
          name: 'A',
          description: '',
          tags: [],
          examples: ['', 'b'],
          securityRequirements,
        },
      ],
    });
    for (const each of [
      full,
      ...Object.keys(EXPECTED).map((file) => readVector(`a2a-cards/${file}`)),
    ]) {
      expect(signedForms(each).at(-1)).toEqual(JSON.parse(canonicalizeAgentCard(each)));
    }
  });

  test.each(['examples/adp/acme-full-agent.yaml', 'examples/acme-analytics/adp/agent.yaml'])(
    'the manifest %s is sound, and refers to its card',
    (file) =>
      expect(linkIn(vector(`adp/${file}`))).toEqual({ ref: './docs/agentcard.json', warnings: [] }),
  );

  test.each([
    'examples/minimal/acme-minimal.yaml',
    'fixtures/adp_full.yaml',
    'fixtures/adp_v0.2.0.yaml',
  ])('the manifest %s has no fault but that it links to no card', (file) =>
    expect(() => linkIn(vector(`adp/${file}`))).toThrow(/nor interop\.a2a\.ref\.$/),
  );

  test('the manifests that break their schema are refused', () => {
    const negative = (name) => vector(`adp/fixtures/negative/invalid_${name}.yaml`);
    expect(() => linkIn(negative('adp_missing_runtime'))).toThrow('The manifest lacks runtime.');
    for (const fragment of ['eval_bad_threshold', 'flow_missing_id'].map(negative)) {
      expect(isManifest(fragment)).toBe(false);
      expect(() => readCard(fragment)).toThrow('It has no name and no endpoint');
    }
  });
});

describe('reported failures', () => {
  test('dns-aid-core#258, nasiko#192: a 1.0 card has no url, and its interfaces come first', () => {
    expect(read(card('A'))).toMatchObject({ card: { endpoint: URL }, warnings: [] });
    expect(read(card('A', URL, { url: 'https://old.example' })).card.endpoint).toBe(URL);
    expect(() => read(card('A', ''))).toThrow('It has no endpoint');
  });

  test('a2a-java#571: nulls are absent, and an interface falls back to the top-level version', () => {
    const nulls = { url: null, provider: null, securitySchemes: null, additionalInterfaces: null };
    const supportedInterfaces = [{ url: URL, protocolBinding: 'JSONRPC', tenant: null }];
    const { card: result, warnings } = read(
      card('A', URL, { ...nulls, supportedInterfaces, protocolVersion: '1.0' }),
    );
    expect(result.interfaces).toEqual([
      { url: URL, transport: 'JSONRPC', protocol_version: '1.0' },
    ]);
    expect(warnings).toEqual([]);
  });

  test('assistant-ui#5115: {} is no card, and what is missing is named', () => {
    expect(() => read('{}')).toThrow('It has no name and no endpoint');
    expect(read({ name: 'A', url: URL }).warnings).toContain(
      'It lacks description, version, capabilities, defaultInputModes, defaultOutputModes, skills, which A2A requires.',
    );
  });
});

test.each([
  [
    'snake_case',
    { supported_interfaces: [{ url: URL, protocol_binding: 'jsonrpc/2.0' }] },
    'JSONRPC',
  ],
  ['snake_case', { url: URL, preferred_transport: 'http' }, 'HTTP+JSON'],
  ['invocation.endpoint', { invocation: { endpoint: URL, protocol: 'gRPC' } }, 'GRPC'],
  ['is in endpoint,', { endpoint: URL }, 'JSONRPC'],
  ['is in endpoint,', { endpoint: { url: URL, transport: 'WebSocket' } }, 'WEBSOCKET'],
  ['is in endpointUrl', { endpoint_url: URL }, 'JSONRPC'],
  ['is in endpoints', { endpoints: { health: 'https://agent.example/up', a2a: URL } }, 'JSONRPC'],
  [
    'is in services',
    {
      services: [
        { name: 'web', endpoint: 'https://a.example' },
        { name: 'A2A', endpoint: URL },
      ],
    },
    'JSONRPC',
  ],
  ['is in interfaces', { interfaces: [{ type: 'rest', url: URL }] }, 'HTTP+JSON'],
  ['claims A2A 1', { url: URL, protocolVersion: '1.0', supportedInterfaces: [] }, 'JSONRPC'],
  ['has no protocolVersion', { supportedInterfaces: [URL] }, 'JSONRPC'],
])('a card is read, with a warning of "%s": %j', (warning, members, transport) => {
  const { card: result, warnings } = read({ name: 'A', ...members });
  expect(result).toMatchObject({ endpoint: URL, interfaces: [{ transport }] });
  expect(warnings.join(' ')).toContain(warning);
});

test('skills, capabilities and schemes are read in their looser forms', () => {
  const loose = (members) => read({ agent_card: { name: 'A', url: URL, ...members } }).card;
  expect(loose({ skills: ['add', { name: 'Sum', tags: 'maths, fast' }] })).toMatchObject({
    skills: [{ id: 'add' }, { id: 'Sum' }],
    tags: ['maths', 'fast'],
  });
  expect(loose({ skills: { add: { description: 'Adds.' } } }).skills[0].id).toBe('add');
  expect(loose({ capabilities: ['hold', { name: 'gate' }] }).capabilities).toEqual([
    'hold',
    'gate',
  ]);
  const capabilities = {
    push_notifications: true,
    streaming: false,
    extensions: [{ uri: 'urn:x' }],
  };
  expect(loose({ capabilities }).capabilities).toEqual(['pushNotifications', 'urn:x']);
  expect(
    loose({ authentication: { schemes: ['none', { type: 'x402' }] } }).security_schemes,
  ).toEqual(['none', 'x402']);
});

test('YAML keeps a version as it is written, and a flag as a flag', () => {
  const yaml = `name: A\nurl: ${URL}\nversion: 1.10\ncapabilities: {streaming: true}\n`;
  expect(read(yaml).card).toMatchObject({ agent_version: '1.10', capabilities: ['streaming'] });
});

test.each(
  [
    ['', 'It is empty'],
    ['<!doctype html>', 'It is HTML'],
    ['[]', 'not a mapping'],
    ['{"name": "A",', 'malformed or cut off'],
    ['name: A\nname: B', 'Duplicate key'],
    [`{"name": "A", "endpoints": {"health": "${URL}"}}`, 'It has no endpoint'],
    [`{"name": " ", "url": "${URL}"}`, 'It has no name'],
    [JSON.stringify(card('A', URL, { skills: Array(1001).fill('a') })), 'limit of 1000 skills'],
    [JSON.stringify(card('x'.repeat(300_000))), 'over the limit of 262144 bytes'],
  ].map(([text, why]) => [why, text]),
)('an unusable card is refused: %s', (why, text) => {
  expect(() => read(text)).toThrow(why);
});

test('no member of any shape keeps a card with a name and a url from being read', () => {
  const names = [
    'supportedInterfaces',
    'additionalInterfaces',
    'skills',
    'capabilities',
    'provider',
    'tags',
    'securitySchemes',
    'authentication',
    'version',
  ];
  const members = fc.dictionary(fc.constantFrom(...names), fc.jsonValue({ maxDepth: 3 }));
  fc.assert(
    fc.property(members, (odd) => readCard({ ...odd, name: 'A', url: URL }).card.name === 'A'),
  );
});

test('a manifest lends its inline card a name and a description, and nothing else', async () => {
  const manifest = {
    adp_version: '0.2.0',
    id: 'a',
    name: 'Lent',
    description: 'Too.',
    tags: ['no'],
    flow: {},
    evaluation: {},
  };
  expect(await cardIn({ ...manifest, interop: { a2a: { agentcard: { url: URL } } } })).toEqual({
    document: { url: URL, name: 'Lent', description: 'Too.' },
    warnings: ['The manifest lacks runtime.'],
  });
});

test('a name in another script cannot pass for a Latin one', () => {
  expect(slugOf('Café Météo!')).toBe('cafe-meteo');
  expect(slugOf('P\u0430y')).toMatch(/^p-y-[0-9a-f]{8}$/);
  expect(slugOf('天気')).not.toBe(slugOf('翻訳'));
});
