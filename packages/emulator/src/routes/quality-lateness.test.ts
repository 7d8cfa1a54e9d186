import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { completeness, LOAD_ID, openQuality } from './quality.test-support.js';

const HOUR = 3_600_000;
// A chunk of hours ends 8 hours after this midnight.
const START = (464 * 1024 - 8) * HOUR;
const HOURS = 24;
const NAMES = ['A', 'B'];
const local = (hour: number) => new Date(START + hour * HOUR).toISOString().slice(0, 19);

/** Each hour is due at its end, and is late two hours after that. */
const RULE = { cron: '0 * * * *', zone: 'UTC', delay: 'PT2H', window: ['PT-1H', 'PT0H', 'Hour'] };
const deadlineOf = (hour: number) => hour + 3;

const EDIT = fc.record({
  holder: fc.nat(1),
  age: fc.nat(5),
  length: fc.integer({ min: 1, max: 3 }),
  action: fc.constantFrom('value', 'value', 'null', 'delete'),
});

/** Twelve edits an hour, so that a log has a tail and an index of several nodes. The last fill all gaps. */
function editsOf(seed: number) {
  const edits = fc
    .sample(fc.noBias(EDIT), { seed, numRuns: 12 * HOURS })
    .map((edit, index) => ({ ...edit, time: (index + 1) / 12 }))
    .map((edit) => ({ ...edit, from: Math.max(0, Math.floor(edit.time) - edit.age) }));
  const last = { time: HOURS + 4, from: 0, length: HOURS, action: 'value' };
  return [...edits, { ...last, holder: 0 }, { ...last, holder: 1 }];
}

function hadValue(edits, holder: number, hour: number): boolean {
  const last = edits.findLast(
    (edit) =>
      edit.holder === holder &&
      edit.time <= deadlineOf(hour) &&
      hour >= edit.from &&
      hour < edit.from + edit.length,
  );
  return last?.action === 'value';
}

async function play({ at, write, post }, edits, fieldsOf) {
  for (const { time, holder, from, length, action } of edits) {
    at(new Date(START + Math.round(time * HOUR)).toISOString());
    const fields = { Timezone: 'UTC', KeepNulls: true, ...fieldsOf(holder) };
    const rows = Array.from({ length }, (_, hour) => [
      local(from + hour),
      action === 'null' ? null : time,
    ]);
    const range = { RangeStart: local(from), RangeEnd: local(from + length) };
    if (action !== 'delete') await write(rows, fields);
    else expect((await post('v2.1/marketdata/deletedata', { ...fields, ...range })).ok).toBe(true);
  }
}

async function expectLate({ issues }, path: string, isLate: (hour: number) => boolean) {
  const found = await issues(`${path}/Hour/${local(0).slice(0, 10)}/2030-01-01?timeZone=UTC`);
  const expected = Array.from({ length: HOURS }, (_, hour) => Number(isLate(hour)));
  expect(Object.values(found).slice(0, HOURS)).toEqual(expected);
  expect(new Set(expected).size).toBe(2);
}

const named = (holder: number) => ({ ID: { Provider: 'Acme', Name: NAMES[holder] } });
const open = () => openQuality(new Date(START + 1).toISOString());

describe.each([1, 2, 3])(
  'late hours are those without a value at the deadline, seed %i',
  (seed) => {
    const edits = editsOf(seed);
    const holdersOf = (hour: number) => [0, 1].filter((each) => hadValue(edits, each, hour)).length;

    it('in stored curves, their sum and their coalescence', async () => {
      const service = open();
      for (const MarketDataName of NAMES) await service.register({ MarketDataName });
      for (const DerivedAlgorithm of ['Sum', 'Coalesce'])
        await service.register({
          MarketDataName: DerivedAlgorithm,
          DerivedCfg: { DerivedAlgorithm, OrderedReferencedMarketDataIds: [LOAD_ID, LOAD_ID + 1] },
        });
      await play(service, edits, named);
      const checks = [
        (hour) => !hadValue(edits, 0, hour),
        (hour) => !hadValue(edits, 1, hour),
        (hour) => holdersOf(hour) < 2,
        (hour) => holdersOf(hour) < 1,
      ];
      for (const [index, isLate] of checks.entries()) {
        const { Id } = await service.assign(completeness(RULE), 'PT27H', LOAD_ID + index);
        await expectLate(service, 'ts', isLate);
        await service.ok('DELETE', `dqruleassignment/${Id}`);
      }
    });

    it('in any of the versions of a window', async () => {
      const service = open();
      await service.register({ MarketDataName: 'A', Type: 'VersionedTimeSerie' });
      const versions = { VersionToleranceFrom: 'P0D', VersionToleranceTo: 'P1Y' };
      const fields = {
        ...versions,
        VersionPrecision: 'Year',
        MarketDataType: 'VersionedTimeSerie',
      };
      await service.assign(completeness({ ...RULE, ...fields }));
      await play(service, edits, (holder) => ({ ...named(0), Version: local(holder) }));
      await expectLate(service, `vts/Version/${local(0)}`, (hour) => holdersOf(hour) < 1);
    });
  },
);

it('gives each of hundreds of versions its own status', async () => {
  const { register, assign, at, write, read } = open();
  await register({ Type: 'VersionedTimeSerie' });
  const versions = { VersionToleranceFrom: 'PT-1H', VersionToleranceTo: 'PT0H' };
  await assign(completeness({ ...RULE, ...versions, MarketDataType: 'VersionedTimeSerie' }));
  const [absent, late] = [
    [0, 129, 130],
    [127, 128, 256],
  ];
  for (let hour = 0; hour < 300; hour++) {
    at(new Date(START + (hour + 1) * HOUR).toISOString());
    if (![...absent, ...late].includes(hour))
      await write([[local(hour), 1]], { Version: local(hour) });
  }
  for (const hour of late) await write([[local(hour), 1]], { Version: local(hour) });
  const { Data } = await read('checkresult/checksummary?page=1&pageSize=100&dqStatus=KO');
  expect(Data.map(({ VersionFrom }) => VersionFrom)).toEqual(
    [...absent, ...late].sort((a, b) => a - b).map(local),
  );
});
