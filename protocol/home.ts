import { join } from 'node:path';

/** Where things are in a gateway's home. */
export function homeLayout(home: string) {
  const keys = join(home, 'keys');
  return {
    config: join(home, 'gateway.yaml'),
    policies: join(home, 'policies'),
    database: join(home, 'ledger.db'),
    keys,
    gatewayKey: join(keys, 'gateway.key'),
    storageKey: join(keys, 'storage.key'),
    operatorKey: join(keys, 'operator.key'),
    principalKey: join(keys, 'principal.key'),
  };
}

export type HomeLayout = ReturnType<typeof homeLayout>;
