import { createHash } from 'node:crypto';
import { dereference, type Schema, type SchemaDraft, validate } from '@cfworker/json-schema';
import { isObject, type JsonObject } from '../../protocol/json.js';
import { cite, Refusal } from '../refusal.js';
import { decodeObject, readDocument } from '../sources.js';
import { listOf } from '../values.js';
import { readAuthentic } from './authenticity.js';
import { type Run, refuseIfRelying, type Statement } from './run.js';

type Lookup = Record<string, Schema | boolean>;

const drafts = new Map<string, SchemaDraft>([
  ['json-schema.org/draft/2020-12/schema', '2020-12'],
  ['json-schema.org/draft/2019-09/schema', '2019-09'],
  ['json-schema.org/draft-07/schema', '7'],
  ['json-schema.org/draft-04/schema', '4'],
]);

/**
 * W3C VC JSON Schema. Returns whether the schema was evaluated. The validator interprets schemas:
 * one that compiles them would turn a stranger's document into code.
 */
export async function checkSchema(entry: JsonObject, statement: Statement, run: Run) {
  const url = entry.id as string;
  const types = listOf(entry.type);
  const isCredential = types.includes('JsonSchemaCredential');
  if (!isCredential && !types.includes('JsonSchema')) {
    refuseIfRelying(run, 'schema_unusable', `The schema type ${cite(types[0])} is not evaluated.`);
    return false;
  }

  const bytes = await readDocument(run.sources, url, 'schema');
  checkDigest(bytes, entry);
  const schema = isCredential ? await unwrap(bytes, url, statement, run) : decodeObject(bytes);
  if (!isObject(schema)) throw unusable(url, 'It is not a JSON Schema.');
  const draft = drafts.get(String(schema.$schema).replace(/^https?:\/\/|#$/g, ''));
  if (draft === undefined) throw unusable(url, 'Its $schema does not name a supported draft.');

  const lookup = await withReferences(schema, url, run);
  // The validator cannot take `undefined`, which a JWT's missing claims leave behind.
  const instance = JSON.parse(JSON.stringify(statement.document));
  const { valid, errors } = evaluating(url, () => validate(instance, schema, draft, lookup));
  if (valid) return true;
  // The validator's messages quote values, so only those that name a property are passed on.
  const { keyword, instanceLocation, error } = errors.at(-1) ?? {};
  const fault = keyword === 'required' ? error : `It fails the keyword ${cite(keyword)}.`;
  throw new Refusal(
    'schema_violation',
    `It does not conform to the schema ${cite(url)} at ${cite(instanceLocation)}. ${fault?.slice(0, 200)}`,
  );
}

async function unwrap(bytes: Uint8Array, url: string, { author = '' }: Statement, run: Run) {
  const credential = await readAuthentic(bytes, author, run).catch((error) => {
    throw unusable(url, Refusal.from(error).message);
  });
  if (credential.id !== url || !credential.types.includes('JsonSchemaCredential')) {
    throw unusable(url, 'It is not a JsonSchemaCredential with that id.');
  }
  // The validator annotates a schema, and this one may be shared through a cache.
  return structuredClone(credential.subjects[0]?.jsonSchema);
}

/** Indexes a schema, and the documents to which it refers. */
async function withReferences(schema: Schema, url: string, run: Run): Promise<Lookup> {
  const lookup: Lookup = Object.create(null);
  const pending = new Map<string, Schema | undefined>([[url, schema]]);
  for (const [address, given] of pending) {
    const document = given ?? decodeObject(await readDocument(run.sources, address, 'schema'));
    if (document === undefined) throw unusable(address, 'It is not a JSON Schema.');
    evaluating(address, () => dereference(document, lookup, new URL(address)));
    lookup[address] ??= document;

    for (const part of Object.values(lookup).filter(isObject) as Schema[]) {
      if ('$dynamicRef' in part) throw unusable(address, '$dynamicRef is not supported.');
      const target = part.__absolute_ref__?.split('#')[0];
      if (target && !(target in lookup) && !pending.has(target)) pending.set(target, undefined);
    }
  }
  return lookup;
}

function checkDigest(bytes: Uint8Array, { id, digestSRI }: JsonObject): void {
  if (digestSRI === undefined) return;
  const digests = ['sha256', 'sha384', 'sha512'].map(
    (hash) => `${hash}-${createHash(hash).update(bytes).digest('base64')}`,
  );
  const stated = listOf(digestSRI).flatMap((text) => String(text).split(' '));
  if (!stated.some((digest) => digests.includes(digest))) {
    throw unusable(id, 'It does not match the digestSRI in the credential.');
  }
}

function evaluating<T>(url: string, step: () => T): T {
  try {
    return step();
  } catch {
    throw unusable(url, 'It has a bad pattern, or a reference that is broken or endless.');
  }
}

function unusable(url: unknown, why: string): Refusal {
  return new Refusal('schema_unusable', `The schema ${cite(url)} cannot be used. ${why}`);
}
