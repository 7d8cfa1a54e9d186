import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MEASURE } from './algebra/measure.js';
import { convert, createUnitRegistry, quantity, Unit, UnitError, unit } from './index.js';
import { MAX_CACHED } from './limits.js';
import { STANDARD_SYMBOLS } from './text/standard-symbols.js';
import { SHARED_VOCABULARY } from './text/vocabulary.js';

const SEEDED = { seed: 4750, numRuns: 1500 };
const SPELLINGS = [...STANDARD_SYMBOLS.spellings()];
const TRICKY = 'MW kW MWh kWh h min degC degF K Sm3 Nm3 m N S % EUR EURct deg C var ha'.split(' ');

const symbol = fc.oneof(fc.constantFrom(...SPELLINGS), fc.constantFrom(...TRICKY));
const amount = fc
  .double({ min: -1e9, max: 1e9, noNaN: true })
  .map((x) => Math.round(x * 1e3) / 1e3);

function composites(symbols) {
  const term = fc.tuple(fc.constantFrom('*', '/'), symbols, fc.integer({ min: 1, max: 3 }));
  return fc
    .tuple(
      fc.constantFrom('1', '3.6', '1/3', '1e-7', '100'),
      fc.array(term, { minLength: 2, maxLength: 4 }),
    )
    .map(
      ([factor, terms]) =>
        factor + terms.map(([sign, name, n]) => `${sign}(${name})^${n}`).join(''),
    );
}
const unitText = fc.oneof(symbol, composites(symbol));

it('reads every spelling, and prints it as ASCII that reads back', () => {
  for (const spelling of SPELLINGS) {
    const text = unit(spelling).toJSON();
    expect(text, spelling).toMatch(/^[ -~]+$/);
    expect(unit(text).key, spelling).toBe(unit(spelling).key);
  }
});

it('parses what it prints, also after algebra', () => {
  fc.assert(
    fc.property(unitText, symbol, (a, b) => {
      for (const result of [unit(a), unit(a).mul(b), unit(a).div(b), unit(a).pow(-2)]) {
        expect(unit(`${result}`).key).toBe(result.key);
      }
    }),
    SEEDED,
  );
});

it('parses its base string, and finds the root of its square', () => {
  fc.assert(
    fc.property(composites(fc.constantFrom(...TRICKY)), (text) => {
      expect(unit(unit(text).toBaseString()).key).toBe(unit(text).key);
      expect(unit(text).pow(2).sqrt().key).toBe(unit(text).key);
    }),
    SEEDED,
  );
});

it('parses what it prints with aliases, and its JSON without them', () => {
  const desk = createUnitRegistry();
  const aliases = { lot: '5 MW', speed: 'm/s', temp: 'degC', share: '%', hourly: '1/h' };
  for (const [name, definition] of Object.entries(aliases)) desk.aliases.set(name, definition);
  const word = fc.constantFrom(...Object.keys(aliases), 'klot', 'h', 's', 'm', 'MW', 'degC');
  fc.assert(
    fc.property(fc.oneof(word, composites(word)), word, (a, b) => {
      for (const result of [desk.unit(a), desk.unit(a).mul(b), desk.unit(a).div(b)]) {
        expect(desk.unit(`${result}`).key).toBe(result.key);
        expect(unit(result.toJSON()).key).toBe(result.key);
      }
    }),
    SEEDED,
  );
});

const pairOfOneKind = fc.tuple(symbol, fc.nat()).map(([from, pick]) => {
  const kind = JSON.stringify(unit(from)[MEASURE].dimension);
  return [from, KINDS.get(kind)[pick % KINDS.get(kind).length]];
});
const KINDS = new Map();
for (const spelling of SPELLINGS) {
  const kind = JSON.stringify(unit(spelling)[MEASURE].dimension);
  KINDS.set(kind, [...(KINDS.get(kind) ?? []), spelling]);
}

it('converts there and back', () => {
  fc.assert(
    fc.property(amount, pairOfOneKind, (value, [from, to]) => {
      // A reading's rounding is relative to its zero, which is hundreds of kelvin away.
      const hasOffset = unit(from).hasOffset || unit(to).hasOffset;
      const floor = hasOffset ? Math.abs(convert(1000, 'K', from)) : 0;
      const error = Math.abs(convert(convert(value, from, to), to, from) - value);
      expect(error).toBeLessThanOrEqual(1e-15 * Math.max(Math.abs(value), floor));
    }),
    SEEDED,
  );
});

it('orders two quantities alike from either side', () => {
  fc.assert(
    fc.property(amount, amount, pairOfOneKind, (x, y, [from, to]) => {
      const left = quantity(x, from);
      expect(left.equals(left.to(to))).toBe(true);
      expect(left.compare(quantity(y, to)) + quantity(y, to).compare(left)).toBe(0);
    }),
    SEEDED,
  );
});

it('gives any text a unit or a UnitError', () => {
  const piece = fc.oneof(symbol, fc.constantFrom(...'*/^() .-+e019²⁻·°$_', '**', '^64', '1e308'));
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: piece, maxLength: 8 }),
    fc.string({ unit: piece, minLength: 60, maxLength: 120 }),
  );
  const outcomeOf = (attempt) => {
    try {
      return attempt();
    } catch (error) {
      return error;
    }
  };
  fc.assert(
    fc.property(text, (typed) => {
      const outcome = outcomeOf(() => unit(typed));
      if (outcome instanceof Unit) expect(unit(`${outcome}`).key).toBe(outcome.key);
      else expect(outcome).toBeInstanceOf(UnitError);
      const converted = outcomeOf(() => convert(1, typed, typed));
      if (converted !== 1) expect(converted).toBeInstanceOf(UnitError);
    }),
    { ...SEEDED, numRuns: 4000 },
  );
});

it('keeps a bounded number of units', () => {
  for (let size = 1; size <= 2.5 * MAX_CACHED; size++) unit(`${size} W`);
  expect(SHARED_VOCABULARY.units.size).toBeLessThanOrEqual(MAX_CACHED);
});
