import { X509Certificate } from 'node:crypto';
import { createServer } from 'node:https';
import { Home } from './home.ts';
import { listen } from './server.ts';
import { certificate } from './tls.ts';

export const BALANCE = '73519.42';
/** The balance as it is written, in cents, and as the prover encodes it. */
export const BALANCE_FORMS = /73519\.42|7351942|14703884/;
export const TOKEN = 'bank-token-5f1c9a77e2';
export const ACCOUNT = `{"owner": {"name": "Account Holder", "iban": "XX00PRIVATE"}, "active": true,
  "accounts": [{"balance": ${BALANCE}, "currency": "USD", "points": 9007199254740993.10}]}`;

export const FIELDS = {
  balance: { pointer: '/accounts/0/balance', proof_only: true },
  points: { pointer: '/accounts/0/points' },
  currency: { pointer: '/accounts/0/currency', type: 'string' },
  active: { pointer: '/active', type: 'boolean' },
};

/** A bank on loopback TLS. `answers` has a status and a body by path, and `requests` what came. */
export async function startBank(answers = {}) {
  const { key, cert, certFile } = certificate('bank.test');
  const requests = [];
  const server = createServer({ key, cert }, ({ url, headers }, response) => {
    requests.push({ url, headers });
    const isKnown = headers.authorization?.startsWith(`Bearer ${TOKEN}`);
    const [status, body] = isKnown ? (answers[url] ?? [200, ACCOUNT]) : [401, 'Who are you?'];
    response.writeHead(status).end(body);
  });
  const origin = (await listen(server)).replace('http:', 'https:');
  const fingerprint = new X509Certificate(cert).fingerprint256;
  return {
    origin,
    requests,
    fingerprint,
    certificate: fingerprint.replaceAll(':', '').toLowerCase(),
    egress: { allow: [new URL(origin).host], ca_file: certFile },
    source: (changes = {}, path = '/account') => ({
      url: `${origin}${path}`,
      secret: 'bank',
      fields: FIELDS,
      ...changes,
    }),
  };
}

export async function homeWithBank(bank, { policy, sources = { bank: bank.source() }, ...config }) {
  const home = await Home.create({ policy, config: { egress: bank.egress, sources, ...config } });
  await setBankSecret(home, bank);
  return home;
}

export function setBankSecret(home, { origin }, changes = {}) {
  const secret = { name: 'bank', origin, principal: home.principal, value: TOKEN };
  return home.operator('secret.set', { ...secret, ...changes });
}

export async function readingOf(home, { decision_id: id }) {
  const isIt = ({ type, details }) => type === 'reading' && details.decision_id === id;
  return (await home.records()).find(isIt)?.details;
}
