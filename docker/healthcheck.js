// Exits with 0 if a host is ready (give its URL), or an enclave answers (give its socket).
import { once } from 'node:events';
import { Connection } from '../dist/src/link/connection.js';

const WAIT_MS = 10_000;
const [address] = process.argv.slice(2);

setTimeout(() => process.exit(1), WAIT_MS);
const isHealthy = address.startsWith('/') ? enclaveAnswers(address) : hostIsReady(address);
process.exit((await isHealthy.catch(() => false)) ? 0 : 1);

async function enclaveAnswers(socket) {
  const status = await new Connection({ socket }).request('status', {});
  return status.ledger_error === undefined && status.policy_revision !== undefined;
}

async function hostIsReady(url) {
  const { get } = await import(url.startsWith('https:') ? 'node:https' : 'node:http');
  // The certificate names the public address and not loopback, and nothing secret is sent.
  const [response] = await once(get(`${url}/readyz`, { rejectUnauthorized: false }), 'response');
  return response.statusCode === 200;
}
