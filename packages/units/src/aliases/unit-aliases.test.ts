import { afterEach, describe, expect, it } from 'vitest';
import { convert, createUnitRegistry, quantity, Units, unit, unitAliases } from '../index.js';

afterEach(() => unitAliases.clear());

describe('an alias', () => {
  it('is read, with short and long prefixes', () => {
    unitAliases.set('dogyear', '4492800 s');
    expect(convert(1, 'dogyear', 'day')).toBe(52);
    expect(convert(1, 'kdogyear', 'day')).toBe(52_000);
    expect(convert(1, 'millidogyear', 's')).toBe(4492.8);
    expect(convert(1, 'µdogyear', 's')).toBe(4.4928);
    expect(() => unit('Dogyear')).toThrow('did you mean dogyear?');
  });

  it('steers printing, but not JSON', () => {
    const earlier = unit('m/s');
    unitAliases.set('speed', 'm/s');
    unitAliases.set('dogyear', '4492800 s');
    for (const [source, text, json] of [
      [earlier, 'speed', 'm/s'],
      [unit('m').div('s'), 'speed', 'm/s'],
      [unit('speed').mul('s'), 'm', 'm'],
      [unit('kdogyear'), 'kdogyear', '4492800000 s'],
      [unit('EUR/dogyear'), 'EUR/dogyear', 'EUR/(4492800 s)'],
      [unit('km/h'), 'km/h', 'km/h'],
    ]) {
      expect([`${source}`, source.toJSON()]).toEqual([text, json]);
    }
    expect(JSON.stringify(quantity(2, 'speed'))).toBe('{"value":2,"unit":"m/s"}');
    expect(quantity(2, 'm/s').format('en')).toBe('2 speed');
  });

  it('can be listed, changed and deleted, while earlier units keep their meaning', () => {
    unitAliases.set('lot', '5 MW');
    const earlier = unit('EUR/lot');
    expect(convert(1, 'lot', 'MW')).toBe(5);

    unitAliases.set('lot', '2 lot');
    expect(convert(1, 'lot', 'MW')).toBe(10);
    expect(`${earlier}`).toBe('EUR/(5 MW)');
    expect(JSON.stringify(unitAliases.list())).toBe('[{"name":"lot","unit":"10 MW"}]');

    expect([unitAliases.delete('lot'), unitAliases.delete('lot')]).toEqual([true, false]);
    expect(() => convert(1, 'lot', 'MW')).toThrow('Unknown unit "lot"');
  });

  it('keeps the offset of a temperature, which then takes no prefix', () => {
    unitAliases.set('centigrade', 'degC');
    expect(convert(100, 'centigrade', 'degF')).toBe(212);
    expect(unit('centigrade').toJSON()).toBe('degC');
    expect(unit('centigrade/h').mul('h').toJSON()).toBe('K');
    expect(() => unit('kcentigrade')).toThrow('Unknown unit');
  });

  it('may settle an ambiguous symbol, but never changes a built-in one', () => {
    unitAliases.set('mt', 't');
    unitAliases.set('a3', 'kg');
    expect(convert(1, 'USD/mt', 'USD/kg')).toBe(0.001);
    expect(unit('Pa3').equals('Pa^3')).toBe(true);
  });

  it.each(['MW', 'm3', 'hours', 'degreesC', 'per', 'two words', '2x', 'a/b', '', '__proto__', 5])(
    'cannot be called %j',
    (name) => {
      expect(() => unitAliases.set(name, 'kg')).toThrow(
        expect.objectContaining({ code: 'INVALID_ALIAS' }),
      );
      expect(unitAliases.list()).toEqual([]);
    },
  );
});

describe('scoped', () => {
  it('nests, returns the result and restores what was there', () => {
    unitAliases.set('lot', '5 MW');
    const sizes = unitAliases.scoped({ lot: '10 MW' }, () => [
      unitAliases.scoped({ lot: '25 MW' }, () => convert(1, 'lot', 'MW')),
      convert(1, 'lot', 'MW'),
    ]);
    expect([...sizes, convert(1, 'lot', 'MW')]).toEqual([25, 10, 5]);
  });

  it.each([
    [{ lot: '5 MW' }, () => unit('nonsense'), 'nonsense'],
    [{ lot: '5 MW', bad: 'nonsense' }, () => 1, 'nonsense'],
    [{ lot: '5 MW' }, async () => 1, 'createUnitRegistry'],
    [new Map([['lot', '5 MW']]), () => 1, 'aliases such as'],
  ])('leaves nothing behind when it fails (%#)', (definitions, callback, message) => {
    expect(() => unitAliases.scoped(definitions, callback)).toThrow(message);
    expect(unitAliases.list()).toEqual([]);
  });
});

describe('a registry', () => {
  it('shares no alias with the rest of the program', () => {
    const desk = createUnitRegistry();
    desk.aliases.set('lot', '5 MW');
    unitAliases.set('speed', 'm/s');

    expect(() => unit('lot')).toThrow('Unknown unit');
    expect(() => createUnitRegistry().unit('lot')).toThrow('Unknown unit');
    expect(() => desk.convert(1, 'speed', 'm/s')).toThrow('Unknown unit');
    expect(`${desk.unit('m/s')} ${unit('5 MW')}`).toBe('m/s 5 MW');
    expect(desk.checkConversion(['speed', 'm/s'], 'km/h').convertibleInputUnitsOfMeasure).toEqual([
      'm/s',
    ]);
  });

  it('reads its aliases in every function and method, and its units work anywhere', () => {
    const desk = createUnitRegistry();
    desk.aliases.set('lot', '5 MW');

    expect(desk.convert(3, 'lot', 'MW')).toBe(15);
    expect(desk.converter('lot', 'MWh', { overSeconds: 7200 })(1)).toBe(10);
    expect([...desk.convertArray([10], 'MW', 'lot')]).toEqual([2]);
    expect(desk.compatibility('lot', 'kW')).toEqual({ verdict: 'direct' });
    expect(`${desk.quantity(20, 'MW').to('lot')}`).toBe('4 lot');
    expect(`${desk.unit('EUR').div('lot')}`).toBe('EUR/lot');
    expect(convert(1, desk.unit('lot'), 'kW')).toBe(5000);
  });
});

describe('units from elsewhere', () => {
  it('keep their meanings when two registries use one name', () => {
    const [power, gas] = [createUnitRegistry(), createUnitRegistry()];
    power.aliases.set('lot', '5 MW');
    gas.aliases.set('lot', '10 MW');
    expect(power.quantity(1, 'lot').div(gas.quantity(1, 'lot')).toString()).toBe('0.5');
    expect(power.unit('lot').mul(gas.unit('lot')).toJSON()).toBe('50 MW^2');
  });

  it('keep their meanings when a name is set again', () => {
    const length = unitAliases.scoped({ size: 'm' }, () => unit('size'));
    const mass = unitAliases.scoped({ size: 'kg' }, () => unit('size'));
    expect(length.mul(mass).toJSON()).toBe('m*kg');
  });

  it('take the aliases of the registry that they are given to, and no others', () => {
    unitAliases.set('power', 'MW');
    const desk = createUnitRegistry();
    desk.aliases.set('lot', '5 MW');
    expect(desk.quantity(10, Units.MW).to('lot').toString()).toBe('2 lot');
    expect(desk.unit(Units.MW).toString()).toBe('MW');
  });
});
