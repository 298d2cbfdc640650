import { parseAudience } from '../../../protocol/targets.js';
import { listFlag } from '../flags.js';
import type { Invocation } from '../invocation.js';
import { failure, fields, marked, shorten, success, table, warning } from '../output.js';

export async function mirror(cli: Invocation, id: string, { agent }: { agent?: string }) {
  const result = await (await cli.operator()).call('reputation.mirror', { id, agent });
  const { state, score, agent_id: agentId, transaction, problem = '' } = result;
  const headline = {
    written: success(`Wrote the score ${score} for id ${agentId}.`),
    sent: warning('It is sent, and not yet mined. A running gateway follows it.'),
    queued: warning(`It is queued, and a running gateway will write it. ${problem}`),
    failed: failure(`It was not written. ${result.failure}`),
  }[state];
  if (state === 'failed') cli.couldNot();
  cli.print(result, () => [headline, ...fields({ transaction: transaction ?? undefined })]);
}

export async function queue(cli: Invocation, { limit, write }: { limit: string; write?: boolean }) {
  const operator = await cli.operator();
  const { problem } = write ? await operator.call('reputation.flush', {}) : {};
  const { gas, feedback } = await operator.call('reputation.queue', { limit });
  if (problem) cli.couldNot();
  cli.print({ gas, feedback, problem }, () => [
    ...table(
      ['time', 'state', 'agent', 'score', 'kind', 'source', 'result'],
      feedback.map((each) => [
        marked(each.created_at, each),
        each.state,
        each.agent,
        each.score,
        each.kind,
        shorten(each.source, 36),
        each.failure ?? each.transaction,
      ]),
      'There is no feedback yet.',
    ),
    '',
    ...fields({ 'gas account': gas.account, spent: `${gas.spent} of ${gas.max} ${gas.window}` }),
    problem && failure(problem),
  ]);
}

export async function addParty(
  cli: Invocation,
  name: string,
  flags: { did: string; audiences: string[] },
): Promise<void> {
  const audiences = listFlag('--audiences', flags.audiences, parseAudience);
  const args = { name, did: flags.did, audiences };
  const party = await (await cli.operator()).call('relying_party.add', args);
  cli.print(party, () => [
    success(`${party.name} may report on decisions for ${party.audiences.join(', ')}.`),
  ]);
}

export async function listParties(cli: Invocation): Promise<void> {
  const parties = await (await cli.operator()).call('relying_party.list', {});
  cli.print(parties, () =>
    table(
      ['name', 'added', 'did', 'audiences'],
      parties.map((each) => [
        marked(each.name, each),
        each.added_at,
        each.did,
        each.audiences.join(', '),
      ]),
      'There are no relying parties yet. Add one with: trust-gateway relying-party add',
    ),
  );
}

export async function removeParty(cli: Invocation, name: string): Promise<void> {
  const party = await (await cli.operator()).call('relying_party.remove', { name });
  cli.print(party, () => [success(`${party.name} may no longer report.`)]);
}
