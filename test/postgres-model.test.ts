import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { useDatabasePaths } from '../apps/mock-server/src/store/fixtures.test-support.js';
import {
  hasPostgres,
  usePostgres,
} from '../apps/mock-server/src/store/postgres/postgres.test-support.js';
import { connect, start } from './support/faulty-server.js';

const HOUR = 3_600_000;
const VERSIONS = ['2024-01-01T00:00:00', '2024-01-02T06:00:00'];
const CURVES = [
  { name: 'load', type: 'ActualTimeSerie' },
  { name: `o'clock "; drop table x; -- é`, type: 'ActualTimeSerie' },
  { name: 'forecast', type: 'VersionedTimeSerie' },
];
/** In days since 1970: around each edge of a chunk, and then over all three. */
const WINDOWS = [
  [-43, -42],
  [-1, 1],
  [42, 43],
];
const WHOLE = [-43, 43];
const LANES = [{ curve: 0 }, { curve: 1 }, ...VERSIONS.map((version) => ({ curve: 2, version }))];

// Hours since 1970, close to the edges of chunks, on both sides of zero.
const hour = fc
  .tuple(fc.constantFrom(-1024, 0, 1024), fc.integer({ min: -6, max: 6 }))
  .map(([edge, offset]) => edge + offset);
const span = fc.tuple(hour, hour).map(([a, b]) => [Math.min(a, b), Math.max(a, b) + 1]);
const value = fc.oneof(fc.constantFrom(null, 0, 0.1, 5e-324, -1e300), fc.integer());
const stepOf = (kind, weight, fields) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), lane: fc.constantFrom(...LANES), ...fields }),
});
const step = fc.oneof(
  stepOf('write', 10, {
    points: fc.array(fc.tuple(hour, value), { minLength: 1, maxLength: 12 }),
    keepNulls: fc.boolean(),
    upsertMode: fc.constantFrom('Merge', 'Merge', 'Replace'),
  }),
  stepOf('delete', 3, { span }),
  stepOf('recreate', 1, {}),
  stepOf('read', 8, { days: fc.constantFrom(...WINDOWS) }),
);
const STEPS = [
  ...fc.sample(step, { seed: 7, numRuns: 360, unbiased: true }),
  ...LANES.map((lane) => ({ kind: 'read', lane, days: WHOLE })),
];

/** What each read should give, from a map of hours for each lane. */
function modelAnswers() {
  const stored = new Map(LANES.map((lane) => [lane, new Map()]));
  const answers = [];
  for (const { kind, lane, points, keepNulls, upsertMode, span, days } of STEPS) {
    const hours = stored.get(lane);
    if (kind === 'write') {
      if (upsertMode === 'Replace' && lane.version) hours.clear();
      for (const [at, value] of new Map(points))
        if (value !== null || keepNulls) hours.set(at, value);
    } else if (kind === 'delete') {
      for (const at of hours.keys()) if (at >= span[0] && at < span[1]) hours.delete(at);
    } else if (kind === 'recreate') {
      for (const other of LANES) if (other.curve === lane.curve) stored.get(other).clear();
    } else {
      const shown = ([at, value]) => value !== null && at >= days[0] * 24 && at < days[1] * 24;
      answers.push([...hours].filter(shown).sort(([a], [b]) => a - b));
    }
  }
  return answers;
}

async function serverAnswers(db) {
  const { registry, query } = connect((await start({ db })).url);
  const time = (at) => new Date(at * HOUR).toISOString();
  const ids = [];
  const register = async (curve) => {
    const entry = await registry.registerMarketData({
      providerName: 'Grid',
      marketDataName: CURVES[curve].name,
      type: CURVES[curve].type,
      originalGranularity: 'Hour',
      originalTimezone: 'UTC',
    });
    ids[curve] = entry.marketDataId;
  };
  for (const curve of CURVES.keys()) await register(curve);

  const answers = [];
  for (const { kind, lane, points, keepNulls, upsertMode, span, days } of STEPS) {
    const { curve, version } = lane;
    const target = { id: { provider: 'Grid', name: CURVES[curve].name }, timezone: 'UTC', version };
    if (kind === 'write') {
      const rows = [...new Map(points)].map(([at, value]) => [time(at), value]);
      await registry.upsertData({ ...target, rows, keepNulls, upsertMode });
    } else if (kind === 'delete') {
      await registry.deleteData({ ...target, rangeStart: time(span[0]), rangeEnd: time(span[1]) });
    } else if (kind === 'recreate') {
      await registry.deleteMarketData(ids[curve]);
      await register(curve);
    } else {
      const rows = await (version
        ? query.createVersioned().forVersion(version)
        : query.createActual()
      )
        .forMarketData([ids[curve]])
        .inAbsoluteDateRange(...days.map((day) => time(day * 24).slice(0, 10)))
        .inGranularity('Hour')
        .inTimeZone('UTC')
        .execute();
      answers.push(
        rows
          .filter((row) => row.value !== null)
          .map((row) => [+new Date(row.time) / HOUR, row.value]),
      );
    }
  }
  return answers;
}

describe('random writes, deletes and reads give the answers of a plain model', () => {
  const newPath = useDatabasePaths();
  const expected = modelAnswers();

  it('in a run that reads many points', () => {
    expect(expected.flat().length).toBeGreaterThan(500);
  });

  it('in memory', async () => {
    expect(await serverAnswers(':memory:')).toEqual(expected);
  });

  it('on SQLite', async () => {
    expect(await serverAnswers(newPath())).toEqual(expected);
  });

  describe.skipIf(!hasPostgres)('with PostgreSQL', () => {
    const postgres = usePostgres();

    it('on a new database', async () => {
      expect(await serverAnswers(postgres.url)).toEqual(expected);
    });
  });
});
