// Turns a bundle's entries into what the gateway runs on. No file and no variable is read.
import type { Bundle } from '../../protocol/bundles.js';
import { type Config, configFile } from '../../protocol/config.js';
import { isBundleKey, localPart } from '../../protocol/config-places.js';
import { invalidFile, quote } from '../../protocol/errors.js';
import { parseJson } from '../../protocol/json.js';
import { check, formatFault } from '../../protocol/shapes.js';
import { entriesOf } from '../../verification/bundles/files.js';
import { isTestFile } from '../policy/folder.js';
import type { PolicySources } from '../policy/load.js';
import { Settings } from '../settings/settings.js';

export const CA_NAME = 'ca_file';

export function settingsIn(bundle: Bundle, local: Config): Settings {
  const refuse = (message: string) => invalidFile([{ file: `bundle ${bundle.name}`, message }]);
  const written = [...entriesOf(bundle, 'settings')].map(([key, text]) => {
    if (isBundleKey(key)) return [key, parseJson(text)];
    throw refuse(`${quote(key)} is not a setting that this release takes from a bundle.`);
  });
  const given = { ...Object.fromEntries(written), version: 1, public_url: local.public_url };
  const checked = check(configFile, given);
  if (checked.faults) throw refuse(checked.faults.map(formatFault).join(' '));

  const config = { ...checked.value, ...localPart(local) };
  const [path] = [config.egress.ca_file ?? [], Object.values(config.documents)].flat();
  if (path !== undefined) throw refuse(`It names the file ${quote(path)}, which nobody signed.`);

  const documents = new Map(
    [...entriesOf(bundle, 'documents')].map(([url, text]) => [url, Buffer.from(text)]),
  );
  const ca = entriesOf(bundle, 'certificates').get(CA_NAME);
  return new Settings(config, { signed: { ca, documents } });
}

export function policySourcesIn(bundle: Bundle): PolicySources {
  const sources = [...entriesOf(bundle, 'policies')].map(([file, text]) => ({ file, text }));
  return {
    policies: sources.filter(({ file }) => !isTestFile(file)),
    tests: sources.filter(({ file }) => isTestFile(file)),
  };
}
