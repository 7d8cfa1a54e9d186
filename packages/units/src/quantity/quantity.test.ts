import { describe, expect, it } from 'vitest';
import { quantity as q } from '../index.js';

const withCode = (code) => expect.objectContaining({ code });

describe('arithmetic', () => {
  it.each([
    [q(1, 'MWh').add(q(500, 'kWh')), '1.5 MWh'],
    [q(500, 'kWh').sub(q(1, 'MWh')), '-500 kWh'],
    [q(5, '%').add(0.1), '15 %'],
    [q(80, 'EUR/MWh').mul(q(500, 'kWh')), '40 EUR'],
    [q(100, 'MW').mul(q(2, 'h')), '200 MWh'],
    [q(300, 'USD/1000 m3').mul(q(2000, 'm3')), '600 USD'],
    [q(3, 'EUR/L').mul(q(2, 'm3')), '6000 EUR'],
    [q(10, 'MWh').div(q(500, 'kW')), '20 h'],
    [q(80, 'EUR/MWh').mul(q(500, 'kW')), '40 EUR/h'],
    [q(240, 'MWh').div(q(2, 'day')), '120 MWh/day'],
    [q(240, 'MWh/day').mul(q(6, 'h')), '60 MWh'],
    [q(200, 'EUR').mul(q(5, '%')), '10 EUR'],
    [q(100, 'EUR').mul(q(1.25, 'USD/EUR')), '125 USD'],
    [q(4, 'kg/t').mul(2), '8 kg/t'],
    [q(1, 'MWh').div(q(500, 'kWh')), '2'],
    [q(230, 'MWh').div(q(23, 'h')), '10 MW'],
    [q(9, 'MW').div(2), '4.5 MW'],
    [q(3, 'm').pow(2), '9 m^2'],
    [q(4, 's').pow(-1), '0.25/s'],
    [q(4, 'ha').sqrt(), '2 × 100 m'],
  ])('gives %s', (result, expected) => {
    expect(`${result}`).toBe(expected);
  });

  it('refuses sums of different kinds, and a bare number beside a unit', () => {
    expect(() => q(1, 'MW').add(q(1, 'MWh'))).toThrow(withCode('INCOMPATIBLE_UNITS'));
    expect(() => q(1, 'EUR').sub(q(1, 'USD'))).toThrow('exchange rate');
    expect(() => q(1, 'MW').add(1)).toThrow(withCode('INCOMPATIBLE_UNITS'));
    expect(() => q(1, 'MW').mul('2')).toThrow('but got "2"');
    expect(() => q('1', 'MW')).toThrow('but got "1"');
  });
});

describe('to', () => {
  it('bridges power and energy over a duration', () => {
    expect(q(100, 'MW').to('MWh', { over: '15 min' }).value).toBe(25);
    expect(q(230, 'MWh').to('kW', { over: q(23, 'h') }).value).toBe(10_000);
    expect(q(1, 'MW').to('kW', { over: 'day' }).value).toBe(1000);
  });

  it('says how to bridge them', () => {
    expect(() => q(1, 'MW').to('MWh')).toThrow('{ over: "15 min" }');
  });

  it.each(['15 m', q(0, 'h'), q(-1, 'h'), 900])('does not take %s for a duration', (over) => {
    expect(() => q(1, 'MW').to('MWh', { over })).toThrow(withCode('INVALID_ARGUMENT'));
  });
});

describe('temperatures', () => {
  it.each([
    [q(20, 'degC').to('degF'), '68 degF'],
    [q(20, 'degC').add(q(5, 'K')), '25 degC'],
    [q(50, 'degF').add(q(5, 'K')), '59 degF'],
    [q(20, 'degC').sub(q(5, 'K')), '15 degC'],
    [q(30, 'degC').sub(q(68, 'degF')), '10 K'],
    [q(68, 'degF').sub(q(10, 'degC')), '18 degR'],
    [q(2, 'degC/h').mul(q(90, 'min')), '3 K'],
    [q(2, 'MW/degC').mul(q(3, 'K')), '6 MW'],
  ])('gives %s', (result, expected) => {
    expect(`${result}`).toBe(expected);
  });

  it.each([
    () => q(20, 'degC').mul(2),
    () => q(20, 'degF').div(q(1, 'h')),
    () => q(2, 'MW/K').mul(q(20, 'degC')),
    () => q(20, 'degC').pow(2),
    () => q(20, 'degC').sqrt(),
    () => q(20, 'degC').add(q(5, 'degC')),
  ])('refuses what depends on the zero (%#)', (attempt) => {
    expect(attempt).toThrow(withCode('AMBIGUOUS_TEMPERATURE'));
  });
});

describe('comparisons', () => {
  it('go by amount', () => {
    const [less, more] = [q(999, 'kW'), q(1, 'MW')];
    expect([less.lt(more), less.lte(more), less.gt(more), less.gte(more)]).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect([more.compare(less), more.compare(q(1000, 'kW'))]).toEqual([1, 0]);
    expect(q(3.6, 'km/h').equals(q(1, 'm/s'))).toBe(true);
    expect(q(0, 'degC').gt(q(31, 'degF'))).toBe(true);
  });

  it('find different kinds unequal, and cannot order them', () => {
    expect(q(1, 'MW').equals(q(1, 'MWh'))).toBe(false);
    expect(() => q(1, 'MW').lt(q(1, 'MWh'))).toThrow(withCode('INCOMPATIBLE_UNITS'));
  });

  it('are all false for NaN', () => {
    const missing = q(Number.NaN, 'MW');
    expect([missing.lte(missing), missing.gte(missing), missing.equals(missing)]).not.toContain(
      true,
    );
  });

  it('cannot be made with < by mistake', () => {
    expect(() => q(9, 'MW') < q(10, 'MW')).toThrow('lt()');
  });
});

describe('format', () => {
  it.each([
    [q(1234.5, 'MWh'), 'en-US', undefined, '1,234.5 MWh'],
    [q(1234.5, 'W/m^2'), 'de-DE', undefined, '1.234,5 W/m²'],
    [q(0.0004, 'MW'), 'en-GB', undefined, '0.0004 MW'],
    [q(0.1 + 0.2, 'MW'), 'en-GB', undefined, '0.3 MW'],
    [q(21.46, 'degC'), 'it', { maximumFractionDigits: 1 }, '21,5 °C'],
    [q(80, 'EUR/MWh'), 'en', { minimumFractionDigits: 2 }, '80.00 EUR/MWh'],
  ])('writes %s in %s', (amount, locale, options, text) => {
    expect(amount.format(locale, options)).toBe(text);
  });

  it.each([undefined, 'xx', 'en_US', ''])(
    "never falls back to the machine's locale: %s",
    (locale) => {
      expect(() => q(1, 'MW').format(locale)).toThrow(withCode('INVALID_ARGUMENT'));
    },
  );
});

it('goes through JSON', () => {
  expect(JSON.stringify(q(80, '€/MWh'))).toBe('{"value":80,"unit":"EUR/MWh"}');
});
