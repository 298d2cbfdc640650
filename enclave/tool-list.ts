import { type ToolName, tools } from '../protocol/tools.js';
import type { AgentCall } from './calls.js';
import { passableIds } from './credentials/sub-delegation.js';
import { identify } from './identity/authenticate.js';

const SUB_DELEGATION_TOOLS: ToolName[] = ['sub_delegate', 'revoke_sub_delegation'];

/** A model pays for each tool that it is shown, so it is shown only those that it can use. */
export async function listTools({ gateway, claim }: AgentCall): Promise<{ tools: ToolName[] }> {
  const { reader } = gateway.ledger;
  const mayPassOn = (await passableIds(reader, (await identify(reader, claim)).did)).length > 0;
  const names = Object.keys(tools) as ToolName[];
  return { tools: names.filter((name) => mayPassOn || !SUB_DELEGATION_TOOLS.includes(name)) };
}
