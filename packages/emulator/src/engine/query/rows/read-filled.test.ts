import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openService } from '../../../emulator.test-support.js';
import { SLICE_ROWS } from './read-filled.js';

const START = Date.UTC(2024, 0, 2);
const MINUTES = 18 * 1440;
const QUERY = 'Minute/2024-01-02/2024-01-20?id=100000001';

/** Minutes at and around the ends of the window and of its slices. */
const minutes = fc.uniqueArray(
  fc
    .tuple(
      fc.constantFrom(0, SLICE_ROWS, 2 * SLICE_ROWS, 3 * SLICE_ROWS, MINUTES),
      fc.constantFrom(-700, -2, -1, 0, 1, 700),
    )
    .map(([edge, offset]) => edge + offset),
  { minLength: 1, maxLength: 4 },
);

function carried(stored, maxAge, continueToEnd) {
  const last = Math.max(...stored);
  return Array.from({ length: MINUTES }, (_, minute) => {
    const latest = Math.max(...stored.filter((each) => each <= minute));
    return minute - latest <= maxAge && (continueToEnd || minute <= last) ? latest : null;
  });
}

it('carries the latest value from one slice of a long series into the next', async () => {
  expect(MINUTES).toBeGreaterThan(3 * SLICE_ROWS);
  const ages = fc.constantFrom(1, 701, 20_000);
  await fc.assert(
    fc.asyncProperty(minutes, ages, fc.boolean(), async (stored, maxAge, continueToEnd) => {
      const service = openService();
      await service.register({ OriginalGranularity: 'Minute', OriginalTimezone: 'UTC' });
      await service.write(stored.map((at) => [new Date(START + at * 60_000).toJSON(), at]));
      const filler = `fillerK=LatestValidValue&fillerP=PT${maxAge}M&fillerC=${continueToEnd}`;
      expect((await service.values(`${QUERY}&${filler}`)).map(String).join()).toBe(
        carried(stored, maxAge, continueToEnd).map(String).join(),
      );
    }),
    { seed: 9, numRuns: 30 },
  );
}, 30_000);
