import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { parse, stringify } from 'yaml';
import {
  DELEGATION_TYPE,
  delegationClaims,
  delegationTerms,
} from '../../dist/protocol/delegation.js';
import { makeHome } from '../../dist/src/cli/commands/init.js';
import { Connection } from '../../dist/src/link/connection.js';
import { Operator } from '../../dist/src/link/operator.js';
import { issueCredential } from '../../dist/src/signer/issue.js';
import { loadSigningKey } from '../../dist/src/signer/key-files.js';
import { atEnd, runCli, scratchFolder } from './cli.ts';

export const CONTRACT = '0x1f9840a85d5aF5bf1D1762F925BDADdC4201F984';
export const AUDIENCE = `eip155:1:${CONTRACT.toLowerCase()}`;
export const ALLOW_ALL = { rules: [{ id: 'all', effect: 'allow' }] };

export function swap(overrides = {}) {
  return { action: 'swap', target_contract: CONTRACT, chain_id: 1, value_usd: 500, ...overrides };
}

/** "allow", or "deny: budget_exceeded": an outcome with the codes that explain a refusal. */
export function outcome({ decision, reasons }) {
  if (decision === 'allow') return decision;
  return `${decision}: ${[...new Set(reasons.map(({ code }) => code))].join(', ')}`;
}

/** A real home, set up through a real enclave, without starting a command for each step. */
export class Home {
  #operator;
  #enclave;
  #agents = 0;

  static async create({ policy = ALLOW_ALL, config = {} } = {}) {
    const path = join(scratchFolder(), 'home');
    const { gateway_did: did, principal_did: principal } = await makeHome(path);
    const home = Object.assign(new Home(), { path, did, principal });
    for (const file of readdirSync(join(path, 'policies'))) rmSync(join(path, 'policies', file));
    home.writePolicy(policy);
    home.writeConfig({ rate_limit: { per_second: 100_000 }, ...config });
    atEnd(() => home.close());
    return home;
  }

  get principalKey() {
    return loadSigningKey(join(this.path, 'keys/principal.key'));
  }

  /** Takes YAML text, or an object without its `version`. */
  writePolicy(policy, name = 'policy.yaml') {
    const text = typeof policy === 'string' ? policy : stringify({ version: 1, ...policy });
    writeFileSync(join(this.path, 'policies', name), text);
  }

  /** Merges into gateway.yaml. `trust` adds to the trusted issuers. */
  writeConfig({ trust = [], ...settings }) {
    const file = join(this.path, 'gateway.yaml');
    const config = { ...parse(readFileSync(file, 'utf8')), ...settings };
    config.trusted_issuers.push(...trust);
    writeFileSync(file, stringify(config));
  }

  cli(args, options) {
    return runCli([...args, '--home', this.path], options);
  }

  operator(op, args = {}) {
    this.#operator ??= new Operator(this.path, this.#connection());
    return this.#operator.call(op, args);
  }

  /** Speaks to an enclave as a host does. */
  enclave(op, args = {}, auth = undefined) {
    return this.#connection().request(op, args, auth);
  }

  get enclavePid() {
    return this.#connection().pid;
  }

  #connection() {
    this.#enclave ??= new Connection(this.path);
    return this.#enclave;
  }

  /** Ends the enclave, so that the next call reads the files afresh. */
  async close() {
    const running = this.#enclave;
    this.#operator = undefined;
    this.#enclave = undefined;
    await running?.close();
  }

  /** A new agent. With terms other than `null`, it also gets a delegation. */
  async agent(terms = {}, { name = `agent-${++this.#agents}`, did, ...draft } = {}) {
    const agent = await this.operator('agent.add', { name, did });
    agent.call = (op, args = {}, sid = undefined) =>
      this.enclave(op, args, { access_key: agent.access_key, sid });
    agent.request = (overrides) => agent.call('request_authorization', swap(overrides));
    if (terms !== null) agent.credentialId = (await this.delegate(agent, terms, draft)).id;
    return agent;
  }

  signDelegation(agent, terms = {}, { key = this.principalKey, ...draft } = {}) {
    const claims = delegationClaims(delegationTerms.parse({ actions: ['*'], ...terms }));
    return issueCredential(key, { type: DELEGATION_TYPE, subject: agent.did, claims, ...draft });
  }

  async delegate(agent, terms, draft) {
    const credential = await this.signDelegation(agent, terms, draft);
    await this.operator('credential.add', { credential });
    return credential;
  }

  /** Newest first. */
  records(query = {}) {
    return this.operator('audit.list', { limit: 1000, ...query });
  }

  /** Opens the database behind the gateway's back. */
  database() {
    const database = new Sqlite(join(this.path, 'ledger.db'));
    atEnd(() => database.close());
    return database;
  }
}
