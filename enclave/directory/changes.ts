import type { Change } from '../../protocol/directory.js';
import { canonicalJson, isObject, type JsonObject } from '../../protocol/json.js';

const MAX_CHANGES = 100;
const MAX_LENGTH = 500;

/** The members that differ between two versions of a card. */
export function changesBetween(before: JsonObject, after: JsonObject): Change[] {
  const changes: Change[] = [];
  for (const change of differences('', contentOnly(before), contentOnly(after))) {
    if (changes.length === MAX_CHANGES) return [...changes, { path: '…' }];
    changes.push(change);
  }
  return changes;
}

/** A signer may sign anew for each request, which changes nothing that the card says. */
export function contentOnly({ signatures, ...content }: JsonObject): JsonObject {
  return content;
}

export function cut(text: string, length = MAX_LENGTH): string {
  return text.length <= length ? text : `${text.slice(0, length).replace(/\p{Cs}$/u, '')}…`;
}

function* differences(path: string, before: unknown, after: unknown): Generator<Change> {
  const [old, current] = [before, after].map(membersOf);
  if (old && current && Array.isArray(before) === Array.isArray(after)) {
    for (const name of new Set([...old.keys(), ...current.keys()])) {
      yield* differences(path + name, old.get(name), current.get(name));
    }
    return;
  }
  const [from, to] = [before, after].map((it) => (it === undefined ? it : canonicalJson(it)));
  if (from !== to) yield { path: cut(path.slice(1)), from: from && cut(from), to: to && cut(to) };
}

/** Skills go by their ids, so that adding one does not seem to change all that follow it. */
function membersOf(value: unknown): Map<string, unknown> | undefined {
  if (isObject(value)) return new Map(Object.entries(value).map(([key, it]) => [`.${key}`, it]));
  if (!Array.isArray(value) || !value.every(isObject)) return undefined;
  const ids = value.map(({ id }) => id).filter((id) => typeof id === 'string');
  const hasIds = new Set(ids).size === value.length;
  return new Map(value.map((item, index) => [`[${hasIds ? item.id : index}]`, item]));
}
