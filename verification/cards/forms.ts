// Signers disagree on what a card's signature covers (A2A 8.4.1), so each reading is tried.
import { isObject, type JsonObject } from '../../protocol/json.js';

/** The members of A2A 1.0's messages. `true` stands for any value, and `*` for any key of a map. */
type Known = true | { [member: string]: Known };

const all = (names: string) =>
  Object.fromEntries(names.split(' ').map((name) => [name, true as const]));
const REQUIREMENT: Known = { schemes: { '*': all('list') } };
const SCHEMES = ['apiKey', 'httpAuth', 'oauth2', 'openIdConnect', 'mtls'];
const CARD: Known = {
  ...all('name description version documentationUrl iconUrl defaultInputModes defaultOutputModes'),
  supportedInterfaces: all('url protocolBinding tenant protocolVersion'),
  provider: all('url organization'),
  capabilities: {
    ...all('streaming pushNotifications extendedAgentCard'),
    extensions: all('uri description required params'),
  },
  securitySchemes: { '*': all(SCHEMES.map((kind) => `${kind}SecurityScheme`).join(' ')) },
  securityRequirements: REQUIREMENT,
  skills: {
    ...all('id name description tags examples inputModes outputModes'),
    securityRequirements: REQUIREMENT,
  },
};

/** Required, or optional with presence: protobuf keeps these when they hold a default. */
const ALWAYS_KEPT = all(
  'name description version skills tags defaultInputModes defaultOutputModes documentationUrl ' +
    'iconUrl streaming pushNotifications extendedAgentCard',
);

/** The card as received, in the specification's form, and in the form of the A2A SDKs. */
export function signedForms({ signatures, ...card }: JsonObject): JsonObject[] {
  const specified = withoutDefaults(card);
  return [card, specified, withoutEmpties(onlyKnown(specified, CARD)) ?? {}] as JsonObject[];
}

function withoutDefaults(value: unknown): unknown {
  return mapMembers(value, (name, member) => {
    const isDefault = member === false || member === null || (member as unknown[]).length === 0;
    if (isDefault && !Object.hasOwn(ALWAYS_KEPT, name)) return undefined;
    // An extension's params are free-form, and have no defaults.
    return name === 'params' ? member : withoutDefaults(member);
  });
}

function onlyKnown(value: unknown, known: Known): unknown {
  if (known === true) return value;
  return mapMembers(value, (name, member) => {
    const inner = Object.hasOwn(known, name) ? known[name] : known['*'];
    return inner && onlyKnown(member, inner);
  });
}

function withoutEmpties(value: unknown): unknown {
  const rest = Array.isArray(value)
    ? value.map(withoutEmpties).filter((item) => item !== undefined)
    : mapMembers(value, (_, member) => withoutEmpties(member));
  const isEmpty = typeof rest === 'object' ? Object.keys(rest ?? {}).length === 0 : rest === '';
  return isEmpty ? undefined : rest;
}

/** Of an object, or of each object in a list. A member that becomes undefined is dropped. */
function mapMembers(value: unknown, change: (name: string, member: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => mapMembers(item, change));
  if (!isObject(value)) return value;
  const changed = Object.entries(value).map(([name, member]) => [name, change(name, member)]);
  return Object.fromEntries(changed.filter(([, member]) => member !== undefined));
}
