import fc from 'fast-check';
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

it("gives the grid's own edges, whatever was asked for before", () => {
  const cases = fc.record({
    granularity: fc.constantFrom('Day', 'Week', 'Month', 'Hour'),
    zone: fc.constantFrom('Europe/Rome', 'America/Santiago', 'Australia/Lord_Howe'),
    dayStartsAt: fc.constantFrom('00:00', '06:00'),
    instant: fc.constantFrom(Date.UTC(2015, 0, 1), Date.UTC(2024, 2, 31, 1)),
    length: fc.constantFrom(255, 256, 300),
  });
  fc.assert(
    fc.property(cases, ({ zone, instant, length, ...layout }) => {
      const grid = Grid.containing(instant, { ...layout, zone: Zone.of(zone) });
      const indexes = Array.from({ length: length + 3 }, (_, index) => index - 1);
      expect(indexes.map(edgeTable(grid, length))).toEqual(
        indexes.map((index) => grid.edge(index)),
      );
    }),
    { seed: 23, numRuns: 100 },
  );
});
