import { isObject, type JsonObject } from '../../protocol/json.js';

/** The same schema with one `type` in each place, since some models' APIs take no list of them. */
export function portableSchema(schema: JsonObject): JsonObject {
  return JSON.parse(JSON.stringify(schema), (key, value) => {
    if (!isObject(value)) return value;
    if (key === 'additionalProperties' && Object.keys(value).length === 0) return undefined;
    const { type, ...rest } = value;
    return Array.isArray(type) ? { ...rest, anyOf: type.map((one) => ({ type: one })) } : value;
  });
}
