// The ways in which the wallet could answer a query, from the one that gives away least.
import { type DcqlQuery, DELEGATION_SCOPE, requirementsOf } from '../../protocol/dcql.js';
import { quote } from '../../protocol/errors.js';
import { isObject } from '../../protocol/json.js';
import type { Delegation } from '../credentials/chain.js';
import type { Step } from '../step.js';
import { formats } from './formats/index.js';
import { wholeDelegation } from './formats/stored.js';
import { type Inquiry, unsupported } from './inquiry.js';
import type { Offer } from './offers.js';

/** Policy is asked about so many. The search keeps no more at any point. */
const MAX_ANSWERS = 8;

/** By the id of each credential query that it answers. */
export type Answer = ReadonlyMap<string, Offer>;

type OffersById = ReadonlyMap<string, Offer[]>;

/**
 * If only the query's `values` stand in the way, the answers that ignore them are given. Policy
 * then denies a wrong guess at a value just as it denies a right one, and the agent learns nothing.
 */
export async function answersTo(step: Step, inquiry: Inquiry, delegation: Delegation) {
  const { wanted } = inquiry;
  if (wanted === undefined) return [new Map()] as Answer[];
  if (wanted === DELEGATION_SCOPE) {
    return wholeDelegation(step, delegation).map((offer): Answer => new Map([[wanted, offer]]));
  }
  assertKnownFormat(wanted);

  const offers = new Map<string, Offer[]>();
  for (const query of wanted.credentials) {
    const all = (await formats.get(query.format)?.(step, query, delegation)) ?? [];
    const readable = all.filter((offer) => isReadable(offer, inquiry));
    offers.set(query.id, readable);
  }
  const fitting = combine(wanted, offers, ({ hasValues }) => hasValues);
  return fitting.length > 0 ? fitting : combine(wanted, offers, () => true);
}

export function isBound(answer: Answer): boolean {
  return [...answer.values()].some((offer) => offer.isBound);
}

function assertKnownFormat({ credentials }: DcqlQuery): void {
  if (credentials.some(({ format }) => formats.has(format))) return;
  const known = [...formats.keys()].join(', ');
  throw unsupported(`the format ${quote(credentials[0]?.format)}, only: ${known}`);
}

/** What the verifier says that it cannot check would be disclosed for nothing. */
function isReadable({ disclosure, algorithms }: Offer, inquiry: Inquiry): boolean {
  const supported = inquiry.formats?.[disclosure.format];
  return Object.entries(algorithms).every(([name, used]) => {
    const listed = isObject(supported) ? supported[name] : undefined;
    return !Array.isArray(listed) || listed.map(oneName).includes(oneName(used));
  });
}

/** RFC 9864 gave EdDSA a second name. */
function oneName(algorithm: unknown): unknown {
  return algorithm === 'Ed25519' ? 'EdDSA' : algorithm;
}

/** An optional set is not answered, and no query is answered twice. */
function combine(query: DcqlQuery, offers: OffersById, fits: (offer: Offer) => boolean): Answer[] {
  const extend = (answers: Answer[], id: string): Answer[] => {
    const choices = (offers.get(id) ?? []).filter(fits).sort((a, b) => a.size - b.size);
    return least(
      answers.flatMap((answer) =>
        answer.has(id)
          ? [answer]
          : choices.slice(0, MAX_ANSWERS).map((offer) => new Map([...answer, [id, offer]])),
      ),
    );
  };
  return requirementsOf(query).reduce<Answer[]>(
    (answers, options) => least(options.flatMap((ids) => ids.reduce(extend, answers))),
    [new Map()],
  );
}

/** The sort is stable, so among equals the verifier's order holds. */
function least(answers: Answer[]): Answer[] {
  return answers
    .map((answer) => ({ answer, size: sizeOf(answer) }))
    .sort((a, b) => a.size - b.size)
    .slice(0, MAX_ANSWERS)
    .map(({ answer }) => answer);
}

/** That a credential is held at all counts as one more value. */
function sizeOf(answer: Answer): number {
  return [...answer.values()].reduce((sum, { size }) => sum + size + 1, 0);
}
