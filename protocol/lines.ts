const NEWLINE = 0x0a;
const EDGE_BYTES = 256;

export interface LineHandlers {
  line(text: string): void;
  /** Called once, as soon as a line passes the limit. */
  overflow?(): void;
  /** Called when that line ends, with its first and last bytes. The rest was not kept. */
  discarded?(head: string, tail: string): void;
}

/** Splits a byte stream into lines, holding no more than `maxBytes` of any one. */
export class LineSplitter {
  readonly #maxBytes: number;
  readonly #handlers: LineHandlers;
  #parts: Buffer[] = [];
  #size = 0;
  #overlongHead: string | undefined;

  constructor(maxBytes: number, handlers: LineHandlers) {
    this.#maxBytes = maxBytes;
    this.#handlers = handlers;
  }

  push(chunk: Buffer): void {
    let start = 0;
    for (let end = chunk.indexOf(NEWLINE); end !== -1; end = chunk.indexOf(NEWLINE, start)) {
      this.#append(chunk.subarray(start, end));
      this.#finishLine();
      start = end + 1;
    }
    if (start < chunk.length) this.#append(chunk.subarray(start));
  }

  /** Delivers a last line that had no newline. */
  end(): void {
    if (this.#size > 0) this.#finishLine();
  }

  #append(part: Buffer): void {
    this.#parts.push(part);
    this.#size += part.length;
    if (this.#size <= this.#maxBytes) return;

    const held = Buffer.concat(this.#parts);
    this.#parts = [held.subarray(-EDGE_BYTES)];
    if (this.#overlongHead !== undefined) return;
    this.#overlongHead = held.toString('utf8', 0, EDGE_BYTES);
    this.#handlers.overflow?.();
  }

  #finishLine(): void {
    const head = this.#overlongHead;
    const [only, second] = this.#parts;
    const text = (only && !second ? only : Buffer.concat(this.#parts)).toString('utf8');
    this.#parts = [];
    this.#size = 0;
    this.#overlongHead = undefined;
    if (head === undefined) this.#handlers.line(text);
    else this.#handlers.discarded?.(head, text);
  }
}

/** Collects lines until `schedule` calls back, and hands them to a single write. */
export function batchLines(
  write: (text: string) => void,
  schedule: (flush: () => void) => void,
): (line: string) => void {
  let pending = '';
  const flush = () => {
    const text = pending;
    pending = '';
    write(text);
  };
  return (line) => {
    if (pending === '') schedule(flush);
    pending += `${line}\n`;
  };
}
