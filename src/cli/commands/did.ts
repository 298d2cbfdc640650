import { invalid } from '../../../protocol/errors.js';
import { createEthereumKey, createSigningKey, loadSigner } from '../../signer/key-files.js';
import type { Signer } from '../../signer/signer.js';
import type { Invocation } from '../invocation.js';
import { fields, success } from '../output.js';

export async function create(cli: Invocation, file: string, { type }: { type: string }) {
  if (type !== 'ed25519' && type !== 'ethereum') throw invalid('--type takes ed25519 or ethereum.');
  const signer = type === 'ethereum' ? await createEthereumKey(file) : createSigningKey(file);
  describe(cli, signer, `Made a key in ${file}. Keep the file, and give others only the DID.`);
}

export async function show(cli: Invocation, file: string): Promise<void> {
  describe(cli, await loadSigner(file), `${file} is a usable key.`);
}

function describe(cli: Invocation, { did, kid, alg }: Signer, headline: string): void {
  cli.print({ did, kid, alg }, () => [success(headline), ...fields({ did })]);
}
