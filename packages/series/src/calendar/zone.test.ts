import { expect, it } from 'vitest';
import { expectRefusal } from '../series.test-support.js';
import { Zone } from './index.js';

it('takes any letter case, and keeps the alias that was asked for', () => {
  expect(Zone.of('europe/berlin').name).toBe('Europe/Berlin');
  expect(Zone.of('Asia/Kolkata').name).toBe('Asia/Kolkata');
  expect(Zone.of('Asia/Kolkata').equals(Zone.of('Asia/Calcutta'))).toBe(true);
  expect(Zone.of('CET').equals(Zone.of('UTC'))).toBe(false);
});

it.each(['Europe/Berln', 'local', 'system', '+01:00', 'BST', ''])('refuses the zone %j', (name) => {
  expectRefusal(() => Zone.of(name), 'UNKNOWN_TIME_ZONE', `"${name}". Use an IANA name`);
});

it.each([
  ['2024-03-31T02:30Z', []],
  ['2024-03-31T03:00Z', ['2024-03-31T01:00Z']],
  ['2024-10-27T02:30Z', ['2024-10-27T00:30Z', '2024-10-27T01:30Z']],
])("finds when Berlin's clocks read %s", (wall, instants) => {
  expect(Zone.of('Europe/Berlin').instantsAt(Date.parse(wall))).toEqual(instants.map(Date.parse));
});

it('writes milliseconds and the seconds of a mean time', () => {
  expect(Zone.of('Europe/Berlin').format(Date.parse('1890-01-01T00:00:00.050Z'))).toBe(
    '1890-01-01T00:53:28.050+00:53:28',
  );
});
