const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

/** Works on the digits, so that no amount is rounded. */
export function dollars(amount: string): string {
  const [whole = '', fraction] = amount.split('.');
  return `$${BigInt(whole).toLocaleString('en-US')}${fraction ? `.${fraction.padEnd(2, '0')}` : ''}`;
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en-US')} ${noun}${number === 1 ? '' : 's'}`;
}

export function relative(time: string): string {
  const seconds = (Date.parse(time) - Date.now()) / 1000;
  const [unit, length] = UNITS.find(([, each]) => Math.abs(seconds) >= each) ?? [];
  if (unit === undefined) return seconds > 5 ? 'in under a minute' : 'just now';
  return new Intl.RelativeTimeFormat('en').format(Math.round(seconds / length), unit);
}

export function moment(time: string): string {
  return new Date(time).toLocaleString(undefined, {
    month: 'short',
    day: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    second: '2-digit',
    hourCycle: 'h23',
  });
}

export function milliseconds(ms: number): string {
  return `${ms.toFixed(ms < 10 ? 2 : 0)} ms`;
}

/** For a list, where a whole DID or address would crowd out the rest. */
export function brief(text: string): string {
  return text.replace(/\b(0x\w{4}|z\w{7})\w{28,}(\w{4})\b/g, '$1…$2');
}

/** "policy_revision" reads as "Policy revision". */
export function words(name: string): string {
  const spaced = name.replaceAll('_', ' ');
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

export function perWindow(window: string): string {
  return /^\d/.test(window) ? `in any ${window}` : `per ${window}`;
}
