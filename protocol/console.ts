// The console's configuration and operations. What it is shown is in console-views.ts.
import { z } from 'zod';
import type { ConsoleViews, Rehearsal } from './console-views.js';
import { searchFields, showFields } from './directory.js';
import { sealed } from './oauth.js';
import { assertion, passkeyCodeShape } from './passkeys.js';
import { jsonObject, oneOf, orEmpty, section, trueOrFalse, wholeNumber } from './shapes.js';
import { forBrowsers } from './urls.js';
import * as values from './values.js';

export const consoleConfig = orEmpty(
  section({
    enabled: trueOrFalse.default(true).describe('Serve the console at /console.'),
    sign_in_lifetime: values.duration.prefault('12h'),
  }),
  {},
);

/** Where a browser finds the gateway. */
export function browserUrl(publicUrl: string | undefined, port: number): URL {
  return new URL(forBrowsers(publicUrl ?? `http://localhost:${port}`));
}

const agent = values.agentReference;
const position = wholeNumber(0, Number.MAX_SAFE_INTEGER);
const secret = z.string().max(128);

function view<const Name extends string, Shape extends z.ZodRawShape>(name: Name, shape: Shape) {
  return section({ view: z.literal(name), ...shape });
}

function action<const Name extends string, Shape extends z.ZodRawShape>(name: Name, shape: Shape) {
  return section({ action: z.literal(name), ...shape });
}

const reading = z.discriminatedUnion('view', [
  view('session', {}),
  view('budgets', { skip: wholeNumber(0, 1e6).default(0) }),
  view('approvals', { decision_id: values.label.optional() }),
  view('agents', { name: z.string().max(200).default(''), after: z.string().max(200).default('') }),
  view('audit', {
    limit: wholeNumber(1, 1000).default(50),
    before: position.optional(),
    agent: agent.optional(),
    outcome: oneOf('allow', 'deny', 'pending').optional(),
    text: z.string().trim().max(200).optional(),
    from: values.timestamp.optional(),
    to: values.timestamp.optional(),
  }),
  view('record', { id: values.label }),
  view('consent', { request: sealed, agent: agent.optional() }),
  view('directory', searchFields),
  view('directory_entry', showFields),
  view('tools', {}),
  view('policy_tests', {}),
]);

const narrowing = z.discriminatedUnion('action', [
  action('freeze', { agent: agent.optional() }),
  action('revoke_agent', { agent }),
  action('revoke_delegation', { agent, id: values.credentialId }),
  action('deny', { decision_id: values.label }),
  action('remove_passkey', { code: passkeyCodeShape }),
  action('deny_client', { request: sealed }),
  action('sign_out', {}),
]);

const widening = z.discriminatedUnion('action', [
  action('approve', { decision_id: values.label, assertion }),
  action('admit_client', { request: sealed, agent, assertion }),
  action('unfreeze', { id: values.label, assertion }),
]);

export const consoleOperations = {
  'console.open': section({
    principal: values.did.optional(),
    port: wholeNumber(1, 65_535).default(8787),
  }),
  'console.close': section({}),
  'console.challenge': section({}),
  'console.enter': z.union([section({ code: secret }), section({ assertion, challenge: secret })]),
  'console.read': reading,
  'console.rehearse': section({ agent, tool: values.label, arguments: jsonObject }),
  'console.narrow': narrowing,
  'console.widen': widening,
};

export interface ConsoleResults {
  'console.open': { url: string; expires_at: string; principal?: string };
  'console.close': { ended: number };
  /** In hex, for a passkey to sign in with. */
  'console.challenge': { challenge: string };
  'console.enter': { sign_in: string; expires_at: string };
  'console.read': ConsoleViews[ViewName];
  'console.rehearse': Rehearsal;
  'console.narrow': { done: true };
  'console.widen': { done: true };
}

export type ViewName = z.output<typeof reading>['view'];
export type ViewInput<Name extends ViewName> = Extract<z.input<typeof reading>, { view: Name }>;
export type ViewQuery<Name extends ViewName> = Extract<z.output<typeof reading>, { view: Name }>;
export type Narrowing = z.output<typeof narrowing>;
export type Widening = z.output<typeof widening>;
