// Any tool, tried as any agent, with nothing released, charged, recorded or fetched.
import type { ConsoleViews, Rehearsal } from '../../protocol/console-views.js';
import { invalid, quote, toGatewayError } from '../../protocol/errors.js';
import { jsonSchemaOf } from '../../protocol/json-schema.js';
import type { OperationArguments } from '../../protocol/operations.js';
import { isToolName, tools } from '../../protocol/tools.js';
import type { ConsoleCall } from '../calls.js';
import { requireAgent } from '../identity/agent-store.js';
import { runTool, type ToolTable } from '../run-tool.js';
import { assertOperator } from './sign-ins.js';

const MAX_SUGGESTED = 500;

export async function showTools({ reader }: ConsoleCall): Promise<ConsoleViews['tools']> {
  const agents = await reader.all<{ name: string }>(
    'SELECT name FROM agents WHERE revoked_at IS NULL ORDER BY name LIMIT ?',
    MAX_SUGGESTED,
  );
  return {
    agents: agents.map(({ name }) => name),
    tools: Object.entries(tools).map(([name, { title, description, input }]) => {
      return { name, title, description, input: jsonSchemaOf(input, 'input') };
    }),
  };
}

/** It shows all that the agent would see, whomever it acts for, so it is not a principal's. */
export async function rehearseTool(
  call: ConsoleCall,
  { agent, tool, arguments: args }: OperationArguments<'console.rehearse'>,
  table: ToolTable,
): Promise<Rehearsal> {
  const { gateway, reader } = assertOperator(call);
  if (!isToolName(tool)) throw invalid(`There is no tool ${quote(tool)}.`);
  const claim = { keyHash: (await requireAgent(reader, agent)).key_hash, sid: undefined };
  try {
    return { result: await runTool(table, { gateway, claim, isRehearsal: true }, tool, args) };
  } catch (error) {
    return { error: toGatewayError(error).toJSON() };
  }
}
