import { normalizeDid } from '../../protocol/identifiers.js';
import { isObject, type JsonObject } from '../../protocol/json.js';
import { cite, malformed, Refusal } from '../refusal.js';
import { idOf, isUrl, listOf, parseDateTime } from '../values.js';
import { overlap, type Period, type Statement } from './run.js';

export const CONTEXT_V1 = 'https://www.w3.org/2018/credentials/v1';
export const CONTEXT_V2 = 'https://www.w3.org/ns/credentials/v2';

const MAX_ENTRIES = 64;
const CORE_VOCABULARY = 'https://www.w3.org/2018/credentials#';
const LANGUAGE_VALUE_KEYS = ['@value', '@language', '@direction'];

/** Checks a document against the VC Data Model, 1.1 or 2.0, and reads what it says. */
export function readStatement(document: JsonObject): Statement {
  const types = typesOf(document, 'It');
  const isPresentation = types.includes('VerifiablePresentation');
  if (isPresentation === types.includes('VerifiableCredential')) {
    throw malformed('Its type must include either VerifiableCredential or VerifiablePresentation.');
  }
  const version = versionOf(document);
  const respelled = Object.keys(document).find((key) => key.startsWith(CORE_VOCABULARY));
  if (respelled) throw malformed(`The member ${cite(respelled)} must be written as its term.`);

  for (const name of ['termsOfUse', 'refreshService']) typedEntries(document, name);
  const common = { id: optionalUrl(document.id, 'id'), types, document, ...periodOf(document) };
  return isPresentation
    ? { ...common, ...readPresentation(document, version) }
    : { ...common, ...readCredential(document, version) };
}

function readCredential(document: JsonObject, version: number) {
  const issuer = idOf(document.issuer);
  if (!isUrl(issuer)) throw malformed('Its issuer must be a URL, or an object whose id is one.');
  if (version === 1 && listOf(document.issuanceDate).length === 0) {
    throw malformed('A VC 1.1 credential must have an issuanceDate.');
  }
  if (version === 2) {
    typedEntries(document, 'evidence');
    for (const party of [document, document.issuer].filter(isObject)) assertTexts(party);
  }
  const schemas = typedEntries(document, 'credentialSchema');
  if (schemas.some(({ id }) => id === undefined)) {
    throw malformed('Each credentialSchema must have an id.');
  }
  return {
    kind: 'credential' as const,
    author: normalizeDid(issuer),
    subjects: subjectsOf(document),
    statuses: typedEntries(document, 'credentialStatus'),
    schemas,
    enclosed: [],
  };
}

function readPresentation(document: JsonObject, version: number) {
  const holder = idOf(document.holder);
  if (document.holder !== undefined && !isUrl(holder)) {
    throw malformed('Its holder must be a URL, or an object whose id is one.');
  }
  const enclosed = listOf(document.verifiableCredential);
  if (version === 2 && !enclosed.every(isObject)) {
    throw malformed('In VC 2.0 a presented JWT must be inside an EnvelopedVerifiableCredential.');
  }
  return {
    kind: 'presentation' as const,
    author: isUrl(holder) ? normalizeDid(holder) : undefined,
    subjects: [],
    statuses: [],
    schemas: [],
    enclosed,
  };
}

function versionOf(document: JsonObject): 1 | 2 {
  const contexts = listOf(document['@context']);
  if (contexts[0] !== CONTEXT_V1 && contexts[0] !== CONTEXT_V2) {
    throw malformed(`Its first @context must be ${CONTEXT_V2} or ${CONTEXT_V1}.`);
  }
  if (!contexts.every((context) => isUrl(context) || isObject(context))) {
    throw malformed('Each @context must be a URL or an object.');
  }
  return contexts[0] === CONTEXT_V1 ? 1 : 2;
}

/** The dates of both versions count in either, so that none is passed over. */
function periodOf(document: JsonObject): Period {
  return overlap(
    { validFrom: dateOf(document, 'validFrom'), validUntil: dateOf(document, 'validUntil') },
    { validFrom: dateOf(document, 'issuanceDate'), validUntil: dateOf(document, 'expirationDate') },
  );
}

export function dateOf(owner: JsonObject, name: string): number | undefined {
  if (owner[name] === undefined || owner[name] === null) return undefined;
  const time = parseDateTime(owner[name]);
  if (time === undefined) {
    throw malformed(
      `Its ${name} must be a date and time that exists, such as 2026-03-02T09:30:00Z.`,
    );
  }
  return time;
}

function subjectsOf(document: JsonObject): JsonObject[] {
  const subjects = listOf(document.credentialSubject);
  const makesClaim = (subject: unknown): subject is JsonObject =>
    isObject(subject) && Object.keys(subject).length > 0;
  if (subjects.length === 0 || !subjects.every(makesClaim)) {
    throw malformed('It must have a credentialSubject, and each must be an object with a claim.');
  }
  for (const { id } of subjects) optionalUrl(id, 'credentialSubject.id');
  return subjects;
}

function typedEntries(document: JsonObject, name: string): JsonObject[] {
  const entries = listOf(document[name]);
  if (entries.length > MAX_ENTRIES) {
    throw new Refusal('limit_exceeded', `Its ${name} is past the limit of ${MAX_ENTRIES} entries.`);
  }
  return entries.map((entry) => {
    if (!isObject(entry)) throw malformed(`Each ${name} must be an object.`);
    typesOf(entry, `Each ${name}`);
    optionalUrl(entry.id, `${name}.id`);
    return entry;
  });
}

function typesOf(owner: JsonObject, name: string): string[] {
  const types = listOf(owner.type);
  if (types.length === 0 || !types.every((type) => typeof type === 'string')) {
    throw malformed(`${name} must have a type: a string, or a list of strings.`);
  }
  return types;
}

function optionalUrl(value: unknown, name: string): string | undefined {
  if (value === undefined || isUrl(value)) return value;
  throw malformed(`Its ${name} must be one URL, such as a urn:uuid: or a DID.`);
}

/** VC 2.0 section 4.6. */
function assertTexts(party: JsonObject): void {
  const isText = (value: unknown) =>
    typeof value === 'string' ||
    (isObject(value) &&
      typeof value['@value'] === 'string' &&
      Object.keys(value).every((key) => LANGUAGE_VALUE_KEYS.includes(key)));
  for (const name of ['name', 'description']) {
    if (!listOf(party[name]).every(isText)) {
      throw malformed(`A ${name} must be a string or a language value object.`);
    }
  }
}
