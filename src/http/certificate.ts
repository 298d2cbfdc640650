import { createPrivateKey, X509Certificate } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { createSecureContext, type SecureContextOptions } from 'node:tls';
import { invalidFile, systemCode, toGatewayError } from '../../protocol/errors.js';
import { describeFileError } from '../../protocol/file-errors.js';
import type { Notice } from '../../protocol/frames.js';

const POLL_MS = 500;

export interface TlsFiles {
  cert: string;
  key: string;
}

/** A certificate and its key, following their files. A pair that is broken keeps the last good one. */
export class Certificate {
  options: SecureContextOptions;
  expiresAt: Date;

  readonly #files: TlsFiles;
  #loaded: string;

  constructor(files: TlsFiles) {
    this.#files = files;
    this.#loaded = snapshot(files);
    ({ options: this.options, expiresAt: this.expiresAt } = load(files));
  }

  /** It polls, since file events are lost when a mounted secret is swapped. */
  watch(use: (options: SecureContextOptions) => void, notify: (notice: Notice) => void): void {
    let seen = this.#loaded;
    setInterval(() => {
      const previouslySeen = seen;
      seen = snapshot(this.#files);
      // The two files are seldom replaced at once, so wait until they are at rest.
      if (seen === this.#loaded || seen !== previouslySeen) return;
      this.#loaded = seen;
      notify(this.#reload(use));
    }, POLL_MS).unref();
  }

  #reload(use: (options: SecureContextOptions) => void): Notice {
    try {
      ({ options: this.options, expiresAt: this.expiresAt } = load(this.#files));
    } catch (error) {
      const message = `Keeping the last good certificate. ${toGatewayError(error).message}`;
      return { level: 'error', event: 'certificate_rejected', message };
    }
    use(this.options);
    const message = `Reloaded the certificate. It is valid until ${this.expiresAt.toISOString()}.`;
    return { level: 'info', event: 'certificate_reloaded', message };
  }
}

function load(files: TlsFiles) {
  const [cert, key] = [read(files.cert), read(files.key)];
  const leaf = attempt(files.cert, 'It must hold a certificate in PEM form', () => {
    createSecureContext({ cert });
    return new X509Certificate(cert);
  });
  const privateKey = attempt(files.key, 'It must hold an unencrypted key in PEM form', () =>
    createPrivateKey(key),
  );
  // OpenSSL accepts a key of another type than the certificate's, and then fails every handshake.
  if (!leaf.checkPrivateKey(privateKey)) {
    throw invalidFile([{ file: files.key, message: `It is not the key of ${files.cert}.` }]);
  }
  const expiresAt = new Date(leaf.validTo);
  if (expiresAt.getTime() <= Date.now()) {
    const message = `It expired at ${expiresAt.toISOString()}. Renew it.`;
    throw invalidFile([{ file: files.cert, message }]);
  }
  const options: SecureContextOptions = { cert, key, minVersion: 'TLSv1.2' };
  attempt(files.key, 'TLS cannot use it', () => createSecureContext(options));
  return { options, expiresAt };
}

function attempt<T>(file: string, otherwise: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw invalidFile([{ file, message: `${otherwise} (${systemCode(error)}).` }]);
  }
}

function read(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw invalidFile([{ file, message: describeFileError(error) }]);
  }
}

/** Changes whenever either file does, also when a symbolic link to it is swapped. */
function snapshot({ cert, key }: TlsFiles): string {
  const fingerprint = (file: string) => {
    try {
      const { ino, size, ctimeNs } = statSync(file, { bigint: true });
      return `${ino}:${size}:${ctimeNs}`;
    } catch {
      return 'unreadable';
    }
  };
  return `${fingerprint(cert)} ${fingerprint(key)}`;
}
