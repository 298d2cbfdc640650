// Where a card says that its agent is. Its shape decides, and not the version that it states.
import { type CardInterface, transportNamed } from '../../protocol/cards.js';
import { quote } from '../../protocol/errors.js';
import { isObject, type JsonObject } from '../../protocol/json.js';
import { itemsOf, type Members } from './members.js';

const MAX_INTERFACES = 32;
const MAX_ADDRESS_LENGTH = 2048;
const ADDRESS = ['url', 'endpoint', 'uri', 'baseUrl'];
const TRANSPORT = ['protocolBinding', 'transport', 'protocol', 'type'];
/** Members that no version of A2A has, and that real cards put their address in. */
const OTHER_ADDRESSES = [
  'endpoint',
  'endpointUrl',
  'a2aEndpoint',
  'serviceEndpoint',
  'serviceUrl',
  'agentUrl',
  'baseUrl',
];
const OTHER_LISTS = ['endpoints', 'interfaces', 'services', 'protocols'];

/** Best first. */
export function readInterfaces(document: JsonObject, members: Members): CardInterface[] {
  const listed = (name: string) => itemsOf(members.get(document, name), 'transport', 'url');
  const usable = (items: JsonObject[]) =>
    items.slice(0, MAX_INTERFACES).flatMap((item) => readInterface(item, document, members) ?? []);

  const current = usable(listed('supportedInterfaces'));
  const older = usable([{ url: document.url }, ...listed('additionalInterfaces')]);
  if (current.length > 0) {
    if (older.length > 0) members.warn('It mixes the shapes of 1.0 and 0.3. Its url is ignored.');
    if (current.some(({ protocol_version: version }) => version === undefined)) {
      members.warn('An interface has no protocolVersion.');
    }
    return current;
  }
  if (older.length > 0) {
    const version = members.text(document, 'protocolVersion');
    if (version === undefined) members.warn('It has no protocolVersion.');
    else if (/^v?1/.test(version)) members.warn('It claims A2A 1, and has the shape of 0.3.');
    return [...new Map(older.map((each) => [`${each.transport} ${each.url}`, each])).values()];
  }

  for (const [place, items] of otherPlaces(document, members)) {
    const found = usable(items);
    if (found.length === 0) continue;
    members.warn(`Its address is in ${place}, where A2A has supportedInterfaces or url.`);
    return found;
  }
  return [];
}

function otherPlaces(document: JsonObject, members: Members): [string, JsonObject[]][] {
  const alone = (value: unknown) => [isObject(value) ? value : { url: value }];
  // Such lists also hold health checks, feeds and documents, so an item must say what it is.
  const speaksA2a = (item: JsonObject) =>
    ['name', ...TRANSPORT].some((name) => {
      const word = members.text(item, name) ?? '';
      return /^a2a/i.test(word) || transportNamed(word) !== undefined;
    });
  const listed = (name: string) => itemsOf(document[name], 'type', 'url').filter(speaksA2a);
  return [
    ['invocation.endpoint', alone(document.invocation)],
    ...OTHER_ADDRESSES.map((name): [string, JsonObject[]] => [
      name,
      alone(members.get(document, name)),
    ]),
    ...OTHER_LISTS.map((name): [string, JsonObject[]] => [name, listed(name)]),
  ];
}

function readInterface(
  item: JsonObject,
  document: JsonObject,
  members: Members,
): CardInterface | undefined {
  const url = ADDRESS.map((name) => members.get(item, name)).find(isAddress);
  if (url === undefined) return undefined;
  const stated =
    members.text(item, ...TRANSPORT) ?? members.text(document, 'preferredTransport', 'transport');
  const transport = transportOf(stated, url);
  if (stated !== undefined && !['JSONRPC', 'GRPC', 'HTTP+JSON'].includes(stated)) {
    members.warn(`The transport ${quote(stated)} is not one that A2A names.`);
  }
  if (transport !== 'GRPC' && !/^[a-z][a-z0-9+.-]*:\/\/\S+$/i.test(url)) {
    members.warn(`The address ${quote(url)} is not a whole URL.`);
  }
  const version =
    members.text(item, 'protocolVersion') ?? members.text(document, 'protocolVersion');
  return { url, transport, protocol_version: version, tenant: members.text(item, 'tenant') };
}

function isAddress(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '' && value.length <= MAX_ADDRESS_LENGTH;
}

/** JSON-RPC is A2A's default. */
function transportOf(stated: string | undefined, url: string): string {
  if (stated !== undefined && !/^a2a/i.test(stated)) return transportNamed(stated) ?? stated;
  return transportNamed(/^(wss?|grpcs?):/i.exec(url)?.[1] ?? '') ?? 'JSONRPC';
}
