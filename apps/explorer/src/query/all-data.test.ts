import { expect, it } from 'vitest';
import { datesOfAllData } from './all-data.js';

it.each([
  ['Hour', 'Day', 'Europe/Berlin', '2024-03-30', '2024-04-01'],
  ['Hour', 'Day', 'UTC', '2024-03-29', '2024-04-01'],
  ['Hour', 'Day', 'Asia/Kolkata', '2024-03-30', '2024-04-02'],
  ['Hour', 'Day', 'Mars/Olympus', '2024-03-30', '2024-04-01'],
  ['Day', 'Day', 'UTC', '2024-03-30', '2024-04-01'],
  ['Day', 'Hour', 'UTC', '2024-03-29', '2024-04-01'],
])(
  "spans two of Berlin's days, from %s to %s in %s",
  (originalGranularity, granularity, zone, from, to) => {
    const curve = {
      originalGranularity,
      originalTimezone: 'Europe/Berlin',
      dataRangeStart: '2024-03-30',
      dataRangeEnd: '2024-04-01',
    };

    expect(datesOfAllData({ curve, granularity, zone })).toEqual({ from, to });
  },
);
