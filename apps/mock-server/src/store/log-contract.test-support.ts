import type { Store } from '@wellhead/emulator/store';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { ALL, change, logged, scanned } from './fixtures.test-support.js';

const LOG = { curve: 1, start: 0 };
const from1To = (length) => Array.from({ length }, (_, index) => index + 1);
const inLane = (lane, action = 'set') => ({ ...change(0, action), lane });
const keyOf = ({ lane, action, write }) => ({ lane, action, sequence: write.sequence });
const node = (number, through = 0) => ({ node: number, through, body: `["\0'${number}"]` });
const at = (start) => (item) => ({ ...item, start });

async function all(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

/** What every store must do for the log and its index. `open` gives a new, empty store each time. */
export function describeLogContract(name: string, open: () => Promise<Store>): void {
  describe(`the log contract on ${name}`, () => {
    let store: Store;
    const read = (work) => store.read('t', work);
    const write = (work) => store.write('t', work);
    const log = (sequences, changes) =>
      write(async (w) => {
        for (const sequence of sequences) await w.appendLog(logged(sequence), changes);
      });
    beforeEach(async () => {
      store = await open();
      // Neighbours of the log under test, which no answer may include.
      await store.write('u', (w) => w.appendLog(logged(1), [change(0)]));
      await log([1000], [{ ...change(0), curve: 2 }]);
    });
    afterEach(() => store.close());

    it('lists each logged span with its first and last write, in any lane', async () => {
      const starts = from1To(300);
      await log([1], [change(-7), ...starts.map((start) => change(start))]);
      await log([2, 5], [{ ...change(2), lane: 'other' }]);
      const spans = await read((s) => s.listLoggedSpans(1, ALL));
      expect(spans.map(({ start }) => start)).toEqual([-7, ...starts]);
      expect(await read((s) => s.listLoggedSpans(1, { from: 1, to: 3 }))).toEqual([
        { start: 1, firstSequence: 1, lastSequence: 1 },
        { start: 2, firstSequence: 1, lastSequence: 5 },
      ]);
    });

    it('scans the changes after a write, in one lane or in all, across pages', async () => {
      const changes = [inLane('a', 'delete'), inLane('a'), inLane("b'\0")];
      await log(from1To(40), [change(-1), ...changes, change(1)]);
      const expected = from1To(40)
        .slice(3)
        .flatMap((sequence) => changes.map((made) => ({ ...made, write: logged(sequence) })));
      expect(await read((s) => all(s.scanChanges(LOG, 3)))).toEqual(expected);
      for (const lane of ['a', "b'\0"])
        expect(await read((s) => all(s.scanChanges(LOG, 3, lane)))).toEqual(
          expected.filter((row) => row.lane === lane),
        );
    });

    it('scans many tails at once, however long one of them is', async () => {
      const odd = 'b\'"\\{,}\0é';
      const starts = from1To(140).map((step) => (step - 70) * 2 ** 40);
      const inEach = starts.flatMap((start) => ['a', odd].map((lane) => at(start)(inLane(lane))));
      await log([1, 2, 3], inEach);
      await log(from1To(300).slice(3), [inLane(odd)]);
      const tails = starts.map((start, index) => ({ start, lane: odd, after: index % 4 }));
      const expected = tails.flatMap(({ start, after }) =>
        from1To(start === 0 ? 300 : 3)
          .slice(after)
          .map((sequence) => ({ ...inLane(odd), start, write: logged(sequence) })),
      );
      const inOrder = (a, b) => a.start - b.start || a.write.sequence - b.write.sequence;
      expect((await read((s) => all(s.scanTails(1, tails)))).sort(inOrder)).toEqual(expected);
      const keys = expected.map((each) => at(each.start)(keyOf(each)));
      expect((await read((s) => s.getChanges(1, keys))).sort(inOrder)).toEqual(expected);
    });

    it('gets and deletes changes by key, and drops the writes left with none', async () => {
      await log(from1To(140), [inLane('a')]);
      await log([141], [inLane('a'), inLane('a', 'delete'), change(1)]);
      const keys = from1To(141).map((sequence) => ({ lane: 'a', sequence, action: 'set' }));
      const absent = [
        { lane: '', sequence: 1, action: 'set' },
        { lane: 'a', sequence: 2, action: 'delete' },
      ];
      const found = await read((s) => s.getChanges(1, [...absent, ...keys].map(at(0))));
      expect(found.map(keyOf).sort((a, b) => a.sequence - b.sequence)).toEqual(keys);

      await write((w) => w.deleteChanges(LOG, [...absent, ...keys.slice(2)]));
      expect((await read((s) => all(s.scanChanges(LOG, 0)))).map(keyOf)).toEqual([
        ...keys.slice(0, 2),
        { lane: 'a', sequence: 141, action: 'delete' },
      ]);
      const writes = [...(await scanned(store))].filter(({ kind }) => kind === 'write');
      // Writes 1, 2 and 141, and the two neighbours.
      expect(writes).toHaveLength(5);
    });

    it('puts, replaces and deletes nodes, and keeps them out of the records', async () => {
      const records = await scanned(store);
      await write((w) => w.putLogIndexNodes(LOG, [node(0, 3), node(1), node(2)]));
      await write(async (w) => {
        await w.putLogIndexNodes(LOG, [node(0, 9)]);
        await w.deleteLogIndexNodes(LOG, [1, 7]);
      });
      const nodes = await read((s) =>
        s.getLogIndexNodes(1, [node(2), node(1), node(0)].map(at(0))),
      );
      expect(nodes.sort((a, b) => a.node - b.node)).toEqual([node(0, 9), node(2)].map(at(0)));
      expect(await store.read('u', (s) => s.getLogIndexNodes(1, [at(0)(node(0))]))).toEqual([]);
      expect(await scanned(store)).toEqual(records);
    });

    it("deletes the index of a span, a curve or a tenant, and nobody else's", async () => {
      const keys = [LOG, { curve: 1, start: 5 }, { curve: 2, start: 0 }];
      for (const tenant of ['t', 'u'])
        await store.write(tenant, async (w) => {
          for (const key of keys) await w.putLogIndexNodes(key, [node(0), node(1)]);
        });
      for (const [count, scope] of [[1, 0], [1], []].entries()) {
        await write((w) => w.deleteLogIndex(...scope));
        expect(await read((s) => all(s.scanIndexedLogs()))).toEqual(keys.slice(count + 1));
      }
      expect(await store.read('u', (s) => all(s.scanIndexedLogs()))).toEqual(keys);
    });

    it('counts the writes, not the changes, that an index does not cover', async () => {
      await log([1, 2], [inLane('a'), inLane('b'), change(1)]);
      await log([3], [change(1), change(2)]);
      const unindexed = (writes) => read((s) => s.listUnindexedStarts(1, [0, 1, 2, 3], writes));
      expect(await unindexed(3)).toEqual([1]);
      expect(await read((s) => all(s.scanLongLogs(3)))).toEqual([{ curve: 1, start: 1 }]);
      await write((w) => w.putLogIndexNodes({ curve: 1, start: 1 }, [node(0, 2)]));
      expect(await unindexed(2)).toEqual([0]);
      expect(await unindexed(1)).toEqual([0, 1, 2]);
    });
  });
}
