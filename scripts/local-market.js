// `local-market.js WALLET GATEWAY_YAML`, for examples/buyer: a local chain where that wallet has
// ten dollars, and a seller. It adds both to that configuration, and prints the seller's URL.
import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { stringify } from 'yaml';
import { LocalChain } from './local-chain.js';
import { localFacilitator, sellerApp } from './x402-seller.js';

const [wallet, configFile] = process.argv.slice(2);
const chain = await LocalChain.start();
process.on('exit', () => chain.stop());
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());

const { asset, write } = await chain.deployToken();
await write('mint', [wallet, 10_000_000n]);

const server = sellerApp({
  chain,
  asset,
  facilitator: await localFacilitator(chain),
  payTo: `0x${'5e'.repeat(20)}`,
  prices: { 'GET /forecast': 250_000, 'GET /archive': 750_000 },
})
  .get('/forecast', (_, response) => response.send('Sunny.'))
  .get('/archive', (_, response) => response.send('It rained.'))
  .listen(0, '127.0.0.1');
await once(server, 'listening');

const host = `127.0.0.1:${server.address().port}`;
const chains = { [chain.chainId]: { rpc_url: chain.rpcUrl, assets: [asset] } };
appendFileSync(configFile, stringify({ chains, egress: { allow: [host] } }));
console.log(`http://${host}`);
