// Frames and arguments that no honest host sends.
import { once } from 'node:events';
import { connect } from 'node:net';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { standaloneArguments } from '../../../dist/protocol/standalone.js';
import { operations } from '../../../enclave/operations.ts';
import { scratchFolder } from '../../support/cli.ts';
import { startServing } from '../../support/operating.ts';
import { Scene } from './scene.ts';

const STATUS = '{"id":2,"op":"status","args":{}}\n';
let scene;

beforeAll(async () => {
  scene = await Scene.furnish();
});

const nested = (depth) => `${'['.repeat(depth)}${']'.repeat(depth)}`;

test.each(['sign', 'constructor', '__proto__', ...Object.keys(standaloneArguments)])(
  'there is no operation %s',
  async (op) => {
    await scene.refused(op, {}, await scene.asOperator(op, {}), 'unknown_operation');
  },
);

test.each(Object.keys(operations))('%s refuses nonsense, even from its caller', async (op) => {
  for (const [args, code] of [
    [null, 'invalid_arguments'],
    [['a list'], 'invalid_arguments'],
    ['text', 'invalid_arguments'],
    [{ unheard_of: true }, 'invalid_arguments'],
    [{ deep: JSON.parse(nested(100)) }, 'nesting_too_deep'],
  ]) {
    const proof = (await scene.proofs(op, args))[operations[op].caller];
    await scene.refused(op, args, proof, code);
  }
});

describe('on its socket, the enclave', () => {
  let socket;

  beforeAll(async () => {
    socket = join(scratchFolder(), 'enclave.sock');
    await startServing(['enclave', 'serve', '--socket', socket, '--home', scene.home.path]);
  });

  async function firstReplyTo(frame) {
    const host = connect(socket);
    host.write(frame);
    const [reply] = await once(host, 'data');
    host.destroy();
    return JSON.parse(reply);
  }

  test.each([
    ['a frame that is not JSON', 'nonsense\n'],
    ['a frame that is cut off', '{"id":1,"op":"sta\n'],
    ['a frame that is no object', '[]\n'],
    ['an id that is no number', '{"id":"1","op":"status","args":{}}\n'],
    ['a member of its own invention', '{"id":1,"op":"status","args":{},"caller":"operator"}\n'],
    ['an endless name', `{"id":1,"op":"${'s'.repeat(100)}","args":{}}\n`],
    ['bytes that are no text', '\xff\xfe\0\n'],
    ['a frame past the limit', `{"id":1,"op":"status","args":"${'x'.repeat(3 << 20)}"}\n`],
    ['a frame that never ends', 'x'.repeat(3 << 20)],
  ])('hangs up on %s, and serves the next host', async (_, bytes) => {
    const host = connect(socket);
    const heard = [];
    host.on('data', (chunk) => heard.push(chunk)).on('error', () => {});
    host.write(`${bytes}${STATUS}`, 'latin1');
    await new Promise((resolve) => host.on('close', resolve));
    expect(heard).toEqual([]);
    expect((await firstReplyTo(STATUS)).result.gateway_did).toBe(scene.home.did);
  });

  test.each([
    ['arguments', `"args":${nested(200_000)}`, 'nesting_too_deep'],
    ['a proof', `"args":{},"auth":${nested(200_000)}`, 'unauthenticated'],
  ])('refuses %s nested past any stack', async (_, members, code) => {
    const reply = await firstReplyTo(`{"id":1,"op":"get_context",${members}}\n`);
    expect(reply.error.code).toBe(code);
  });
});
