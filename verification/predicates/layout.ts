// The library trusts the counts and indices in a proof. A wrong one traps its WebAssembly, whose
// stack is then never unwound, and a few dozen traps leave it refusing every proof.

const POINT = 48;
const SCALAR = 32;

/** The one layout that `prove` gives: framing in hex, and the bytes of the values between. */
const LAYOUT = [
  // Two statements. The first is knowledge of the signature.
  '02000000000000000b',
  5 * POINT + 2 * SCALAR,
  '010200000000000000',
  2 * SCALAR,
  // The second is the range, in base 2 and seven rounds.
  '000c0200000000000000',
  2 * POINT,
  '0200',
  4 * POINT,
  '0700000000000000',
  7 * POINT,
  '0700000000000000',
  7 * POINT,
  '0100000000000000',
  SCALAR,
  '0100000000000000',
  SCALAR + POINT,
  // What ties each end of the range to the signed value.
  '01000000000000000100000000000000',
  SCALAR,
  '0200000000000000',
  POINT,
  '01000000000000000100000000000000',
  SCALAR,
  '020000000000000000000000000000000000',
];

const PATTERN = new RegExp(
  `^${LAYOUT.map((part) => (typeof part === 'string' ? part : `.{${2 * part}}`)).join('')}$`,
);

export function hasProofLayout(proof: Uint8Array): boolean {
  return PATTERN.test(Buffer.from(proof).toString('hex'));
}
