// A credential's id must be a URI, but an operator may name a delegation with any text.
// Such a name is wrapped in the credential, and unwrapped wherever the gateway shows or finds it.
import { urlOrNone } from './urls.js';

const WRAPPER = 'urn:trust-gateway:id:';

export function toCredentialUri(id: string): string {
  const isUri = /^[a-z][a-z0-9+.-]*:[^\s<>"{}|\\^`]+$/i.test(id) && urlOrNone(id) !== undefined;
  return isUri ? id : WRAPPER + encodeURIComponent(id);
}

export function fromCredentialUri(uri: string): string {
  try {
    const id = uri.startsWith(WRAPPER) ? decodeURIComponent(uri.slice(WRAPPER.length)) : uri;
    // Only the one spelling that we would write is unwrapped, so two URIs never share an id.
    return toCredentialUri(id) === uri ? id : uri;
  } catch {
    return uri;
  }
}
