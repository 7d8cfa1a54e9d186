import { multiply, type Product, power, productOf } from '../algebra/product.js';
import { parseRatio } from '../algebra/ratio.js';
import { ambiguous, either, limitExceeded, show, UnitError } from '../errors.js';
import { MAX_NESTING, MAX_TEXT_LENGTH } from '../limits.js';
import { suggest } from './suggest.js';
import type { Symbols } from './symbols.js';
import { respell, type Token, tokenize } from './tokenize.js';

const DOTS = ['·', '⋅', '×'];

/**
 * Reads unit text, where an operator is `*`, `/`, a dot or nothing, and groups to the left:
 *
 *     product = factor { operator factor }
 *     factor  = ( number | word | "(" product ")" ) [ exponent ]
 */
export function parse(text: string, symbols: Symbols): Product {
  checkLength(text);
  return new Parser(text, symbols).whole();
}

export function checkLength(text: string): void {
  if (text.length <= MAX_TEXT_LENGTH) return;
  throw limitExceeded(`The unit ${show(text)} is past the limit of ${MAX_TEXT_LENGTH} characters`);
}

class Parser {
  readonly #typed: string;
  readonly #text: string;
  readonly #symbols: Symbols;
  /** Those still to be read. */
  readonly #tokens: Token[];

  constructor(typed: string, symbols: Symbols) {
    this.#typed = typed;
    this.#text = respell(typed);
    this.#symbols = symbols;
    this.#tokens = tokenize(this.#text);
  }

  whole(): Product {
    const product = this.#product(0);
    if (this.#tokens.length > 0) throw this.#expected('*, / or the end');
    return product;
  }

  #product(depth: number): Product {
    if (depth > MAX_NESTING) {
      throw limitExceeded(
        `The unit ${show(this.#typed)} is past the limit of ${MAX_NESTING} nested parentheses`,
      );
    }
    let product = this.#factor(depth);
    for (;;) {
      if (this.#take('/')) {
        product = multiply(product, power(this.#divisor(product, depth), -1));
      } else if (this.#take('*', ...DOTS) || this.#atOperand()) {
        product = multiply(product, this.#factor(depth));
      } else {
        return product;
      }
    }
  }

  /** What follows a slash. Only `*` and `/` may continue it: `EUR/MW h` reads two ways. */
  #divisor(dividend: Product, depth: number): Product {
    const start = this.#position();
    let divisor = this.#factor(depth);
    // The number in USD/1000 m3 belongs to the unit after it, unlike the one in 1/2 h.
    if (dividend.terms.length > 0 && divisor.terms.length === 0 && this.#atOperand()) {
      divisor = multiply(divisor, this.#factor(depth));
    }
    const end = this.#position();
    if (!this.#take(...DOTS) && !this.#atOperand()) return divisor;

    const factors = [this.#text.slice(start, end).trim()];
    do {
      const from = this.#position();
      this.#factor(depth);
      factors.push(this.#text.slice(from, this.#position()).trim());
    } while (this.#take(...DOTS) || this.#atOperand());
    const [before, after] = [this.#text.slice(0, start), this.#text.slice(this.#position())];
    const joined = factors.join('*');
    throw ambiguous(this.#typed, [`${before}(${joined})${after}`, before + joined + after]);
  }

  #factor(depth: number): Product {
    const base = this.#base(depth);
    const next = this.#tokens[0];
    if (next?.type === 'exponent') {
      this.#tokens.shift();
      return power(base, Number(next.text));
    }
    if (this.#take('^', '**')) throw this.#expected('a whole number as exponent');
    return base;
  }

  #base(depth: number): Product {
    if (this.#take('(')) {
      const inner = this.#product(depth + 1);
      if (!this.#take(')')) throw this.#expected('a closing parenthesis');
      return inner;
    }
    const token = this.#tokens[0];
    if (token?.type === 'word') {
      this.#tokens.shift();
      return this.#word(token.text);
    }
    if (token?.type !== 'number') throw this.#expected('a unit');
    const multiplier = parseRatio(token.text);
    if (multiplier[0] === 0n) throw this.#expected('a multiplier above zero');
    this.#tokens.shift();
    return { multiplier, terms: [] };
  }

  #word(word: string): Product {
    const named = this.#symbols.find(word);
    if (named) return productOf(named);
    const readings = this.#symbols.readingsOf(word);
    if (readings) throw ambiguous(word, readings);

    // m3 and s2. Any other number at the end of a word is more likely a label than a power.
    const stem = /\D[2-4]$/.test(word) && this.#symbols.find(word.slice(0, -1));
    if (stem) return power(productOf(stem), Number(word.at(-1)));

    const suggestions = suggest(word, this.#symbols.spellings());
    const where = word === this.#typed ? '' : ` in ${show(this.#typed)}`;
    const advice =
      suggestions.length > 0
        ? `did you mean ${either(suggestions)}?`
        : 'use a symbol such as MW, MWh, m3 or EUR/MWh.';
    throw new UnitError(
      'UNKNOWN_UNIT',
      `Unknown unit ${show(word)}${where}: ${advice}`,
      suggestions,
    );
  }

  /** True before a factor that needs no operator. A number does: `m 2` may be meant as m². */
  #atOperand(): boolean {
    const next = this.#tokens[0];
    return next?.type === 'word' || next?.text === '(';
  }

  #take(...signs: string[]): boolean {
    const found = signs.some((sign) => sign === this.#tokens[0]?.text);
    if (found) this.#tokens.shift();
    return found;
  }

  #position(): number {
    return this.#tokens[0]?.start ?? this.#text.length;
  }

  #expected(what: string): UnitError {
    const rest = this.#text.slice(this.#position());
    return new UnitError(
      'INVALID_UNIT_SYNTAX',
      `Cannot read the unit ${show(this.#typed)}: expected ${what}` +
        `${rest && `, but found ${show(rest)}`}. Write it like MW, EUR/MWh or kg/(m*s^2).`,
    );
  }
}
