// An A2A agent card in one shape, whichever version or dialect it was written in.

export interface CardInterface {
  url: string;
  /** JSONRPC, HTTP+JSON, GRPC, WEBSOCKET, or the card's own word for any other. */
  transport: string;
  protocol_version?: string;
  tenant?: string;
}

export interface CardSkill {
  id: string;
  name: string;
  description: string;
  tags: string[];
}

/** Every member is its author's word. */
export interface Card {
  name: string;
  /** The first interface's address, as the card spells it. */
  endpoint: string;
  description: string;
  agent_version?: string;
  provider?: string;
  interfaces: CardInterface[];
  /** Those that are on, and the URIs of extensions. */
  capabilities: string[];
  skills: CardSkill[];
  /** The card's own and its skills'. */
  tags: string[];
  security_schemes: string[];
}

export interface CardReading {
  card: Card;
  /** Where it departs from A2A. */
  warnings: string[];
}

const TRANSPORTS: [spelling: RegExp, name: string][] = [
  [/json[-_ ]?rpc/i, 'JSONRPC'],
  [/^grpcs?$/i, 'GRPC'],
  [/^(web[-_ ]?sockets?|wss?)$/i, 'WEBSOCKET'],
  [/^(https?|rest)([-_+/ ]?(json|rest|api))?$/i, 'HTTP+JSON'],
];

export function transportNamed(word: string): string | undefined {
  return TRANSPORTS.find(([spelling]) => spelling.test(word.trim()))?.[1];
}
