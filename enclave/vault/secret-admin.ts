// `secret set`, `list`, `rotate` and `remove`. None of them gives a value back.
import { GatewayError, invalid, quote } from '../../protocol/errors.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { formatTimestamp } from '../../protocol/time.js';
import type { Delivery, SecretSummary } from '../../protocol/vault.js';
import type { OperatorCall } from '../calls.js';
import type { Sql } from '../ledger/database.js';
import { purposeOf } from '../sources/secrets.js';
import { deliveryOf, placeOf } from './attach.js';
import {
  findSecret,
  retireSecret,
  type SecretEntry,
  type SecretRow,
  secretRows,
  secretsFor,
  storeSecret,
} from './store.js';

export async function setSecret(call: OperatorCall, args: OperationArguments<'secret.set'>) {
  const { name, principal, origin, delivery, value } = args;
  const egress = await call.gateway.settings.egress();
  for (const url of delivery.as === 'oauth' ? [origin, delivery.token_url] : [origin]) {
    const why = egress.objectionTo(new URL(url));
    if (why !== undefined) throw invalid(`No secret can be sent to ${url}: ${why}.`);
  }
  assertSuits(delivery, value);

  return call.act(async ({ sql, now }) => {
    const entry: SecretEntry = {
      principal,
      name,
      purpose: purposeOf(call.gateway.settings.config, name, origin),
      origin,
      delivery: JSON.stringify(delivery),
      created_at: now,
      rotated_at: null,
    };
    await assertNoRival(sql, entry);
    await storeSecret(sql, call.gateway.keyring, entry, value);
    return actionOn(summarize(entry));
  });
}

export async function listSecrets(
  { reader }: OperatorCall,
  { principal }: OperationArguments<'secret.list'>,
): Promise<SecretSummary[]> {
  const rows = await secretRows.inspect(reader, { principal }, 'ORDER BY origin, name');
  return rows.map((row) => summarizeStored(reader, row));
}

export function rotateSecret(call: OperatorCall, args: OperationArguments<'secret.rotate'>) {
  const { keyring } = call.gateway;
  return call.act(async ({ sql, now }) => {
    const { principal, name } = args;
    const old = secretRows.verify(sql, await requireSecret(sql, args), { principal, name });
    assertSuits(deliveryOf(old), args.value);
    const entry = { ...old, rotated_at: now };
    await retireSecret(sql, old);
    await storeSecret(sql, keyring, entry, args.value);
    return actionOn(summarize(entry));
  });
}

export function removeSecret(call: OperatorCall, args: OperationArguments<'secret.remove'>) {
  return call.act(async ({ sql }) => {
    const row = await requireSecret(sql, args);
    await retireSecret(sql, row);
    return actionOn(summarizeStored(sql, row));
  });
}

function assertSuits(delivery: Delivery, value: string): void {
  if (delivery.as === 'basic' && !value.includes(':')) {
    throw invalid('For basic authentication, give the secret as USER:PASSWORD.');
  }
}

/** An origin may have several secrets, and gets them all. So no two may go in one place. */
async function assertNoRival(sql: Sql, entry: SecretEntry): Promise<void> {
  const { principal, name, purpose, origin } = entry;
  if (await findSecret(sql, principal, name)) {
    const message = `There is a secret ${quote(name)} already. To change its value, run: trust-gateway secret rotate ${name}`;
    throw new GatewayError('already_exists', message);
  }
  // A source gets only the secrets that it names.
  if (purpose === 'source') return;
  const place = placeOf(deliveryOf(entry));
  const others = await secretsFor(sql, purpose, principal, origin);
  const rival = others.find((other) => placeOf(deliveryOf(other)) === place);
  if (rival === undefined) return;
  throw new GatewayError(
    'already_exists',
    `The secret ${quote(rival.name)} already goes to ${origin} in the same header or parameter. Rotate or remove it.`,
  );
}

async function requireSecret(sql: Sql, { principal, name }: { principal: string; name: string }) {
  const [row] = await secretRows.inspect(sql, { principal, name });
  if (row !== undefined) return row;
  throw new GatewayError(
    'not_found',
    `${principal} has no secret ${quote(name)}. To see them, run: trust-gateway secret list`,
  );
}

/** What a damaged row holds may not parse. */
function summarizeStored(sql: Sql, row: SecretRow): SecretSummary {
  if (secretRows.isSound(sql, row)) return summarize(row);
  const { name, principal, origin, purpose } = row;
  return { name, principal, origin, purpose, rotated_at: null, damaged: true };
}

function actionOn(result: SecretSummary) {
  const { name, principal, origin, delivery } = result;
  return { result, details: { name, principal, origin, sent_as: delivery?.as } };
}

function summarize(entry: SecretEntry): SecretSummary {
  const { name, principal, origin, created_at: createdAt, rotated_at: rotatedAt } = entry;
  return {
    name,
    principal,
    origin,
    purpose: entry.purpose,
    delivery: deliveryOf(entry),
    created_at: formatTimestamp(createdAt),
    rotated_at: rotatedAt === null ? null : formatTimestamp(rotatedAt),
  };
}
