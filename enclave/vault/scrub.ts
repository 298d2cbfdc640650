// Removes echoes of secrets from what an API says. It is best effort: an API that can be made to
// reverse, split or encrypt what it was sent gets past any such search.

const REDACTED = '[redacted]';

/** A shorter run of base64 or hex turns up by chance. */
const SHORTEST_ENCODED = 8;
/** Such as a URL inside JSON, or a URL inside another's query. */
const NESTED_ESCAPINGS = 2;

/** A 1 for each character of a text that is part of an echo. */
type Marks = Uint8Array;

/** Secrets are ASCII, so only the escapes of ASCII matter. Each stands for one character, or none. */
interface Escaping {
  pattern: RegExp;
  decode(escaped: string): string;
}

const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  sol: '/',
  plus: '+',
  equals: '=',
};

const fromCode = (digits: string, radix: number) =>
  String.fromCharCode(Number.parseInt(digits, radix));

const ESCAPINGS: Escaping[] = [
  {
    // JSON and JavaScript.
    pattern: /\\(?:(?:u00|x)[0-7][0-9a-fA-F]|["'/\\])/g,
    decode: (text) => (text.length === 2 ? text.slice(1) : fromCode(text.slice(-2), 16)),
  },
  { pattern: /%[0-7][0-9a-f]/gi, decode: (text) => fromCode(text.slice(1), 16) },
  {
    pattern: new RegExp(
      `&(?:#\\d{1,7}|#[xX][\\da-fA-F]{1,6}|${Object.keys(ENTITIES).join('|')});`,
      'g',
    ),
    decode: (text) =>
      ENTITIES[text.slice(1, -1)] ??
      (/^&#x/i.test(text) ? fromCode(text.slice(3), 16) : fromCode(text.slice(2), 10)),
  },
  // Base64 and hex are often wrapped.
  { pattern: /\r?\n|(?:\\r)?\\n/g, decode: () => '' },
];

export function scrub(text: string, secrets: readonly string[]): string {
  const marks = markEchoes(text, [...new Set(secrets.flatMap(formsOf))], NESTED_ESCAPINGS);
  let scrubbed = '';
  let done = 0;
  for (let start = marks.indexOf(1); start >= 0; start = marks.indexOf(1, done)) {
    scrubbed += `${text.slice(done, start)}${REDACTED}`;
    const end = marks.indexOf(0, start);
    done = end < 0 ? text.length : end;
  }
  return scrubbed + text.slice(done);
}

/** Searches the text, and what it reads as once unescaped: encoders differ in what they escape. */
function markEchoes(text: string, needles: string[], depth: number): Marks {
  const marks = new Uint8Array(text.length);
  for (const needle of needles) {
    for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + needle.length)) {
      marks.fill(1, at, at + needle.length);
    }
  }
  for (const escaping of depth > 0 ? ESCAPINGS : []) {
    const decoded = text.replace(escaping.pattern, escaping.decode);
    if (decoded.length === text.length) continue;
    const found = markEchoes(decoded, needles, depth - 1);
    if (found.includes(1)) carryBack(found, marks, text, escaping);
  }
  return marks;
}

function formsOf(secret: string): string[] {
  const written = [
    secret,
    secret.replaceAll(' ', '+'),
    encodeURIComponent(secret),
    encodeURIComponent(secret).replaceAll('%20', '+'),
    JSON.stringify(secret).slice(1, -1),
  ];
  const hex = Buffer.from(secret).toString('hex');
  const encoded = [hex, hex.toUpperCase(), ...written.flatMap(base64Forms)];
  return [
    ...written,
    // Header names and host names lose their letter case.
    secret.toLowerCase(),
    secret.toUpperCase(),
    ...encoded.filter(({ length }) => length >= SHORTEST_ENCODED),
  ];
}

/** The text alone, and the characters that it alone decides at each alignment in a longer one. */
function base64Forms(text: string): string[] {
  const inner = [0, 1, 2].map((shift) =>
    btoa(' '.repeat(shift) + text).slice(
      Math.ceil((shift * 4) / 3),
      Math.floor(((shift + text.length) * 4) / 3),
    ),
  );
  return [btoa(text).replace(/=+$/, ''), ...inner].flatMap((form) => [
    form,
    form.replaceAll('+', '-').replaceAll('/', '_'),
  ]);
}

/** Copies the marks of a decoded text to the text as it was. */
function carryBack(found: Marks, marks: Marks, text: string, { pattern, decode }: Escaping): void {
  let inText = 0;
  let inDecoded = 0;
  const copyUpTo = (end: number) => {
    for (; inText < end; inText++) if (found[inDecoded++]) marks[inText] = 1;
  };
  for (const { 0: escaped, index } of text.matchAll(pattern)) {
    copyUpTo(index);
    const width = decode(escaped).length;
    inText += escaped.length;
    // What stands for nothing is part of an echo only if it lies inside one.
    if (found[inDecoded] && (width > 0 || found[inDecoded - 1])) marks.fill(1, index, inText);
    inDecoded += width;
  }
  copyUpTo(text.length);
}
