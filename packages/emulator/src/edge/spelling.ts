/** Makes a function that spells these names as listed, whatever their case, and leaves other text. */
export function spelledAs(names: readonly string[]): (text: string) => string {
  const spellings = new Map(names.map((name) => [name.toLowerCase(), name]));
  return (text) => spellings.get(text.toLowerCase()) ?? text;
}

/** A version, which is a clock reading with no zone, from any of the forms that the SDKs send. */
export function asLocalTime(text: string): string {
  return text
    .replace(/^(\d\d)\/(\d\d)\/(\d{4}) (?=\d\d:)/, '$3-$1-$2T')
    .replace(/^\d{4}-\d\d-\d\d$/, '$&T00:00:00')
    .replace(/^(\d{4}-\d\d-\d\d)[T ]([\d:.]+)Z?$/i, '$1T$2');
}

/** An ISO period in upper case. C# writes a period of zero as a bare `P`. */
export function asPeriod(text: string): string {
  if (!/^P(?:T?-?\d[-\d.YMWDTHS]*)?$/i.test(text)) return text;
  return text.length === 1 ? 'P0D' : text.toUpperCase();
}
