import { styleText } from 'node:util';

const UNSAFE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;

/** Other people's text must not be able to move the cursor, recolour or reorder a line. */
export function printable(text: string, keepLines = false): string {
  return text.replace(UNSAFE, (character) =>
    keepLines && character === '\n' ? character : escapeCharacter(character),
  );
}

/** The same value in JSON, with whatever a terminal would act on written as an escape. */
export function printableJson(value: unknown): string {
  return printable(JSON.stringify(value, null, 2), true);
}

function escapeCharacter(character: string): string {
  const units = character.split('');
  return units.map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`).join('');
}

export type Style = 'bold' | 'dim' | 'green' | 'red' | 'yellow' | 'cyan';

/** Colours only on a terminal, and honours NO_COLOR and FORCE_COLOR. */
export function paint(style: Style, text: string, stream: NodeJS.WriteStream = process.stdout) {
  return styleText(style, text, { stream });
}
