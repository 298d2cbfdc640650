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
/** Shared among the credential queries, since policy may be asked about each. */
const MAX_OFFERS = 64;
/** RFC 9864 gave it a second name. */
const EDDSA = ['EdDSA', 'Ed25519'];

/** By the id of each credential query that it answers. */
export type Answer = ReadonlyMap<string, Offer>;

type OffersById = ReadonlyMap<string, Offer[]>;

interface Draft {
  entries: [id: string, offer: Offer][];
  size: number;
}

/**
 * An offer with other values than the query wants is passed over only if it `mayBeShown`. Any other
 * keeps its place, so that a wrong guess at a guarded value fares just as a right one.
 */
export async function answersTo(
  step: Step,
  inquiry: Inquiry,
  delegation: Delegation,
  mayBeShown: (offer: Offer) => Promise<boolean>,
): Promise<Answer[]> {
  const { wanted } = inquiry;
  if (wanted === undefined) return [new Map()];
  if (wanted === DELEGATION_SCOPE) {
    return wholeDelegation(step, delegation)
      .filter((offer) => isReadable(offer, inquiry))
      .map((offer): Answer => new Map([[wanted, offer]]));
  }
  assertKnownFormat(wanted);

  const share = Math.floor(MAX_OFFERS / wanted.credentials.length);
  const offers = new Map<string, Offer[]>();
  for (const query of wanted.credentials) {
    const all = (await formats.get(query.format)?.(step, query, delegation)) ?? [];
    const readable = all.filter((offer) => isReadable(offer, inquiry));
    const kept: Offer[] = [];
    for (const offer of least(readable, share)) {
      if (offer.hasValues || !(await mayBeShown(offer))) kept.push(offer);
      if (kept.length === MAX_ANSWERS) break;
    }
    offers.set(query.id, kept);
  }
  return fittingFirst(combine(wanted, offers));
}

export function isBound(answer: Answer): boolean {
  return [...answer.values()].some((offer) => offer.isBound);
}

export function hasValues(answer: Answer): boolean {
  return [...answer.values()].every((offer) => offer.hasValues);
}

export function claimsIn(answer: Answer): string[] {
  return [...new Set([...answer.values()].flatMap(({ disclosure }) => disclosure.claims))].sort();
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
    if (!Array.isArray(listed)) return true;
    return used.every((one) => namesOf(one).some((each) => listed.includes(each)));
  });
}

function namesOf(algorithm: string): string[] {
  return EDDSA.includes(algorithm) ? EDDSA : [algorithm];
}

/** An optional set is not answered, and no query is answered twice. */
function combine(query: DcqlQuery, offers: OffersById): Answer[] {
  const extend = (drafts: Draft[], id: string): Draft[] =>
    least(
      drafts.flatMap((draft) =>
        draft.entries.some(([answered]) => answered === id)
          ? [draft]
          : (offers.get(id) ?? []).map((offer) => withOffer(draft, id, offer)),
      ),
    );
  return requirementsOf(query)
    .reduce<Draft[]>(
      (drafts, options) => least(options.flatMap((ids) => ids.reduce(extend, drafts))),
      [{ entries: [], size: 0 }],
    )
    .map(({ entries }) => new Map(entries));
}

/** That a credential is held at all counts as one more value. */
function withOffer({ entries, size }: Draft, id: string, offer: Offer): Draft {
  return { entries: [...entries, [id, offer]], size: size + offer.size + 1 };
}

/** The sort is stable, so among equals the verifier's order holds. */
function least<T extends { size: number }>(all: T[], most = MAX_ANSWERS): T[] {
  return all.toSorted((a, b) => a.size - b.size).slice(0, most);
}

/** Only among answers with the same claims, so that a person is asked about one that can be sent. */
function fittingFirst(answers: Answer[]): Answer[] {
  const names = answers.map((answer) => claimsIn(answer).join());
  return [...new Set(names)].flatMap((name) =>
    answers
      .filter((_, index) => names[index] === name)
      .sort((a, b) => Number(hasValues(b)) - Number(hasValues(a))),
  );
}
