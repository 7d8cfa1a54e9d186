import { ValueStream } from '../index.js';

/** ISO text for a number of minutes after the start of 2024 in UTC. */
export const at = (minutes) =>
  new Date(Date.UTC(2024, 0, 1) + minutes * 60_000).toISOString().replace(/(\.000)?Z/, '+00:00');

/** A stream in kW from [minute, value, status?] rows, unless `init` says otherwise. */
export const stream = (rows, init = {}) =>
  ValueStream.from({
    unit: 'kW',
    samples: rows.map(([minute, value, status]) => ({ time: at(minute), value, status })),
    ...init,
  });
