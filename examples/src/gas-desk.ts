// British gas nominations in therm, priced in pence and totalled by month in euros. The data is synthetic.
import { createEmulator } from '@wellhead/emulator';
import { createClient, TimeSeries } from '@wellhead/sdk';

const GAS_DAY = { timeZone: 'Europe/London', dayStartsAt: '05:00' };
const DAYS = 89; // February to April 2025. The gas day of 29 March has 23 hours.

function daily(length: number, valueOn: (day: number) => number | null): (number | null)[] {
  return Array.from({ length }, (_, day) => valueOn(day));
}

const gasDays = { start: '2025-02-01', granularity: 'Day', ...GAS_DAY } as const;
const curves = {
  nominations: TimeSeries.from({
    ...gasDays,
    unit: 'therm',
    values: daily(DAYS, (day) => 25_000 - 100 * day),
  }),
  price: TimeSeries.from({
    ...gasDays,
    unit: 'GBp/therm',
    values: daily(DAYS, (day) => 130 - day / 2 + (day % 5)),
  }),
  // Fixings have calendar dates, from Friday 31 January, and there are none at weekends.
  fixing: TimeSeries.from({
    start: '2025-01-31',
    granularity: 'Day',
    timeZone: 'Europe/Berlin',
    unit: 'EUR/GBP',
    values: daily(DAYS + 1, (day) => (day % 7 === 1 || day % 7 === 2 ? null : 1.2 - day / 2000)),
  }),
};

const client = createClient({
  baseUrl: 'http://localhost/',
  apiKey: 'dev',
  fetch: createEmulator().fetch,
  onWarning: 'throw',
});
await client.registry.insertBatch(
  Object.entries(curves).map(([name, series]) => ({ provider: 'Desk', name, series })),
);

/** A curve on its own days, from `start` to the end of April. */
async function read(name: keyof typeof curves, start: string): Promise<TimeSeries> {
  const [result] = await client.query
    .createActual()
    .forMarketData([{ provider: 'Desk', name }])
    .inAbsoluteDateRange(start, '2025-05-01')
    .inGranularity('Day')
    .executeSeries();
  if (!result) throw new Error(`Desk/${name} has no data.`);
  return result.series;
}

const nominations = await read('nominations', '2025-02-01');
const price = await read('price', '2025-02-01');
// Friday's fixing holds over the weekend, and each fixing applies to the gas day of its date.
const fixing = (await read('fixing', '2025-01-31')).fillGaps('previous').relabel(GAS_DAY);

const cost = nominations.mul(price).mul(fixing).convertUnit('EUR').slice('2025-02-01');
const columns = {
  therm: nominations.resample('Month'),
  MW: nominations.resample('Month', { unit: 'MW' }),
  EUR: cost.resample('Month'),
  'EUR/MWh': cost.resample('Month').div(nominations.resample('Month', { unit: 'MWh' })),
};

function printRow(month: string, cells: string[]): void {
  console.log(month.padEnd(7) + cells.map((cell) => cell.padStart(12)).join(''));
}

console.log('Synthetic nominations at synthetic prices, by gas month in Europe/London.\n');
printRow('month', Object.keys(columns));
for (const [index, { time }] of columns.EUR.toPoints().entries()) {
  const cells = Object.values(columns).map((series) => series.at(index)?.toFixed(2) ?? '');
  printRow(time.slice(0, 7), cells);
}
console.log(`\nIn all: ${cost.total()?.value.toFixed(2)} EUR`);
