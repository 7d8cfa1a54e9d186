import fc from 'fast-check';
import { expect, it } from 'vitest';
import { id, pick, setUp } from './history.test-support.js';

// The points are 300 hours apart, so they lie in several chunks.
const timeAt = (slot) => new Date(Date.UTC(2024, 0, 1, slot * 300)).toISOString().slice(0, 19);
const slot = fc.nat(7);
const value = fc.option(fc.nat(3));
const step = fc.record({
  day: fc.integer({ min: 1, max: 2 }),
  kind: fc.constantFrom('put', 'put', 'update', 'update', 'drop', 'prune'),
  rows: fc.array(fc.tuple(slot, value), { minLength: 1, maxLength: 5 }),
  annotation: fc.constantFrom(undefined, null, 'a', 'b'),
  back: fc.nat(4),
});

it.each(['ActualTimeSerie', 'VersionedTimeSerie'])(
  'reads a %s as of each random write as it stood then, whatever was pruned before that',
  (type) =>
    fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 12, maxLength: 20 }), async (steps) => {
        const { registry, clock, put, drop } = await setUp({ type });
        const model = new Map();
        const snapshots = [];
        let cutOff = 0;
        const read = type === 'ActualTimeSerie' ? 'readFlat' : 'readOverlapping';
        const table = async (asOf) =>
          pick(await registry[read]({ id, asOf }), 'validTime', 'version', 'value', 'annotation');

        for (const { day, kind, rows, annotation, back } of steps) {
          clock.now += 1000;
          const version = type === 'ActualTimeSerie' ? undefined : `2023-12-0${day}T00:00:00`;
          const [[at, value]] = rows;
          const key = (slot) => `${slot} ${version}`;
          if (kind === 'put') {
            const timed = rows.map(([slot, value]) => [timeAt(slot), value]);
            await put(timed, { version, keepNulls: true });
            for (const [slot, value] of rows) {
              const kept = model.get(key(slot))?.[3] ?? null;
              model.set(key(slot), [`${timeAt(slot)}Z`, version, value, kept]);
            }
          } else if (kind === 'drop') {
            await drop(timeAt(at), timeAt(at + 2), { version });
            for (const slot of [at, at + 1]) model.delete(key(slot));
          } else if (kind === 'prune') {
            await registry.pruneHistory({ id, before: new Date(clock.now - back * 1000) });
            cutOff = Math.max(cutOff, clock.now - back * 1000);
          } else if (model.has(key(at))) {
            const [validTime, , , old] = model.get(key(at));
            const records = [{ id, validTime, version, value, annotation }];
            await registry.updateRecords({ records });
            const note = annotation === undefined ? old : annotation;
            model.set(key(at), [validTime, version, value, note]);
          }
          const snapshot = [...model.keys()].sort().map((key) => model.get(key));
          expect(await table()).toEqual(snapshot);
          snapshots.push([new Date(clock.now), snapshot]);
        }
        for (const [asOf, snapshot] of snapshots) {
          if (asOf < cutOff) await expect(table(asOf)).rejects.toThrow('was pruned');
          else expect(await table(asOf)).toEqual(snapshot);
        }
      }),
      { seed: 7, numRuns: 12 },
    ),
  30_000,
);
