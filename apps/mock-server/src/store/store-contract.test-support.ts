import type { Store, Transaction } from '@wellhead/emulator/store';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import {
  ALL,
  change,
  chunk,
  doc,
  gate,
  KEY,
  lane,
  logged,
  scanned,
} from './fixtures.test-support.js';
import { describeIndexContract } from './index-contract.test-support.js';
import { describeLaneReads } from './lane-contract.test-support.js';
import { describeLogContract } from './log-contract.test-support.js';

const count = (length) => Array.from({ length }, (_, index) => index);

/** What every store must do. `open` gives a new, empty store each time. */
export function describeStoreContract(name: string, open: () => Promise<Store>): void {
  describeLogContract(name, open);
  describe(`the store contract on ${name}`, () => {
    let store: Store;
    const read = (work) => store.read('t', work);
    const write = (work) => store.write('t', work);
    beforeEach(async () => {
      store = await open();
    });
    afterEach(() => store.close());

    describeIndexContract(() => store);
    describeLaneReads(() => store);

    it('finds documents by id and by exact name, and lists them by id', async () => {
      await write(async (w) => {
        for (const document of [doc(10, 'load'), doc(9), doc(2)])
          await w.putDocument('c', document);
        await w.putDocument('other', doc(1, 'load'));
      });
      await read(async (s) => {
        expect(await s.getDocument('c', 10)).toEqual(doc(10, 'load'));
        expect(await s.findDocument('c', 'load')).toEqual(doc(10, 'load'));
        expect(await s.findDocument('c', 'LOAD')).toBeNull();
        expect(await s.getDocument('c', 1)).toBeNull();
        expect(await s.listDocuments('c')).toEqual([doc(2), doc(9), doc(10, 'load')]);
      });
    });

    it('frees the name of a document that is renamed or deleted', async () => {
      await write((w) => w.putDocument('c', doc(1, 'a')));
      await write(async (w) => {
        await w.putDocument('c', doc(1, 'b'));
        await w.putDocument('c', doc(2, 'a'));
        await w.deleteDocument('c', 1);
        await w.deleteDocument('c', 99);
      });
      expect(await read((s) => s.findDocument('c', 'b'))).toBeNull();
      expect(await read((s) => s.listDocuments('c'))).toEqual([doc(2, 'a')]);
    });

    it.each([
      '',
      "'; drop table wellhead_chunks; --",
      'a\0b',
      '\u001b0000',
      '\ud800',
      '🔌é',
      '007',
    ])('keeps the text %j as it is, wherever text goes', async (text) => {
      const document = { id: 1, name: text, eTag: text, body: text };
      const key = { curve: 1, lane: text };
      const by = { ...logged(1), author: text, run: text, details: text };
      const made = { ...change(0), ...key, unit: text };
      await store.write(text, async (w) => {
        await w.putDocument(text, document);
        await w.putLane(lane(text));
        await w.appendLog(by, [made]);
      });
      await store.read(text, async (s) => {
        expect(await s.findDocument(text, text)).toEqual(document);
        expect(await s.listLanes(1)).toEqual([lane(text)]);
        expect(await s.listLoggedLanes(1)).toEqual([text]);
        expect(await s.readLog(key, ALL)).toEqual([{ ...made, write: by }]);
      });
    });

    it('wipes all of one tenant and nothing of another, unless the write fails', async () => {
      const contents = (tenant) =>
        store.read(tenant, async (s) => [
          ...(await s.listDocuments('c')),
          ...(await s.listLanes(KEY.curve)),
          ...(await s.readChunks(KEY, ALL)),
          ...(await s.readLog(KEY, ALL)),
        ]);
      for (const tenant of ['t', 'other'])
        await store.write(tenant, async (w) => {
          await w.nextNumber('n');
          await w.putDocument('c', doc(1));
          await w.putLane(lane(KEY.lane));
          await w.putChunks(KEY, [chunk(0)]);
          await w.appendLog(logged(1), [change(0)]);
        });
      const failing = write((w) => w.wipe().then(() => Promise.reject(new Error('undone'))));
      await expect(failing).rejects.toThrow('undone');
      expect(await contents('t')).toHaveLength(4);

      await write((w) => w.wipe());
      expect(await contents('t')).toEqual([]);
      expect(await contents('other')).toHaveLength(4);
      expect(await write((w) => w.nextNumber('n'))).toBe(1);
      const again = { ...logged(1), author: 'someone new' };
      await write((w) => w.appendLog(again, [change(0)]));
      expect(await contents('t')).toEqual([{ ...change(0), write: again }]);
    });

    it('counts from 1 for each tenant and counter', async () => {
      const next = (tenant, counter) => store.write(tenant, (w) => w.nextNumber(counter));
      const numbers = [next('t', 'a'), next('t', 'a'), next('t', 'b'), next('u', 'a')];
      expect(await Promise.all(numbers)).toEqual([1, 2, 1, 1]);
    });

    it('lists lanes by UTF-16 code unit, and deletes a lane without its chunks', async () => {
      await write(async (w) => {
        for (const name of ['\uffff', 'a', '🔌', '', 'B']) await w.putLane(lane(name));
        await w.putLane({ ...lane('a'), last: 77 });
        await w.putChunks(KEY, [chunk(0)]);
        await w.deleteLane(KEY);
      });
      await read(async (s) => {
        expect((await s.listLanes(1)).map((row) => row.lane)).toEqual(['B', 'a', '🔌', '\uffff']);
        expect(await s.getLane({ curve: 1, lane: 'a' })).toEqual({ ...lane('a'), last: 77 });
        expect(await s.getLane(KEY)).toBeNull();
        expect(await s.readChunks(KEY, ALL)).toEqual([chunk(0)]);
      });
    });

    it('adds and replaces many lanes and their chunks at once', async () => {
      const names = count(300).map((index) => `v${1000 + index}`);
      const chunksOf = (data) => names.map((name) => ({ curve: 1, lane: name, ...chunk(0, data) }));
      const moved = (name) => ({ ...lane(name), first: -3, last: 77, createdAt: 8, updatedAt: 9 });
      await write(async (w) => {
        await w.putLanes([]);
        await w.putLanes(names.slice(100).map((name) => lane(name)));
        await w.putChunksOfLanes(chunksOf([1]).slice(100));
        await w.putLanes(names.map(moved));
        await w.putChunksOfLanes(chunksOf([2]));
      });
      await read(async (s) => {
        expect(await s.listLanes(1)).toEqual(names.map(moved));
        for (const name of names)
          expect(await s.readChunks({ curve: 1, lane: name }, ALL)).toEqual([chunk(0, [2])]);
      });
    });

    it('reads, replaces and deletes the chunks of one lane in half-open spans', async () => {
      const [year1, year9999] = [-62_135_596_800_000, 253_370_764_800_000];
      const other = { curve: 1, lane: 'other' };
      const starts = [year9999, 20, 10, 0, year1];
      await write(async (w) => {
        for (const key of [KEY, other])
          await w.putChunks(
            key,
            starts.map((start) => chunk(start)),
          );
        await w.putChunks(KEY, []);
        await w.putChunks(KEY, [chunk(10, [9])]);
      });
      const span = { from: 0, to: 20 };
      expect(await read((s) => s.readChunks(KEY, span))).toEqual([chunk(0), chunk(10, [9])]);
      await write((w) => w.deleteChunks(KEY, span));
      const left = await read((s) => s.readChunks(KEY, ALL));
      expect(left).toEqual([chunk(year1), chunk(20), chunk(year9999)]);
      expect(await read((s) => s.readChunks(other, ALL))).toHaveLength(5);
    });

    it('stores only the bytes that a view of a larger buffer shows', async () => {
      const data = Uint8Array.of(1, 2, 3, 4, 5).subarray(1, 4);
      await write((w) => w.putChunks(KEY, [{ start: 0, data }]));
      expect(await read((s) => s.readChunks(KEY, ALL))).toEqual([chunk(0, [2, 3, 4])]);
    });

    it('reads the log of a span by write, then start, then action', async () => {
      await write((w) => w.appendLog(logged(1), [change(20), change(10), change(30), change(-1)]));
      await write(async (w) => {
        await w.appendLog(logged(2), [change(10), change(0)]);
        await w.appendLog(logged(2), [change(10, 'delete'), { ...change(10), lane: 'other' }]);
      });
      expect(await read((s) => s.readLog(KEY, { from: 0, to: 30 }))).toEqual([
        { ...change(10), write: logged(1) },
        { ...change(20), write: logged(1) },
        { ...change(0), write: logged(2) },
        { ...change(10, 'delete'), write: logged(2) },
        { ...change(10), write: logged(2) },
      ]);
    });

    it.each([128, 300])('lists and deletes %i rows without losing one', async (length) => {
      const ids = count(length);
      await write(async (w) => {
        await w.putChunks(
          KEY,
          ids.map((id) => chunk(id)),
        );
        await w.putLane(lane(KEY.lane));
        for (const id of ids) {
          await w.putDocument('c', doc(id));
          await w.putLane(lane(`v${id}`));
          await w.appendLog(logged(id), [change(id % 2)]);
        }
      });
      await read(async (s) => {
        expect((await s.readChunks(KEY, ALL)).map((row) => row.start)).toEqual(ids);
        expect((await s.listDocuments('c')).map((row) => row.id)).toEqual(ids);
        expect((await s.readLog(KEY, ALL)).map((row) => row.write.sequence)).toEqual(ids);
        expect(await s.listLanes(1)).toHaveLength(length + 1);
      });
      await write((w) => w.deleteChunks(KEY, ALL));
      expect(await read((s) => s.readChunks(KEY, ALL))).toEqual([]);
    });

    const fill = async (w) => {
      await w.putDocument('c', doc(await w.nextNumber('n')));
      await w.putLane(lane(''));
      await w.putChunks(KEY, [chunk(0)]);
      await w.appendLog(logged(1), [change(0)]);
    };
    const sizes = async (s) => {
      const lists = [
        s.listDocuments('c'),
        s.listLanes(1),
        s.readChunks(KEY, ALL),
        s.readLog(KEY, ALL),
      ];
      return (await Promise.all(lists)).map((rows) => rows.length);
    };

    it('prunes older changes in a span, and the writes left with none', async () => {
      const other = { ...change(0), lane: 'other' };
      for (const tenant of ['t', 'u'])
        await store.write(tenant, async (w) => {
          await w.appendLog(
            logged(1),
            count(300).map((start) => change(start)),
          );
          await w.appendLog(logged(2), [change(0), change(0, 'delete'), other]);
          await w.appendLog(logged(3), [change(300), change(-1)]);
          await w.appendLog(logged(4), [change(0)]);
          await w.appendLog(logged(5), []);
        });
      expect(await write((w) => w.deleteLog(KEY, { from: 0, to: 300 }, 4))).toBe(302);
      const left = await read((s) => s.readLog(KEY, ALL));
      expect(left.map((row) => `${row.write.sequence}: ${row.start}`)).toEqual([
        '3: -1',
        '3: 300',
        '4: 0',
      ]);
      const writes = [...(await scanned(store))].filter((row) => row.kind === 'write');
      expect(
        writes
          .map((row) => row.tenant + row.sequence)
          .sort()
          .join(' '),
      ).toBe('t2 t3 t4 u1 u2 u3 u4');
      expect(await write((w) => w.deleteLog(KEY, ALL, 5))).toBe(3);
      expect(await read((s) => s.listLoggedLanes(1))).toEqual(['other']);
    });

    it("lists a lane's logged starts in a span once each, in order", async () => {
      const starts = count(300).map((n) => n - 127);
      await write(async (w) => {
        await w.appendLog(
          logged(1),
          starts.toReversed().map((start) => change(start)),
        );
        await w.appendLog(logged(2), [change(0), { ...change(500), lane: 'other' }]);
      });
      expect(await read((s) => s.listLoggedStarts(KEY, ALL))).toEqual(starts);
      expect(await read((s) => s.listLoggedStarts(KEY, { from: -1, to: 2 }))).toEqual([-1, 0, 1]);
      expect(await store.read('u', (s) => s.listLoggedStarts(KEY, ALL))).toEqual([]);
    });

    it("lists a curve's logged lanes once each, by UTF-16 code unit", async () => {
      const names = ['', ...count(200).map((n) => `a/${1000 + n}`), '🔌', '\uffff'];
      const changes = names
        .toReversed()
        .flatMap((name) => [0, 1].map((start) => ({ ...change(start), lane: name })));
      await write((w) =>
        w.appendLog(logged(1), [...changes, { ...change(0), curve: 11, lane: 'x' }]),
      );
      expect(await read((s) => s.listLoggedLanes(1))).toEqual(names);
      expect(await store.read('u', (s) => s.listLoggedLanes(1))).toEqual([]);
    });

    const filled = (tenant) => [
      { kind: 'counter', tenant, name: 'n', value: 1 },
      { kind: 'document', tenant, collection: 'c', ...doc(1) },
      { kind: 'lane', tenant, ...lane('') },
      { kind: 'chunk', tenant, ...KEY, ...chunk(0) },
      { kind: 'write', tenant, ...logged(1) },
      { kind: 'change', tenant, sequence: 1, ...change(0) },
    ];

    it('scans every tenant from one snapshot', async () => {
      for (const tenant of ['t', 'u']) await store.write(tenant, fill);
      const records = new Set();
      await read(async (s) => {
        for await (const record of s.scanAllTenants()) {
          if (records.size === 0) await store.write('u', (w) => w.wipe());
          records.add(record);
        }
      });
      expect(records).toEqual(new Set([...filled('t'), ...filled('u')]));
    });

    it('replaces every tenant, unless the records fail midway', async () => {
      for (const tenant of ['t', 'u']) await store.write(tenant, fill);
      async function* failing() {
        yield* filled('v');
        throw new Error('cut');
      }
      await expect(write((w) => w.replaceAllTenants(failing()))).rejects.toThrow('cut');
      expect(await scanned(store)).toEqual(new Set([...filled('t'), ...filled('u')]));
      await write((w) => w.replaceAllTenants(filled('v')));
      expect(await scanned(store)).toEqual(new Set(filled('v')));
      expect(await store.read('v', sizes)).toEqual([1, 1, 1, 1]);
      expect(await store.write('v', (w) => w.nextNumber('n'))).toBe(2);
    });

    it('keeps tenants apart', async () => {
      await write(fill);
      expect(await store.read('T', sizes)).toEqual([0, 0, 0, 0]);
      await store.write('T', async (w) => {
        await w.deleteDocument('c', 1);
        await w.deleteLane(KEY);
        await w.deleteChunks(KEY, ALL);
      });
      expect(await read(sizes)).toEqual([1, 1, 1, 1]);
    });

    it('shows a write its own changes, and keeps none if it throws', async () => {
      const failure = new Error('refused');
      const failing = write(async (w) => {
        await fill(w);
        expect(await sizes(w)).toEqual([1, 1, 1, 1]);
        throw failure;
      });
      await expect(failing).rejects.toBe(failure);
      expect(await read(sizes)).toEqual([0, 0, 0, 0]);
      expect(await write((w) => w.nextNumber('n'))).toBe(1);
    });

    it.each(['committed', 'failed'])('refuses late changes from a write that %s', async (end) => {
      let ended: Transaction;
      const first = write(async (w) => {
        ended = w;
        await w.putDocument('c', doc(1));
        if (end === 'failed') throw new Error('refused');
      });
      await Promise.allSettled([first]);
      await write(() =>
        expect(ended.putDocument('c', doc(2))).rejects.toThrow(
          /transaction (has ended|is already)/i,
        ),
      );
      expect(await read((s) => s.getDocument('c', 2))).toBeNull();
    });

    it('keeps nothing that a failed write had queued, also while the next one runs', async () => {
      const failing = write((w) =>
        Promise.all([
          ...count(200).map((id) => w.putDocument('c', doc(id))),
          Promise.reject(new Error('refused')),
        ]),
      );
      const following = write(() => new Promise((resolve) => setImmediate(resolve)));
      await expect(failing).rejects.toThrow('refused');
      await following;
      expect(await read((s) => s.listDocuments('c'))).toEqual([]);
    });

    it('keeps a reader on its snapshot while a write commits', async () => {
      const seen = await read(async (s) => {
        await write(fill);
        return sizes(s);
      });
      expect(seen).toEqual([0, 0, 0, 0]);
    });

    it('answers readers during a write, without its changes', async () => {
      const seen = await write(async (w) => {
        await fill(w);
        return read(sizes);
      });
      expect(seen).toEqual([0, 0, 0, 0]);
    });

    it('loses no update among 20 writers of one chunk', async () => {
      const append = (byte) =>
        write(async (w) => {
          const [old] = await w.readChunks(KEY, ALL);
          await w.putChunks(KEY, [chunk(0, [...(old?.data ?? []), byte])]);
        });
      await Promise.all(count(20).map(append));
      const [{ data }] = await read((s) => s.readChunks(KEY, ALL));
      expect([...data].sort((a, b) => a - b)).toEqual(count(20));
    });

    it.each(['read', 'write'])('lets a %s finish before it closes', async (kind) => {
      const events = [];
      const held = gate();
      const work = store[kind]('t', async (s) => {
        await held.opened;
        events.push(await s.listDocuments('c'));
      });
      const closing = store.close().then(() => events.push('closed'));
      setImmediate(held.open);
      await Promise.all([work, closing]);
      expect(events).toEqual([[], 'closed']);
    });

    it('refuses work once it is closed', async () => {
      await store.close();
      await expect(read(sizes)).rejects.toThrow(/has been closed/);
      await expect(write(fill)).rejects.toThrow(/has been closed/);
    });
  });
}
