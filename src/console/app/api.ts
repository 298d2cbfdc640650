// The calls that the pages make to the host.
import type { Narrowing, ViewInput, ViewName, Widening } from '../../../protocol/console.js';
import type { ConsoleViews } from '../../../protocol/console-views.js';
import { GatewayError } from '../../../protocol/errors.js';
import { CONSOLE_TOKEN_HEADER } from '../../../protocol/paths.js';

/** The path of /console, with any prefix. This script is served from its assets. */
export const BASE = new URL(import.meta.url).pathname.replace(/\/assets\/[^/]*$/, '');
export const SIGNED_OUT = 'signed-out';

const TOKEN_KEY = `token ${BASE}`;

/** The page's half of the sign-in. The other half is a cookie. */
export function token(): string | null {
  return localStorage.getItem(TOKEN_KEY);
}

export async function post<Result>(name: string, body: object = {}): Promise<Result> {
  const sent = token();
  let response: Response;
  let answer: Result & { error: GatewayError };
  try {
    response = await fetch(`${BASE}/api/${name}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', [CONSOLE_TOKEN_HEADER]: sent ?? '' },
      body: JSON.stringify(body),
    });
    answer = await response.json();
  } catch {
    throw new GatewayError('gateway_unreachable', 'The gateway does not answer. Is it serving?');
  }
  if (response.ok) return answer;
  const hasEnded = answer.error.code === 'unauthenticated' && name !== 'enter';
  if (hasEnded && sent === token()) forgetToken();
  throw GatewayError.from(answer.error);
}

export function read<Name extends ViewName>(query: { view: Name } & ViewInput<Name>) {
  return post<ConsoleViews[Name]>('read', query);
}

export function narrow(action: Narrowing): Promise<unknown> {
  return post('narrow', action);
}

export function widen(action: Widening): Promise<unknown> {
  return post('widen', action);
}

export async function signIn(proof: object): Promise<void> {
  localStorage.setItem(TOKEN_KEY, (await post<{ token: string }>('enter', proof)).token);
}

export async function signOut(): Promise<void> {
  await narrow({ action: 'sign_out' });
  forgetToken();
}

function forgetToken(): void {
  localStorage.removeItem(TOKEN_KEY);
  dispatchEvent(new Event(SIGNED_OUT));
}
