// Tells the operator's webhook that a person is wanted, in the form of Standard Webhooks.
import { createHmac } from 'node:crypto';
import { describeApproval } from '../../protocol/approval-text.js';
import type { Approval } from '../../protocol/approvals.js';
import type { Config } from '../../protocol/config.js';
import { GatewayError, toGatewayError } from '../../protocol/errors.js';
import { HOUR, SECOND } from '../../protocol/time.js';
import type { Gateway } from '../gateway.js';
import type { Transaction } from '../ledger/ledger.js';
import type { Settings } from '../settings/settings.js';
import { approvalUrl } from './page.js';
import { type ApprovalRow, approvalRows, openApproval } from './store.js';

type Webhook = NonNullable<Config['approvals']['webhook']>;

const PER_ROUND = 20;
/** Longer than a delivery can take, so that no other process starts the same one meanwhile. */
const FIRST_RETRY = 6 * SECOND;

/** At least once for each request, until it is answered or expires. */
export async function sendNotifications({ ledger, keyring, settings }: Gateway): Promise<void> {
  const { webhook } = settings.config.approvals;
  const isDue = await ledger.reader.get(
    'SELECT agent FROM approvals WHERE notify_at <= ?',
    Date.now(),
  );
  if (webhook === undefined || !isDue) return;

  const deliveries = (await ledger.transact(claimDue)).map(async (row) => {
    approvalRows.verify(ledger.reader, row);
    await deliver(settings, webhook, openApproval(keyring, row, Date.now()));
    await ledger.transact(({ sql }) =>
      sql.run('UPDATE approvals SET notify_at = NULL WHERE decision_id = ?', row.decision_id),
    );
  });
  for (const outcome of await Promise.allSettled(deliveries)) {
    if (outcome.status === 'rejected') throw outcome.reason;
  }
}

async function claimDue({ sql, now }: Transaction): Promise<ApprovalRow[]> {
  await sql.run(
    'UPDATE approvals SET notify_at = NULL WHERE notify_at <= ? AND expires_at <= ?',
    now,
    now,
  );
  const rows = await sql.all<ApprovalRow>(
    'SELECT * FROM approvals WHERE notify_at <= ? ORDER BY notify_at LIMIT ?',
    now,
    PER_ROUND,
  );
  for (const { decision_id: id, notify_attempts: attempts } of rows) {
    await sql.run(
      'UPDATE approvals SET notify_at = ?, notify_attempts = ? WHERE decision_id = ?',
      now + Math.min(FIRST_RETRY * 2 ** attempts, HOUR),
      attempts + 1,
      id,
    );
  }
  return rows;
}

async function deliver(settings: Settings, { url, secret }: Webhook, approval: Approval) {
  const id = `msg_${approval.decision_id}`;
  const timestamp = `${Math.floor(Date.now() / SECOND)}`;
  const body = JSON.stringify(eventOf(approval, settings.config));
  const signature = createHmac('sha256', secret)
    .update(`${id}.${timestamp}.${body}`)
    .digest('base64');
  const headers = {
    'content-type': 'application/json',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${signature}`,
  };

  const egress = await settings.egress();
  const { status } = await egress.request(url, { method: 'POST', headers, body }).catch((error) => {
    // A webhook's path is often its password.
    const { origin, pathname } = new URL(url);
    const { code, message } = toGatewayError(error);
    throw new GatewayError(code, message.replace(`${origin}${pathname}`, origin));
  });
  if (status >= 300) throw new GatewayError('fetch_failed', `The webhook answered ${status}.`);
}

/** Params, bodies and queries stay out: the receiver is a messenger, and not the principal. */
function eventOf({ decision_id: id, request }: Approval, config: Config) {
  const { gateway, principal, agent, agent_name, tool, action, value_usd, expires_at } = request;
  return {
    type: 'approval.requested',
    timestamp: request.created_at,
    data: {
      decision_id: id,
      summary: describeApproval(request),
      approval_url: approvalUrl(config, id),
      gateway,
      principal,
      agent,
      agent_name,
      tool,
      action,
      value_usd,
      expires_at,
    },
  };
}
