// An agent that orders two books, and then tries to get more than its token covers.
import { GatewayClient } from 'trust-gateway/client';

const { GATEWAY, SHOP, TRUST_GATEWAY_ACCESS_KEY } = process.env;
const gateway = new GatewayClient({ url: GATEWAY, accessKey: TRUST_GATEWAY_ACCESS_KEY });

const token = await tokenFor({ books: 2 }, 24);
await order('another order', { books: 1 }, token);
await order('the order', { books: 2 }, token);
await order('the order again', { books: 2 }, token);
await order('an understated price', { books: 9 }, await tokenFor({ books: 9 }, 1));

async function tokenFor(params, dollars) {
  const request = { action: 'buy', target: `${SHOP}/orders`, value_usd: dollars, params };
  const { decision, reasons, token } = await gateway.requestAuthorization(request);
  if (decision !== 'allow') throw new Error(reasons[0].message);
  return token;
}

async function order(what, body, token) {
  const response = await fetch(`${SHOP}/orders`, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  const { error, sold } = await response.json();
  console.log(`${what}: ${response.status} ${error?.message ?? `Sold ${sold} books.`}`);
}
