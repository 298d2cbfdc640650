// Builds and signs the gateway's own card. Of what it says, the host chooses only the version and,
// where there is no `public_url`, a loopback address.
import { A2A_PATHS } from '../../protocol/a2a.js';
import type { JsonObject } from '../../protocol/json.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { RESERVED_ACTIONS } from '../../protocol/requests.js';
import type { ToolName } from '../../protocol/tools.js';
import type { AgentCall } from '../calls.js';
import { activeDelegations } from '../credentials/delegations.js';
import type { Gateway } from '../gateway.js';
import { ownUrl } from '../own-url.js';
import { coversAction } from '../policy/filters.js';
import { runStep } from '../step.js';
import { listTools, toolsOffered } from '../tool-list.js';
import { currentCard, legacyCard } from './card-forms.js';
import { assertA2aOn } from './enabled.js';

type Arguments = OperationArguments<'card.public'>;

export async function publicCard(gateway: Gateway, args: Arguments): Promise<JsonObject> {
  assertA2aOn(gateway);
  return signedCard(gateway, args, await toolsOffered(gateway));
}

export async function extendedCard(call: AgentCall, args: Arguments): Promise<JsonObject> {
  assertA2aOn(call.gateway);
  const delegations = await runStep(call, activeDelegations);
  const actions = delegations.flatMap(({ terms }) => terms.actions);
  const skills = (await listTools(call)).tools.filter((tool) => isOfUse(tool, actions));
  return signedCard(call.gateway, args, skills);
}

function isOfUse(tool: ToolName, actions: string[]): boolean {
  if (tool === 'request_authorization') return actions.some((each) => !RESERVED_ACTIONS.has(each));
  // Its overview needs no delegation.
  if (tool === 'get_context') return true;
  const own = [...RESERVED_ACTIONS].filter(([, owner]) => owner.tool === tool);
  return own.every(([action]) => coversAction(actions, action));
}

function signedCard({ keyring, settings }: Gateway, args: Arguments, skills: ToolName[]) {
  const baseUrl = ownUrl(settings.config, args.origin, 'A2A');
  const sign = (card: JsonObject) => keyring.signCard(card, `${baseUrl}${A2A_PATHS.cardKeys}`);
  const current = currentCard(baseUrl, skills);
  if (args.version === '1.0') return { ...current, signatures: [sign(current)] };

  // The SDKs' verifiers drop what 1.0 does not define, and so check the second signature.
  const legacy = legacyCard(baseUrl, skills);
  return { ...legacy, signatures: [sign(legacy), sign(current)] };
}
