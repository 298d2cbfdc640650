// A stand-in for dstack's guest agent, on a socket in a scratch folder.
import { createHmac, hash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { atEnd, scratchFolder } from '../support/cli.ts';
import { makeQuote } from './test-root.ts';

export const MEASURED = {
  mrtd: 'a1'.repeat(48),
  rtmr0: 'b0'.repeat(48),
  rtmr1: 'b1'.repeat(48),
  rtmr2: 'b2'.repeat(48),
  compose_hash: 'c0'.repeat(32),
  app_id: 'd0'.repeat(20),
  key_provider: 'kms:e0e0',
};

export function event(name, payload = '', version = undefined) {
  return {
    imr: 3,
    event_type: 0x08000001,
    digest: '',
    event: name,
    event_payload: payload,
    version,
  };
}

export const BOOT = [
  event('system-preparing'),
  event('app-id', MEASURED.app_id),
  event('compose-hash', MEASURED.compose_hash),
  event('key-provider', Buffer.from('{"name":"kms","id":"e0e0"}').toString('hex')),
  event('system-ready'),
];

/** What GetQuote answers. */
export function quoted(reportData, { events = BOOT, ...options } = {}) {
  const digests = events.map(({ event: name, event_payload: payload, version }) =>
    version === 2
      ? hash('sha384', `{"name":"${name}","payload":"${payload}","type":134217729}`)
      : sha384(`01000008${Buffer.from(`:${name}:`).toString('hex')}${payload}`),
  );
  const rtmr3 = digests.reduce((register, digest) => sha384(register + digest), '00'.repeat(48));
  const quote = makeQuote({ ...MEASURED, rtmr3 }, reportData, options).toString('hex');
  return { quote, event_log: JSON.stringify(events), report_data: reportData.toString('hex') };
}

function sha384(hex) {
  return hash('sha384', Buffer.from(hex, 'hex'));
}

/** Set `beforeQuote` to hold a quote up or, by throwing, to fail it. */
export async function startDstack() {
  const socket = join(scratchFolder(), 'dstack.sock');
  const appKey = randomBytes(32);
  const dstack = { socket, env: { TRUST_GATEWAY_TEE: `dstack:${socket}` }, keys: new Set() };
  const methods = {
    '/GetKey': async ({ path }) => {
      const key = createHmac('sha256', appKey).update(path).digest('hex');
      dstack.keys.add(key);
      return { key, signature_chain: [] };
    },
    '/GetQuote': async ({ report_data: data }) => {
      await dstack.beforeQuote?.();
      return quoted(Buffer.from(data, 'hex'));
    },
  };
  const server = createServer(async (request, response) => {
    try {
      response.end(JSON.stringify(await methods[request.url](await json(request))));
    } catch (error) {
      response.writeHead(400).end(JSON.stringify({ error: error.message }));
    }
  });
  await once(server.listen(socket), 'listening');
  atEnd(() => server.close().closeAllConnections());
  return dstack;
}
