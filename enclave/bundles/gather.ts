// Reads what a bundle would hold from a folder that is laid out as a home is.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { z } from 'zod';
import { configFile } from '../../protocol/config.js';
import { isBundleKey, isLocalKey } from '../../protocol/config-places.js';
import { invalidFile, toGatewayError } from '../../protocol/errors.js';
import { homeLayout } from '../../protocol/home.js';
import { isObject, type JsonObject } from '../../protocol/json.js';
import { limits } from '../../protocol/limits.js';
import { jsonObject } from '../../protocol/shapes.js';
import { detectEncoding } from '../../protocol/text.js';
import { listPolicyFolder } from '../policy/folder.js';
import { readSources } from '../policy/load.js';
import { expandVariables } from '../settings/config.js';
import { readTextFile } from '../settings/files.js';
import { readCertificates } from '../settings/settings.js';
import { parseYaml } from '../settings/yaml.js';
import { CA_NAME } from './contents.js';

/** Stands in for the gateway's own, which is not known until the bundle is installed. */
const PUBLIC_URL = 'https://gateway.invalid';

/** The texts by alias, and the variables that were read for them. */
export function gather(folder: string): { texts: Map<string, string>; variables: string[] } {
  const home = homeLayout(folder);
  const variables = new Set<string>();
  const { written, config } = readSettings(home.config, variables);
  const texts = new Map<string, string>();

  // Files go in as their contents, and their paths stay out.
  const { documents: _, egress, ...settings } = written;
  const { ca_file: __, ...routes } = isObject(egress) ? egress : {};
  for (const [key, value] of Object.entries({ ...settings, egress: routes })) {
    const isEmpty = value === null || (isObject(value) && Object.keys(value).length === 0);
    if (isBundleKey(key) && !isEmpty) texts.set(`settings/${key}`, JSON.stringify(value));
  }
  for (const [url, path] of Object.entries(config.documents)) {
    texts.set(`documents/${url}`, readDocument(resolve(folder, path)));
  }
  if (config.egress.ca_file !== undefined) {
    texts.set(`certificates/${CA_NAME}`, readCertificates(resolve(folder, config.egress.ca_file)));
  }

  for (const kind of ['policies', 'cards']) {
    if (!existsSync(join(folder, kind))) continue;
    const { policies, tests } = listPolicyFolder(join(folder, kind));
    for (const { file, text } of [...readSources(policies), ...readSources(tests)]) {
      texts.set(`${kind}/${basename(file)}`, text);
    }
  }
  return { texts, variables: [...variables].sort() };
}

/** Variables are expanded here and never again, so that no later environment changes a value. */
function readSettings(file: string, variables: Set<string>) {
  const text = readTextFile(file, limits.documentBytes);
  const { value, lineOf } = parseYaml(file, text, jsonObject);
  const expand = (_: string, member: unknown) =>
    typeof member === 'string' ? expandVariables(member, variables) : member;

  const written: JsonObject = {};
  for (const [key, member] of Object.entries(value).filter(([key]) => !isLocalKey(key))) {
    try {
      written[key] = JSON.parse(JSON.stringify(member), expand);
    } catch (error) {
      throw invalidFile([{ file, line: lineOf([key]), message: toGatewayError(error).message }]);
    }
  }
  // Parsed from the file again, so that a fault has its line.
  const local = { version: value.version ?? 1, public_url: PUBLIC_URL };
  const shape = z.preprocess(() => ({ ...written, ...local }), configFile);
  return { written, config: parseYaml(file, text, shape).value };
}

/** UTF-8 is kept byte for byte, since a credential may name its schema by a digest. */
function readDocument(file: string): string {
  const text = readTextFile(file, limits.documentBytes);
  const bytes = readFileSync(file);
  return detectEncoding(bytes) === 'utf-8' ? bytes.toString() : text;
}
