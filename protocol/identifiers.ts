import { invalid, quote } from './errors.js';

const ADDRESS = /^0x[0-9a-f]{40}$/i;
const DID = /^did:[a-z0-9]+:[A-Za-z0-9._%:-]*[A-Za-z0-9._-]$/;
const INVISIBLE = /[\p{C}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]/u;

/** In a list of actions, this entry stands for every action. */
export const ANY_ACTION = '*';

export function isAddress(text: string): boolean {
  return ADDRESS.test(text);
}

export function parseAddress(text: string): string {
  const address = text.trim();
  if (!isAddress(address)) {
    throw invalid(`${quote(text)} is not an address. Write 0x and all 40 hex digits.`);
  }
  return address.toLowerCase();
}

/** Takes 1, "1", "0x1" and the CAIP-2 form "eip155:1". */
export function parseChainId(value: string | number): number {
  const digits = /^(?:eip155:)?([1-9]\d*|0x[0-9a-f]+)$/i.exec(String(value).trim())?.[1];
  const id = Number(digits);
  if (!Number.isSafeInteger(id) || id < 1) {
    throw invalid(`${quote(value)} is not a chain id. Write a whole number, such as 1 or 8453.`);
  }
  return id;
}

export function parseDid(text: string): string {
  const did = text.trim();
  if (did.length > 2048 || !DID.test(did)) {
    throw invalid(`${quote(text)} is not a DID. A DID looks like did:key:z6Mk…, with no # or ?.`);
  }
  return normalizeDid(did);
}

/** One spelling for each DID, so that a block list or a budget cannot be dodged by another. */
export function normalizeDid(did: string): string {
  const [scheme, method, first, ...rest] = did.split(':');
  if (scheme !== 'did' || first === undefined) return did;
  switch (method) {
    case 'ethr':
      return did.toLowerCase().replace(/^did:ethr:(?:mainnet|0x1):(?=[^:]+$)/, 'did:ethr:');
    case 'zkme':
      return did.toLowerCase();
    case 'pkh':
      return first === 'eip155' ? did.toLowerCase() : did;
    case 'web':
      return ['did:web', first.toLowerCase().replace('%3a', '%3A'), ...rest].join(':');
    default:
      return did;
  }
}

export function parseAgentName(text: string): string {
  const name = text.trim().toLowerCase();
  if (!/^[a-z0-9][a-z0-9._-]{0,63}$/.test(name)) {
    throw invalid(
      `${quote(text)} is not a usable name. Use up to 64 letters, digits, dots, dashes or underscores.`,
    );
  }
  return name;
}

/** An agent is named by its name or by its DID. */
export function parseAgentReference(text: string): string {
  return text.trim().startsWith('did:') ? parseDid(text) : parseAgentName(text);
}

/** Free-form, but visible: a character that cannot be seen would slip past a deny rule. */
export function parseLabel(text: string, maxLength: number): string {
  const label = text.trim();
  if (label === '') throw invalid('It must not be empty.');
  if (label.length > maxLength) throw invalid(`It is longer than ${maxLength} characters.`);
  if (INVISIBLE.test(label)) throw invalid('It holds a control or invisible character.');
  return label;
}

export function parseAction(text: string): string {
  const action = parseLabel(text, 128);
  // Folding turns ＊ into *, and can make a name longer.
  if (parseLabel(foldAction(action), 128).includes('*')) {
    throw invalid(`${quote(text)} is not an action. Names have no wildcards: write each in full.`);
  }
  return action;
}

/** Actions are compared in this form, so "Swap" cannot dodge a rule about "swap". */
export function foldAction(action: string): string {
  // Some accents join a letter only in its lower case, and some fold to a space and a mark.
  return action.normalize('NFKC').toLowerCase().normalize('NFKC').trim();
}

export function parseActionPattern(text: string): string {
  if (text.trim() === ANY_ACTION) return ANY_ACTION;
  // Read as one name, each of these would make a deny rule that never applies.
  const folded = foldAction(text);
  if (/[,、]| - /.test(folded)) {
    throw invalid(`${quote(text)} is several actions. Write a list: [first, second].`);
  }
  if (/^[‘’‚“”„«]/.test(folded)) {
    throw invalid(`${quote(text)} is in typographic quotes. Use plain ones, or none.`);
  }
  return foldAction(parseAction(text));
}
