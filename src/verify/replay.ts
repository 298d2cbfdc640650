import { MINUTE } from '../../protocol/time.js';

/** Remembers used tokens. Share one among all processes that accept tokens for an audience. */
export interface ReplayStore {
  /** Must be atomic: true for the first caller with this id, and false until it has expired. */
  claim(tokenId: string, expiresAt: Date): boolean | Promise<boolean>;
}

const expiries = new Map<string, number>();
let nextSweep = 0;

/** One for the whole process, so that a token cannot be used once on each of two routes. */
export const processMemory: ReplayStore = {
  claim(tokenId, expiresAt) {
    const now = Date.now();
    if (now > nextSweep) {
      nextSweep = now + MINUTE;
      for (const [id, expiry] of expiries) if (expiry + MINUTE < now) expiries.delete(id);
    }
    if (expiries.has(tokenId)) return false;
    expiries.set(tokenId, expiresAt.getTime());
    return true;
  },
};
