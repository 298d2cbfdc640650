import { deriveCredential } from '../../../verification/credentials/rdf/selective.js';
import { typesOf } from '../../../verification/presentations/types.js';
import type { Sources } from '../../../verification/sources.js';
import type { WalletTask } from './messages.js';

export function performForWallet(task: WalletTask, sources: Sources): Promise<unknown> {
  const reader = { purpose: 'present', sources } as const;
  return task.name === 'types'
    ? typesOf(task.credential, reader)
    : deriveCredential(task.credential, task.paths, reader);
}
