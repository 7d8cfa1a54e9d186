import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createMemoryStore } from '../../../store/memory-store.js';
import { NEVER_PAUSE } from '../pace.js';
import { decodeSlots, encodeSlots } from './slots.js';
import { ROOT, Tree } from './tree.js';

const KEY = { curve: 1, start: 0 };

// More than 64 × 64 entries, so that the tree has three levels.
const ENTRIES = fc
  .sample(fc.noBias(fc.tuple(fc.nat(999), fc.nat(1023))), { seed: 17, numRuns: 5000 })
  .map(([time, slot], sequence) => {
    const key = ['', 'dated', time, sequence];
    const summary = { low: key, high: key, firstWrittenAt: sequence, lastSequence: sequence };
    return { ...summary, slots: 1n << BigInt(slot), filled: 0n, bytes: 8 };
  });

it('finds what a filter of all entries finds, also after most are removed', async () => {
  const store = createMemoryStore();
  const withTree = (work) =>
    store.write('t', async (writing) => {
      const [root] = await writing.getLogIndexNodes(KEY.curve, [{ ...KEY, node: ROOT }]);
      const tree = new Tree(writing, KEY, root, NEVER_PAUSE);
      await work(tree, writing);
      await tree.save(writing);
    });
  const expectFound = (entries) =>
    withTree(async (tree) => {
      for (const [from, to, wanted] of [
        [0, 1000, -1n],
        [250, 700, 0xffn << 500n],
      ]) {
        const found = [];
        const mayMatch = ({ slots }) => (slots & wanted) !== 0n;
        const search = { from: ['', 'dated', from, 0], to: ['', 'dated', to, 0], mayMatch };
        await tree.walk(search, (entry) => found.push(entry.lastSequence));
        const expected = entries
          .filter((entry) => entry.low[2] >= from && entry.low[2] < to && mayMatch(entry))
          .sort((a, b) => b.low[2] - a.low[2] || b.lastSequence - a.lastSequence);
        expect(found).toEqual(expected.map((entry) => entry.lastSequence));
      }
    });

  for (const part of [ENTRIES.slice(0, 4000), ENTRIES.slice(4000)])
    await withTree(async (tree, writing) => {
      for (const entry of part) await tree.insert(writing, entry);
    });
  await expectFound(ENTRIES);

  const stays = ({ low, lastSequence }) => low[2] > 400 && lastSequence % 3 === 0;
  await withTree((tree, writing) =>
    tree.edit(writing, { mayMatch: () => true }, async (entries) => entries.filter(stays)),
  );
  await expectFound(ENTRIES.filter(stays));
}, 30_000);

it('stores a long run of one hex digit as its length', () => {
  const slots = 0x1_ffff_ffff_0000_00a0n;
  expect(encodeSlots(slots)).toBe('1f(8)0(6)a0');
  expect(decodeSlots('1f(8)0(6)a0')).toBe(slots);
});
