// Reads an agent card of A2A 0.2, 0.3 or 1.0, and the many that keep to none of them.
import type { CardReading, CardSkill } from '../../protocol/cards.js';
import { GatewayError } from '../../protocol/errors.js';
import { isObject, type JsonObject } from '../../protocol/json.js';
import { listOf } from '../values.js';
import { readInterfaces } from './interfaces.js';
import { itemsOf, Members, textOf } from './members.js';

const REQUIRED = [
  'description',
  'version',
  'capabilities',
  'defaultInputModes',
  'defaultOutputModes',
  'skills',
];
const REQUIRED_OF_SKILL = ['id', 'name', 'description', 'tags'];
/** A card has room for a hundred thousand, which would hold up every other caller. */
const MAX_SKILLS = 1000;
/** Registries hand a card out inside one of these. */
const WRAPPERS = ['agentCard', 'agent_card', 'card', 'agent'];

/** Only the lack of a name or of an endpoint is an error. */
export function readCard(document: JsonObject): CardReading {
  const members = new Members();
  const name = members.text(document, 'name', 'displayName', 'agentName');
  const interfaces = readInterfaces(document, members);
  const endpoint = interfaces[0]?.url;
  if (name === undefined || endpoint === undefined) {
    const lacks = [
      name === undefined && 'no name',
      endpoint === undefined && 'no endpoint (in supportedInterfaces, url or invocation.endpoint)',
    ];
    throw notACard(`It has ${lacks.filter(Boolean).join(' and ')}.`);
  }

  const missing = ['name', ...REQUIRED].filter((each) => members.get(document, each) === undefined);
  if (missing.length > 0) members.warn(`It lacks ${missing.join(', ')}, which A2A requires.`);
  const skills = readSkills(document, members);
  const tags = [
    ...members.texts(document, 'tags'),
    ...members.texts(document, 'registryTags'),
    ...skills.flatMap((skill) => skill.tags),
  ];
  const card = {
    name,
    endpoint,
    description: members.text(document, 'description') ?? '',
    agent_version: members.text(document, 'version'),
    provider: members.text(document.provider, 'organization', 'name') ?? textOf(document.provider),
    interfaces,
    capabilities: [...new Set(readCapabilities(document, members))],
    skills,
    tags: [...new Set(tags)],
    security_schemes: readSchemes(document, members),
  };
  return { card, warnings: members.warnings };
}

export function unwrapCard(document: JsonObject): JsonObject {
  const inner = WRAPPERS.map((name) => document[name]).find(isObject);
  return inner?.name !== undefined && document.name === undefined ? inner : document;
}

export function notACard(why: string): GatewayError {
  return new GatewayError('invalid_card', `This is not a usable agent card. ${why}`);
}

function readSkills(document: JsonObject, members: Members): CardSkill[] {
  const listed = document.skills ?? members.get(document.capabilities, 'skills') ?? [];
  if (!Array.isArray(listed)) members.warn('Its skills are not a list.');
  const skills = itemsOf(listed, 'id', 'name');
  if (skills.length > MAX_SKILLS) throw notACard(`It is over the limit of ${MAX_SKILLS} skills.`);
  return skills.flatMap((skill) => {
    const missing = REQUIRED_OF_SKILL.filter((name) => members.get(skill, name) === undefined);
    if (missing.length > 0) members.warn(`A skill lacks ${missing.join(', ')}.`);
    const id = members.text(skill, 'id', 'skillId', 'name');
    if (id === undefined) return [];
    const description = members.text(skill, 'description') ?? '';
    const name = members.text(skill, 'name') ?? id;
    return { id, name, description, tags: members.texts(skill, 'tags') };
  });
}

function readCapabilities(document: JsonObject, members: Members): string[] {
  const { capabilities } = document;
  const nameOf = (item: unknown) => textOf(item) ?? members.text(item, 'uri', 'name', 'id', 'type');
  const named = (items: unknown) => listOf(items).flatMap((item) => nameOf(item) ?? []);
  const isExtended = members.get(document, 'supportsAuthenticatedExtendedCard') === true;
  const extended = isExtended ? ['extendedAgentCard'] : [];
  if (!isObject(capabilities)) {
    if (listOf(capabilities).length > 0) members.warn('Its capabilities are not a mapping.');
    return [...named(capabilities), ...extended];
  }
  const switchedOn = Object.keys(capabilities)
    .filter((name) => capabilities[name] === true)
    .map((name) => name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase()));
  return [...switchedOn, ...extended, ...named(capabilities.extensions)];
}

/** Before 0.2 they were listed under `authentication`. */
function readSchemes(document: JsonObject, members: Members): string[] {
  const schemes = members.get(document, 'securitySchemes');
  if (isObject(schemes)) return Object.keys(schemes);
  return listOf(schemes ?? members.get(document.authentication, 'schemes')).flatMap(
    (scheme) => textOf(scheme) ?? members.text(scheme, 'type', 'scheme') ?? [],
  );
}
