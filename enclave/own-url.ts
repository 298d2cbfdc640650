import type { Config } from '../protocol/config.js';
import { invalid } from '../protocol/errors.js';
import { isLoopbackHost, urlOrNone } from '../protocol/urls.js';

/** `public_url`. Without one it is on loopback, at a port that only the host knows. */
export function ownUrl({ public_url: publicUrl }: Config, origin: string, feature: string): string {
  if (publicUrl !== undefined) return publicUrl;
  const url = /^https?:/.test(origin) ? urlOrNone(origin) : undefined;
  if (url?.origin === origin && isLoopbackHost(url.hostname)) return origin;
  throw invalid(`Beyond loopback, ${feature} needs public_url in gateway.yaml.`);
}
