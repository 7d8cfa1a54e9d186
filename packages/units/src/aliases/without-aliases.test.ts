import { afterEach, expect, it } from 'vitest';
import { createUnitRegistry, unit, unitAliases, withoutAliases } from '../index.js';

afterEach(() => unitAliases.clear());

it('spells out aliases, and leaves all other text as it was typed', () => {
  expect(withoutAliases('speed')).toBe('speed');
  unitAliases.set('speed', 'm/s');

  expect(['speed', '€ / MWh', 'no such unit'].map(withoutAliases)).toEqual([
    'm/s',
    '€ / MWh',
    'no such unit',
  ]);
});

it('forgets an alias with its scope', () => {
  expect(unitAliases.scoped({ speed: 'm/s' }, () => withoutAliases('speed'))).toBe('m/s');
  expect(withoutAliases('speed')).toBe('speed');
});

it('gives a unit of any registry in standard text', () => {
  const desk = createUnitRegistry();
  desk.aliases.set('pace', 's/m');

  expect([unit('€/MWh'), desk.unit('pace'), 'pace'].map(withoutAliases)).toEqual([
    'EUR/MWh',
    's/m',
    'pace',
  ]);
});
