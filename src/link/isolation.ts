import { statSync } from 'node:fs';
import type { Isolation } from '../../protocol/isolation.js';

export const ISOLATION_TEXT: Record<Isolation, string> = {
  'child-process': 'level 1: a child process of the same user (see SECURITY.md)',
  socket: 'level 1: a socket, with nothing to show that its hosts are other users',
  'socket-same-user': 'level 1: the enclave is the same user, so this host could read its keys',
  'socket-root-host': "level 1: this host is root, so it could read the enclave's keys",
  'separate-user': 'level 2: the enclave is another user, behind a socket',
};

/**
 * An enclave cannot see who connects, so the host judges. A socket belongs to the user who made
 * it, and an enclave listens only if its home is closed to all other users.
 */
export function isolationAt(socket: string): Isolation {
  const host = process.geteuid?.();
  const enclave = statSync(socket, { throwIfNoEntry: false })?.uid;
  if (host === undefined || enclave === undefined) return 'socket';
  if (host === enclave) return 'socket-same-user';
  return host === 0 ? 'socket-root-host' : 'separate-user';
}
