import { expect, it, vi } from 'vitest';
import { rowsResponse } from './rows-response.js';

const longRow = () => [JSON.stringify('x'.repeat(70_000))];

it('breaks the body off when a later series fails, so that it cannot pass for a result', async () => {
  const [fault, onError] = [new Error('disk on fire'), vi.fn()];
  async function* results() {
    yield 1;
    throw fault;
  }
  const response = await rowsResponse(results(), longRow, onError);
  await expect(response.text()).rejects.toThrow('failed while answering');
  expect(onError).toHaveBeenCalledExactlyOnceWith(fault);
});

it('stops making rows when the reader cancels', async () => {
  let made = 0;
  async function* results() {
    while (made < 100) yield made++;
  }
  await (await rowsResponse(results(), longRow, vi.fn())).body.cancel();
  expect(made).toBeLessThan(4);
});
