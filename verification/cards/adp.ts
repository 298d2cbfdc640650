// Agent Definition Protocol manifests, which link to a card through `interop.a2a`.
import { isObject, type JsonObject } from '../../protocol/json.js';
import { textOf } from './members.js';
import { notACard } from './read.js';

const VERSIONS = ['0.1.0', '0.2.0'];
const REQUIRED = ['adp_version', 'id', 'runtime', 'flow', 'evaluation'];

export type AdpLink = { warnings: string[] } & ({ agentcard: JsonObject } | { ref: string });

/** A whole manifest, or its `interop` block alone. */
export function isManifest(document: JsonObject): boolean {
  return 'adp_version' in document || (isObject(document.interop) && !('name' in document));
}

export function linkIn(manifest: JsonObject): AdpLink {
  const warnings = 'adp_version' in manifest ? faultsOf(manifest) : [];
  const link = isObject(manifest.interop) ? manifest.interop.a2a : undefined;
  const { agentcard, ref } = isObject(link) ? link : ({} as JsonObject);
  if (isObject(agentcard)) return { agentcard, warnings };
  if (typeof ref === 'string' && ref.trim() !== '') return { ref: ref.trim(), warnings };
  const lack = 'It is an ADP manifest with neither interop.a2a.agentcard nor interop.a2a.ref.';
  throw notACard([lack, ...warnings].join(' '));
}

/** A manifest's other members mean something else on a card, so only these two fill a gap. */
export function completedFrom(manifest: JsonObject, card: JsonObject): JsonObject {
  // Any addition would break a signature.
  if (Array.isArray(card.signatures) && card.signatures.length > 0) return card;
  const gaps = ['name', 'description'].filter((name) => !card[name] && textOf(manifest[name]));
  return { ...card, ...Object.fromEntries(gaps.map((name) => [name, manifest[name]])) };
}

function faultsOf(manifest: JsonObject): string[] {
  const missing = REQUIRED.filter((name) => (manifest[name] ?? undefined) === undefined);
  const faults = missing.length > 0 ? [`The manifest lacks ${missing.join(', ')}.`] : [];
  if (VERSIONS.includes(textOf(manifest.adp_version) ?? '')) return faults;
  return [...faults, `The manifest's adp_version is not ${VERSIONS.join(' or ')}.`];
}
