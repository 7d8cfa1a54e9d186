/**
 * Databases cut text at NUL or refuse it, and UTF-8 cannot hold half a surrogate pair. Those, and
 * ESC itself, are stored as ESC and four hex digits. All other text is stored as it is.
 */
const ESC = '\u001b';
const UNSTORABLE = new RegExp(`[\\0${ESC}\\p{Surrogate}]`, 'gu');
const ESCAPED = new RegExp(`${ESC}([\\da-f]{4})`, 'g');

export function toStoredText(text: string): string;
export function toStoredText(text: string | null): string | null;
export function toStoredText(text: string | null): string | null {
  if (text === null) return null;
  return text.replace(UNSTORABLE, (unit) => ESC + unit.charCodeAt(0).toString(16).padStart(4, '0'));
}

export function fromStoredText(text: string): string;
export function fromStoredText(text: string | null): string | null;
export function fromStoredText(text: string | null): string | null {
  if (text === null) return null;
  return text.replace(ESCAPED, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}
