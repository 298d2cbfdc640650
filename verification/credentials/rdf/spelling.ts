import { isDeepStrictEqual } from 'node:util';
import { canonicalJson, isObject, type JsonObject } from '../../../protocol/json.js';
import { cite, Refusal } from '../../refusal.js';
import { listOf } from '../../values.js';
import { readLiteral } from './literals.js';
import { lastSegment, type Vocabulary } from './vocabulary.js';

const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const LANGUAGE_TAG = /^[a-z0-9-]+$/i;
/** The first is not signed at all; the others state facts away from the node they are about. */
const FORBIDDEN_KEYWORDS = ['@index', '@included', '@reverse'];

/**
 * An RDF signature covers a graph, while every check reads JSON, and whoever holds a credential
 * can write the same graph as other JSON. This class holds the JSON against its expanded form,
 * which is what was hashed, and refuses any spelling but the plain one: each property under the
 * name that its IRI has in the `Vocabulary`, with the values that were signed, all in one place.
 */
export class Spelling {
  readonly #vocabulary: Vocabulary;
  /** By id: every object in the expanded document that says something about that node. */
  readonly #descriptions = new Map<unknown, JsonObject[]>();

  constructor(root: JsonObject, vocabulary: Vocabulary) {
    this.#vocabulary = vocabulary;
    this.#index(root);
  }

  /** The signed values of one member of an object whose other members are not checked. */
  valuesOf(node: JsonObject, name: string): JsonObject[] {
    const isNamed = (iri: string) =>
      lastSegment(iri) === name || this.#vocabulary.termsFor(iri).includes(name);
    const iris = propertiesOf(node).filter(isNamed);
    if (iris.length > 1) throw respelled(name, 'stands for more than one signed property');
    this.#assertInOnePlace(node, name, isNamed);
    return iris.flatMap((iri) => node[iri] as JsonObject[]);
  }

  /** Checks a member whose values are literals or references. */
  checkMember(json: JsonObject, node: JsonObject, name: string): void {
    const [given, signed] = [listOf(json[name]), this.valuesOf(node, name)];
    const matches = (value: JsonObject, index: number) =>
      '@value' in value
        ? readLiteral(given[index], value) !== undefined
        : this.#isReference(given[index], value);
    if (given.length !== signed.length || !signed.every(matches)) throw differs(name);
  }

  /** Checks only that a member holds the nodes that were signed, by their ids. */
  checkIds(json: JsonObject, node: JsonObject, name: string): void {
    const given = listOf(json[name]).map((value) => (isObject(value) ? value.id : value));
    const signed = this.valuesOf(node, name).map((value) => value['@id']);
    if (!isDeepStrictEqual(given, signed)) throw differs(name);
  }

  /** The types of a node: each by its name where the JSON has that, else by its IRI. */
  typesOf(json: JsonObject, node: JsonObject): string[] {
    const given = listOf(json.type);
    return (listOf(node['@type']) as string[]).map(
      (iri) => this.#vocabulary.namesFor(iri).find((name) => given.includes(name)) ?? iri,
    );
  }

  /** The names of a node's signed types, whatever the JSON calls them. */
  typeNamesOf(node: JsonObject): string[] {
    return (listOf(node['@type']) as string[]).flatMap((iri) => this.#vocabulary.namesFor(iri));
  }

  checkTypes(json: JsonObject, node: JsonObject): void {
    const [given, signed] = [listOf(json.type), listOf(node['@type']) as string[]];
    const isNamed = (iri: string, index: number) =>
      this.#vocabulary.namesFor(iri).includes(given[index] as string);
    if (given.length !== signed.length || !signed.every(isNamed)) throw differs('type');
    this.#assertInOnePlace(node, 'type', (key) => key === '@type');
  }

  /** Checks a whole object, and returns it with whatever the signature leaves open made definite. */
  readNode(json: JsonObject, node: JsonObject, path: string): JsonObject {
    if (json.id !== node['@id'] || String(json.id).startsWith('_:')) throw differs(`${path}.id`);
    if ('@graph' in node) throw respelled(path, 'is a named graph');
    this.checkTypes(json, node);
    this.#assertInOnePlace(node, path, () => true);

    const members = new Map<string, unknown>();
    if ('id' in json) members.set('id', json.id);
    if ('@type' in node)
      members.set('type', Array.isArray(json.type) ? asSet(json.type) : json.type);
    for (const iri of propertiesOf(node)) {
      const names = this.#vocabulary.namesFor(iri);
      const name = names.find((each) => Object.hasOwn(json, each));
      if (name === undefined || members.has(name)) {
        throw respelled(path, `must have one member ${cite(names[0])} for the signed ${cite(iri)}`);
      }
      members.set(name, this.#read(json[name], node[iri] as JsonObject[], `${path}.${name}`));
    }
    const unsigned = Object.keys(json).find((key) => !members.has(key));
    if (unsigned !== undefined) throw respelled(`${path}.${unsigned}`, 'is not signed');
    return Object.fromEntries(members);
  }

  #read(json: unknown, values: JsonObject[], path: string): unknown {
    const [first] = values;
    if (first === undefined) throw respelled(path, 'is empty, so it is not signed');
    if (values.length === 1 && first['@type'] === '@json') {
      if (isDeepStrictEqual(json, first['@value'])) return json;
      throw differs(path);
    }
    const isOrdered = values.length === 1 && '@list' in first;
    const signed = isOrdered ? (first['@list'] as JsonObject[]) : values;
    const given = listOf(json);
    if (given.length !== signed.length) throw differs(path);
    const items = signed.map((value, index) => this.#readItem(given[index], value, path));
    if (isOrdered) return items;
    return Array.isArray(json) ? asSet(items) : items[0];
  }

  #readItem(json: unknown, value: JsonObject, path: string): unknown {
    if ('@value' in value) {
      const literal = readLiteral(json, value);
      if (literal === undefined) throw differs(path);
      return literal;
    }
    if (isObject(json) && !('@list' in value)) return this.readNode(json, value, path);

    if (!this.#isReference(json, value)) throw differs(path);
    this.#assertInOnePlace(value, path, () => true);
    return json;
  }

  /** A reference is an IRI and nothing more, written as its term if it has one. */
  #isReference(json: unknown, { '@id': iri, ...rest }: JsonObject): boolean {
    if (typeof iri !== 'string' || iri.startsWith('_:') || Object.keys(rest).length > 0)
      return false;
    const terms = this.#vocabulary.termsFor(iri);
    return terms.length > 0 ? terms.includes(json as string) : json === iri;
  }

  /** Objects with one id are one node, so a property can be moved from one of them to another. */
  #assertInOnePlace(node: JsonObject, path: string, matters: (key: string) => boolean): void {
    for (const other of this.#descriptions.get(node['@id']) ?? []) {
      const isElsewhere = (key: string) =>
        matters(key) && !isDeepStrictEqual(other[key], node[key]);
      if (other !== node && Object.keys(other).some(isElsewhere)) {
        throw respelled(path, 'is also described in another object with the same id');
      }
    }
  }

  #index(value: unknown): void {
    if (!isObject(value)) return;
    const keys = Object.keys(value);
    const forbidden = keys.find((key) => FORBIDDEN_KEYWORDS.includes(key) || key.startsWith(RDF));
    if (forbidden) throw respelled(forbidden, 'can hide a signed fact or add an unsigned one');
    // A tag goes into the N-Quads unescaped, where it could stand in for the line that follows.
    if ('@language' in value && !LANGUAGE_TAG.test(String(value['@language']))) {
      throw respelled('@language', 'is not a language tag');
    }
    if ('@value' in value) return;
    if ('@id' in value && keys.length > 1) {
      const others = this.#descriptions.get(value['@id']) ?? [];
      others.push(value);
      this.#descriptions.set(value['@id'], others);
    }
    // A named graph, such as a credential inside a presentation, says nothing about this one.
    for (const key of keys.filter((each) => each !== '@graph')) {
      for (const item of listOf(value[key])) this.#index(item);
    }
  }
}

function propertiesOf(node: JsonObject): string[] {
  return Object.keys(node).filter((key) => !key.startsWith('@'));
}

/** A graph keeps neither the order of a set nor its repeats, so the holder must not choose them. */
function asSet(items: unknown[]): unknown[] {
  const isBlankNode = (item: unknown) => isObject(item) && !('id' in item || '@value' in item);
  return items
    .map((item) => ({ item, text: canonicalJson(item) }))
    .sort((a, b) => Number(a.text > b.text) - Number(a.text < b.text))
    .filter(({ item, text }, index, all) => isBlankNode(item) || text !== all[index - 1]?.text)
    .map(({ item }) => item);
}

export function differs(path: string): Refusal {
  return respelled(path, 'does not read as what was signed');
}

function respelled(path: string, fault: string): Refusal {
  return new Refusal('respelled', `${cite(path)} ${fault}.`);
}
