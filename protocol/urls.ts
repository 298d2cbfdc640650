/** Once it is optimised, Node.js 20's `URL.canParse` is wrong about a host with a letter like ü. */
export function urlOrNone(text: string, base?: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

/** The form that `egress.allow` uses: the port always written, the host without a final dot. */
export function hostAndPort(url: URL): string {
  const port = url.port || (url.protocol === 'http:' ? '80' : '443');
  return `${url.hostname.replace(/\.$/, '')}:${port}`;
}

export function isLoopbackHost(hostname: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|\[::1\]|::1)$/.test(hostname);
}

/** WebAuthn refuses an IP address, so loopback is `localhost`. It has no final slash. */
export function forBrowsers(address: string): string {
  const url = new URL(address);
  if (isLoopbackHost(url.hostname)) url.hostname = 'localhost';
  return url.href.replace(/\/$/, '');
}
