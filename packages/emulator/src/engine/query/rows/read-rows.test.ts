import { beforeAll, expect, it } from 'vitest';
import { openService } from '../../../emulator.test-support.js';

// 366 days of minutes are more than one stretch. Each day's first minute holds the day's number.
const DAYS = Array.from({ length: 366 }, (_, day) => day);
const WINDOW = '2024-01-01/2025-01-01?id=100000001';
const service = openService();

beforeAll(async () => {
  await service.register({ OriginalGranularity: 'Minute', OriginalTimezone: 'UTC' });
  await service.write(DAYS.map((day) => [new Date(Date.UTC(2024, 0, 1 + day)).toJSON(), day]));
});

it('gives every value of a long series in its place', async () => {
  expect(await service.values(`Day/${WINDOW}`)).toEqual(DAYS);
  expect(await service.values(`Hour/${WINDOW}`)).toEqual(
    DAYS.flatMap((day) => [day, ...Array(23).fill(null)]),
  );
});

it('keeps whole a period that is longer than a stretch', async () => {
  expect(await service.values(`Year/${WINDOW}`)).toEqual([182.5]);
});
