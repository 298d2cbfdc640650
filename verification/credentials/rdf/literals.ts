import { isDeepStrictEqual } from 'node:util';
import { isObject, type JsonObject } from '../../../protocol/json.js';

const XSD = 'http://www.w3.org/2001/XMLSchema#';

/**
 * The value of a literal as the graph holds it, or undefined when the JSON says something else.
 * A context can make `false` and `"false"`, or `500` and `"500"`, the same literal.
 */
export function readLiteral(json: unknown, literal: JsonObject): unknown {
  const { '@value': value, '@type': type } = literal;
  if (isObject(json)) return isLanguageValue(json, literal) ? literal : undefined;
  if (json !== value) return undefined;
  if (typeof value === 'string') return fromText(value, type);
  if (type === `${XSD}string`) return undefined;
  return typeof value === 'number' && !survivesCanonicalForm(value) ? undefined : value;
}

function fromText(text: string, type: unknown): unknown {
  switch (type) {
    case `${XSD}boolean`:
      return text === 'true' || text === 'false' ? text === 'true' : text;
    case `${XSD}integer`:
      return Number.isSafeInteger(Number(text)) && String(Number(text)) === text
        ? Number(text)
        : text;
    case `${XSD}double`:
      // The processor signs whatever number the text begins with.
      return Number(text) === Number.parseFloat(text) && survivesCanonicalForm(Number(text))
        ? Number(text)
        : undefined;
    default:
      return text;
  }
}

/** JSON-LD signs 16 digits of a fraction, and a number printed with no point as an integer. */
function survivesCanonicalForm(value: number): boolean {
  if (Number.isSafeInteger(value)) return true;
  return String(value).includes('.') && Number(value.toExponential(15)) === value;
}

function isLanguageValue(json: JsonObject, literal: JsonObject): boolean {
  const language = json['@language'];
  return (
    typeof language === 'string' &&
    isDeepStrictEqual({ ...json, '@language': language.toLowerCase() }, literal)
  );
}
