// Decimal numbers as text, so that no amount passes through a float.

const DECIMAL = /^(-?)(\d{1,100})(?:\.(\d{1,100}))?(?:[eE]([+-]?\d{1,2}))?$/;

/** The shortest form with no exponent: "1.50e3" is "1500". Undefined if it is not a number. */
export function plainDecimal(text: string): string | undefined {
  const [, sign, whole, fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const point = whole.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0';
  const after = digits.slice(Math.max(0, point)).replace(/0+$/, '');
  const magnitude = after === '' ? before : `${before}.${after}`;
  return magnitude === '0' ? magnitude : `${sign}${magnitude}`;
}

/** A plain decimal times 10^decimals, cut off towards zero. */
export function toUnits(decimal: string, decimals: number): { units: bigint; isExact: boolean } {
  const [whole, fraction = ''] = decimal.split('.');
  const units = BigInt(`${whole}${fraction.slice(0, decimals).padEnd(decimals, '0')}`);
  return { units, isExact: fraction.length <= decimals };
}

/** Of a plain decimal: 1 for "5000" and "0.05", and 2 for "1500". */
export function significantDigits(decimal: string): number {
  return decimal.replace(/\D/g, '').replace(/^0+|0+$/g, '').length;
}
