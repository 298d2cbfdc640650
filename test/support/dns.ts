import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';
import dns from 'dns-packet';
import { atEnd } from './cli.ts';

const RCODES = { SERVFAIL: 2, NXDOMAIN: 3 };

/**
 * A resolver on loopback, for `egress.dns`. Every host has the address 127.0.0.1. `zone` maps a
 * name to `{txt, cname, validated, rcode, extra}`, where each of `txt` is a text or its strings.
 */
export async function startDns() {
  const zone = new Map();
  const questions = [];

  const answer = (query, transport) => {
    const { id, questions: asked, additionals, flag_ad: wantsVerdict } = dns.decode(query);
    const [{ name, type }] = asked;
    questions.push({ name, type, transport });
    const { rcode, validated, extra = [] } = zone.get(name) ?? {};
    const isMissing = type === 'TXT' && !zone.has(name);
    const flags =
      dns.RECURSION_AVAILABLE |
      (RCODES[isMissing ? 'NXDOMAIN' : rcode] ?? 0) |
      (validated && wantsVerdict ? dns.AUTHENTIC_DATA : 0);
    const reply = { type: 'response', id, flags, questions: asked };
    const whole = { ...reply, answers: [...recordsAt(name, type), ...extra] };
    if (transport === 'tcp') return dns.streamEncode(whole);
    const fits = dns.encodingLength(whole) <= (additionals[0]?.udpPayloadSize ?? 512);
    return dns.encode(fits ? whole : { ...reply, flags: flags | dns.TRUNCATED_RESPONSE });
  };

  const recordsAt = (name, type) => {
    if (type === 'A') return [{ name, type, data: '127.0.0.1' }];
    const { txt = [], cname } = zone.get(name) ?? {};
    if (cname) return [{ name, type: 'CNAME', data: cname }, ...recordsAt(cname, type)];
    return txt.map((data) => ({ name, type, data }));
  };

  const { udp, tcp } = await bindBoth();
  udp.on('message', (query, peer) => udp.send(answer(query, 'udp'), peer.port, peer.address));
  tcp.on('connection', (socket) => {
    socket.on('error', () => {});
    socket.once('data', (framed) => socket.end(answer(framed.subarray(2), 'tcp')));
  });
  atEnd(() => {
    udp.close();
    tcp.close();
  });
  return { address: `127.0.0.1:${udp.address().port}`, zone, questions };
}

/** A port that is free for TCP may be taken for UDP. */
async function bindBoth() {
  const [tcp, udp] = [createServer(), createSocket('udp4')];
  await once(tcp.listen(0, '127.0.0.1'), 'listening');
  try {
    await once(udp.bind(tcp.address().port, '127.0.0.1'), 'listening');
    return { udp, tcp };
  } catch (error) {
    udp.close();
    tcp.close();
    if (error.code !== 'EADDRINUSE') throw error;
    return bindBoth();
  }
}
