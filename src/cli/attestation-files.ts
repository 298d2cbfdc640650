// The files that `attestation verify` reads.
import type { z } from 'zod';
import { collateralFile, expectedMeasurements } from '../../protocol/attestation.js';
import { GatewayError, invalid, invalidFile } from '../../protocol/errors.js';
import { isObject, type JsonObject, parseJson } from '../../protocol/json.js';
import { parseArguments } from '../../protocol/shapes.js';
import { decodeText } from '../../protocol/text.js';
import { readBytes, readInput } from './files.js';

export const readCollateral = (file: string) => readJson(file, collateralFile);
export const readMeasurements = (file: string) => readJson(file, expectedMeasurements);

/** Binary, hex, or JSON with a `quote` and perhaps an `event_log`. */
export async function readQuote(file: string): Promise<JsonObject> {
  const bytes = await readBytes(file);
  // A quote has runs of zeros that no text has, even in UTF-16.
  if (bytes.includes(Buffer.alloc(4))) return { quote: bytes.toString('hex') };
  return naming(file, () => {
    const text = decodeText(bytes).trim();
    const digits = text.replace(/\s/g, '');
    if (/^(0x)?[0-9a-f]+$/i.test(digits)) return { quote: digits.toLowerCase() };
    const value = text.startsWith('{') ? parseJson(text) : undefined;
    if (isObject(value) && ('quote' in value || 'tee' in value)) return value;
    throw invalid('It is not a quote: neither binary, nor hex, nor JSON with a "quote".');
  });
}

async function readJson<T>(file: string, shape: z.ZodType<T>): Promise<T> {
  const text = await readInput(file);
  return naming(file, () => parseArguments(shape, parseJson(text)));
}

function naming<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof GatewayError ? invalidFile([{ file, message: error.message }]) : error;
  }
}
