import { createRequire } from 'node:module';

interface PackageInfo {
  name: string;
  version: string;
  peerDependencies: Record<string, string>;
}

export const packageInfo: PackageInfo = createRequire(import.meta.url)(
  'trust-gateway/package.json',
);
