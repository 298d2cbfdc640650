/** The vocabulary of the credentials issued here. It is inline, so nobody has to fetch it. */
export const inlineContext = { '@vocab': 'urn:trust-gateway:vocab:' };

export const CREDENTIALS_CONTEXT = 'https://www.w3.org/ns/credentials/v2';
