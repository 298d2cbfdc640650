import type { Invocation } from '../invocation.js';
import { marked, success, table } from '../output.js';

export async function list(cli: Invocation, { agent }: { agent?: string }): Promise<void> {
  const sessions = await (await cli.operator()).call('session.list', { agent });
  cli.print(sessions, () =>
    table(
      ['sid', 'agent', 'transport', 'opened', 'last used'],
      sessions.map((it) => [
        marked(it.sid, it),
        it.agent,
        it.transport,
        it.opened_at,
        it.last_used_at,
      ]),
      'No session is open.',
    ),
  );
}

export async function end(cli: Invocation, sid: string): Promise<void> {
  const ended = await (await cli.operator()).call('session.end', { sid });
  cli.print(ended, () => [
    success('Ended the session, and its unredeemed tokens. The agent can open another.'),
  ]);
}
