// A gateway with something of every kind to steal, and a host that speaks to its enclave and lies.
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { expect } from 'vitest';
import { operatorMessage } from '../../../dist/protocol/frames.js';
import { loadSigningKey } from '../../../dist/src/signer/key-files.js';
import { signAsPrincipal, signRequest } from '../../../dist/src/signer/signer.js';
import { operations } from '../../../enclave/operations.ts';
import { add, card } from '../../directory/support.ts';
import { SECRET, setSecret, startApi } from '../../support/api.ts';
import { approvalOf } from '../../support/approvals.ts';
import { SoftPasskey, signIn } from '../../support/console.ts';
import { Home } from '../../support/home.ts';
import { newKey } from '../../support/issuers.ts';
import { secretsOf } from './secrets.ts';

export const PUBLIC_URL = 'https://gateway.example';
export const CALLBACK = 'https://shop.example/callback';
export const CLIENT_SECRET = 'the secret of the shop, and of nobody else';
const REGISTRY = `0x${'11'.repeat(20)}`;

const POLICY = {
  rules: [
    { id: 'bearer', effect: 'allow', agents: ['bearer', 'other', 'spare'] },
    { id: 'keyholder', effect: 'allow', agents: ['keyholder'], signed: true },
    { id: 'transfers', effect: 'ask', actions: ['transfer'] },
  ],
};

export function needing(...callers) {
  return Object.keys(operations).filter((op) => callers.includes(operations[op].caller));
}

export class Scene {
  /** Every answer and every error that the host has been given. */
  heard = [];

  static async furnish() {
    const scene = new Scene();
    const api = await startApi({
      '/echo': (request, response) => response.end(JSON.stringify(request)),
    });
    const home = await Home.create({ policy: POLICY, config: configFor(api) });
    Object.assign(scene, { api, home, stranger: newKey(), agentKey: newKey() });
    scene.operatorKey = loadSigningKey(join(home.path, 'keys/operator.key'));

    scene.bearer = await home.agent({ depth: 1 }, { name: 'bearer' });
    scene.other = await home.agent({}, { name: 'other' });
    scene.spare = await home.agent({}, { name: 'spare' });
    scene.keyholder = await home.agent({}, { name: 'keyholder', did: scene.agentKey.did });
    scene.token = (await scene.bearer.request()).token;
    scene.approval = await approvalOf(home, await scene.bearer.request({ action: 'transfer' }));
    scene.session = await signIn(home);
    scene.passkey = await SoftPasskey.offered(scene.session, PUBLIC_URL);

    const walletKey = randomBytes(32);
    const wallet = { principal: home.principal, private_key: `0x${walletKey.toString('hex')}` };
    scene.wallet = (await home.operator('wallet.create', wallet)).address;
    await setSecret(home, 'api', api.url);
    await add(home, card('Listed', `${api.url}/echo`));
    scene.secrets = await secretsOf(home, [walletKey, SECRET, CLIENT_SECRET]);
    scene.database = home.database();
    return scene;
  }

  /** Gives `{ result }` or `{ error }`, and fails if either holds a secret. */
  async send(op, args, auth) {
    const reply = await this.home.enclave(op, args, auth).then(
      (result) => ({ result }),
      ({ code, message }) => ({ error: { code, message } }),
    );
    const text = JSON.stringify(reply);
    this.heard.push(text);
    expect(this.secrets.filter((secret) => text.includes(secret))).toEqual([]);
    return reply;
  }

  /** The call must fail with this code, and leave every row as it was. */
  async refused(op, args, auth, code) {
    const before = this.rows();
    expect((await this.send(op, args, auth)).error?.code).toBe(code);
    expect(this.rows()).toEqual(before);
  }

  rows() {
    const all = (query) => this.database.prepare(query).all();
    // A readiness check writes to `probe`, and nothing reads it.
    const tables = all("SELECT name FROM sqlite_master WHERE type = 'table' AND name <> 'probe'");
    return Object.fromEntries(
      tables.map(({ name }) => [name, JSON.stringify(all(`SELECT * FROM ${name}`))]),
    );
  }

  async asOperator(op, args, { key = this.operatorKey, challenge } = {}) {
    challenge ??= (await this.home.enclave('challenge')).challenge;
    const signature = key.sign(operatorMessage(challenge, op, args)).toString('base64url');
    return { operator: key.did, challenge, signature };
  }

  async asPrincipal(tool, args, { key = this.home.principalKey, gatewayDid = this.home.did } = {}) {
    return { principal_signature: await signAsPrincipal(key, { gatewayDid, tool, args }) };
  }

  async asKeyholder(tool, args, { key = this.agentKey, gatewayDid = this.home.did } = {}) {
    const signature = await signRequest(key, { gatewayDid, tool, args });
    return { access_key: this.keyholder.access_key, signature };
  }

  /** An honest proof by each kind of caller. */
  async proofs(op, args) {
    return {
      anyone: undefined,
      agent: { access_key: this.bearer.access_key },
      principal: await this.asPrincipal(op, args),
      console: { sign_in: this.session.secret },
      operator: await this.asOperator(op, args),
    };
  }
}

/** Every feature is on. No chain has an endpoint, so nothing but the API is ever contacted. */
function configFor(api) {
  return {
    didcomm: { enabled: true },
    directory: { enabled: true },
    public_url: PUBLIC_URL,
    a2a: { enabled: true },
    egress: { allow: [api.host] },
    aid: { domains: ['gateway.example'] },
    oidc: {
      clients: [{ client_id: 'shop', client_secret: CLIENT_SECRET, redirect_uris: [CALLBACK] }],
    },
    reputation: { chain: 1, identity_registry: REGISTRY, reputation_registry: REGISTRY },
  };
}
