import type { z } from 'zod';
import type { JsonObject } from '../protocol/json.js';
import { parseArguments } from '../protocol/shapes.js';
import { type ToolName, tools } from '../protocol/tools.js';
import type { AgentCall } from './calls.js';

/** The table of operations. It is handed to those that it names, who cannot import it. */
export type ToolTable = Record<ToolName, { run: unknown }>;

type Handler = (call: AgentCall, args: unknown) => JsonObject | Promise<JsonObject>;

/** For an operation that has made an agent's claim itself, and calls a tool with it. */
export async function runTool(table: ToolTable, call: AgentCall, tool: ToolName, args: unknown) {
  return (table[tool].run as Handler)(call, parseArguments(tools[tool].input as z.ZodType, args));
}
