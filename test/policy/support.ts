import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compilePolicy } from '../../enclave/policy/load.ts';
import { simulate } from '../../enclave/policy/simulate.ts';
import { scenario } from '../../protocol/policy-tests.ts';
import { parseArguments } from '../../protocol/shapes.ts';
import { scratchFolder } from '../support/cli.ts';

export const ADDRESS = '0x1f9840a85d5aF5bf1D1762F925BDADdC4201F984';
export const OTHER_ADDRESS = `0x${'ab'.repeat(20)}`;
export const MONDAY_NOON = '2026-03-02T12:00:00Z';
export const SEEDED = { seed: 6, numRuns: 200 };

export const allow = (fields = {}) => ({ id: 'allow', effect: 'allow', ...fields });
export const ask = (fields = {}) => ({ id: 'ask', effect: 'ask', ...fields });
export const deny = (fields = {}) => ({ id: 'deny', effect: 'deny', ...fields });

/** Takes a file's text, or an object without its `version`. */
export function compile(policy) {
  const text = typeof policy === 'string' ? policy : JSON.stringify({ version: 1, ...policy });
  return compilePolicy([{ file: 'policy.yaml', text }]);
}

/** A swap of $500 on Monday at noon, unless the arguments say otherwise. */
export function judge(policy, request = {}, circumstances = {}) {
  const contract = request.target ? {} : { target_contract: ADDRESS, chain_id: 1 };
  const given = parseArguments(scenario, {
    now: MONDAY_NOON,
    ...circumstances,
    request: { action: 'swap', value_usd: 500, ...contract, ...request },
  });
  return simulate(policy.revision ? policy : compile(policy), given);
}

/** "deny: denied_by_rule (weekend)": the outcome, with each reason and its rule. */
export function verdict(policy, request = {}, circumstances = {}) {
  const { outcome, reasons } = judge(policy, request, circumstances);
  const causes = reasons.map(({ code, rule }) => (rule ? `${code} (${rule})` : code));
  return outcome === 'allow' ? outcome : `${outcome}: ${causes.join(', ')}`;
}

export function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}
