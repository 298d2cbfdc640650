// The DNS side of the one door out. It asks only `egress.dns`, or else the machine's resolvers.
import { randomInt } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { getServers, lookup, Resolver } from 'node:dns/promises';
import { on } from 'node:events';
import { connect, isIP } from 'node:net';
import type { DecodedPacket, TxtAnswer as TxtRecord } from 'dns-packet';
import { GatewayError, systemCode } from '../protocol/errors.js';
import type { TxtAnswer } from '../verification/aid/sources.js';

const ATTEMPT_MS = 2000;
const ATTEMPTS = 3;
/** The largest answer that crosses any network unfragmented. A larger one comes over TCP. */
const UDP_BYTES = 1232;

interface Server {
  host: string;
  port: number;
}

export async function lookUpAddresses(host: string, servers?: string[]): Promise<string[]> {
  if (!servers) return (await lookup(host, { all: true })).map(({ address }) => address);
  const resolver = new Resolver({ timeout: ATTEMPT_MS, tries: 2 });
  resolver.setServers(servers);
  const [v4, v6] = await Promise.allSettled([resolver.resolve4(host), resolver.resolve6(host)]);
  if (v4.status === 'rejected' && v6.status === 'rejected') throw v4.reason;
  return [v4, v6].flatMap((family) => (family.status === 'fulfilled' ? family.value : []));
}

/** Not by node:dns, which does not show whether the resolver validated its answer. */
export async function lookUpTxt(name: string, servers = getServers()): Promise<TxtAnswer> {
  let cause = 'no resolver is set up';
  for (let attempt = 0; attempt < ATTEMPTS && servers.length > 0; attempt++) {
    try {
      const reply = await ask(parseServer(servers[attempt % servers.length] ?? ''), name);
      const { rcode } = reply as { rcode?: string };
      if (rcode === 'NOERROR' || rcode === 'NXDOMAIN') {
        return { texts: textsAt(name, reply), isValidated: reply.flag_ad };
      }
      cause = `the resolver answered ${rcode}`;
    } catch (error) {
      const code = systemCode(error);
      cause = code === undefined || code === 'ABORT_ERR' ? 'no usable answer came' : code;
    }
  }
  throw new GatewayError('fetch_failed', `${name} could not be looked up: ${cause}.`);
}

async function ask(server: Server, name: string): Promise<DecodedPacket> {
  const { default: dns } = await import('dns-packet');
  const id = randomInt(2 ** 16);
  const query = dns.encode({
    type: 'query',
    id,
    // In a query, AD asks the resolver to say whether it validated (RFC 6840, section 5.7).
    flags: dns.RECURSION_DESIRED | dns.AUTHENTIC_DATA,
    questions: [{ type: 'TXT', name }],
    additionals: [{ type: 'OPT', name: '.', udpPayloadSize: UDP_BYTES } as never],
  });
  const signal = AbortSignal.timeout(ATTEMPT_MS);
  let bytes = await overUdp(server, query, signal);
  if (bytes.readUInt16BE(2) & dns.TRUNCATED_RESPONSE) bytes = await overTcp(server, query, signal);

  const reply = dns.decode(bytes);
  const [question] = reply.questions ?? [];
  const isOurs = reply.id === id && question?.type === 'TXT' && isSame(question.name, name);
  if (reply.type !== 'response' || !isOurs) throw new Error('It answers another question.');
  return reply;
}

/** The socket is connected, so it hears only the resolver, and on a new port each time. */
async function overUdp({ host, port }: Server, query: Buffer, signal: AbortSignal) {
  const socket = createSocket(isIP(host) === 6 ? 'udp6' : 'udp4');
  try {
    socket.once('connect', () => socket.send(query)).connect(port, host);
    for await (const [message] of on(socket, 'message', { signal })) {
      if (query.subarray(0, 2).equals(message.subarray(0, 2))) return message as Buffer;
    }
    throw new Error('The socket closed.');
  } finally {
    socket.close();
  }
}

async function overTcp(server: Server, query: Buffer, signal: AbortSignal): Promise<Buffer> {
  const socket = connect({ ...server, signal });
  socket.write(Buffer.concat([Uint8Array.of(query.length >> 8, query.length), query]));
  let received = Buffer.alloc(0);
  for await (const chunk of socket) {
    received = Buffer.concat([received, chunk]);
    const isWhole = received.length > 2 && received.length >= 2 + received.readUInt16BE(0);
    if (isWhole) return received.subarray(2);
  }
  throw new Error('The answer was cut off.');
}

/** Only the records of the name itself count, or of the one that its CNAMEs lead to. */
function textsAt(name: string, { answers = [] }: DecodedPacket): string[] {
  const aliases = answers.filter((record) => record.type === 'CNAME');
  let owner = name;
  for (const _ of aliases) {
    const alias = aliases.find((record) => isSame(record.name, owner));
    if (alias && 'data' in alias) owner = String(alias.data);
  }
  return answers
    .filter((record): record is TxtRecord => record.type === 'TXT' && isSame(record.name, owner))
    .map(({ data }) => Buffer.concat(data as Buffer[]).toString());
}

function isSame(name: string, other: string): boolean {
  return name.toLowerCase() === other.toLowerCase();
}

/** An address alone, `address:port` or `[address]:port`. */
function parseServer(server: string): Server {
  if (isIP(server)) return { host: server, port: 53 };
  const [, host = '', port] = /^\[?(.*?)\]?:(\d+)$/.exec(server) ?? [];
  return { host, port: Number(port) };
}
