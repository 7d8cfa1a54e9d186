export interface Token {
  readonly type: 'number' | 'word' | 'exponent' | 'sign';
  /** For an exponent, its signed digits. */
  readonly text: string;
  /** Where it starts in the respelled text. */
  readonly start: number;
}

// A number; a word; an exponent (^2, **-1, ^(-1), or the bare -1 of "m s-1"); or a sign.
const TOKEN =
  /((?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?)|([\p{L}_°%€£$][\p{L}\d_€£$]*)|(?:\^|\*\*)\s*(?:([+-]?\d+)|\(\s*([+-]?\d+)\s*\))|(?<=\p{L})(-\d+)|\*\*|\S/gu;

/** Rewrites the ways in which people type one thing into the one that the grammar knows. */
export function respell(text: string): string {
  return (
    text
      // Mm³ is as ambiguous as Mm3.
      .replace(/([MG]m)³/g, '$013')
      .replace(/[⁺⁻]?[⁰¹²³⁴-⁹]+/g, '^$& ')
      .replaceAll('º', '°')
      // Lowers the superscripts, and spells out signs such as ℃ and ㎾.
      .normalize('NFKC')
      .replaceAll('−', '-')
      // In Sm³ and Nm^3 the 3 is part of the symbol.
      .replace(/([SN]m)\s*(?:\^|\*\*)\s*3(?!\d)/g, '$013')
      // The m of m°K is a metre, and no prefix.
      .replace(/(\p{L})°/gu, '$1 °')
      .replace(/degree[\s-]days?/g, 'degree_day')
      // Left as two words, "deg C" would be an angle times a coulomb.
      .replace(/(?:°|\bdeg(?:rees?)?)[\s_]*([CFRK]|[cC]elsius|[fF]ahrenheit|[kK]elvin)\b/g, degrees)
      .replace(/watt[\s_-]hour/g, 'watthour')
      // Left as two words, "MWh th" would be an energy times a therm.
      .replace(/(Wh?)\s(th|el)\b/g, '$1$2')
      .replace(/([tg])\s?(CO2)(?:[\s-](eq?)\b)?/g, '$1$2$3')
      .replace(/nautical\smile/g, 'nautical_mile')
      .replace(/\sper\s/g, '/')
      .trim()
  );
}

function degrees(_: string, scale: string): string {
  const initial = scale.slice(0, 1).toUpperCase();
  return initial === 'K' ? initial : `deg${initial}`;
}

/** Splits respelled text. Any character that fits nothing else is a sign. */
export function tokenize(text: string): Token[] {
  return [...text.matchAll(TOKEN)].map((match) => {
    const [whole, number, word, ...exponents] = match;
    const exponent = exponents.find(Boolean);
    const start = match.index;
    if (exponent) return { type: 'exponent', text: exponent, start };
    if (number) return { type: 'number', text: number, start };
    return { type: word ? 'word' : 'sign', text: whole, start };
  });
}
