import { isObject, type JsonObject } from '../../protocol/json.js';
import { listOf } from '../values.js';

const MAX_WARNINGS = 30;

/** Reads members as people really write them, and notes each departure once. */
export class Members {
  readonly #warnings = new Set<string>();

  get warnings(): string[] {
    return [...this.#warnings];
  }

  warn(message: string): void {
    if (this.#warnings.size < MAX_WARNINGS) this.#warnings.add(message);
  }

  /** By its camelCase name, or else in snake_case. Null counts as absent. */
  get(owner: unknown, name: string): unknown {
    if (!isObject(owner)) return undefined;
    const snake = name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    const value = owner[name] ?? undefined;
    if (snake === name || (owner[snake] ?? undefined) === undefined) return value;
    this.warn(
      value === undefined
        ? 'It has members in snake_case, where A2A has camelCase.'
        : `It has both ${name} and ${snake}. The second is ignored.`,
    );
    return value ?? owner[snake];
  }

  /** The first of these members that holds any. */
  text(owner: unknown, ...names: string[]): string | undefined {
    for (const name of names) {
      const text = textOf(this.get(owner, name));
      if (text !== undefined) return text;
    }
    return undefined;
  }

  /** A lone value is a list of one, and so is each word between commas. */
  texts(owner: unknown, name: string): string[] {
    const value = this.get(owner, name);
    const items = typeof value === 'string' ? value.split(',') : listOf(value);
    return items.flatMap((item) => textOf(item)?.trim() ?? []);
  }
}

export function textOf(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' && value.trim() !== '' ? value : undefined;
}

/** The items of a list, or those of a mapping with each one's key under `keyAs`. */
export function itemsOf(value: unknown, keyAs: string, textAs: string): JsonObject[] {
  const asItem = (item: unknown) => (isObject(item) ? item : { [textAs]: item });
  if (!isObject(value) || textAs in value || keyAs in value) return listOf(value).map(asItem);
  return Object.entries(value).map(([key, item]) => ({ [keyAs]: key, ...asItem(item) }));
}
