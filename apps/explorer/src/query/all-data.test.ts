import { expect, it } from 'vitest';
import { datesOfAllData } from './all-data.js';

it.each([
  ['Hour', 'Europe/Berlin', '2024-03-30', '2024-04-01'],
  ['Hour', 'UTC', '2024-03-29', '2024-04-01'],
  ['Hour', 'Asia/Kolkata', '2024-03-30', '2024-04-02'],
  ['Hour', 'Mars/Olympus', '2024-03-30', '2024-04-01'],
  ['Day', 'UTC', '2024-03-30', '2024-04-01'],
])("spans two of Berlin's days by %s in %s", (originalGranularity, zone, from, to) => {
  const curve = {
    originalGranularity,
    originalTimezone: 'Europe/Berlin',
    dataRangeStart: '2024-03-30',
    dataRangeEnd: '2024-04-01',
  };

  expect(datesOfAllData({ curve, zone })).toEqual({ from, to });
});
