import { createMemoryStore } from '@wellhead/emulator/store';
import { expect, it, onTestFinished, vi } from 'vitest';
import { takingTurns } from './take-turns.js';

it('lets other work run during a long read of a store that never waits', async () => {
  let clock = 0;
  const now = vi.spyOn(performance, 'now').mockImplementation(() => clock);
  onTestFinished(() => now.mockRestore());
  const events = [];
  await takingTurns(createMemoryStore()).read('default', async (snapshot) => {
    for (const step of [1, 2]) {
      clock += 50;
      setImmediate(() => events.push('other'));
      await snapshot.readChunks({ curve: 1, lane: '' }, { from: 0, to: 1 });
      events.push(step);
    }
  });
  expect(events).toEqual(['other', 1, 'other', 2]);
});
