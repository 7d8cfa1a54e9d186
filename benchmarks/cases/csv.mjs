import { readTable } from '../../packages/files/dist/index.js';
import { FROM_A_TENTH, reportGrowth } from '../harness/growth.mjs';
import { dependencyOf } from '../harness/workspace.mjs';

const Papa = dependencyOf('packages/files', 'papaparse');
const START = Date.UTC(2000, 0, 1);
const QUARTER_HOUR = 900_000;

const DIALECTS = {
  'ISO times': {
    size: 1_000_000,
    header: 'time,load [MW]',
    row: (iso, value) => `${iso.slice(0, 19)}Z,${value}`,
  },
  'day-first times, decimal commas': {
    size: 200_000,
    header: 'Zeit (UTC);Last [MW]',
    row: (iso, value) =>
      `${iso.slice(8, 10)}.${iso.slice(5, 7)}.${iso.slice(0, 4)} ${iso.slice(11, 16)};${value.replace('.', ',')}`,
  },
};

const read = (csv) => readTable(csv, { timeZone: 'Europe/Berlin' });

export default async function (bench) {
  for (const [dialect, { size, header, row }] of Object.entries(DIALECTS)) {
    const length = 10 * bench.size(size / 10, 1500);
    const rows = Array.from({ length }, (_, at) =>
      row(new Date(START + at * QUARTER_HOUR).toISOString(), String(((at * 7919) % 100_000) / 100)),
    );
    const tenth = [header, ...rows.slice(0, length / 10)].join('\n');
    const csv = [header, ...rows.splice(0)].join('\n');
    const times = await bench.race(
      {
        wellhead: () => read(csv),
        papaparse: () => Papa.parse(csv),
      },
      { rounds: 2, collect: true, answer: answerOf },
    );
    const work = `\`readTable\` on ${length.toLocaleString('en-US')} rows, ${dialect}`;
    bench.report({
      work,
      measure: "time ÷ papaparse's bare parse",
      value: times.wellhead / times.papaparse,
      atMost: 2,
      times,
    });
    const jobs = { small: () => read(tenth), large: () => read(csv) };
    await reportGrowth(bench, work, { ...jobs, sizes: FROM_A_TENTH, rounds: 3 });
  }
}

/** papaparse reads no times, so its side gives those that the file was made with. */
function answerOf(result, contender) {
  if (contender === 'wellhead') {
    const { grid, values } = result.columns[0].series;
    return { start: grid.edge(0), step: grid.step, values };
  }
  const values = result.data.slice(1).map(([, value]) => Number(value.replace(',', '.')));
  return { start: START, step: QUARTER_HOUR, values };
}
