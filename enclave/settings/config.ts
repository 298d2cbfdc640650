import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import { type Config, configFile } from '../../protocol/config.js';
import { invalid } from '../../protocol/errors.js';
import { limits } from '../../protocol/limits.js';
import { readTextFile } from './files.js';
import { parseYaml } from './yaml.js';

const VARIABLE = /\$(\$?)\{([A-Za-z_]\w*)(?::-([^}]*))?\}/g;

/** Reads gateway.yaml. The paths in it come back absolute. */
export function readConfig(file: string): Config {
  const text = readTextFile(file, limits.documentBytes);
  const { value } = parseYaml(file, text, configFile, { substitute: expandVariables });
  const caFile = value.egress.ca_file && resolve(dirname(file), value.egress.ca_file);
  return {
    ...value,
    documents: resolveDocuments(file, value.documents),
    egress: { ...value.egress, ca_file: caFile },
  };
}

/** From a gateway.yaml that does not load, only where the ledger is. Nobody is trusted under it. */
export function salvageConfig(file: string): Config {
  const line = /^database *:.*$/m.exec(readTextFile(file, limits.documentBytes))?.[0] ?? '';
  return parseYaml(file, `version: 1\n${line}`, configFile, { substitute: expandVariables }).value;
}

export function defaultConfig(): Config {
  return configFile.parse({ version: 1 });
}

/** Reads the file that `--documents` names: the `documents` map, by itself. */
export function readDocumentIndex(file: string): Config['documents'] {
  const text = readTextFile(file, limits.documentBytes);
  return resolveDocuments(file, parseYaml(file, text, z.record(z.string(), z.string())).value);
}

function resolveDocuments(file: string, documents: Config['documents']): Config['documents'] {
  return Object.fromEntries(
    Object.entries(documents).map(([url, path]) => [url, resolve(dirname(file), path)]),
  );
}

/** Applied to each value after parsing, so that a variable cannot add keys to the file. */
export function expandVariables(text: string, read?: Set<string>): string {
  return text.replace(VARIABLE, (whole, escaped: string, name: string, fallback?: string) => {
    if (escaped) return whole.slice(1);
    if (process.env[name]) read?.add(name);
    const value = process.env[name] || fallback;
    if (value !== undefined) return value;
    throw invalid(`The variable ${name} is not set. Set it, or write \${${name}:-default}.`);
  });
}
