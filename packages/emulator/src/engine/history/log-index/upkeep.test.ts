import { pruneHistory, readFlat, updateRecords } from '@wellhead/protocol';
import { describe, expect, it } from 'vitest';
import { hourly, NOW, openService } from '../../../emulator.test-support.js';
import { createMemoryStore } from '../../../store/memory-store.js';
import { chunkLayoutOf, chunkStartOf } from '../../points/chunk-layout.js';
import { LOG_INDEX } from './upkeep.js';

const START = '2024-01-01T00:00:00Z';
const id = 100000001;
const LOG = {
  curve: id,
  start: chunkStartOf(chunkLayoutOf({ originalGranularity: 'Hour' }), Date.parse(START)),
};
const timeOf = (rewrite) => new Date(NOW + rewrite * 1000).toISOString();

/** Two hours, of which the second is written once and the first `rewrites` times more. */
async function openRewritten(rewrites) {
  const memory = createMemoryStore();
  let rowsRead = 0;
  const counting = (work) => (view) => {
    for (const name of ['getChanges', 'getLogIndexNodes', 'readLog']) {
      const read = view[name].bind(view);
      view[name] = async (...args) => {
        const rows = await read(...args);
        rowsRead += rows.length;
        return rows;
      };
    }
    const scanChanges = view.scanChanges.bind(view);
    view.scanChanges = async function* (...args) {
      for await (const change of scanChanges(...args)) {
        rowsRead++;
        yield change;
      }
    };
    return work(view);
  };
  const store = {
    ...memory,
    read: (tenant, work) => memory.read(tenant, counting(work)),
    write: (tenant, work, scope) => memory.write(tenant, counting(work), scope),
  };
  let now = NOW;
  const service = openService({ store, now: () => now });
  await service.register();
  await service.write(hourly(START, [0, -1]));
  for (let rewrite = 1; rewrite <= rewrites; rewrite++) {
    now += 1000;
    await service.write(hourly(START, [rewrite]));
  }
  const ask = async ({ path }, body) => {
    rowsRead = 0;
    const answer = await (await service.post(path, body)).json();
    return { answer, rowsRead };
  };
  return {
    ...service,
    ask,
    flat: async () => (await ask(readFlat, { id })).answer.map(({ value }) => value),
    flatProblem: async () => (await ask(readFlat, { id })).answer.detail,
    change: (work) => memory.write('default', work),
    damage: () =>
      memory.read('default', async (snapshot) => {
        const found = [];
        for await (const damage of LOG_INDEX.findDamage(snapshot)) found.push(damage);
        return found;
      }),
  };
}

it('reads a few rows of a long log, for a read, a correction and a repeated pruning', async () => {
  const { ask } = await openRewritten(500);
  // The root, up to 8 changes after the tree, a few nodes, and the two changes that are shown.
  const FEW = 16;
  for (const [query, value] of [
    [{}, 500],
    [{ asOf: timeOf(250) }, 250],
    [{ knownTo: timeOf(250) }, 249],
  ]) {
    const { answer, rowsRead } = await ask(readFlat, { id, ...query });
    expect(answer.map((row) => row.value)).toEqual([value, -1]);
    expect(rowsRead).toBeLessThan(FEW);
  }
  const records = [{ id, validTime: START, value: 7, annotation: 'checked' }];
  const update = await ask(updateRecords, { records });
  expect(update.answer.updated).toEqual([0]);
  expect(update.rowsRead).toBeLessThan(FEW);

  const pruning = { id, before: timeOf(500) };
  expect((await ask(pruneHistory, pruning)).answer.removed).toBe(499);
  const again = await ask(pruneHistory, pruning);
  expect(again.answer.removed).toBe(0);
  expect(again.rowsRead).toBeLessThan(FEW);
}, 30_000);

describe('a damaged index', () => {
  const FIRST_CHANGE = { lane: '', sequence: 1, action: 'set' };

  it('is refused by a read if it lacks a node, until it is rebuilt', async () => {
    const { flatProblem, change, damage, flat } = await openRewritten(80);
    expect(await damage()).toEqual([]);
    await change((writing) => writing.deleteLogIndexNodes(LOG, [1]));
    expect(await flatProblem()).toMatch(/STORE_CORRUPT.*index of Acme\/Load.*missing/);
    expect(await damage()).toEqual([{ ...LOG, kind: 'index', problem: 'is missing' }]);
    await change(LOG_INDEX.rebuild);
    expect(await damage()).toEqual([]);
    expect(await flat()).toEqual([80, -1]);
  });

  it('does not stop writes, which drop it and start again', async () => {
    const { write, change, damage, flat } = await openRewritten(80);
    await change((writing) => writing.deleteLogIndexNodes(LOG, [1, 2]));
    for (let rewrite = 81; rewrite <= 90; rewrite++) await write(hourly(START, [rewrite]));
    expect(await damage()).toEqual([]);
    expect(await flat()).toEqual([90, -1]);
  });

  it('is found if it leaves out a change', async () => {
    const { change, damage } = await openRewritten(20);
    await change(async (writing) => {
      const [root] = await writing.getLogIndexNodes(LOG.curve, [{ ...LOG, node: 0 }]);
      await writing.putLogIndexNodes(LOG, [{ ...root, through: root.through + 1 }]);
    });
    expect(await damage()).toEqual([{ ...LOG, kind: 'index', problem: 'does not match the log' }]);
  });

  it('shows that a change has gone from the log', async () => {
    const { flatProblem, change, damage } = await openRewritten(20);
    await change((writing) => writing.deleteChanges(LOG, [FIRST_CHANGE]));
    expect(await flatProblem()).toMatch(/STORE_CORRUPT.*write 1 logged .* is missing/);
    expect(await damage()).toEqual([{ ...LOG, kind: 'change', problem: 'is missing' }]);
  });
});
