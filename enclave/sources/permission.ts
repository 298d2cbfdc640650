// What a source's own settings allow, beyond the policy. None of it depends on a value, so a
// refusal here tells nothing about one and need not be charged.
import { significantDigits } from '../../protocol/decimals.js';
import { quote } from '../../protocol/errors.js';
import { boundsOf, type Predicate } from '../../protocol/predicates.js';
import { type Field, misfit, type Source } from '../../protocol/sources.js';
import { Denial } from '../grant.js';
import type { Step } from '../step.js';
import { secretOf } from '../vault/attach.js';
import type { Access } from './reading.js';
import { reserve, secretsOfSource } from './secrets.js';

export async function openAccess(
  step: Step,
  name: string,
  principal: string,
  predicate: Predicate | undefined,
): Promise<Access> {
  const source = requireSource(step, name);
  if (predicate) assertProvable(source, predicate);
  else if (openFields(source).length === 0) {
    const message = 'No value of this source is ever returned. Ask with a predicate.';
    throw new Denial({ code: 'proof_only', message });
  }

  const rows = await requireSecrets(step, source, principal);
  await reserve(step, rows);
  const secrets = rows.map((row) => secretOf(step.gateway.keyring, row));
  return { name, source, agent: step.caller.did, principal, secrets };
}

export function requireSource({ settings }: Step, name: string): Source {
  const source = settings.config.sources.get(name);
  if (source !== undefined) return source;
  const message = `There is no source ${quote(name)}. Call get_context with no name to see them.`;
  throw new Denial({ code: 'context_not_found', message });
}

export async function requireSecrets({ sql }: Step, source: Source, principal: string) {
  const rows = await secretsOfSource(sql, source, principal);
  if (rows !== undefined) return rows;
  const message = `The person you act for has no secret here for ${source.url.origin} that this source names. The operator can set one.`;
  throw new Denial({ code: 'secret_missing', message });
}

/** The names of the fields whose values may be returned. */
export function openFields({ fields }: Source): string[] {
  return [...fields].filter(([, field]) => !field.proof_only).map(([name]) => name);
}

function assertProvable({ fields }: Source, predicate: Predicate): void {
  const field = fields.get(predicate.field);
  if (field?.type !== 'number') {
    const message = `This source has no number ${quote(predicate.field)}. Call get_context with no name to see its fields.`;
    throw new Denial({ code: 'field_not_found', message });
  }
  for (const bound of boundsOf(predicate)) {
    const message = objectionTo(bound, field) ?? misfit(bound, field.decimals);
    if (message !== undefined) throw new Denial({ code: 'bound_not_allowed', message });
  }
}

function objectionTo(bound: string, { bounds }: Field): string | undefined {
  if (bounds.includes('any') || bounds.includes(bound)) return undefined;
  if (bounds.includes('round') && significantDigits(bound) <= 1) return undefined;
  const allowed = bounds.map((each) =>
    each === 'round' ? 'a number with one digit other than 0, such as 500 or 2000' : each,
  );
  return `${quote(bound)} may not be asked about. A bound must be: ${allowed.join('; ')}.`;
}
