// A quarter-hourly meter in kW, priced against hourly EUR/MWh by local month. The data is synthetic.
import { TimeSeries } from '@wellhead/sdk';

const HOURS = 2159; // January to March 2025 in Berlin, less the hour that the clocks skip.

const meter = TimeSeries.from({
  start: '2025-01-01',
  granularity: 'FifteenMinute',
  timeZone: 'Europe/Berlin',
  unit: 'kW',
  values: Array.from({ length: HOURS * 4 }, (_, i) => 400 - 150 * Math.cos((i * Math.PI) / 48)),
});

// Price feeds often come in UTC. Series align by instant.
const prices = TimeSeries.from({
  start: '2024-12-31T23:00Z',
  granularity: 'Hour',
  timeZone: 'UTC',
  unit: 'EUR/MWh',
  values: Array.from({ length: HOURS }, (_, i) => 110 - i / 60 - 35 * Math.cos((i * Math.PI) / 12)),
}).inTimeZone('Europe/Berlin');

const energy = meter.to({ granularity: 'Hour', unit: 'MWh' });
const columns = {
  MWh: energy.resample('Month'),
  EUR: energy.mul(prices).resample('Month'),
  paid: prices.resample('Month', { weightedBy: meter }),
  base: prices.resample('Month'),
  peak: prices.resample('Month', { shape: 'peak' }),
  'off-peak': prices.resample('Month', { shape: 'offPeak' }),
};

function printRow(month: string, cells: string[]): void {
  console.log(month.padEnd(7) + cells.map((cell) => cell.padStart(10)).join(''));
}

console.log('A synthetic meter at synthetic prices, in Europe/Berlin. Averages are in EUR/MWh.\n');
printRow('month', Object.keys(columns));
for (const [index, { time }] of columns.EUR.toPoints().entries()) {
  const cells = Object.values(columns).map(({ values }) => values[index]?.toFixed(2) ?? '');
  printRow(time.slice(0, 7), cells);
}
