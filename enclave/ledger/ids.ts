import { randomUUID } from 'node:crypto';

/** A version 7 UUID. Ids in time order are appended to an index, however large it has grown. */
export function timeOrderedId(now: number): string {
  const time = now.toString(16).padStart(12, '0');
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
}
