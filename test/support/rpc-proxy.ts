import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { listen } from './server.ts';

/** An endpoint in front of a chain. Where `intercept` gives a reply to a call, that is sent instead. */
export async function startRpcProxy(chain) {
  const proxy = { intercept: () => undefined };
  proxy.url = await listen(
    createServer(async (request, response) => {
      const call = await json(request);
      const headers = { 'content-type': 'application/json' };
      const reply =
        (await proxy.intercept(call)) ??
        (await (
          await fetch(chain.rpcUrl, { method: 'POST', headers, body: JSON.stringify(call) })
        ).json());
      if (reply === DEAD) response.destroy();
      else response.end(JSON.stringify(reply));
    }),
  );
  return proxy;
}

export const DEAD = Symbol('dead');
export const rpcError = (message) => ({ error: { code: -32005, message } });
