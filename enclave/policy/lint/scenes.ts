// The sorts of request that a rule's filters let through, and what is known of each.
import { ANY_ACTION } from '../../../protocol/identifiers.js';
import { type MicroUsd, usdToDouble } from '../../../protocol/money.js';
import type { Filters } from '../../../protocol/policy.js';
import { RESERVED_ACTIONS } from '../../../protocol/requests.js';
import type { Target, TargetPattern } from '../../../protocol/targets.js';
import { among, type Claim, compared, not } from './claims.js';

type Kind = Target['kind'];

export interface Scene {
  /** Absent for any action that has no tool of its own. */
  actions: string[] | undefined;
  kind: Kind;
  /** Those of the rule's targets that such a request can have. */
  targets: TargetPattern[] | undefined;
  isFree: boolean;
  /** A URL may then name the seller, beside the account that is paid. */
  hasSeller: boolean;
}

export const VALUE = 'request.value_usd';

const ORDINARY_KINDS: Kind[] = ['account', 'url'];
/** The targets that tools derive. */
const RESERVED_KINDS: Record<string, Kind[]> = {
  pay: ['account'],
  call_api: ['url'],
  get_context: ['context'],
  a2a_register_agent: ['context', 'url'],
  a2a_update_agent: ['context', 'url'],
  a2a_delete_agent: ['context'],
};

const ACCOUNT_FIELDS = ['request.chain_id', 'request.target_contract'];
const URL_FIELDS = ['request.origin', 'request.host', 'request.path'];

export function scenesOf(filters: Filters): Scene[] {
  const named = filters.actions?.includes(ANY_ACTION) ? undefined : filters.actions;
  const reserved = [...RESERVED_ACTIONS].filter(([action]) => named?.includes(action) ?? true);
  const ordinary = named?.filter((action) => !RESERVED_ACTIONS.has(action));

  const sorts = reserved.flatMap(([action, { free: isFree }]) =>
    (RESERVED_KINDS[action] ?? ORDINARY_KINDS).map((kind) => {
      return { actions: [action], kind, isFree, hasSeller: action === 'pay' };
    }),
  );
  const others = (ordinary?.length === 0 ? [] : ORDINARY_KINDS).map((kind) => {
    return { actions: ordinary, kind, isFree: false, hasSeller: false };
  });
  return [...others, ...sorts].flatMap((sort) => {
    const targets = filters.targets?.filter((target) => fits(target, sort, filters));
    const isOffChain = filters.chains !== undefined && sort.kind !== 'account';
    return isOffChain || targets?.length === 0 ? [] : { ...sort, targets };
  });
}

function fits(target: TargetPattern, sort: Omit<Scene, 'targets'>, { chains }: Filters): boolean {
  if (target.kind !== sort.kind) return target.kind === 'url' && sort.hasSeller;
  if (target.kind !== 'account' || target.chainId === undefined) return true;
  return chains?.includes(target.chainId) ?? true;
}

/** What a condition would find, in a request of this sort that has passed the filters. */
export function givenIn(scene: Scene, filters: Filters, maxUsd: MicroUsd | undefined): Claim[] {
  const { agents, principals, chains, signed } = filters;
  const isDid = (agent: string) => agent.startsWith('did:');
  const most = scene.isFree ? 0n : maxUsd;
  return [
    scene.actions
      ? among('request.action', scene.actions)
      : not(among('request.action', [...RESERVED_ACTIONS.keys()])),
    compared(VALUE, '>=', 0),
    most !== undefined && compared(VALUE, '<=', usdToDouble(most)),
    agents?.every(isDid) && among('agent.did', agents),
    agents && !agents.some(isDid) && among('agent.name', agents),
    principals && among('principal.did', principals),
    chains && among('request.chain_id', chains),
    signed !== undefined && among('request.signed', [signed]),
    ...givenOfTarget(scene),
  ].filter((claim) => typeof claim === 'object');
}

function givenOfTarget({ kind, targets, hasSeller }: Scene): (Claim | false | undefined)[] {
  const absent = [
    ...(kind === 'account' ? [] : ACCOUNT_FIELDS),
    ...(kind === 'url' || hasSeller ? [] : URL_FIELDS),
  ];
  const accounts = targets?.every((it) => it.kind === 'account') ? targets : undefined;
  const urls = kind === 'url' && targets?.every((it) => it.kind === 'url') ? targets : undefined;
  const chains = accounts?.map(({ chainId }) => chainId);
  return [
    ...absent.map((field) => among(field, [])),
    accounts &&
      among(
        'request.target_contract',
        accounts.map(({ address }) => address),
      ),
    chains?.every((chain) => chain !== undefined) && among('request.chain_id', chains),
    urls &&
      among(
        'request.origin',
        urls.map(({ origin }) => origin),
      ),
    urls &&
      among(
        'request.host',
        urls.map(({ origin }) => new URL(origin).hostname),
      ),
  ];
}
