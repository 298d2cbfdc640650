import { invalid, quote } from '../../../protocol/errors.js';
import type { Measure, Reading } from '../../../protocol/reputation.js';
import { loadEthereumKey } from '../../signer/key-files.js';
import { printableJson } from '../../terminal.js';
import type { Invocation } from '../invocation.js';
import { count, failure, fields, success, table } from '../output.js';
import { principalDid } from '../principal.js';
import { printTransaction } from '../transactions.js';

interface RegisterFlags {
  principal?: string;
  description?: string;
  image?: string;
  service?: string[];
}

export async function register(cli: Invocation, agent: string, flags: RegisterFlags) {
  const { description, image, service = [] } = flags;
  const profile = { description, image, services: service.map(parseService) };
  const args = { agent, principal: await principalDid(cli, flags.principal), profile };
  const sent = await (await cli.operator()).call('reputation.register', args);
  if (sent.state === 'mined' && sent.agent_id === null) {
    throw invalid('The transaction was mined, and yet the agent has no id from it.');
  }
  printTransaction(cli, sent, `${agent} has id ${sent.agent_id}. Its file is ${sent.agent_uri}`);
}

export async function file(cli: Invocation, agent: string): Promise<void> {
  const document = await (await cli.operator()).call('registration.file', { agent });
  cli.print(document, () => [printableJson(document)]);
}

export async function statement(cli: Invocation, agent: string, { id }: { id: string }) {
  const result = await (await cli.operator()).call('reputation.statement', { agent, id });
  cli.print(result, () => [result.statement]);
}

export async function link(
  cli: Invocation,
  agent: string,
  { id, key, signature }: { id: string; key?: string; signature?: string },
): Promise<void> {
  if (key !== undefined && signature !== undefined) throw invalid('Give --key or --signature.');
  const operator = await cli.operator();
  if (key !== undefined) {
    const privateKey = `0x${loadEthereumKey(key).toString('hex')}`;
    const { statement: message } = await operator.call('reputation.statement', { agent, id });
    const { Wallet } = await import('ethers/wallet');
    signature = await new Wallet(privateKey).signMessage(message);
  }
  const linked = await operator.call('reputation.link', { agent, id, signature });
  const { agent_registry: registry, controller, proof } = linked;
  cli.print(linked, () => [
    success(`${linked.agent} is linked to id ${linked.agent_id}.`),
    ...fields({ registry, controller, proof }),
  ]);
}

export async function unlink(cli: Invocation, agent: string): Promise<void> {
  const ended = await (await cli.operator()).call('reputation.unlink', { agent });
  cli.print(ended, () => [success(`${ended.agent} is no longer linked.`)]);
}

export async function show(cli: Invocation, name: string): Promise<void> {
  const [, chain, payee] = /^(?:eip155:(\d+):)?(0x[0-9a-f]{40})$/i.exec(name) ?? [];
  const args = payee ? { payee, chain } : { agent: name };
  const report = await (await cli.operator()).call('reputation.show', args);
  if (report.score.gap === 'unavailable') cli.couldNot();
  else if (report.score.gap) cli.answerNo();
  cli.print(report, () => [
    ...fields({ registry: report.agent_registry, id: report.agent_id }),
    ...describeReading('score', report.score),
    ...describeReading('validation', report.validation),
  ]);
}

function describeReading(measure: Measure, reading: Reading): string[] {
  const headline = reading.gap
    ? failure(`No ${measure} (${reading.gap}). ${reading.why}`)
    : success(`The ${measure} is ${reading.value}, from ${count(reading.voters, 'vote')}.`);
  const rows = reading.opinions.map(({ by, value, status }) => [by, value, status]);
  return ['', headline, ...(rows.length > 0 ? table(['by', 'value', 'status'], rows) : [])];
}

function parseService(text: string) {
  const [, name, endpoint] = /^([^=:]+)=(.+)$/s.exec(text) ?? [];
  if (name !== undefined && endpoint !== undefined) return { name, endpoint };
  throw invalid(`--service: ${quote(text)} is not NAME=ENDPOINT, as in MCP=https://a.example/mcp.`);
}
