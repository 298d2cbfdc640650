import { GatewayError } from './errors.js';

/**
 * Decodes a file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, and with
 * any line ends. A legacy code page cannot be told from its bytes, so it is refused.
 */
export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw notText(new TextDecoder(encoding).decode(bytes), '\uFFFD');
  }
  if (text.includes('\0')) throw notText(text, '\0');
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

export function detectEncoding([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Our formats all begin with an ASCII character, which gives unmarked UTF-16 away.
  if (first !== 0 && second === 0) return 'utf-16le';
  if (first === 0 && second !== 0) return 'utf-16be';
  return 'utf-8';
}

function notText(text: string, marker: string): GatewayError {
  const line = text.slice(0, text.indexOf(marker)).split('\n').length;
  return new GatewayError(
    'invalid_file',
    `Line ${line} is neither UTF-8 nor UTF-16 text. Save the file as UTF-8.`,
  );
}
