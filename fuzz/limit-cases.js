// The costliest input that we know for each bound. `make` builds one of a size, and `read` reads it.
import { gzipSync } from 'node:zlib';
import { changesBetween } from '../dist/enclave/directory/changes.js';
import { parseDocument } from '../dist/enclave/directory/parse.js';
import { policyWarnings } from '../dist/enclave/policy/lint/warnings.js';
import { compilePolicy } from '../dist/enclave/policy/load.js';
import { parseYaml } from '../dist/enclave/settings/yaml.js';
import { configFile } from '../dist/protocol/config.js';
import { parseJson } from '../dist/protocol/json.js';
import { limits } from '../dist/protocol/limits.js';
import { LineSplitter } from '../dist/protocol/lines.js';
import { toActionRequest } from '../dist/protocol/requests.js';
import { parseArguments } from '../dist/protocol/shapes.js';
import { tools } from '../dist/protocol/tools.js';
import { MAX_CHALLENGE_CHARACTERS, parseChallenge } from '../dist/protocol/x402.js';
import { makeBundle, pack, parseSigned, unpack } from '../dist/verification/bundles/files.js';
import { readCard } from '../dist/verification/cards/read.js';
import { decodeList } from '../dist/verification/credentials/bitstring.js';
import { decodeObject } from '../dist/verification/sources.js';

const times = (count, make) => Array.from({ length: Math.floor(count) }, (_, index) => make(index));
/** As many items as fit into so many bytes, with room to spare for what is around them. */
const filling = (bytes, make) =>
  times((bytes - 200) / (JSON.stringify(make(1e5)).length + 1), make);

const readCall = (tool) => (text) => parseArguments(tools[tool].input, parseJson(text));
const asking = (params) => JSON.stringify({ action: 'a', target: 'https://a.example', params });
const readRequest = (text) => toActionRequest(readCall('check_policy')(text));
const passing = (targets) => JSON.stringify({ to: 'a', actions: ['a'], targets });

const loadPolicy = (text) => compilePolicy([{ file: 'policy.yaml', text }]);
const policyOf = (kind, entries) => `version: 1\n${kind}:\n${entries.join('\n')}`;
const rule = (index, more) => `- {id: r${index}, effect: allow, ${more}}`;
const rules = (count) =>
  policyOf(
    'rules',
    times(count, (n) =>
      rule(n, `targets: [https://a.example/${n}], when: request.value_usd < ${n}`),
    ),
  );
const condition = (length, salt) =>
  `when: "request.action in [${times(length / 11 - 10, () => "'ABCDEFGH'")}] || ${salt} > 0"`;

function readAndCompare(text) {
  const document = parseDocument(text);
  return [readCard(document), changesBetween({ skills: [] }, document)];
}

export const CASES = {
  'Request, 1 MiB: empty objects': {
    most: limits.requestBytes,
    make: (bytes) => asking({ a: filling(bytes, () => ({})) }),
    read: readRequest,
  },
  'Request, 1 MiB: unknown keys': {
    most: limits.requestBytes,
    make: (bytes) => JSON.stringify(Object.fromEntries(filling(bytes, (n) => [`k${n}`, 0]))),
    read: readRequest,
  },
  'Request, 1 MiB: a list of URLs': {
    most: limits.requestBytes,
    make: (bytes) => passing(filling(bytes, () => 'http://a/b')),
    read: readCall('sub_delegate'),
  },
  'Request, 1 MiB: a list of faults': {
    most: limits.requestBytes,
    make: (bytes) => passing(filling(bytes, () => '')),
    read: readCall('sub_delegate'),
  },
  'Request, 1 MiB: 1,000 long URLs': {
    most: limits.requestBytes,
    make: (bytes) => passing(times(bytes / 1050, () => `http://a${'/b'.repeat(500)}`)),
    read: readCall('sub_delegate'),
  },
  'Request, 1 MiB: brackets': {
    most: limits.requestBytes,
    make: (bytes) => '['.repeat(bytes / 2) + ']'.repeat(bytes / 2),
    read: readRequest,
  },
  'Params, 10,000 values': {
    most: limits.paramsValues,
    make: (count) => asking(Object.fromEntries(times(count - 1, (n) => [`k${n}`, n]))),
    read: readRequest,
  },
  'Challenge, 256 KiB': {
    most: MAX_CHALLENGE_CHARACTERS,
    make: (bytes) => btoa(JSON.stringify({ x402Version: 2, accepts: [filling(bytes, () => [])] })),
    read: parseChallenge,
  },
  'Card, 256 KiB': {
    most: limits.cardBytes,
    make: (bytes) =>
      JSON.stringify({ name: 'a', url: 'a', skills: [{ id: 'a', tags: filling(bytes, () => 1) }] }),
    read: readAndCompare,
  },
  "Stranger's YAML card, 32 KiB": {
    most: 32 * 1024,
    make: (bytes) => `name: a\nurl: a\ntags: [${filling(bytes, () => 1)}]`,
    read: readAndCompare,
  },
  'Frame, 2 MiB, in pieces of 16 bytes': {
    most: limits.requestFrameBytes,
    make: (bytes) => times(bytes / 16, () => Buffer.alloc(16, 'a')),
    read(chunks) {
      const lines = new LineSplitter(limits.requestFrameBytes, { line() {} });
      for (const chunk of chunks) lines.push(chunk);
      lines.end();
    },
  },
  'Document, 2 MiB': {
    most: limits.documentBytes,
    make: (bytes) => Buffer.from(JSON.stringify({ a: filling(bytes, () => ({})) })),
    read: decodeObject,
  },
  'Status list, 16 MiB': {
    most: limits.statusListBytes,
    make: (bytes) => gzipSync(Buffer.alloc(bytes)).toString('base64'),
    read: (text) => decodeList(text, 'base64'),
  },
  'Bundle, 16 MiB': {
    most: limits.bundleBytes,
    make: (bytes) =>
      pack(
        makeBundle(
          'a',
          1,
          new Map(times(bytes / 1200, (n) => [`documents/${n}`, 'a'.repeat(1040)])),
        ),
      ),
    read: (packed) => parseSigned(unpack(packed)),
  },
  'Configuration, 2 MiB': {
    most: limits.documentBytes,
    make: (bytes) =>
      policyOf(
        'trusted_issuers',
        filling(bytes, (n) => `- {did: did:a:${n}, types: a}`),
      ),
    read: (text) => parseYaml('gateway.yaml', text, configFile),
  },
  'Policy, 10,000 rules': { most: limits.policyRules, make: rules, read: loadPolicy },
  'Policy, 10,000 rules: warnings': {
    most: limits.policyRules,
    make: (count) => loadPolicy(rules(count)),
    read: policyWarnings,
  },
  'Policy, 10,000 limits': {
    most: limits.policyRules,
    make: (count) =>
      policyOf(
        'limits',
        times(count, (n) => `- {id: l${n}, per: agent, window: day, max_usd: 1, agents: [a${n}]}`),
      ),
    read: loadPolicy,
  },
  'Policy, 1,000,000 YAML tokens': {
    most: 1e6,
    make: (count) => policyOf('rules', [rule(0, `actions: [${times(count / 2 - 20, () => 'a')}]`)]),
    read: loadPolicy,
  },
  'Policy, 1,000,000 values by aliases': {
    most: 1e6,
    make: (count) =>
      policyOf('rules', [
        rule('', `targets: &all [${times(990, (n) => `http://a/${n}`)}]`),
        ...times(count / 1000 - 1, (n) => rule(n, 'targets: *all')),
      ]),
    read: loadPolicy,
  },
  'Policy, a condition of 10,000 characters': {
    most: 10_000,
    make: (length) => policyOf('rules', [rule(0, condition(length, 0))]),
    read: loadPolicy,
  },
  'Policy, 8 MiB of conditions': {
    most: limits.policyBytes,
    make: (bytes) =>
      policyOf(
        'rules',
        filling(bytes, (n) => rule(n, condition(10_000, n))),
      ),
    read: loadPolicy,
  },
};
