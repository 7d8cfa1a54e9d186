import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { DateTime } from 'luxon';
import { expect, it } from 'vitest';

/** 100,000 Btu of 1055.05585262 J. */
const MWH_PER_THERM = 105_505_585.262 / 3.6e9;
const near = (figure) => expect.toSatisfy((shown) => Math.abs(shown - figure) < 0.00501);

/** The example's months, worked out gas day by gas day with luxon alone. */
function expectedMonths() {
  const months = {};
  const first = DateTime.fromISO('2025-02-01T05:00', { zone: 'Europe/London' });
  for (let day = 0; day < 89; day++) {
    const [start, end] = [first.plus({ days: day }), first.plus({ days: day + 1 })];
    const daysSinceFixing = Math.max(0, start.weekday - 5);
    const fixing = 1.2 - (day + 1 - daysSinceFixing) / 2000;
    const therms = 25_000 - 100 * day;
    const key = start.toISODate().slice(0, 7);
    months[key] ??= { therms: 0, hours: 0, euros: 0 };
    months[key].therms += therms;
    months[key].hours += end.diff(start).as('hours');
    months[key].euros += ((therms * (130 - day / 2 + (day % 5))) / 100) * fixing;
  }
  return Object.entries(months);
}

it('totals gas nominations by month in euros, at daily fixings', () => {
  const example = fileURLToPath(new URL('../examples/dist/gas-desk.js', import.meta.url));
  const output = execFileSync(process.execPath, [example], { encoding: 'utf8' });
  const [, , header, ...rows] = output
    .trimEnd()
    .split('\n')
    .map((line) => line.split(/ +/));
  const months = expectedMonths();

  expect(header).toEqual(['month', 'therm', 'MW', 'EUR', 'EUR/MWh']);
  expect(rows.slice(0, 3)).toEqual(
    months.map(([month, { therms, hours, euros }]) => {
      const energy = therms * MWH_PER_THERM;
      return [month, ...[therms, energy / hours, euros, euros / energy].map(near)];
    }),
  );
  const total = months.reduce((sum, [, { euros }]) => sum + euros, 0);
  expect(rows.at(-1)).toEqual(['In', 'all:', near(total), 'EUR']);
});
