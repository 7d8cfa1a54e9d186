import { createEmulator } from '@wellhead/emulator';
import { completenessRule, createClient, outlierRule } from '@wellhead/sdk';
import { describe, expect, it } from 'vitest';
import { runStatement, seeded, withClient } from '../check/damage.test-support.js';
import { createShell } from '../cli/cli.test-support.js';
import { useDatabasePaths } from '../store/fixtures.test-support.js';
import { hasPostgres, usePostgres } from '../store/postgres/postgres.test-support.js';
import { startServer } from './start-server.js';

const newPath = useDatabasePaths();
const postgres = hasPostgres ? usePostgres() : undefined;

const HOUR = 3_600_000;
// A chunk of hours ends 16 hours after this.
const START = (463 * 1024 - 16) * HOUR;
const HOURS = 36;
const END = START + 40 * HOUR;
const local = (instant) => new Date(instant).toISOString().slice(0, 19);
const id = { provider: 'Acme', name: 'Load' };

const RULES = [
  completenessRule({
    name: 'Hourly',
    cron: '0 * * * *',
    timeZone: 'UTC',
    maxDelay: 'PT3H',
    records: { from: 'PT-2H', to: 'PT0H' },
  }),
  outlierRule({ name: 'Small', upperBound: 8 }),
];

/** Writes and deletes, at half past. Most hours come just in time, and none is late before the 25th. */
function editsOf(seed) {
  const pick = seeded(seed);
  return Array.from({ length: HOURS }, (_, hour) => {
    const time = START + (hour + 0.5) * HOUR;
    const [earlier, value] = [Math.max(0, hour - pick(3)), 1 + pick(10)];
    return [
      ...(pick(4) > 0 ? [{ time, hour, value: 1 }] : []),
      { time: time + 1, hour: earlier, value: pick(3) > 0 ? value : null },
      ...(hour >= 2 && (hour < 25 || pick(2))
        ? [{ time: time + 2, hour: hour - 2, value: 2 }]
        : []),
      ...(hour >= 32 ? [{ time: time + 3, hour: hour - 7, value: 3 }] : []),
    ];
  }).flat();
}

/** Each hour's issues at an instant, worked out point by point. Undefined is "not checked". */
function modelAt(edits, now, rule) {
  const valueAt = (hour, time) =>
    edits.findLast((edit) => edit.hour === hour && edit.time <= time)?.value ?? null;
  return Array.from({ length: 40 }, (_, hour) => {
    const value = valueAt(hour, now);
    if (rule === 1) return value === null ? undefined : Number(value > 8);
    const due = START + (hour + 1) * HOUR;
    if (due > now) return undefined;
    return Number(value === null || valueAt(hour, Math.min(now, due + 3 * HOUR)) === null);
  });
}

function expected(edits) {
  const hours = Array.from({ length: 41 }, (_, hour) => START + hour * HOUR);
  const times = [...hours, ...edits.map(({ time }) => time)].sort((a, b) => a - b);
  return RULES.map((_, rule) => {
    const events: string[] = [];
    let old: string | undefined;
    for (const time of times) {
      const issues = modelAt(edits, time, rule);
      const status = issues.includes(1) ? 'KO' : issues.includes(0) ? 'OK' : undefined;
      if (status !== old && (status || old === 'KO'))
        events.push(`${new Date(time).toISOString()} ${old} ${status ?? 'OK'}`);
      old = status;
    }
    const issues = modelAt(edits, END, rule).flatMap((count, hour) =>
      count === undefined ? [] : `${local(START + hour * HOUR)} ${count}`,
    );
    return { issues, events };
  });
}

async function play({ registry, dataQuality }, clock, edits) {
  // The first run is an hour later, and also expects the hour before the start.
  clock.set(new Date(START + 1));
  const { marketDataId } = await registry.registerMarketData({
    providerName: 'Acme',
    marketDataName: 'Load',
    type: 'ActualTimeSerie',
    originalGranularity: 'Hour',
    originalTimezone: 'UTC',
  });
  await registry.upsertData({ id, timezone: 'UTC', rows: [[local(START - HOUR), 1]] });
  for (const rule of RULES) {
    const dataQualityRuleId = (await dataQuality.registerDataQualityRule(rule)).id;
    await dataQuality.registerDataQualityRuleAssignment({ marketDataId, dataQualityRuleId }, 'P0D');
  }
  for (const { time, hour, value } of edits) {
    clock.set(new Date(time));
    const [rangeStart, rangeEnd] = [hour, hour + 1].map((at) => local(START + at * HOUR));
    await (value === null
      ? registry.deleteData({ id, timezone: 'UTC', rangeStart, rangeEnd })
      : registry.upsertData({ id, timezone: 'UTC', rows: [[rangeStart, value]] }));
  }
}

async function results({ dataQuality }, clock) {
  clock.set(new Date(END));
  const found: unknown[] = [];
  for (const assignment of [1, 2]) {
    const rows = await dataQuality.getDataQualityCheckResultExtractTs({
      granularity: 'Hour',
      start: '2024-01-01',
      end: '2025-01-01',
      timeZone: 'UTC',
      assignmentIds: [assignment],
    });
    const events = await dataQuality.readDataQualityRuleAssignmentEventsFeed(assignment);
    found.push({
      issues: rows
        .filter(({ time }) => Date.parse(time) >= START)
        .map(({ time, issueCount }) => `${time.slice(0, 19)} ${issueCount}`),
      events: events.map(
        ({ timestamp, oldStatus, newStatus }) => `${timestamp} ${oldStatus} ${newStatus}`,
      ),
    });
  }
  return found;
}

async function onServer(db, work) {
  const server = await startServer({ port: 0, db });
  try {
    return await work(createClient({ baseUrl: server.url }), server.emulator.clock);
  } finally {
    await server.close();
  }
}

describe('quality checks agree with a model that looks at each point', () => {
  it.each([1, 2, 3, 4, 5, 6])('in memory, for the seed %i', async (seed) => {
    const { fetch, clock } = createEmulator();
    const client = createClient({ baseUrl: 'http://localhost/', fetch });
    const edits = editsOf(seed);
    await play(client, clock, edits);
    const model = expected(edits);
    expect(model[0].events.length).toBeGreaterThan(3);
    expect(await results(client, clock)).toEqual(model);
  });

  it.each(['SQLite', ...(postgres ? ['PostgreSQL'] : [])])(
    'in %s, and after a dump and a restore',
    async (kind) => {
      const newDatabase = async () => (kind === 'SQLite' ? newPath() : postgres.createDatabase());
      const [db, copy, edits] = [await newDatabase(), await newDatabase(), editsOf(7)];
      await onServer(db, (client, clock) => play(client, clock, edits));
      expect(await onServer(db, results)).toEqual(expected(edits));
      const { wellhead } = createShell();
      await wellhead(`dump all.gz --db ${db}`);
      await wellhead(`restore all.gz --db ${copy}`);
      expect(await wellhead(`check --db ${copy}`)).toMatchObject({ status: 0 });
      expect(await onServer(copy, results)).toEqual(expected(edits));

      // Without its index the log gives the same, and a lost change is not taken for a late one.
      await runStatement(copy, 'delete from wellhead_log_index');
      expect(await onServer(copy, results)).toEqual(expected(edits));
      await runStatement(copy, 'delete from wellhead_changes where sequence = 9');
      const status = withClient(copy, ({ dataQuality }) => dataQuality.getDqRuleDqStatusSummary());
      await expect(status).rejects.toMatchObject({ problem: { code: 'STORE_CORRUPT' } });
    },
  );
});
