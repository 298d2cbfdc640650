// The shapes of single values that several files and messages share.
import { fromCredentialUri } from './credential-ids.js';
import { invalid, quote } from './errors.js';
import {
  parseAction,
  parseActionPattern,
  parseAddress,
  parseAgentName,
  parseAgentReference,
  parseChainId,
  parseDid,
  parseLabel,
} from './identifiers.js';
import { limits } from './limits.js';
import { parseUsd } from './money.js';
import { numeric, text } from './shapes.js';
import {
  parseAccountPattern,
  parseAudience,
  parseOrigin,
  parseTarget,
  parseTargetPattern,
} from './targets.js';
import { parseDateOrTimestamp, parseDuration } from './time.js';
import { parseWindow } from './windows.js';

export const accountPattern = text(parseAccountPattern);
export const action = text(parseAction);
export const actionPattern = text(parseActionPattern);
export const address = text(parseAddress);
export const agentName = text(parseAgentName);
export const agentReference = text(parseAgentReference);
export const audience = text(parseAudience);
export const chainId = numeric(parseChainId);
export const credentialId = text((id) => parseLabel(fromCredentialUri(id.trim()), limits.idLength));
export const did = text(parseDid);
export const duration = text(parseDuration);
export const label = text((value) => parseLabel(value, 200));
export const origin = text(parseOrigin);
export const score = numeric(parseScore);
export const target = text(parseTarget);
export const targetPattern = text(parseTargetPattern);
export const timestamp = text(parseDateOrTimestamp);
export const usd = numeric(parseUsd);
export const window = text(parseWindow);

function parseScore(value: string | number): number {
  if (/^\d+(\.\d+)?$/.test(String(value)) && Number(value) <= 100) return Number(value);
  throw invalid(`${quote(value)} is not a score from 0 to 100.`);
}
