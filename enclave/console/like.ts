/** For `LOWER(column) LIKE ? ESCAPE '!'`. Both databases fold ASCII letters only. */
export function containing(text: string): string {
  return `%${text.replace(/[!%_]/g, '!$&').replace(/[A-Z]/g, (letter) => letter.toLowerCase())}%`;
}
