import { expect, it } from 'vitest';
import { withProgressBar } from './progress-bar.js';

const CLEAR = '\r\u001b[K';

it('fits the terminal, keeps messages above the bar and erases it after a failure', async () => {
  const written = [];
  const io = { err: (text) => written.push(text), terminalColumns: () => 40 };
  const work = withProgressBar(io, async (bar) => {
    bar.update(1, 4, 'a\u001bb and a long tail');
    bar.io.err('warning\n');
    throw new Error('stopped');
  });
  await expect(work).rejects.toThrow('stopped');
  const line = '[#####---------------]  25% a\\u001bb an';
  expect(written).toEqual([CLEAR + line, `${CLEAR}warning\n${line}`, CLEAR]);
});
