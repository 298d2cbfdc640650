import { basename } from 'node:path';
import { GatewayError, invalidFile, type Problem, quote } from '../../protocol/errors.js';
import { hashJson, sha256Hex } from '../../protocol/json.js';
import { formatBytes, limits } from '../../protocol/limits.js';
import {
  type Filters,
  type LimitEntry,
  policyFile,
  type RuleEntry,
} from '../../protocol/policy.js';
import { formatHourRange } from '../../protocol/schedule.js';
import { formatTargetPattern, loosen } from '../../protocol/targets.js';
import { readTextFile } from '../settings/files.js';
import { parseYaml } from '../settings/yaml.js';
import { calendarOf } from './calendar.js';
import { type Condition, compileCondition } from './conditions.js';
import { type Entry, type Limit, Policy, type Rule } from './policy.js';

const MAX_PROBLEMS = 50;

export interface PolicySource {
  file: string;
  text: string;
}

export interface PolicySources {
  policies: PolicySource[];
  tests: PolicySource[];
}

export function loadPolicy(files: readonly string[]): Policy {
  return compilePolicy(readSources(files));
}

export function readSources(files: readonly string[]): PolicySource[] {
  let bytes = 0;
  return files.map((file) => {
    const text = readTextFile(file, limits.policyBytes);
    bytes += Buffer.byteLength(text);
    if (bytes <= limits.policyBytes) return { file, text };
    const message = `The policy files are over the limit of ${formatBytes(limits.policyBytes)}.`;
    throw invalidFile([{ file, message }]);
  });
}

/** All files or none: it throws `invalid_file` with the problems of every file. */
export function compilePolicy(sources: readonly PolicySource[]): Policy {
  const compiler = new Compiler();
  for (const source of sources) compiler.add(source);
  if (compiler.problems.length > 0) throw invalidFile(compiler.problems.slice(0, MAX_PROBLEMS));

  const revision = hashJson(sources.map(({ file, text }) => [basename(file), sha256Hex(text)]));
  return new Policy(revision, compiler.rules, compiler.limits);
}

class Compiler {
  readonly rules: Rule[] = [];
  readonly limits: Limit[] = [];
  readonly problems: Problem[] = [];
  readonly #byId = new Map<string, Entry>();
  readonly #conditions = new Map<string, Condition>();

  add({ file, text }: PolicySource): void {
    try {
      this.#addFile(file, text);
    } catch (error) {
      if (!(error instanceof GatewayError && error.problems)) throw error;
      this.problems.push(...error.problems);
    }
  }

  #addFile(file: string, text: string): void {
    const { value, lineOf } = parseYaml(file, text, policyFile);
    for (const kind of ['rules', 'limits'] as const) {
      if (this[kind].length + value[kind].length <= limits.policyRules) continue;
      const most = limits.policyRules.toLocaleString('en');
      throw invalidFile([{ file, message: `The policy is over the limit of ${most} ${kind}.` }]);
    }

    const calendar = calendarOf(value.timezone);
    const compile = (written: RuleEntry | LimitEntry, path: PropertyKey[]): Entry => {
      const filters = filtersOf(written);
      const condition = this.#condition(filters.when, file, () => lineOf([...path, 'when']));
      const entry = { id: written.id, file, line: lineOf(path), filters, condition, calendar };
      this.#claimId(entry);
      return entry;
    };

    for (const [index, rule] of value.rules.entries()) {
      const { effect, max_usd: maxUsd, message } = rule;
      this.rules.push({ ...compile(rule, ['rules', index]), effect, maxUsd, message });
    }
    for (const [index, limit] of value.limits.entries()) {
      const { per, window, max_usd: maxUsd, max_requests: maxRequests } = limit;
      const meter = meterOf(limit, value.timezone);
      const entry = compile(limit, ['limits', index]);
      this.limits.push({ ...entry, meter, per, window, maxUsd, maxRequests });
    }
  }

  #condition(source: string | undefined, file: string, line: () => number): Condition | undefined {
    if (source === undefined) return undefined;
    try {
      const condition = this.#conditions.get(source) ?? compileCondition(source);
      this.#conditions.set(source, condition);
      return condition;
    } catch (error) {
      if (!(error instanceof GatewayError)) throw error;
      this.problems.push({ file, line: line(), message: `when: ${error.message}` });
      return undefined;
    }
  }

  #claimId(entry: Entry): void {
    const { id, file, line } = entry;
    const first = this.#byId.get(id);
    if (first === undefined) {
      this.#byId.set(id, entry);
      return;
    }
    const place = `${basename(first.file)}:${first.line}`;
    this.problems.push({
      file,
      line,
      message: `The id ${quote(id)} is taken at ${place}. Rename one.`,
    });
  }
}

/** A doubtful spelling of a URL is outside what allows, and inside what restricts. */
function filtersOf(entry: RuleEntry | LimitEntry): Filters {
  const allows = 'effect' in entry && entry.effect === 'allow';
  return allows ? entry : { ...entry, targets: entry.targets?.map(loosen) };
}

/** Stored counters are found by this hash, so its form is part of the database format. */
function meterOf(limit: LimitEntry, timeZone: string): string {
  const { per, window, hours, days, when } = limit;
  const isLocal = window.kind === 'calendar' || hours || days;
  return hashJson({
    per,
    window: window.kind === 'rolling' ? window.length : window.name,
    timeZone: isLocal ? timeZone : undefined,
    actions: limit.actions?.toSorted(),
    agents: limit.agents?.toSorted(),
    principals: limit.principals?.toSorted(),
    chains: limit.chains?.toSorted(),
    targets: limit.targets?.map(formatTargetPattern).sort(),
    hours: hours?.map(formatHourRange).sort(),
    days: days?.toSorted(),
    signed: limit.signed,
    when,
  }).slice(0, 24);
}
