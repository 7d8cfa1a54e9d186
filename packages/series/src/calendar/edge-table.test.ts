import { DateTime } from 'luxon';
import { expect, it } from 'vitest';
import { edgeTable } from './edge-table.js';
import { Grid, Zone } from './index.js';

it('keeps apart calendars that differ in one respect', () => {
  const base = {
    granularity: 'Day',
    zone: 'Europe/Rome',
    at: '00:00',
    date: '2024-01-01',
    length: 300,
  };
  const changes = [
    {},
    { granularity: 'Week' },
    { zone: 'America/New_York' },
    { at: '06:00' },
    { date: '2024-01-02' },
    { length: 400 },
    { length: 3 },
    {},
  ];
  for (const change of changes) {
    const { granularity, zone, at, date, length } = { ...base, ...change };
    const first = DateTime.fromISO(`${date}T${at}`, { zone });
    const grid = Grid.containing(first.toMillis(), {
      granularity,
      zone: Zone.of(zone),
      dayStartsAt: at,
    });
    // One period either side of the table too.
    const indexes = Array.from({ length: length + 3 }, (_, index) => index - 1);

    expect(indexes.map(edgeTable(grid, length))).toEqual(
      indexes.map((index) => first.plus({ [granularity.toLowerCase()]: index }).toMillis()),
    );
  }
});
