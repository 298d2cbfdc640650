import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GatewayError, invalidFile, systemCode } from '../../../protocol/errors.js';
import { describeFileError } from '../../../protocol/file-errors.js';
import { type HomeLayout, homeLayout } from '../../../protocol/home.js';
import { PASSPHRASE_VARIABLE } from '../../../protocol/passphrase.js';
import { runStandalone } from '../../link/standalone.js';
import { createSigningKey } from '../../signer/key-files.js';
import { readPassphrase } from '../../signer/passphrase.js';
import { nextCommand } from '../hints.js';
import type { Invocation } from '../invocation.js';
import { fields, success } from '../output.js';
import { STARTER_POLICY, STARTER_TESTS, starterConfig } from '../starter-files.js';

export async function init(cli: Invocation): Promise<void> {
  const identities = await makeHome(cli.home);
  const keys = readPassphrase()
    ? 'sealed with your passphrase'
    : `for this user only, and not sealed (${PASSPHRASE_VARIABLE} was not set)`;
  cli.print(identities, () => [
    success(`Made a gateway in ${cli.home}`),
    ...fields({
      gateway: identities.gateway_did,
      principal: identities.principal_did,
      policies: homeLayout(cli.home).policies,
      keys,
      "enclave's keys": existsSync(homeLayout(cli.home).gatewayKey)
        ? undefined
        : "derived by the TEE's provider at each start, and in no file",
    }),
    '',
    'Next, register an agent:',
    nextCommand(cli, 'agent add trader'),
  ]);
}

export async function makeHome(home: string) {
  const layout = homeLayout(home);
  claim(home, layout);
  try {
    const operator = createSigningKey(layout.operatorKey).did;
    const principal = createSigningKey(layout.principalKey).did;
    const { gateway_did: gateway } = await runStandalone('init', { home, operator, principal });
    writeStarterPolicy(layout.policies);
    // Last, since this file is what marks a home as made.
    writeFileSync(layout.config, starterConfig(principal), { flag: 'wx', mode: 0o600 });
    return { gateway_did: gateway, principal_did: principal };
  } catch (error) {
    // `claim` saw that none of these existed, so they are ours to remove.
    const made = [layout.keys, ...['', '-wal', '-shm'].map((end) => layout.database + end)];
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw error;
  }
}

/** Making the keys folder is atomic, so of two runs at once only one goes on. */
function claim(home: string, layout: HomeLayout): void {
  const taken = new GatewayError(
    'already_exists',
    `${home} holds a gateway already, and was left as it is. For another, give --home.`,
  );
  if (existsSync(layout.config) || existsSync(layout.database)) throw taken;
  try {
    mkdirSync(home, { recursive: true, mode: 0o700 });
    mkdirSync(layout.keys, { mode: 0o700 });
  } catch (error) {
    if (systemCode(error) === 'EEXIST' && existsSync(layout.keys)) throw taken;
    throw invalidFile([{ file: home, message: describeFileError(error) }]);
  }
}

/** Policies that were put there beforehand are not widened by ours. */
function writeStarterPolicy(folder: string): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (readdirSync(folder).length > 0) return;
  writeFileSync(join(folder, 'starter.yaml'), STARTER_POLICY);
  writeFileSync(join(folder, 'starter.test.yaml'), STARTER_TESTS);
}
