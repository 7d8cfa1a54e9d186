import { beforeAll, expect, it } from 'vitest';
import { openService } from '../../emulator.test-support.js';

// 366 days of minutes are more than one stretch. Each minute's value is its day's number.
const DAYS = Array.from({ length: 366 }, (_, day) => day);
const WINDOW = '2024-01-01/2025-01-01?id=100000001';
const service = openService();

beforeAll(() =>
  service.emulator.seed([
    {
      provider: 'Acme',
      name: 'Load',
      series: {
        start: '2024-01-01',
        granularity: 'Minute',
        timeZone: 'UTC',
        unit: 'MW',
        values: DAYS.flatMap((day) => Array(1440).fill(day)),
      },
    },
  ]),
);

it('gives every value of a long series in its place', async () => {
  expect(await service.values(`Day/${WINDOW}`)).toEqual(DAYS);
  expect(await service.values(`Hour/${WINDOW}`)).toEqual(
    DAYS.flatMap((day) => Array(24).fill(day)),
  );
});

it('keeps whole a period that is longer than a stretch', async () => {
  expect(await service.values(`Year/${WINDOW}`)).toEqual([182.5]);
});
