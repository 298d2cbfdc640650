import type { AuditRecord, DecisionEntry } from '../../../protocol/audit.js';
import { describeBundle } from '../../../protocol/bundles.js';
import { GatewayError, invalid, quote } from '../../../protocol/errors.js';
import { flagWords, isPlainWord, nextCommand } from '../hints.js';
import type { Invocation } from '../invocation.js';
import { failure, fields, shorten, success, table, warning } from '../output.js';

const LIST_PAGE = 1000;

export async function list(
  cli: Invocation,
  flags: { limit: string; agent?: string; decision?: string },
): Promise<void> {
  const { agent, decision } = flags;
  if (!/^[1-9]\d*$/.test(flags.limit)) throw invalid('--limit takes a whole number above 0.');
  const operator = await cli.operator();

  const records: AuditRecord[] = [];
  const wanted = Number(flags.limit);
  while (records.length < wanted) {
    const limit = Math.min(wanted - records.length, LIST_PAGE);
    const before = records.at(-1)?.index;
    const page = await operator.call('audit.list', { limit, before, agent, decision });
    records.push(...page);
    if (page.length === 0) break;
  }
  cli.print(records, () =>
    table(['time', 'event', 'what', 'why', 'decision_id'], records.map(toRow), 'No records match.'),
  );
}

export async function show(cli: Invocation, id: string): Promise<void> {
  const [record] = await (await cli.operator()).call('audit.list', { limit: 1, decision_id: id });
  if (record?.type !== 'decision') {
    throw new GatewayError(
      'not_found',
      `No decision ${quote(id)} is on record. Dry runs never are.`,
    );
  }
  const { reasons, seller, ...members } = record;
  const mark = { allow: success, pending: warning, deny: failure }[record.decision];
  cli.print(record, () => [
    ...reasons.map(({ code, message }) => mark(`${message} (${code})`)),
    ...fields({
      ...members,
      bundle: members.bundle && `${describeBundle(members.bundle)} (${members.bundle.hash})`,
      permit: members.permit && JSON.stringify(members.permit),
      omits: members.omits?.join(', '),
      via: members.via?.map(({ name }) => name).join(', '),
      seller: seller?.url && `${seller.url} (${seller.proven ? 'proven' : "the agent's word"})`,
    }),
    ...wayToExplain(cli, record),
  ]);
}

/** Every other denial names its rule. `policy explain` knows nothing of a payment's seller. */
function wayToExplain(cli: Invocation, record: AuditRecord & DecisionEntry): string[] {
  if (record.seller || !record.reasons.some(({ code }) => code === 'no_matching_rule')) return [];
  const { agent_name: agent, principal, action, target, method, value_usd, time: at } = record;
  const flags = flagWords({ agent, principal, action, target, method, 'value-usd': value_usd, at });
  // The agent chose these words, and not every shell honours our quotes.
  if (!flags.every(isPlainWord)) return [];
  const lack = record.omits ? ` (the record lacks its ${record.omits.join(' and ')})` : '';
  return [
    '',
    `To see why each rule misses it${lack}:`,
    nextCommand(cli, 'policy explain', ...flags, ...(record.signed_by ? ['--signed'] : [])),
  ];
}

function toRow(record: AuditRecord) {
  const time = `${record.time.slice(0, 19)}Z`;
  if (record.type === 'decision') {
    const { agent_name: agent, action, target, value_usd: value, reasons } = record;
    const amount = value === undefined ? '' : ` $${value}`;
    const what = `${agent}: ${shorten(action)}${amount} on ${shorten(target, 32)}`;
    const why = reasons[0] && [reasons[0].code, reasons[0].rule].filter(Boolean).join(' ');
    return [time, record.decision, what, why, record.decision_id];
  }
  const { name, credential_id: id, audience, sid, decision_id: decisionId } = record.details;
  const operation = record.type === 'operator' ? record.operation : undefined;
  const about = name ?? id ?? audience ?? sid ?? record.details.transaction;
  const what = [operation, about && shorten(String(about), 40)].filter(Boolean).join(' ');
  return [time, record.type, what || null, null, decisionId as string | undefined];
}
