import assert from 'node:assert/strict';
import { GatewayError } from '../dist/protocol/errors.js';

/** Room for fifty problems in a file. */
const MAX_MESSAGE_LENGTH = 50_000;

/** The result, or nothing if it is refused with one of these codes. Any other error is a finding. */
export function unlessRefused(read, ...codes) {
  try {
    const result = read();
    return result instanceof Promise ? result.catch((error) => refusal(error, codes)) : result;
  } catch (error) {
    return refusal(error, codes);
  }
}

function refusal(error, codes) {
  if (!(error instanceof GatewayError && codes.includes(error.code))) throw error;
  assert.ok(error.message.length <= MAX_MESSAGE_LENGTH, 'a refusal is short');
  return undefined;
}

/** For another library's parser, whose errors are its own affair. */
export function unlessThrown(read) {
  try {
    const result = read();
    return result instanceof Promise ? result.catch(() => undefined) : result;
  } catch {
    return undefined;
  }
}
