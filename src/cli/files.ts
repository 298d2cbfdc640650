import { createReadStream, createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { GatewayError, invalidFile } from '../../protocol/errors.js';
import { describeFileError } from '../../protocol/file-errors.js';
import { formatBytes, limits } from '../../protocol/limits.js';
import { decodeText, detectEncoding } from '../../protocol/text.js';

/** Reads a file that the user named, or standard input for "-". */
export async function readInput(file: string, maxBytes?: number): Promise<string> {
  const bytes = await readBytes(file, maxBytes);
  try {
    return decodeText(bytes);
  } catch (error) {
    throw unusable(file, error);
  }
}

export async function readBytes(
  file: string,
  maxBytes: number = limits.requestBytes,
): Promise<Buffer> {
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of open(file)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size <= maxBytes) continue;
      const most = formatBytes(maxBytes);
      throw new GatewayError('invalid_file', `It is over the limit of ${most}.`);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw unusable(file, error);
  }
}

/** As `readInput`, a line at a time, for a file of any size. */
export async function* readLines(file: string): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let partial = '';
  try {
    for await (const chunk of open(file)) {
      decoder ??= new TextDecoder(detectEncoding(chunk));
      const lines = decoder.decode(chunk, { stream: true }).split(/[\r\n]/);
      lines[0] = partial + lines[0];
      partial = lines.pop() ?? '';
      yield* lines;
    }
  } catch (error) {
    throw unusable(file, error);
  }
  yield partial;
}

/** Never over an existing file. */
export async function writeNewFile(
  file: string,
  content: AsyncIterable<string> | Iterable<string>,
): Promise<void> {
  try {
    await pipeline(content, createWriteStream(file, { flags: 'wx', mode: 0o600 }));
  } catch (error) {
    throw error instanceof GatewayError ? error : unusable(file, error);
  }
}

function open(file: string): AsyncIterable<Buffer> {
  return file === '-' ? process.stdin : createReadStream(file);
}

function unusable(file: string, error: unknown): GatewayError {
  return invalidFile([{ file, message: describeFileError(error) }]);
}
