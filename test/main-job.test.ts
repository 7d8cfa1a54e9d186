import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createClient } from '@wellhead/sdk';
import { DateTime } from 'luxon';
import { expect, it } from 'vitest';
import { serve, wellhead } from './support/command.js';
import { scratchFolder } from './support/scratch.js';

const zone = 'Europe/Berlin';

/** A year of made-up hourly load, and its energy by local date, grouped by luxon. */
function yearOfLoad() {
  const lines = ['time,load'];
  const energy = new Map();
  for (let hour = 0; hour < 8760; hour++) {
    const time = DateTime.fromISO('2023-01-01', { zone }).plus({ hours: hour });
    const power = 40_000 + ((hour * 7919) % 20_011);
    lines.push(`${time.toUTC().toISO()},${power}`);
    energy.set(time.toISODate(), (energy.get(time.toISODate()) ?? 0) + power);
  }
  return { csv: lines.join('\n'), energy };
}

it('gives an imported year of hourly MW back as daily MWh, also after a restart', async () => {
  const folder = scratchFolder();
  const { csv, energy } = yearOfLoad();
  writeFileSync(join(folder, 'load.csv'), csv);
  const flags = ['--provider', 'Grid', '--unit', 'MW', '--time-zone', zone];
  await wellhead(folder, 'import', 'load.csv', ...flags);

  for (const _start of ['first', 'second']) {
    const server = await serve(folder, '--api-key', 'dev');
    const rows = await createClient({ baseUrl: server.url, apiKey: 'dev' })
      .query.createActual()
      .forMarketData([100000001])
      .inAbsoluteDateRange('2023-01-01', '2024-01-01')
      .inTimeZone(zone)
      .inGranularity('Day')
      .inUnitOfMeasure('MWh')
      .withAggregationRule('SumAndDivide')
      .execute();

    expect(rows.map(({ time, value }) => [time.slice(0, 10), value])).toEqual([...energy]);
    expect(rows[84]).toEqual({
      id: 100000001,
      provider: 'Grid',
      name: 'load',
      time: '2023-03-26T00:00:00+01:00',
      start: '2023-03-26T00:00:00+01:00',
      end: '2023-03-27T00:00:00+02:00',
      value: energy.get('2023-03-26'),
    });
    expect(await server.stop()).toBe(0);
  }
});

it('runs the example behind npm start, which shows a short and a long day', () => {
  const example = fileURLToPath(new URL('../examples/dist/daily-energy.js', import.meta.url));
  const output = execFileSync(process.execPath, [example], { encoding: 'utf8' });

  expect(output).toContain('synthetic');
  expect(output).toMatch(/^2025-03-30 +23 +\d{7}$/m);
  expect(output).toMatch(/^2025-10-26 +25 +\d{7}$/m);
});
