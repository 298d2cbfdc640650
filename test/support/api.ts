import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { listen } from './server.ts';

/** With characters that every encoding writes in its own way. */
export const SECRET = 'sk_Live/9f+Qz"7<&>\\Kd=4471~?';

/** An API on loopback. `requests` is what it has received, and `routes` answer by path. */
export async function startApi(routes = {}) {
  const requests = [];
  const url = await listen(
    createServer(async (request, response) => {
      const { pathname, searchParams: query } = new URL(request.url, 'http://api');
      const { method, url, headers } = request;
      const received = { method, url, headers, query, body: await text(request) };
      requests.push(received);
      (routes[pathname] ?? answerOk)(received, response);
    }),
  );
  return { url, host: new URL(url).host, requests, routes };
}

function answerOk(_, response) {
  response.end('ok');
}

export function setSecret(home, name, origin, changes = {}) {
  const secret = { name, origin, principal: home.principal, value: SECRET };
  return home.operator('secret.set', { ...secret, ...changes });
}

/** The records of what came of a call, oldest first. */
export async function outcomesOf(home, { decision_id: id }) {
  return (await home.records())
    .filter(({ type, details }) => type === 'api_call' && details.decision_id === id)
    .map(({ details }) => details)
    .reverse();
}
