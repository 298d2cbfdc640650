// An agent that fetches each URL, and asks the gateway over MCP to pay for those that cost money.
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';

const gateway = new Client({ name: 'buyer', version: '1.0.0' });
await gateway.connect(
  new StdioClientTransport({
    command: 'trust-gateway',
    args: ['serve', '--stdio'],
    env: process.env, // with TRUST_GATEWAY_ACCESS_KEY
  }),
);

for (const url of process.argv.slice(2)) console.log(await buy(url));
await gateway.close();

async function buy(url) {
  const unpaid = await fetch(url);
  if (unpaid.status !== 402) return unpaid.text();

  const result = await gateway.callTool({ name: 'pay', arguments: { url } });
  if (result.isError) throw new Error(result.content[0].text);
  const { decision, reasons, headers, value_usd: price } = result.structuredContent;
  if (decision !== 'allow') return `Not bought: ${reasons[0].message}`;

  const paid = await fetch(url, { headers });
  return `Bought for $${price}: ${await paid.text()}`;
}
