// An agent's writes to the directory. It registers in its own namespace, and changes only its own.
import { GatewayError, invalid, quote } from '../../protocol/errors.js';
import type { JsonObject } from '../../protocol/json.js';
import { toActionRequest } from '../../protocol/requests.js';
import { contextTarget, exactTarget, type Target, type UrlTarget } from '../../protocol/targets.js';
import type { ToolArguments } from '../../protocol/tools.js';
import { notACard, readCard } from '../../verification/cards/read.js';
import type { AgentCall } from '../calls.js';
import { deleteEntry, findEntry, requireDirectory } from '../directory/entries.js';
import { type Examined, examine, hashOfCard } from '../directory/examine.js';
import { Fetcher } from '../directory/fetcher.js';
import { parseDocument } from '../directory/parse.js';
import { savedDetails, saveEntry, slugOf } from '../directory/save.js';
import { cardIn, fetchCard, type Obtained, STRANGERS_YAML_BYTES } from '../directory/sources.js';
import { forModel, NOTICE } from '../directory/tools.js';
import { Denial, type Granted } from '../grant.js';
import { decide } from '../pipeline.js';
import type { Step } from '../step.js';

const DIRECTORY = contextTarget('directory');

/** A card that was handed in, or else the address of one. */
type Offer = { target: Target; params: JsonObject } & ({ card: Obtained } | { url: UrlTarget });

export async function registerAgent(call: AgentCall, args: ToolArguments<'a2a_register_agent'>) {
  const offer = await offerIn(call, args);
  return decide(call, {
    ...petition('a2a_register_agent', args, offer.target, { ...offer.params, as: args.as }),
    async release(step, granted) {
      await assertRoom(step);
      const examined = examineOffer(step, offer);
      const id = `@${step.caller.name}/${args.as ?? slugOf(examined.card.name)}`;
      if (await findEntry(step.sql, id)) {
        const message = `${id} exists. Change it with a2a_update_agent, or choose another name with as.`;
        throw new Denial({ code: 'entry_exists', message });
      }
      return save(step, granted, id, examined);
    },
  });
}

export async function updateAgent(call: AgentCall, args: ToolArguments<'a2a_update_agent'>) {
  const { id } = args;
  const offer = await offerIn(call, args);
  return decide(call, {
    ...petition('a2a_update_agent', args, offer.target, { ...offer.params, id }),
    async release(step, granted) {
      await assertOwn(step, id);
      await assertRoom(step);
      return save(step, granted, id, examineOffer(step, offer));
    },
  });
}

export function deleteAgent(call: AgentCall, args: ToolArguments<'a2a_delete_agent'>) {
  const { id } = args;
  requireDirectory(call.gateway.settings);
  return decide(call, {
    ...petition('a2a_delete_agent', args, DIRECTORY, { id }),
    async release(step, granted) {
      await assertOwn(step, id);
      await deleteEntry(step.sql, id);
      record(step, granted, { id, outcome: 'removed' });
      return {};
    },
  });
}

function petition(
  tool: string,
  { credential_id: id, decision_id: approvalId }: { credential_id?: string; decision_id?: string },
  target: Target,
  members: JsonObject,
) {
  const params = Object.fromEntries(Object.entries(members).filter(([, it]) => it !== undefined));
  const request = toActionRequest({ action: tool, target, params });
  return { tool, request, selector: { id }, approvalId };
}

/** The hash is among the params, so that an approval is for one card only. */
async function offerIn(
  { gateway }: AgentCall,
  { card: given, url }: Pick<ToolArguments<'a2a_register_agent'>, 'card' | 'url'>,
): Promise<Offer> {
  requireDirectory(gateway.settings);
  if (given === undefined && url?.kind === 'url') return { target: url, params: {}, url };
  if (given === undefined || url) throw invalid('Give either card, or the url of one.');
  const card = await cardIn(parseDocument(given, STRANGERS_YAML_BYTES), (ref) => {
    throw notACard(`It only refers to ${quote(ref)}. Give that card, or its url.`);
  });
  const { endpoint } = readCard(card.document).card;
  return { target: DIRECTORY, params: { endpoint, hash: hashOfCard(card.document) }, card };
}

/** Only for a request that is allowed, since a fetch can itself carry data out. */
function examineOffer({ gateway, caller, outside }: Step, offer: Offer): Examined {
  const find = async () => {
    const reach = 'url' in offer ? offer.url.origin : undefined;
    const fetcher = new Fetcher(gateway, { agent: caller.did, reach });
    try {
      const card = 'url' in offer ? await fetchCard(fetcher, exactTarget(offer.url)) : offer.card;
      return await examine(fetcher, card);
    } catch (error) {
      if (!(error instanceof GatewayError) || error.code === 'ledger_unavailable') throw error;
      if (error.code === 'egress_refused')
        throw new Denial({ code: error.code, message: error.message });
      // A parser's message quotes the document, which is neither for the model nor for the log.
      const message =
        error.code === 'fetch_failed' ? error.message : 'There is no usable card there.';
      throw new Denial({ code: 'card_unavailable', message });
    }
  };
  return outside([{ key: 'card', find }])[0] as Examined;
}

async function save(step: Step, granted: Granted, id: string, examined: Examined) {
  const saved = await saveEntry(step, step.settings, { id, owner: step.caller.name }, examined);
  record(step, granted, savedDetails(saved));
  return { notice: NOTICE, agent: forModel(saved) };
}

function record(step: Step, { decisionId }: Granted, change: JsonObject): void {
  const details = { decision_id: decisionId, ...change };
  step.record({ type: 'directory', agent: step.caller.did, details });
}

async function assertOwn({ sql, caller }: Step, id: string): Promise<void> {
  const row = await findEntry(sql, id);
  if (row?.owner === caller.name) return;
  if (!row) throw new Denial({ code: 'entry_not_found', message: `There is no entry ${id}.` });
  const message = `${id} is the operator's or another agent's. You may change only what you registered, until the operator has reviewed it.`;
  throw new Denial({ code: 'entry_not_yours', message });
}

async function assertRoom({ sql, caller, settings }: Step): Promise<void> {
  const most = settings.config.directory.max_cards_per_agent;
  const row = await sql.get<{ count: number }>(
    'SELECT COUNT(*) AS count FROM directory_entries JOIN directory_versions USING (id) WHERE owner = ?',
    caller.name,
  );
  if ((row?.count ?? 0) < most) return;
  const message = `You keep ${most} cards, counting each version, which is the limit. Delete an entry first.`;
  throw new Denial({ code: 'too_many_cards', message });
}
