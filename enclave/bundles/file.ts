import { limits } from '../../protocol/limits.js';
import { parseBundle } from '../../verification/bundles/files.js';
import type { PolicySources } from '../policy/load.js';
import { readTextFile } from '../settings/files.js';
import { policySourcesIn } from './contents.js';

const LOOKS_LIKE_BUNDLE = /"format"\s*:\s*"trust-gateway-bundle-v\d+"/;

/** The policies in a bundle's file, whoever has signed it. Undefined if the path is anything else. */
export function readBundleSources(path: string): PolicySources | undefined {
  let text: string;
  try {
    text = readTextFile(path, limits.bundleBytes);
  } catch {
    return undefined;
  }
  const isBundle = text.trimStart().startsWith('{') && LOOKS_LIKE_BUNDLE.test(text);
  return isBundle ? policySourcesIn(parseBundle(text)) : undefined;
}
