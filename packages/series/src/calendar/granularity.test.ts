import { expect, it } from 'vitest';
import { expectRefusal } from '../series.test-support.js';
import { isCalendarBased, isFixedLength, toGranularity, toIsoDuration } from './granularity.js';

it.each([
  ['Second', 'PT1S', true],
  ['Minute', 'PT1M', true],
  ['FiveMinute', 'PT5M', true],
  ['TenMinute', 'PT10M', true],
  ['FifteenMinute', 'PT15M', true],
  ['ThirtyMinute', 'PT30M', true],
  ['Hour', 'PT1H', true],
  ['Day', 'P1D', false],
  ['Week', 'P1W', false],
  ['Month', 'P1M', false],
  ['Quarter', 'P3M', false],
  ['Year', 'P1Y', false],
])('spells %s as %s', (name, duration, isFixed) => {
  expect([toGranularity(name), toGranularity(duration), toIsoDuration(name)]).toEqual([
    name,
    name,
    duration,
  ]);
  expect([isFixedLength(name), isCalendarBased(duration)]).toEqual([isFixed, !isFixed]);
});

it('reads other spellings of the same length', () => {
  expect(['PT60S', 'PT60M', 'P7D', 'P12M'].map(toGranularity)).toEqual([
    'Minute',
    'Hour',
    'Week',
    'Year',
  ]);
});

it.each(['PT24H', 'P30D', 'PT2H', 'hour', 'constructor', '', null])('refuses %j', (text) => {
  expectRefusal(() => toGranularity(text), 'UNKNOWN_GRANULARITY', 'or a duration: PT1S');
});
