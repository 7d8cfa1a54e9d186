import { multiply, type Product, power, productOf } from '../algebra/product.js';
import { parseRatio } from '../algebra/ratio.js';
import { ambiguous, either, invalidArgument, limitExceeded, UnitError } from '../errors.js';
import { MAX_NESTING, MAX_TEXT_LENGTH } from '../limits.js';
import { showLiteral } from '../show.js';
import type { Symbols } from './standard-symbols.js';
import { suggest } from './suggest.js';
import { respell, tokenize } from './tokenize.js';

const DOTS = ['·', '⋅', '×'];

/**
 * Reads unit text, where an operator is `*`, `/`, a dot or nothing, and groups to the left:
 *
 *     product = factor { operator factor }
 *     factor  = ( number | word | "(" product ")" ) [ exponent ]
 */
export function parse(typed: string, symbols: Symbols): Product {
  if (typeof typed !== 'string') throw invalidArgument('a unit such as "MWh"', typed);
  checkLength(typed);
  const text = respell(typed);
  /** The tokens that are not yet read. */
  const tokens = tokenize(text);
  const whole = readProduct(0);
  if (tokens.length > 0) throw expected('*, / or the end');
  return whole;

  function readProduct(depth: number): Product {
    if (depth > MAX_NESTING) {
      throw limitExceeded(
        `The unit ${showLiteral(typed)} is past the limit of ${MAX_NESTING} nested parentheses`,
      );
    }
    let product = readFactor(depth);
    for (;;) {
      if (take('/')) {
        product = multiply(product, power(readDivisor(product, depth), -1));
      } else if (take('*', ...DOTS) || atOperand()) {
        product = multiply(product, readFactor(depth));
      } else {
        return product;
      }
    }
  }

  /** Reads what follows a slash. `EUR/MW h` is refused, since h may be above or below the slash. */
  function readDivisor(dividend: Product, depth: number): Product {
    const start = position();
    let divisor = readFactor(depth);
    // The number in USD/1000 m3 belongs to the unit after it, unlike the one in 1/2 h.
    if (dividend.terms.length > 0 && divisor.terms.length === 0 && atOperand()) {
      divisor = multiply(divisor, readFactor(depth));
    }
    const end = position();
    if (!take(...DOTS) && !atOperand()) return divisor;

    const factors = [text.slice(start, end).trim()];
    do {
      const from = position();
      readFactor(depth);
      factors.push(text.slice(from, position()).trim());
    } while (take(...DOTS) || atOperand());
    const [before, after] = [text.slice(0, start), text.slice(position())];
    const joined = factors.join('*');
    throw ambiguous(typed, [`${before}(${joined})${after}`, before + joined + after]);
  }

  function readFactor(depth: number): Product {
    const base = readBase(depth);
    const next = tokens[0];
    if (next?.type === 'exponent') {
      tokens.shift();
      return power(base, Number(next.text));
    }
    if (take('^', '**')) throw expected('a whole number as exponent');
    return base;
  }

  function readBase(depth: number): Product {
    if (take('(')) {
      const inner = readProduct(depth + 1);
      if (!take(')')) throw expected('a closing parenthesis');
      return inner;
    }
    const token = tokens[0];
    if (token?.type === 'word') {
      tokens.shift();
      return readWord(token.text);
    }
    if (token?.type !== 'number') throw expected('a unit');
    const multiplier = parseRatio(token.text);
    if (multiplier[0] === 0n) throw expected('a multiplier above zero');
    tokens.shift();
    return { multiplier, terms: [] };
  }

  function readWord(word: string): Product {
    const named = symbols.find(word);
    if (named) return productOf(named);
    const readings = symbols.readingsOf(word);
    if (readings) throw ambiguous(word, readings);

    // A last 2, 3 or 4 is a power, as in m3. Any other number there is more likely a label.
    const stem = /\D[2-4]$/.test(word) && symbols.find(word.slice(0, -1));
    if (stem) return power(productOf(stem), Number(word.at(-1)));

    const suggestions = suggest(word, symbols.spellings());
    const where = word === typed ? '' : ` in ${showLiteral(typed)}`;
    const advice =
      suggestions.length > 0
        ? `did you mean ${either(suggestions)}?`
        : 'use a symbol such as MW, MWh, m3 or EUR/MWh.';
    throw new UnitError(
      'UNKNOWN_UNIT',
      `Unknown unit ${showLiteral(word)}${where}: ${advice}`,
      suggestions,
    );
  }

  /** Whether a factor follows with no operator. A number does not count: `m 2` may mean m². */
  function atOperand(): boolean {
    return tokens[0]?.type === 'word' || tokens[0]?.text === '(';
  }

  function take(...signs: string[]): boolean {
    const found = signs.some((sign) => sign === tokens[0]?.text);
    if (found) tokens.shift();
    return found;
  }

  function position(): number {
    return tokens[0]?.start ?? text.length;
  }

  function expected(what: string): UnitError {
    const rest = text.slice(position());
    return new UnitError(
      'INVALID_UNIT_SYNTAX',
      `Cannot read the unit ${showLiteral(typed)}: expected ${what}` +
        `${rest && `, but found ${showLiteral(rest)}`}. Write it like MW, EUR/MWh or kg/(m*s^2).`,
    );
  }
}

export function checkLength(text: string): void {
  if (text.length > MAX_TEXT_LENGTH) {
    throw limitExceeded(
      `The unit ${showLiteral(text)} is past the limit of ${MAX_TEXT_LENGTH} characters`,
    );
  }
}
