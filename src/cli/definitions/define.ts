// What the definitions of commands share. Each command's code is loaded only when it runs.
import type { Command } from 'commander';
import { Invocation } from '../invocation.js';

export const AGENT_FLAG = ['--agent <name>', "only this agent's"] as const;
export const AS_FLAG = ['--as <did-url>', 'sign as this key of a did:web or did:ethr'] as const;
export const PRINCIPAL_FLAG = [
  '--principal <did-or-key>',
  "the principal's DID or key file (default: the one that init made)",
] as const;

/** A repeated flag adds to the list, rather than silently replacing it. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

type Handler = (invocation: Invocation, ...args: never[]) => Promise<void>;

/** The handler gets the invocation, then the command's arguments, then its flags. */
export function run<Name extends string>(load: () => Promise<Record<Name, Handler>>, name: Name) {
  return async (...args: unknown[]) => {
    const invocation = new Invocation((args.pop() as Command).optsWithGlobals());
    try {
      await (await load())[name](invocation, ...(args as never[]));
    } finally {
      await invocation.close();
    }
  };
}
