import { isObject, type JsonObject } from '../../../protocol/json.js';
import { decodeObject, type Sources } from '../../sources.js';
import { listOf } from '../../values.js';
import { bundledContexts } from './contexts.js';

/**
 * The names by which an IRI may be read. They come from the bundled and pinned contexts and from
 * the IRI itself, never from the document: an RDF signature does not cover its contexts.
 */
export class Vocabulary {
  static readonly #loaded = new WeakMap<Uint8Array[], Vocabulary>();
  readonly #terms = new Map<string, Set<string>>();

  /** Pinned contexts count whether or not a document names them, or a holder could drop one. */
  static async load(sources: Sources): Promise<Vocabulary> {
    const pinned = await sources.allPinned();
    const known = Vocabulary.#loaded.get(pinned);
    if (known) return known;
    const vocabulary = new Vocabulary();
    for (const document of [...bundledContexts.values(), ...pinned.map(decodeObject)]) {
      vocabulary.#add(document?.['@context'], {});
    }
    Vocabulary.#loaded.set(pinned, vocabulary);
    return vocabulary;
  }

  /** The terms that trusted contexts define for an IRI. */
  termsFor(iri: string): string[] {
    return [...(this.#terms.get(iri) ?? [])];
  }

  /** Those terms or, when there is none, the last segment of the IRI. */
  namesFor(iri: string): string[] {
    return this.#terms.has(iri) ? this.termsFor(iri) : [lastSegment(iri)];
  }

  #add(contexts: unknown, outer: JsonObject): void {
    let scope = outer;
    for (const context of listOf(contexts).filter(isObject)) {
      scope = { ...scope, ...context };
      for (const [term, definition] of Object.entries(context)) {
        const iri = expandIri(targetOf(definition), scope);
        if (iri !== undefined && !/[@:]/.test(term)) {
          this.#terms.set(iri, (this.#terms.get(iri) ?? new Set<string>()).add(term));
        }
        if (isObject(definition)) this.#add(definition['@context'], scope);
      }
    }
  }
}

export function lastSegment(iri: string): string {
  return iri.slice(Math.max(...['#', '/', ':'].map((mark) => iri.lastIndexOf(mark))) + 1);
}

function targetOf(definition: unknown): unknown {
  return isObject(definition) ? definition['@id'] : definition;
}

function expandIri(value: unknown, scope: JsonObject): string | undefined {
  if (typeof value !== 'string' || value.startsWith('@')) return undefined;
  const colon = value.indexOf(':');
  const base = targetOf(scope[colon === -1 ? '@vocab' : value.slice(0, colon)]);
  return typeof base === 'string' ? `${base}${value.slice(colon + 1)}` : value;
}
