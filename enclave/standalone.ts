// The commands that need no running gateway. They read files that the caller names, so they are
// served only by an enclave that has opened no home, to the command that started it.
import { existsSync } from 'node:fs';
import type { z } from 'zod';
import type { CredentialReport } from '../protocol/credentials.js';
import { GatewayError, quote } from '../protocol/errors.js';
import { homeLayout } from '../protocol/home.js';
import type { Progress } from '../protocol/progress.js';
import { parseArguments } from '../protocol/shapes.js';
import {
  type StandaloneArguments,
  type StandaloneName,
  type StandaloneResults,
  standaloneArguments,
} from '../protocol/standalone.js';
import type { Message } from './channel.js';
import { lazy } from './lazy.js';
import { defaultConfig, readConfig, readDocumentIndex } from './settings/config.js';

type Handler<Op extends StandaloneName> = (
  args: StandaloneArguments<Op>,
  passphrase: string | undefined,
  progress: Progress,
) => Promise<StandaloneResults[Op]>;

const workbench = () => import('./policy/workbench.js');
const bundles = () => import('./bundles/standalone.js');

const commands: { [Op in StandaloneName]: Handler<Op> } = {
  init: async (args, passphrase) => (await import('./init.js')).createHome(args, passphrase),
  'policy.check': cautioned(lazy(workbench, 'checkPolicyFiles')),
  'policy.test': cautioned(lazy(workbench, 'testPolicyFiles')),
  'policy.explain': cautioned(lazy(workbench, 'explainPolicyFiles')),
  'policy.replay': async (...call) =>
    (await import('./policy/replay/replay.js')).replayPolicyFiles(...call),
  'credential.verify': verifyCredential,
  'anchors.read': async (args) => (await import('./anchors/read.js')).readAnchorsAt(args),
  'bundle.build': async (args) => (await import('./bundles/build.js')).buildBundle(args),
  doctor: async (...call) => (await import('./maintenance/doctor.js')).examineHome(...call),
  backup: async (...call) => (await import('./maintenance/backup.js')).backUp(...call),
  restore: async (...call) => (await import('./maintenance/restore.js')).restore(...call),
  'database.move': async (...call) => (await import('./maintenance/move.js')).moveHome(...call),
};

export async function dispatchStandalone(
  { op, args }: Message,
  passphrase: string | undefined,
  progress: Progress,
) {
  if (!Object.hasOwn(commands, op)) {
    throw new GatewayError('unknown_operation', `There is no command ${quote(op)}.`);
  }
  const name = op as StandaloneName;
  const handler = commands[name] as (args: unknown, ...rest: unknown[]) => Promise<unknown>;
  return handler(
    parseArguments(standaloneArguments[name] as z.ZodType, args),
    passphrase,
    progress,
  );
}

function cautioned<Args extends { home?: string }, Result>(run: (args: Args) => Promise<Result>) {
  return async (args: Args, passphrase: string | undefined) => ({
    ...(await run(args)),
    caution: args.home && (await (await bundles()).cautionAbout(args.home, passphrase)),
  });
}

/** A home, if there is one, adds its trusted issuers, documents, chains and revocations. */
async function verifyCredential(
  args: StandaloneArguments<'credential.verify'>,
  passphrase: string | undefined,
): Promise<CredentialReport> {
  const home = args.home === undefined ? undefined : homeLayout(args.home);
  const config = home === undefined ? defaultConfig() : readConfig(home.config);
  const documents = args.documents === undefined ? {} : readDocumentIndex(args.documents);

  const { Settings } = await import('./settings/settings.js');
  const pinned = home && (await (await bundles()).pinnedAt(home, passphrase));
  const inForce = pinned?.under(config);
  if (inForce?.fault) throw inForce.fault;
  const { config: chosen = config, signed } = inForce?.settings ?? {};
  const settings = new Settings(
    { ...chosen, documents: { ...chosen.documents, ...documents } },
    { offline: args.offline, signed },
  );
  const options = {
    now: args.at ?? Date.now(),
    purpose: 'inspect',
    challenge: args.nonce,
  } as const;
  if (home === undefined || (config.database === undefined && !existsSync(home.database))) {
    return settings.report(await settings.verify(args.credential, options));
  }

  const { findLedger, using } = await import('./ledger/open.js');
  const { verifyHere } = await import('./credentials/verify-here.js');
  const { Keyring } = await import('./keys/keyring.js');
  const { RowKey } = await import('./ledger/row-key.js');
  const rowKey = new RowKey(await Keyring.load(home, passphrase));
  return using(await findLedger({ home, url: config.database }, 'serving'), async ({ reader }) =>
    settings.report(await verifyHere(settings, rowKey.attachTo(reader), args.credential, options)),
  );
}
