import { loadArrow } from '@wellhead/protocol/arrow';
import { expect, it } from 'vitest';
import { createEmulator } from '../../../emulator.js';
import { SLICE_ROWS } from './read-filled.js';

const HOUR = 3_600_000;
const HOURS = 8784;
const START = Date.parse('2023-11-20T00:00:00+01:00');
/** Its first slice of hours ends 18 hours before Berlin's clocks go back. */
const WINDOW = 'Hour/2023-11-20/2024-11-20';
const OPTIONS = 'tz=Europe/Berlin&unitOfMeasure=MWh&aggregationRule=SumAndDivide';
const BORDER = SLICE_ROWS * 4;

/** Quarter-hours of MW, with a gap from 1.5 hours before the border to 1.25 hours after it. */
const load = (quarter) => (quarter >= BORDER - 6 && quarter < BORDER + 5 ? null : quarter % 97);
const revised = (quarter) => (quarter >= BORDER - 2 && quarter < BORDER + 1 ? 400 : null);

const emulator = createEmulator();
const curve = (name, id, valueAt, version) => ({
  provider: 'Acme',
  name,
  id,
  version,
  series: {
    start: '2023-11-20',
    granularity: 'FifteenMinute',
    timeZone: 'Europe/Berlin',
    unit: 'MW',
    values: Array.from({ length: HOURS * 4 }, (_, quarter) => valueAt(quarter)),
  },
});
await emulator.seed([
  curve('Load', 1, load),
  curve('Forecast', 2, load, '2023-01-01T00:00:00'),
  curve('Forecast', 2, revised, '2023-01-02T00:00:00'),
  curve('Revised', 3, revised),
  {
    provider: 'Acme',
    name: 'Best',
    id: 4,
    originalGranularity: 'FifteenMinute',
    originalTimezone: 'Europe/Berlin',
    derivedCfg: { derivedAlgorithm: 'Coalesce', orderedReferencedMarketDataIds: [3, 1] },
  },
]);

function hoursOf(valueAt) {
  return Array.from({ length: HOURS }, (_, hour) => {
    const present = [0, 1, 2, 3].flatMap((quarter) => valueAt(hour * 4 + quarter) ?? []);
    const energy = present.length ? present.reduce((sum, power) => sum + power / 4, 0) : null;
    return [START + hour * HOUR, energy, present.length / 4];
  });
}

const ask = (path, Accept) =>
  emulator.fetch(`http://localhost/query/v1.0/${path}&${OPTIONS}`, { headers: { Accept } });

async function asJson(path) {
  const rows = await (await ask(path, 'application/vnd.wellhead+json')).json();
  return rows.map(({ S, D, Coverage }) => [Date.parse(S), D, Coverage ?? (D === null ? 0 : 1)]);
}

async function asArrow(path) {
  const bytes = await (await ask(path, 'application/vnd.apache.arrow.stream')).arrayBuffer();
  return (await loadArrow())
    .decodeSeriesStream(new Uint8Array(bytes))
    .flatMap(({ time, value, coverage }) =>
      [...time].map((at, row) => [at, Number.isNaN(value[row]) ? null : value[row], coverage[row]]),
    );
}

const stored = hoursOf(load);
const merged = hoursOf((quarter) => revised(quarter) ?? load(quarter));

it.each([
  ['a stored curve', `ts/${WINDOW}?id=1`, stored],
  ['NoFill', `ts/${WINDOW}?id=1&fillerK=NoFill`, stored.filter(([, value]) => value !== null)],
  ['merged versions', `vts/MUV/${WINDOW}?id=2`, merged],
  ['a derived curve', `ts/${WINDOW}?id=4`, merged],
])('gives the times, energy and coverage of %s across two slices', async (_, path, expected) => {
  expect(HOURS).toBeGreaterThan(SLICE_ROWS);
  expect(await asJson(path)).toEqual(expected);
  expect(await asArrow(path)).toEqual(expected);
});

it('gives null for a derived sum that overflows, also in a later slice', async () => {
  const { seed, fetch } = createEmulator();
  const series = { start: '2024-01-01', granularity: 'Day', timeZone: 'UTC', values: [1e308, 2] };
  await seed([
    { provider: 'Acme', name: 'A', id: 1, series },
    { provider: 'Acme', name: 'B', id: 2, series },
    {
      provider: 'Acme',
      name: 'Sum',
      id: 3,
      originalGranularity: 'Day',
      originalTimezone: 'UTC',
      derivedCfg: { derivedAlgorithm: 'Sum', orderedReferencedMarketDataIds: [1, 2] },
    },
  ]);
  const answer = await fetch('http://localhost/query/v1.0/ts/Day/1990-01-01/2024-01-03?id=3');
  expect((await answer.json()).slice(-2).map((row) => row.D)).toEqual([null, 4]);
});
