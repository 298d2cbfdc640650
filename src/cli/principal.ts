import { homeLayout } from '../../protocol/home.js';
import { parseDid } from '../../protocol/identifiers.js';
import { loadSigner } from '../signer/key-files.js';
import type { Invocation } from './invocation.js';

/** The DID behind `--principal`, which is a DID or a key file. By default, the one that init made. */
export async function principalDid(cli: Invocation, named: string | undefined): Promise<string> {
  if (named?.startsWith('did:')) return parseDid(named);
  return (await loadSigner(named ?? homeLayout(cli.requireHome()).principalKey)).did;
}
