// Floods a gateway from a process of its own, so that the quiet agent's clock is not disturbed.
// When its input ends, it prints how many replies it got in a second.
import assert from 'node:assert/strict';
import { Client } from '../client.js';
import { toolMessage } from '../mcp.js';
import { rdfcCredential } from '../rdfc-credential.js';
import { workload } from '../workload.js';

const CONNECTIONS = 32;
const LONGEST_FLOOD_MS = 120_000;
const [kind, port, session] = process.argv.slice(2);
const [request] = workload(100).allowed;

const floods = {
  unauthenticated: async () => ({
    headers: 'authorization: Bearer tg_unknown\r\n',
    message: () => toolMessage('request_authorization', request),
    expected: /"unauthenticated"/,
  }),

  // Each differs from what was signed, so each is canonicalised in full and none is remembered.
  async credentials() {
    const entries = Array.from({ length: 200 }, (_, index) => ({ name: `entry ${index}` }));
    const { credential } = await rdfcCredential({ serial: 0, entries });
    const message = () => {
      credential.credentialSubject.serial += 1;
      return toolMessage('verify_credential', { credential });
    };
    return { headers: session, message, expected: /"proof_invalid"|rate_limited/ };
  },

  async large() {
    const entries = Array.from({ length: 3000 }, (_, index) => ({ index, name: 'x'.repeat(175) }));
    const args = { ...request, params: { ...request.params, entries } };
    const message = () => toolMessage('request_authorization', args);
    return { headers: session, message, expected: /"decision":"allow"|rate_limited/ };
  },
};

const { headers, message, expected } = await floods[kind]();
const startedAt = performance.now();
let replies = 0;

process.stdin.resume().on('end', () => {
  const rate = replies / ((performance.now() - startedAt) / 1000);
  process.stdout.write(JSON.stringify({ rate }), () => process.exit());
});

await Promise.all(
  Array.from({ length: CONNECTIONS }, async () => {
    const client = await Client.connect(Number(port));
    while (performance.now() - startedAt < LONGEST_FLOOD_MS) {
      const { body } = await client.post({
        path: '/mcp',
        headers,
        body: JSON.stringify(message()),
      });
      assert.match(body, expected);
      replies += 1;
      if (replies === 1) console.log(JSON.stringify({ flooding: true }));
    }
  }),
);
throw new Error('The flood was never told to stop.');
