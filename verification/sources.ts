import { isObject, type JsonObject, parseJson } from '../protocol/json.js';
import { decodeText } from '../protocol/text.js';
import type { Refusal } from './refusal.js';

export type DocumentKind = 'context' | 'did' | 'status' | 'schema';

export interface ChainSettings {
  name?: string;
  ethrRegistry?: string;
  zkmeRegistry?: string;
}

/** Everything that a check may read beside its input. Failures are `Refusal`s. */
export interface Sources {
  chains: ReadonlyMap<number, ChainSettings>;
  /** The local file that the operator put in a URL's place, if there is one. */
  pinned(url: string): Promise<Uint8Array | undefined>;
  /** Every pinned file that can be read. */
  allPinned(): Promise<Uint8Array[]>;
  fetch(url: string, kind: DocumentKind): Promise<Uint8Array>;
  /** Posts one JSON-RPC message to a configured chain. */
  callChain(chainId: number, body: string): Promise<Uint8Array>;
  /** Imports a module on first need. The time that takes is not charged to the input. */
  load<T>(importer: () => Promise<T>): Promise<T>;
}

export async function readDocument(
  sources: Sources,
  url: string,
  kind: DocumentKind,
): Promise<Uint8Array> {
  return (await sources.pinned(url)) ?? sources.fetch(url, kind);
}

/** The same sources, with pinned files only. */
export function withoutNetwork(sources: Sources, refuse: (name: string) => Refusal): Sources {
  return {
    ...sources,
    fetch: (url) => Promise.reject(refuse(url)),
    callChain: (chainId) => Promise.reject(refuse(`eip155:${chainId}`)),
  };
}

/** Undefined for anything but a JSON object within the limits. */
export function decodeObject(bytes: Uint8Array): JsonObject | undefined {
  try {
    const value = parseJson(decodeText(bytes));
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
