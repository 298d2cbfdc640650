import {
  DELEGATION_TYPE,
  type DelegationTerms,
  delegationClaims,
} from '../../../protocol/delegation.js';
import { invalid, quote } from '../../../protocol/errors.js';
import { parseActionPattern, parseChainId } from '../../../protocol/identifiers.js';
import { limits } from '../../../protocol/limits.js';
import { formatUsd, parseUsd } from '../../../protocol/money.js';
import { parseWholeNumber } from '../../../protocol/numbers.js';
import { parseTargetPattern } from '../../../protocol/targets.js';
import { parseWindow } from '../../../protocol/windows.js';
import { adviceOn } from '../delegation-advice.js';
import { flag, listFlag } from '../flags.js';
import type { Invocation } from '../invocation.js';
import { handOver, type IssuingFlags, issue, variantFile } from '../issuing.js';
import { fields, success } from '../output.js';

interface Flags extends IssuingFlags {
  actions: string[];
  targets?: string[];
  chains?: string[];
  maxUsd?: string;
  dailyUsd?: string;
  depth?: string;
  parent?: string;
  principal?: string;
  format?: string;
}

export async function delegate(cli: Invocation, flags: Flags): Promise<void> {
  const terms = termsOf(flags);
  const withVariant = flag('--format', flags.format, isBbs) ?? false;
  const issued = await issue(
    cli,
    { ...flags, key: flags.principal },
    { type: DELEGATION_TYPE, claims: delegationClaims(terms) },
    // An outsider cannot judge a link without its chain, so only a principal's is listed.
    { listed: terms.parent === undefined, withVariant },
  );

  const { delegation, credential_id: id } = issued;
  const variant = issued.variant && {
    'variant issuer': String(issued.variant.issuer),
    'variant file': flags.out && variantFile(flags.out),
  };
  const daily = terms.budgets?.[0]?.maxUsd;
  const advice = delegation && !cli.json ? await adviceOn(cli, flags.agent, delegation) : [];
  cli.print(issued, () =>
    delegation === undefined
      ? [handOver(flags), ...fields({ credential_id: id, ...variant })]
      : [
          success(`Delegated to ${flags.agent}. The policy must allow each request as well.`),
          ...fields({
            credential_id: id,
            actions: delegation.actions.join(', '),
            targets: delegation.targets?.join(', ') ?? 'any',
            chains: delegation.chains?.join(', ') ?? 'any',
            'per request': delegation.max_usd === undefined ? 'no cap' : `$${delegation.max_usd}`,
            'per day': daily === undefined ? 'no cap' : `$${formatUsd(daily)}`,
            expires: delegation.expires_at ?? 'never',
            depth: delegation.depth,
            ...variant,
          }),
          ...advice,
        ],
  );
}

function isBbs(format: string): true {
  if (format.trim().toLowerCase() === 'bbs-2023') return true;
  throw invalid(`${quote(format)} is not known. Write bbs-2023, or leave the flag out.`);
}

function termsOf(flags: Flags): DelegationTerms {
  const daily = flag('--daily-usd', flags.dailyUsd, parseUsd);
  const parseDepth = (text: string) => parseWholeNumber(text, 0, limits.delegationChain - 1);
  return {
    actions: listFlag('--actions', flags.actions, parseActionPattern) ?? [],
    targets: listFlag('--targets', flags.targets, parseTargetPattern),
    chains: listFlag('--chains', flags.chains, parseChainId),
    maxUsd: flag('--max-usd', flags.maxUsd, parseUsd),
    budgets: daily === undefined ? undefined : [{ window: parseWindow('day'), maxUsd: daily }],
    depth: flag('--depth', flags.depth, parseDepth),
    parent: flags.parent,
  };
}
