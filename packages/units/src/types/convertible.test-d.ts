import { describe, expectTypeOf, it } from 'vitest';
import {
  CommonUnitOfMeasure,
  convert,
  convertArray,
  converter,
  createUnitRegistry,
  per,
  type Unit,
  type UnitLike,
} from '../index.js';

describe('conversions that cannot work', () => {
  it('do not compile', () => {
    // @ts-expect-error
    convert(1, 'MW', 'kg');
    // @ts-expect-error
    convert(1, 'EUR/MWh', 'USD/MWh');
    // @ts-expect-error
    convert(1, 'MW', 'MWh');
    // @ts-expect-error
    convert(1, 'MVA', 'MW');
    // @ts-expect-error
    convert(1, '€/m³', 'EUR/Sm3');
    // @ts-expect-error
    convert(1, per(CommonUnitOfMeasure.MWh, CommonUnitOfMeasure.day), 'GJ');
    // @ts-expect-error
    converter('MW', 'MWh');
    // @ts-expect-error
    converter('MW', 'kg', { overSeconds: 900 });
    // @ts-expect-error
    convertArray([1], 'NOK', 'SEK');
    // @ts-expect-error
    createUnitRegistry().convert(1, 'MW', 'kg');
  });
});

describe('conversions that can work', () => {
  it('compile across spellings and slashes', () => {
    expectTypeOf(convert(1, 'MWh/day', 'kW')).toBeNumber();
    convert(1, 'EUR/MWh', 'EURct/kWh');
    convert(1, 'MWh/MW', 'min');
    convert(1, 'kg/t', '%');
    convert(1, 'knot', 'km/h');
    convert(1, 'J/m3', 'hPa');
    converter('MW', 'MWh', { overSeconds: 900 });
  });

  it('compile where the types cannot tell', () => {
    convert(1, 'dogyear', 'day');
    convert(1, 'kg*m^2/s^2', 'J');
    convert(1, 'EUR/MWh/h', 'EUR/kWh/min');
    convert(1, '1/s', 'Hz');
    convert(1, 'MT', 'kg');
    (text: string, known: Unit, like: UnitLike, loose: never, price: `${string}/MWh`) => [
      convert(1, text, 'MW'),
      convert(1, 'MW', known),
      convert(1, like, like),
      convert(1, 'MW', like),
      convert(1, loose, 'MW'),
      convert(1, price, 'EUR/kWh'),
      convert(1, JSON.parse(text), 'MW'),
      convert(1, 'MW', JSON.parse(text)),
    ];
  });

  it('compile if one member of a union fits', () => {
    (from: 'MW' | 'kg', to: 'kW' | 't', common: CommonUnitOfMeasure) => [
      convert(1, from, to),
      convert(1, common, common),
    ];
  });

  it('compile in generic code', () => {
    <From extends string>(from: From) => convert(1, from, 'MW');
    <To extends UnitLike>(to: To) => convert(1, 'MW', to);
    <From extends string, To extends string>(from: From, to: To) => convert(1, from, to);
    <From extends 'MW' | 'kg', To extends 'kW' | 't'>(from: From, to: To) => convert(1, from, to);
    <Money extends string>(price: `${Money}/MWh`) => convert(1, price, 'EUR/kWh');
    <From extends string>(from: From) => converter(from, 'MWh', { overSeconds: 1 });
    expectTypeOf(convert).toExtend<(value: number, from: string, to: string) => number>();
  });
});

it('knows the text that per builds', () => {
  expectTypeOf(per(CommonUnitOfMeasure.MWh, CommonUnitOfMeasure.day)).toEqualTypeOf<'MWh/day'>();
  expectTypeOf(per('EUR', 'MWh/day')).toEqualTypeOf<string>();
});
