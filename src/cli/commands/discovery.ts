import { type AidFinding, type Discovery, parseDomain } from '../../../protocol/discovery.js';
import { invalidFile } from '../../../protocol/errors.js';
import { decodeObject } from '../../../verification/sources.js';
import { readInput } from '../files.js';
import type { Invocation } from '../invocation.js';
import { command, failure, fields, success, table, warning } from '../output.js';

const PROOFS: Record<AidFinding['endpoint_proof'], string> = {
  none: 'none: the record has no key',
  unbound: "the endpoint holds the record's key, and does not say that it serves this domain",
  'domain-bound': "the endpoint holds the record's key, and says that it serves this domain",
};

export async function discover(cli: Invocation, name: string, flags: { previous?: string }) {
  const domain = parseDomain(name);
  const previous = flags.previous === undefined ? undefined : await aidIn(flags.previous, domain);
  const found = await (await cli.operator()).call('discover', { domain, previous });
  cli.print(found, () => describe(found));

  const error = found.aid_error?.name;
  const isEmpty = error !== undefined && found.cards.length + found.apis.length === 0;
  if (error === 'ERR_DNS_LOOKUP_FAILED' || error === 'ERR_FALLBACK_FAILED') {
    if (isEmpty) cli.couldNot();
  } else if (isEmpty || (error !== undefined && error !== 'ERR_NO_RECORD')) cli.answerNo();
}

export async function record(cli: Invocation): Promise<void> {
  const own = await (await cli.operator()).call('aid.record', {});
  // One string of a TXT record holds 255 bytes.
  const strings = own.txt.match(/.{1,255}/g)?.map((part) => JSON.stringify(part)) ?? [];
  cli.print(own, () => [
    'Publish in DNS:',
    ...own.names.map((name) => command(`${name}. 300 IN TXT ${strings.join(' ')}`)),
  ]);
}

async function aidIn(file: string, domain: string): Promise<AidFinding> {
  const earlier = decodeObject(Buffer.from(await readInput(file)));
  if (!earlier) throw invalidFile([{ file, message: 'It is not a JSON object.' }]);
  if (earlier.domain === domain && earlier.aid) return earlier.aid as AidFinding;
  const message = `It must hold what discover --json printed when ${domain} had an AID record.`;
  throw invalidFile([{ file, message }]);
}

function describe({ aid, aid_error: error, cards, apis, warnings }: Discovery): string[] {
  return [
    ...(aid ? describeAid(aid) : [failure(`${error?.name} (${error?.code}): ${error?.message}`)]),
    '',
    ...table(
      ['agent card', 'found by'],
      cards.map((card) => [card.url, card.found_by.join(', ')]),
      'No agent card.',
    ),
    '',
    ...table(
      ['api', 'described at'],
      apis.map((api) => [api.url, api.descriptions.join(' ') || undefined]),
      'No API in an api-catalog.',
    ),
    ...warnings.map(({ message }) => warning(message)),
  ];
}

function describeAid({ record, source, dnssec, endpoint_proof: proof }: AidFinding): string[] {
  return [
    success(`An ${record.v} record, from ${source === 'dns' ? 'DNS' : '/.well-known/agent'}.`),
    ...fields({
      protocol: record.proto,
      uri: record.uri,
      auth: record.auth,
      description: record.desc,
      docs: record.docs,
      key: record.pka,
      proof: PROOFS[proof],
      DNSSEC: dnssec ? 'validated, says the resolver' : 'not validated',
    }),
  ];
}
