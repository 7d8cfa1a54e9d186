import { expect, it, onTestFinished, vi } from 'vitest';
import { loadOptional } from './load-optional.js';

const module = {};

it('stops waiting for a module when the call is cancelled', async () => {
  const cancel = new AbortController();
  const loading = loadOptional(() => new Promise(() => {}), cancel.signal);

  cancel.abort('enough');

  await expect(loading).rejects.toBe('enough');
});

it('gives up on a module that is slow or fails, and has it once it has come', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const slow = new Promise((resolve) => setTimeout(resolve, 15_000, module));

  const first = loadOptional(() => slow);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(await first).toBeNull();

  await vi.advanceTimersByTimeAsync(5000);
  expect(await loadOptional(() => slow)).toBe(module);
  expect(await loadOptional(() => Promise.reject(new Error()))).toBeNull();
  expect(vi.getTimerCount()).toBe(0);
});
