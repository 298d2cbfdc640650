// What a `when` condition can see, and the types that it is checked against.
import { createRequire } from 'node:module';
import { Environment } from '@marcbachmann/cel-js';
import { LRUCache } from 'lru-cache';
import type { RE2JS } from 're2js';
import { invalid } from '../../protocol/errors.js';
import { normalizeDid } from '../../protocol/identifiers.js';
import { isObject } from '../../protocol/json.js';
import { usdToDouble } from '../../protocol/money.js';
import { permitTermsOf } from '../../protocol/permits.js';
import type { ActionRequest } from '../../protocol/requests.js';
import { exactTarget } from '../../protocol/targets.js';
import { CardView, viewCard } from './card.js';
import { TIME_GUARDS } from './cel-times.js';
import { type CredentialFact, type Facts, MissingFact, type Want } from './facts.js';
import { ReputationView } from './reputation.js';

/** Stands in for `matches`, whose built-in form backtracks and cannot be replaced. */
export const LINEAR_MATCHES = 'matchesRe2';
export const CASELESS_MATCHES = 'matchesRe2AnyCase';
/** Stands in for `double`, which takes "NaN": an amount that is above no maximum. */
export const FINITE_DOUBLE = 'finiteDouble';

const HEX_TEXT = /^(eip155:\d+:)?0x[0-9a-f]+$/i;

export const FIELDS = {
  request: {
    action: 'string',
    target: 'string',
    target_contract: 'string',
    chain_id: 'int',
    origin: 'string',
    host: 'string',
    path: 'string',
    method: 'string',
    value_usd: 'double',
    params: 'map<string, dyn>',
    signed: 'bool',
    caller: 'string',
    selector: 'string',
  },
  agent: { name: 'string', did: 'string' },
  principal: { did: 'string' },
  reputation: { score: 'double', validation: 'double' },
  payee: { reputation: 'Reputation' },
  card: {
    listed: 'bool',
    signed: 'bool',
    reviewed: 'bool',
    domain: 'string',
    did: 'string',
    checked_at: 'google.protobuf.Timestamp',
    reputation: 'Reputation',
  },
  credential: {
    id: 'string',
    kind: 'string',
    types: 'list<string>',
    issuer: 'string',
    about: 'string',
    claims: 'map<string, dyn>',
    covers_request: 'bool',
  },
};

export const VARIABLES = {
  request: 'Request',
  agent: 'Agent',
  principal: 'Principal',
  credentials: 'list<Credential>',
  reputation: 'Reputation',
  payee: 'Payee',
  card: 'Card',
  now: 'google.protobuf.Timestamp',
};

/** A field that does not apply to the target is absent, which `has()` can test. */
class RequestView {
  readonly action: string;
  readonly target: string;
  readonly target_contract?: string;
  readonly chain_id?: bigint;
  readonly origin?: string;
  readonly path?: string;
  readonly method?: string;
  readonly value_usd?: number;
  readonly signed: boolean;
  readonly #request: ActionRequest;
  #params: unknown;

  constructor({ request, signed = false }: Facts) {
    const { action, target, method, value, seller } = request;
    this.#request = request;
    this.signed = signed;
    this.action = action;
    this.target = exactTarget(target);
    if (method !== undefined) this.method = method.toLowerCase();
    if (value !== undefined) this.value_usd = usdToDouble(value);
    if (target.kind === 'account') {
      this.target_contract = target.address;
      this.chain_id = BigInt(target.chainId);
    }
    const url = seller?.isProven ? seller.url : target;
    if (url?.kind === 'url') {
      this.origin = url.origin;
      this.path = url.path;
    }
  }

  get host(): string | undefined {
    return this.origin && new URL(this.origin).hostname;
  }

  get caller(): string | undefined {
    return permitTermsOf(this.#request)?.caller;
  }

  get selector(): string | undefined {
    return permitTermsOf(this.#request)?.selector;
  }

  get params(): unknown {
    this.#params ??= toCelValue(this.#request.params);
    return this.#params;
  }
}

// CEL tells values apart by their class, so each type needs one of its own.
class AgentView {}
class PrincipalView {}
class PayeeView {}
class CredentialView {}

/** The variables of one evaluation. Each is built when a condition first reads it. */
export class Activation {
  readonly facts: Facts;
  /** An error names one fact at most, and `a || b` can lack two. So each is noted as it is read. */
  readonly wants: Want[] = [];
  #request: RequestView | undefined;
  #credentials: CredentialView[] | undefined;

  constructor(facts: Facts) {
    this.facts = facts;
  }

  get request(): RequestView {
    this.#request ??= new RequestView(this.facts);
    return this.#request;
  }

  get agent(): AgentView {
    return Object.assign(new AgentView(), this.facts.agent);
  }

  get principal(): PrincipalView {
    return Object.assign(new PrincipalView(), { did: this.facts.principal });
  }

  get reputation(): ReputationView {
    return new ReputationView(this.facts, 'agent', this.wants);
  }

  get payee(): { reputation: ReputationView } {
    const reputation = new ReputationView(this.facts, 'payee', this.wants);
    return Object.assign(new PayeeView(), { reputation });
  }

  get card() {
    return viewCard(this.facts, this.wants);
  }

  get credentials(): CredentialView[] {
    if (this.facts.credentials === undefined) {
      this.wants.push('credentials');
      throw new MissingFact('credentials');
    }
    this.#credentials ??= this.facts.credentials.map(viewCredential);
    return this.#credentials;
  }

  get now(): Date {
    return new Date(this.facts.now);
  }
}

function viewCredential(credential: CredentialFact): CredentialView {
  const { id, claims } = credential;
  return Object.assign(new CredentialView(), credential, {
    id: normalizeText(id),
    claims: toCelValue(claims),
  });
}

/** Applied to data and to a condition's literals alike, so that letter case decides nothing. */
export function normalizeText(text: string): string {
  if (HEX_TEXT.test(text)) return text.toLowerCase();
  return text.startsWith('did:') ? normalizeDid(text) : text;
}

/** Objects become maps, in which a key such as "constructor" is just a key. */
function toCelValue(value: unknown): unknown {
  if (typeof value === 'string') return normalizeText(value);
  if (Array.isArray(value)) return value.map(toCelValue);
  if (!isObject(value)) return value;
  return new Map(
    Object.entries(value).map(([key, member]) => [normalizeText(key), toCelValue(member)]),
  );
}

const patterns = new LRUCache<string, RE2JS>({
  max: 10_000,
  memoMethod: (pattern) => re2().compile(pattern),
});

export function compilePattern(pattern: string): RE2JS {
  return patterns.memo(pattern);
}

/** Hexadecimal text has been put in lower case, which its pattern may not expect. */
function matches(text: string, pattern: string): boolean {
  if (HEX_TEXT.test(text)) return matchesAnyCase(text, pattern);
  return compilePattern(pattern).matcher(text).find();
}

function matchesAnyCase(text: string, pattern: string): boolean {
  return compilePattern(`(?i)${pattern}`).matcher(text).find();
}

function finiteDouble(value: unknown): number {
  const isNumeric =
    typeof value === 'string'
      ? /^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$|^0x[0-9a-f]+$/i.test(value)
      : typeof value === 'number' || typeof value === 'bigint';
  if (isNumeric && Number.isFinite(Number(value))) return Number(value);
  throw invalid('double() was given something that is not a number');
}

const ARITHMETIC: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
};

let environment: Environment | undefined;

export function celEnvironment(): Environment {
  environment ??= buildEnvironment();
  return environment;
}

function buildEnvironment(): Environment {
  const cel = new Environment({ homogeneousAggregateLiterals: false })
    .registerType('Request', { ctor: RequestView, fields: FIELDS.request })
    .registerType('Agent', { ctor: AgentView, fields: FIELDS.agent })
    .registerType('Principal', { ctor: PrincipalView, fields: FIELDS.principal })
    .registerType('Reputation', { ctor: ReputationView, fields: FIELDS.reputation })
    .registerType('Payee', { ctor: PayeeView, fields: FIELDS.payee })
    .registerType('Card', { ctor: CardView, fields: FIELDS.card })
    .registerType('Credential', { ctor: CredentialView, fields: FIELDS.credential })
    .registerFunction(`string.${LINEAR_MATCHES}(string): bool`, matches)
    .registerFunction(`string.${CASELESS_MATCHES}(string): bool`, matchesAnyCase)
    .registerFunction(`${FINITE_DOUBLE}(dyn): double`, finiteDouble);
  for (const { name, check } of TIME_GUARDS.values()) {
    cel.registerFunction(`${name}(string): string`, check);
    cel.registerFunction(`${name}(int): int`, (seconds: bigint) => seconds);
  }
  for (const [name, type] of Object.entries(VARIABLES)) cel.registerVariable(name, type);

  // CEL keeps 500 and 500.0 apart. People who write amounts do not.
  cel.registerOperator('double == int', (left: number, right: bigint) => left === Number(right));
  for (const [operator, apply] of Object.entries(ARITHMETIC)) {
    const mixed = (left: number | bigint, right: number | bigint) =>
      apply(Number(left), Number(right));
    cel.registerOperator(`double ${operator} int: double`, mixed);
    cel.registerOperator(`int ${operator} double: double`, mixed);
  }
  return cel;
}

/** Loaded when a policy first has a pattern. Most have none. */
function re2(): typeof RE2JS {
  return createRequire(import.meta.url)('re2js').RE2JS;
}
