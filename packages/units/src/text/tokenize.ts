export interface Token {
  readonly type: 'number' | 'word' | 'exponent' | 'sign';
  /** For an exponent, its signed digits. */
  readonly text: string;
  /** Where it starts in the respelled text. */
  readonly start: number;
}

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const NUMBER = /((?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?)/;
const WORD = /([\p{L}_°%€£$℃℉][\p{L}\d_€£$]*)/u;
// ^2, **-1, ^(-1), and the bare -1 of "m s-1"
const EXPONENT = /(?:\^|\*\*)\s*(?:([+-]?\d+)|\(\s*([+-]?\d+)\s*\))|(?<=\p{L})(-\d+)/u;
const TOKEN = new RegExp(`${NUMBER.source}|${WORD.source}|${EXPONENT.source}|\\*\\*|\\S`, 'gu');

/** Rewrites the ways in which people type one thing into the one that the grammar knows. */
export function respell(text: string): string {
  return (
    text
      .normalize()
      .replaceAll('−', '-')
      // In Sm³ and Nm^3 the 3 is part of the symbol. Mm³ is as ambiguous as Mm3.
      .replace(
        /([SN]m)\s*(?:³|\^\s*3|\*\*\s*3)(?!\d)|([MG]m)³/g,
        (_, gas, large) => `${gas ?? large}3`,
      )
      .replace(/[⁺⁻]?[⁰¹²³⁴-⁹]+/g, (raised) => `^${raised.replace(/./g, lowered)} `)
      // Left as two words, "deg C" would be an angle times a coulomb.
      .replace(
        /(?:[°º]|\bdeg(?:rees?)?)[\s_]*(C|F|R|K|[cC]elsius|[fF]ahrenheit|[kK]elvin)\b/g,
        degrees,
      )
      .replace(/watt[\s_-]hour/g, 'watthour')
      .replace(/nautical\smile/g, 'nautical_mile')
      .replace(/\sper\s/g, '/')
      .trim()
  );
}

function lowered(superscript: string): string {
  const digit = SUPERSCRIPTS.indexOf(superscript);
  if (digit >= 0) return String(digit);
  return superscript === '⁻' ? '-' : '+';
}

function degrees(_: string, scale: string): string {
  const initial = scale.charAt(0).toUpperCase();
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
