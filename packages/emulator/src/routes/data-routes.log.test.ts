import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ENTITY } from '../emulator.test-support.js';
import { done, kv, openCurve } from './data-routes.test-support.js';

const Version = '2024-01-01T06:00:00';
const LANE = `${Version}.000`;
// Around the edges of chunks, which hold 1,024 days counted from 1970.
const day = fc
  .constantFrom(-1025, -1, 0, 1, 1023, 1024, 1025, 5000, 90_000)
  .map((days) => new Date(days * 86_400_000).toISOString().slice(0, 10));
const step = fc.oneof(
  fc.record({
    rows: fc.array(fc.tuple(day, fc.constantFrom(1, 2, null)), { minLength: 1, maxLength: 6 }),
    KeepNulls: fc.boolean(),
    UpsertMode: fc.constantFrom('Merge', 'Replace'),
  }),
  fc.record({
    range: fc.uniqueArray(day, { minLength: 2, maxLength: 2 }).map((days) => days.sort()),
  }),
);
const sorted = (map) => [...map].sort(([a], [b]) => (a < b ? -1 : 1));

it('keeps points, bounds and a log of real changes in step with a plain model', async () => {
  const property = fc.asyncProperty(fc.array(step, { maxLength: 10 }), async (steps) => {
    const { put, drop, points, lanes, log } = await openCurve('VersionedTimeSerie');
    const model = new Map();
    for (const { rows, range, ...switches } of steps) {
      if (range) {
        await done(drop({ Version, RangeStart: range[0], RangeEnd: range[1] }));
        for (const date of model.keys())
          if (date >= range[0] && date < range[1]) model.delete(date);
      } else {
        await done(
          put({ Version, ...switches, Rows: rows.map(([Key, Value]) => ({ Key, Value })) }),
        );
        if (switches.UpsertMode === 'Replace') model.clear();
        for (const [date, value] of rows)
          if (value !== null || switches.KeepNulls) model.set(date, value);
      }
      const expected = sorted(model);
      expect(await points(LANE)).toEqual(expected);
      expect((await lanes()).map(({ first, last }) => [first, last])).toEqual(
        model.size === 0 ? [] : [[Date.parse(expected[0][0]), Date.parse(expected.at(-1)[0])]],
      );
    }
    const replayed = new Map();
    for (const [, action, rows] of await log(LANE))
      for (const [date, value] of rows) {
        expect(replayed.get(date) === value).toBe(action === 'delete');
        if (action === 'set') replayed.set(date, value);
        else replayed.delete(date);
      }
    expect(sorted(replayed)).toEqual(sorted(model));
  });
  await fc.assert(property, { seed: 5, numRuns: 80 });
});

it('logs the points of a curve that is deleted', async () => {
  const { put, send, lanes, log } = await openCurve('ActualTimeSerie');
  await done(put({ Rows: kv({ '2024-01-01': 1 }) }));
  await done(send(`${ENTITY}/100000001`, { method: 'DELETE' }));
  expect(await lanes()).toEqual([]);
  expect((await log()).at(-1)).toEqual([2, 'delete', [['2024-01-01', 1]]]);
});
