import { type ToolName, tools } from '../protocol/tools.js';
import type { AgentCall } from './calls.js';
import { passableIds } from './credentials/sub-delegation.js';
import type { Gateway } from './gateway.js';
import { identify } from './identity/authenticate.js';

/** A model pays for each tool that it is shown, so it is shown only those that it can use. */
export async function listTools({ gateway, claim }: AgentCall): Promise<{ tools: ToolName[] }> {
  const { reader } = gateway.ledger;
  const mayPassOn = (await passableIds(reader, (await identify(reader, claim)).did)).length > 0;
  return { tools: await toolsOffered(gateway, mayPassOn) };
}

export async function toolsOffered(gateway: Gateway, mayPassOn = true): Promise<ToolName[]> {
  const { reader } = gateway.ledger;
  const hasWallet = (await reader.get('SELECT address FROM wallets LIMIT 1')) !== undefined;
  const hasSecret =
    (await reader.get("SELECT name FROM secrets WHERE purpose = 'call_api' LIMIT 1")) !== undefined;
  const allows = (action: string) =>
    gateway.policy?.rules.some(
      ({ effect, filters }) => effect === 'allow' && filters.actions?.includes(action),
    ) === true;
  const hasDirectory = gateway.settings.config.directory.enabled;
  const isOfUse: Partial<Record<ToolName, boolean>> = {
    pay: hasWallet,
    call_api: hasSecret || allows('call_api'),
    present_credentials: gateway.settings.config.oidc.clients.length > 0 || allows('present'),
    sub_delegate: mayPassOn,
    revoke_sub_delegation: mayPassOn,
    a2a_register_agent: hasDirectory,
    a2a_list_agents: hasDirectory,
    a2a_get_agent: hasDirectory,
    a2a_update_agent: hasDirectory,
    a2a_delete_agent: hasDirectory,
  };
  return (Object.keys(tools) as ToolName[]).filter((name) => isOfUse[name] ?? true);
}
