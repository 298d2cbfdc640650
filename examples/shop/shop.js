// A service that takes an order only with a token for exactly that order, and only once.
import express from 'express';
import { requireToken } from 'trust-gateway/verify';

const PRICE_USD = 12;

const app = express();
const server = app.listen(0, '127.0.0.1', () => {
  const origin = `http://127.0.0.1:${server.address().port}`;
  const guard = requireToken({
    gateway: process.env.GATEWAY,
    audience: origin,
    // What the handler will really do, and never what the caller says that it costs.
    expect: ({ body }) => ({
      action: 'buy',
      target: `${origin}/orders`,
      amountUsd: body?.books * PRICE_USD,
      params: body,
    }),
  });

  app.post('/orders', express.json(), guard, ({ body }, response) => {
    response.json({ sold: body.books, to: response.locals.claims.sub });
  });
  console.log(origin);
});
