import { createRequire } from 'node:module';

export const packageInfo: { name: string; version: string } = createRequire(import.meta.url)(
  'trust-gateway/package.json',
);
