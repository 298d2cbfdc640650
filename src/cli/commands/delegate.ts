import { rmSync } from 'node:fs';
import type { DelegationTerms } from '../../../protocol/delegation.js';
import { GatewayError, invalid, quote } from '../../../protocol/errors.js';
import { homeLayout } from '../../../protocol/home.js';
import { parseActionPattern, parseChainId, parseLabel } from '../../../protocol/identifiers.js';
import { formatUsd, parseUsd } from '../../../protocol/money.js';
import { parseTargetPattern } from '../../../protocol/targets.js';
import { parseDateOrTimestamp, parseDuration, SECOND } from '../../../protocol/time.js';
import { parseWindow } from '../../../protocol/windows.js';
import { loadSigningKey } from '../../signer/key-files.js';
import { writeNewFile } from '../files.js';
import type { Invocation } from '../invocation.js';
import { fields, success } from '../output.js';

interface Flags {
  agent: string;
  actions: string[];
  targets?: string[];
  chains?: string[];
  maxUsd?: string;
  dailyUsd?: string;
  expires?: string;
  id?: string;
  principal?: string;
  out?: string;
}

export async function delegate(cli: Invocation, flags: Flags): Promise<void> {
  const terms = termsOf(flags);
  const id = flag('--id', flags.id, (text) => parseLabel(text, 512));
  const expiry = flag('--expires', flags.expires, parseExpiry);

  const operator = await cli.operator();
  const [[agent], { issueDelegation }] = await Promise.all([
    operator.call('agent.list', { agent: flags.agent }),
    import('../../signer/delegation.js'),
  ]);
  if (agent?.status !== 'active') throw invalid(`The agent ${quote(flags.agent)} is revoked.`);

  const key = loadSigningKey(flags.principal ?? homeLayout(cli.home).principalKey);
  const credential = await issueDelegation(key, {
    id,
    agent: agent.did,
    terms,
    validUntil: expiry?.(),
  });

  // The file comes first: a command that fails must leave no authority behind.
  if (flags.out) await writeNewFile(flags.out, [`${JSON.stringify(credential, null, 2)}\n`]);
  const added = await operator.call('credential.add', { credential }).catch((error) => {
    if (flags.out) rmSync(flags.out);
    throw error;
  });

  const { delegation } = added;
  const daily = terms.budgets?.[0]?.maxUsd;
  cli.print({ ...added, credential }, () => [
    success(`Delegated to ${agent.name}. The policy must allow each request as well.`),
    ...fields({
      credential_id: added.credential_id,
      actions: delegation?.actions.join(', '),
      targets: delegation?.targets?.join(', ') ?? 'any',
      chains: delegation?.chains?.join(', ') ?? 'any',
      'per request': delegation?.max_usd === undefined ? 'no cap' : `$${delegation.max_usd}`,
      'per day': daily === undefined ? 'no cap' : `$${formatUsd(daily)}`,
      expires: added.expires_at ?? 'never',
    }),
  ]);
}

function termsOf(flags: Flags): DelegationTerms {
  const daily = flag('--daily-usd', flags.dailyUsd, parseUsd);
  return {
    actions: listFlag('--actions', flags.actions, parseActionPattern) ?? [],
    targets: listFlag('--targets', flags.targets, parseTargetPattern),
    chains: listFlag('--chains', flags.chains, parseChainId),
    maxUsd: flag('--max-usd', flags.maxUsd, parseUsd),
    budgets: daily === undefined ? undefined : [{ window: parseWindow('day'), maxUsd: daily }],
  };
}

/** A span counts from the moment of signing, rounded up to the credential's whole seconds. */
function parseExpiry(text: string): () => number {
  if (/^\s*\d{4}-/.test(text)) {
    const time = parseDateOrTimestamp(text);
    if (time <= Date.now()) throw invalid('That time has passed.');
    return () => time;
  }
  const span = parseDuration(text);
  return () => Math.ceil((Date.now() + span) / SECOND) * SECOND;
}

function listFlag<T>(name: string, values: string[] | undefined, parse: (text: string) => T) {
  return values?.flatMap((value) => value.split(',')).map((item) => flag(name, item, parse) as T);
}

function flag<T>(name: string, value: string | undefined, parse: (text: string) => T) {
  try {
    return value === undefined ? undefined : parse(value);
  } catch (error) {
    throw error instanceof GatewayError ? invalid(`${name}: ${error.message}`) : error;
  }
}
