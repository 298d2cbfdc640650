// What a host sends to the enclave: lines, their frames, and the arguments of every operation.
import assert from 'node:assert/strict';
import { Duplex } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Channel } from '../../dist/enclave/channel.js';
import { GatewayError } from '../../dist/protocol/errors.js';
import { isObject } from '../../dist/protocol/json.js';
import { LineSplitter } from '../../dist/protocol/lines.js';
import { operationArguments } from '../../dist/protocol/operations.js';
import { parseArguments } from '../../dist/protocol/shapes.js';
import { unlessThrown } from '../refusals.js';

const ADDRESS = `0x${'ab'.repeat(20)}`;
const LINE_LIMIT = 48;
const SAMPLES = ['a', 1, true, {}, ['a'], '1h', ADDRESS, 'https://a.example', 'did:web:a.example'];
const frame = (op, args, rest) => `${JSON.stringify({ id: 1, op, args, ...rest })}\n`;

export const maxLength = 1024;
export const seeds = [
  ...Object.entries(operationArguments).map(([op, shape]) => frame(op, sampleOf(shape))),
  frame('status', {}, { timed: true }) + frame('session.check', {}, { auth: { access_key: 'k' } }),
  frame('check_policy', { action: 'a', target_contract: ADDRESS, chain_id: 1, value_usd: 0.5 }),
  frame('request_authorization', { action: 'a', target: 'https://a.example/b', params: { a: [] } }),
  frame('call_api', {
    url: 'https://a.example/?a=1',
    method: 'put',
    headers: { a: 'b' },
    body: [],
  }),
  frame('pay', { url: 'https://a.example', payment_required: {}, idempotency_key: 'k' }),
  frame('present_credentials', { authorization_url: 'openid4vp://?client_id=a' }),
  frame('sub_delegate', { to: 'b', actions: ['a'], targets: [ADDRESS], expires: '1h', depth: 0 }),
  frame('get_context', { name: 'a', predicate: { field: 'a', at_least: 1 } }),
  frame('audit.list', { limit: 1, before: '2', agent: 'did:web:a.example', decision: 'deny' }),
];
export const words = [
  ...[
    '\n',
    'null',
    'true',
    '{}',
    '[]',
    '[[[[[[[[',
    ']]]]]]]]',
    '1e999',
    '-1',
    '\\ud800',
    '\\u0000',
  ],
  ...['{"toString":1}', '"__proto__":{}', '"https://a.example"', '"did:key:z6Mk"', `"${ADDRESS}"`],
  ...new Set(
    Object.values(operationArguments)
      .flatMap(membersOf)
      .map(([name]) => `"${name}":1,`),
  ),
];

function membersOf(shape) {
  return Object.entries((shape.out ?? shape).shape ?? {});
}

/** Gives each member a value that it takes, so that edits get past the first check. */
function sampleOf(shape) {
  const fitting = (member) => SAMPLES.find((value) => member.safeParse(value).success) ?? 'a';
  return Object.fromEntries(membersOf(shape).map(([name, member]) => [name, fitting(member)]));
}

export async function check(data) {
  const size = 1 + ((data[data.length >> 1] ?? 0) % 64);
  const chunks = [];
  for (let at = 0; at < data.length; at += size) chunks.push(data.subarray(at, at + size));
  const pieces = data.toString('latin1').split('\n');
  const lines = pieces.slice(0, -1).map((line) => Buffer.from(line, 'latin1'));
  checkSplitting(chunks, lines);

  const frames = lines.map((line) => unlessThrown(() => JSON.parse(line.toString())));
  const firstUnsound = frames.findIndex((each) => !isSound(each));
  const { handled, replies, isClosed } = await serve(chunks);
  assert.equal(isClosed, firstUnsound !== -1, 'a connection ends just when a frame is unsound');
  if (isClosed) {
    assert.ok(handled <= firstUnsound, 'nothing after an unsound frame is run');
    return false;
  }
  const idsOf = (list) => list.map(({ id }) => String(id)).sort();
  assert.deepEqual(idsOf(replies), idsOf(frames), 'each frame is answered once');
  return replies.length > 0;
}

function checkSplitting(chunks, lines) {
  const seen = [];
  const splitter = new LineSplitter(LINE_LIMIT, {
    line: (text) => seen.push(text),
    discarded: () => seen.push(undefined),
  });
  for (const chunk of chunks) splitter.push(chunk);
  const expected = lines.map((line) => (line.length > LINE_LIMIT ? undefined : line.toString()));
  assert.deepEqual(seen, expected, 'lines do not depend on how their bytes arrive');
}

function isSound(value) {
  if (!isObject(value)) return false;
  const { id, op, args, auth: _auth, timed = true, ...others } = value;
  const isNamed = Number.isSafeInteger(id) && typeof op === 'string' && [...op].length <= 64;
  return isNamed && args !== undefined && timed === true && Object.keys(others).length === 0;
}

/** A real channel. Behind it, an operation's arguments are read and nothing is run. */
async function serve(chunks) {
  let [written, handled, crash] = ['', 0, undefined];
  const stream = new Duplex({
    read() {},
    write(chunk, _encoding, done) {
      written += chunk;
      done();
    },
  });
  void new Channel(stream).serve(async ({ op, args }) => {
    handled += 1;
    if (!Object.hasOwn(operationArguments, op)) throw new GatewayError('unknown_operation', op);
    try {
      parseArguments(operationArguments[op], args);
      return {};
    } catch (error) {
      if (!(error instanceof GatewayError && error.status < 500)) crash = error;
      throw error;
    }
  });
  for (const chunk of chunks) stream.push(chunk);
  await nextTurn();
  if (crash) throw crash;
  const replies = written.split('\n').slice(0, -1);
  return { handled, replies: replies.map((line) => JSON.parse(line)), isClosed: stream.destroyed };
}
