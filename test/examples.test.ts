import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { DateTime } from 'luxon';
import { expect, it } from 'vitest';

const sum = (rows, pick) => rows.reduce((total, row) => total + pick(row), 0);
const meanPrice = (rows) => sum(rows, (row) => row.price) / rows.length;

/** The example's table, worked out quarter hour by quarter hour with luxon alone. */
function expectedRows() {
  const months = { '2025-01': [], '2025-02': [], '2025-03': [] };
  let time = DateTime.fromISO('2025-01-01', { zone: 'Europe/Berlin' });
  for (let quarter = 0; time.month < 4; quarter++, time = time.plus({ minutes: 15 })) {
    const hour = Math.floor(quarter / 4);
    months[time.toISODate().slice(0, 7)].push({
      mwh: (400 - 150 * Math.cos((quarter * Math.PI) / 48)) / 4000,
      price: 110 - hour / 60 - 35 * Math.cos((hour * Math.PI) / 12),
      isPeak: time.weekday <= 5 && time.hour >= 8 && time.hour < 20,
    });
  }
  return Object.entries(months).map(([month, rows]) => {
    const energy = sum(rows, (row) => row.mwh);
    const cost = sum(rows, (row) => row.mwh * row.price);
    const shapes = [rows, rows.filter((row) => row.isPeak), rows.filter((row) => !row.isPeak)];
    const figures = [energy, cost, cost / energy, ...shapes.map(meanPrice)];
    return [
      month,
      ...figures.map((figure) => expect.toSatisfy((shown) => Math.abs(shown - figure) < 0.00501)),
    ];
  });
}

it('prices a meter by local month, with peak and off-peak averages', () => {
  const example = fileURLToPath(new URL('../examples/dist/meter-cost.js', import.meta.url));
  const output = execFileSync(process.execPath, [example], { encoding: 'utf8' });
  const [title, , header, ...rows] = output.trimEnd().split('\n');

  expect(title).toContain('synthetic');
  expect(header.split(/ +/)).toEqual(['month', 'MWh', 'EUR', 'paid', 'base', 'peak', 'off-peak']);
  expect(rows.map((row) => row.split(/ +/))).toEqual(expectedRows());
});
