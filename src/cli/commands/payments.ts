import type { Invocation } from '../invocation.js';
import { marked, shorten, table, warning } from '../output.js';

export async function list(
  cli: Invocation,
  { offline, ...query }: { limit: string; agent?: string; state?: string; offline?: boolean },
): Promise<void> {
  const operator = await cli.operator();
  const { problems } = offline ? { problems: [] } : await operator.call('payments.reconcile', {});
  const payments = await operator.call('payments.list', query);

  for (const problem of problems) process.stderr.write(`${warning(problem)}\n`);
  cli.print(payments, () =>
    table(
      ['time', 'state', 'agent', 'usd', 'chain', 'payee', 'transaction'],
      payments.map((each) => [
        marked(each.created_at, each),
        each.state,
        each.agent_name,
        each.value_usd,
        each.chain_id,
        shorten(each.payee, 18),
        each.transaction,
      ]),
      'No payments match.',
    ),
  );
}
