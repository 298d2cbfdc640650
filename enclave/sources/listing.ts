// The sources that an agent is told of.
import type { Source, SourceSummary } from '../../protocol/sources.js';
import type { Delegation } from '../credentials/chain.js';
import { excess } from '../credentials/terms.js';
import { requestOf } from '../grants/source.js';
import { fieldsRead } from '../policy/cel-reads.js';
import type { Weighed } from '../policy/evaluate.js';
import type { Step } from '../step.js';
import { weigh } from '../weigh.js';
import { secretsOfSource } from './secrets.js';

export async function listSources(step: Step, delegations: Delegation[]): Promise<SourceSummary[]> {
  const listed = new Map<string, SourceSummary>();
  for (const [name, source] of step.settings.config.sources) {
    for (const delegation of delegations) {
      const hasSecrets = await secretsOfSource(step.sql, source, delegation.principal);
      if (hasSecrets && (await mayAsk(step, delegation, name))) {
        listed.set(name, summarize(name, source));
      }
    }
  }
  return [...listed.values()];
}

/** A condition on `params` may refuse the plain reading, and still allow some predicate. */
async function mayAsk(step: Step, delegation: Delegation, name: string): Promise<boolean> {
  const request = requestOf(name, undefined);
  if (excess(delegation, request)) return false;
  const { rules } = await weigh(step, delegation, request);
  const surely = rules.filter((each) => each.match.result === 'match' && !hangsOnQuestion(each));
  const possibly = [...surely, ...rules.filter(hangsOnQuestion)];
  return (
    possibly.some(({ rule }) => rule.effect === 'allow') &&
    !surely.some(({ rule }) => rule.effect === 'deny')
  );
}

function hangsOnQuestion({ rule: { condition }, match }: Weighed): boolean {
  if (!condition || (match.result === 'miss' && match.filter !== 'when')) return false;
  return fieldsRead(condition.tree).includes('request.params');
}

function summarize(name: string, { fields }: Source): SourceSummary {
  const summaries = [...fields].map(([name, { type, proof_only, bounds }]) => ({
    name,
    type,
    proof_only,
    ...(type === 'number' && { bounds }),
  }));
  return { name, fields: summaries };
}
