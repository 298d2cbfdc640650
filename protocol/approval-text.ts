import type { ApprovalSubject } from './approvals.js';

type Described = Pick<
  ApprovalSubject,
  'agent_name' | 'action' | 'target' | 'tool' | 'method' | 'value_usd' | 'seller'
>;

/** One sentence for a person. Parts of it are the agent's own text, and must be shown as text. */
export function describeApproval(subject: Described): string {
  return `${subject.agent_name} asks to ${wish(subject)}.`;
}

function wish({ tool, action, target, method, value_usd: value, seller }: Described): string {
  const place = target.replace(/[?#].*/s, '').replace(/^eip155:(\d+):(.*)$/, '$2 on chain $1');
  if (tool === 'get_context') return `read ${JSON.stringify(target.slice('context:'.length))}`;
  if (tool === 'call_api') return `send ${method} to ${place}`;
  if (tool === 'present_credentials') return `present credentials to ${place}`;
  if (tool === 'pay') {
    const origin = seller?.url === undefined ? undefined : new URL(seller.url).origin;
    const whose = seller?.proven ? `, the payee of ${origin}` : ', a payee that it named itself';
    return `pay $${value} to ${place}${whose}`;
  }
  const amount = value === undefined ? 'with no stated amount' : `for up to $${value}`;
  return `do ${JSON.stringify(action)} at ${place}, ${amount}`;
}
