import { scalar } from '../index.js';

const METHODS = { '+': 'add', '-': 'sub', '*': 'mul', '/': 'div' };

/** Evaluates a formula such as `a*exp(-b*x**2)` on Variables, with Python's precedence. */
export function evaluate(formula, variables) {
  const tokens = formula.match(/(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|\w+|\*\*|\S/gi);
  const accept = (...choices) => (choices.includes(tokens[0]) ? tokens.shift() : undefined);
  const chain = (operand, ...operators) => {
    let left = operand();
    for (let op = accept(...operators); op; op = accept(...operators)) {
      left = left[METHODS[op]](operand());
    }
    return left;
  };
  const sum = () => chain(() => chain(signed, '*', '/'), '+', '-');
  const signed = () => {
    const sign = accept('-', '+');
    if (sign) return sign === '-' ? signed().neg() : signed();
    const base = atom();
    return accept('**', '^') ? base.pow(signed()) : base;
  };
  const closed = () => {
    const inner = sum();
    if (!accept(')')) throw new Error(`A parenthesis is left open in ${formula}.`);
    return inner;
  };
  const atom = () => {
    if (accept('(')) return closed();
    const token = tokens.shift();
    if (accept('(')) return closed()[token]();
    if (Object.hasOwn(variables, token)) return variables[token];
    const number = token === 'pi' ? Math.PI : Number(token);
    if (Number.isNaN(number)) throw new Error(`${token} is unknown in ${formula}.`);
    return scalar(number);
  };

  const result = sum();
  if (tokens.length > 0) throw new Error(`${tokens[0]} is unexpected in ${formula}.`);
  return result;
}
