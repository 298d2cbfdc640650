import { GatewayError } from '../../protocol/errors.js';
import { canonicalJson, isObject, type JsonObject, parseJson } from '../../protocol/json.js';
import { formatBytes, limits } from '../../protocol/limits.js';
import { notACard, unwrapCard } from '../../verification/cards/read.js';
import { YamlTree } from '../settings/yaml-syntax.js';
import { readValues } from '../settings/yaml-values.js';

/** A card or an ADP manifest, from JSON or YAML. */
export function parseDocument(
  input: string | JsonObject,
  maxYamlBytes: number = limits.cardBytes,
): JsonObject {
  const document = typeof input === 'string' ? parseText(input, maxYamlBytes) : input;
  if (!isObject(document)) throw notACard('It is not a mapping of keys to values.');
  assertSize(canonicalJson(document), limits.cardBytes);
  return unwrapCard(document);
}

function parseText(input: string, maxYamlBytes: number): unknown {
  const text = input.replace(/^\uFEFF/, '');
  if (text.trim() === '') throw notACard('It is empty.');
  if (/^\s*</.test(text)) throw notACard('It is HTML or XML, and not JSON or YAML.');
  const isJson = /^\s*[[{]/.test(text);
  if (!isJson) assertSize(text, maxYamlBytes, ' for YAML');
  try {
    return isJson ? parseJson(text) : readValues(new YamlTree('YAML', text), { isData: true });
  } catch (error) {
    throw error instanceof GatewayError ? notACard(error.message) : error;
  }
}

function assertSize(text: string, most: number, of = ''): void {
  if (Buffer.byteLength(text) <= most) return;
  throw notACard(`It is over the limit of ${formatBytes(most)}${of}.`);
}
