import { writeFileSync } from 'node:fs';
import { GatewayError } from '../protocol/errors.js';
import { homeLayout } from '../protocol/home.js';
import { PASSPHRASE_FILE_VARIABLE, PASSPHRASE_VARIABLE } from '../protocol/passphrase.js';
import type { StandaloneArguments } from '../protocol/standalone.js';
import { writeFreezes } from './identity/freeze-store.js';
import { operatorRows } from './identity/operators.js';
import { Keyring } from './keys/keyring.js';
import { TokenKeys } from './keys/token-keys.js';
import { AuditWriter } from './ledger/audit-writer.js';
import { Ledger } from './ledger/ledger.js';
import { migrate } from './ledger/migrations.js';
import { gatewayRows } from './ledger/owner.js';
import { RowKey } from './ledger/row-key.js';
import { SqliteDatabase } from './ledger/sqlite.js';

/** Makes the enclave's part of a home: its keys and its ledger. It overwrites nothing. */
export async function createHome(
  { home: path, operator, principal }: StandaloneArguments<'init'>,
  passphrase: string | undefined,
): Promise<{ gateway_did: string }> {
  const home = homeLayout(path);
  const keyring = await Keyring.create(home, passphrase);
  if (keyring.tee && passphrase === undefined) {
    throw new GatewayError(
      'passphrase_required',
      `In a TEE no key lies on disk in the clear, so the operator's and the principal's must be sealed. Set ${PASSPHRASE_VARIABLE} or ${PASSPHRASE_FILE_VARIABLE}.`,
    );
  }
  writeFileSync(home.database, '', { flag: 'wx' });

  const database = new SqliteDatabase(home.database);
  await migrate(database);
  const rowKey = new RowKey(keyring);
  await database.exclusively((sql) => new AuditWriter(keyring).create(rowKey.attachTo(sql)));

  const ledger = new Ledger(database, keyring);
  await ledger.transact(async (transaction) => {
    const { sql, record } = transaction;
    await gatewayRows.insert(sql, { did: keyring.did, meter_set: '' });
    await operatorRows.insert(sql, { did: operator });
    await writeFreezes(sql, []);
    const { kid } = await new TokenKeys(keyring).create(transaction);
    const details = { gateway_did: keyring.did, principal_did: principal, kid };
    record({ type: 'operator', operator, operation: 'init', details });
  });
  await ledger.close();
  return { gateway_did: keyring.did };
}
