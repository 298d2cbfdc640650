// The packages that the enclave loads from node_modules. Their own dependencies come with ranges,
// so an install can differ from the one that the release was built and tested with.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** It runs at install time, and is never loaded. */
const INSTALLER = 'prebuild-install';

/** What the build writes to dist/enclave/packages.json. Each entry is `name@version`. */
export interface PackageList {
  joined: string[];
  /** By the name that the enclave imports, with all that it depends on. */
  installed: Record<string, string[]>;
}

/** A package and all that it depends on, as `from` would load them. Empty if it is not installed. */
export function installedWith(name: string, from: string, seen = new Map<string, string>()) {
  const manifest = (createRequire(from).resolve.paths(`${name}/`) ?? [])
    .map((folder) => join(folder, name, 'package.json'))
    .find(existsSync);
  if (manifest !== undefined && !seen.has(manifest)) {
    const { version, dependencies = {} } = JSON.parse(readFileSync(manifest, 'utf8'));
    seen.set(manifest, `${name}@${version}`);
    for (const needed of Object.keys(dependencies)) {
      if (needed !== INSTALLER) installedWith(needed, realpathSync(manifest), seen);
    }
  }
  return [...new Set(seen.values())].sort();
}

/** Those that are installed, and are not the release's. */
export function strayPackages(listFile = createRequire(import.meta.url).resolve('#packages')) {
  const { installed }: PackageList = JSON.parse(readFileSync(listFile, 'utf8'));
  const strays = Object.entries(installed).flatMap(([name, pinned]) =>
    installedWith(name, listFile).filter((found) => !pinned.includes(found)),
  );
  return [...new Set(strays)].sort();
}
