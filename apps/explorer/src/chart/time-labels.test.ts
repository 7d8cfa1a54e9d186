import { expect, it } from 'vitest';
import { timeLabels } from './time-labels.js';

it('labels ticks in the chosen zone, across a clock change', () => {
  const ticks = [0, 1, 2].map((hour) => Date.UTC(2024, 2, 30, 23 + hour) / 1000);
  expect(timeLabels(ticks, 3600, 'Europe/Berlin')).toEqual([
    '00:00\n31 Mar 2024',
    '01:00',
    '03:00',
  ]);
});
