import { type Io, printable } from '../io.js';

export interface ProgressBar {
  /** Shows that `done` of `total` steps are over, and what is being worked on. */
  update(done: number, total: number, label: string): void;
  /** The `Io` for messages while the bar is shown. They go above it. */
  readonly io: Io;
}

const BAR_WIDTH = 20;
const CLEAR_LINE = '\r\u001b[K';

/** Runs `work` with a bar on standard error, if that is a terminal, and erases it afterwards. */
export async function withProgressBar<Result>(
  io: Io,
  work: (bar: ProgressBar) => Promise<Result>,
): Promise<Result> {
  let shown = '';
  const show = (line: string): void => {
    if (line !== shown) io.err(CLEAR_LINE + line);
    shown = line;
  };
  const err = (text: string): void => io.err(shown === '' ? text : CLEAR_LINE + text + shown);
  try {
    return await work({
      io: { ...io, err },
      update: (done, total, label) => {
        const columns = io.terminalColumns?.();
        // A line that wraps cannot be redrawn.
        if (columns) show(cut(lineOf(total > 0 ? done / total : 1, label), columns - 1));
      },
    });
  } finally {
    show('');
  }
}

function lineOf(share: number, label: string): string {
  const bar = '#'.repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
  return `[${bar}] ${String(Math.floor(share * 100)).padStart(3)}% ${printable(label)}`;
}

/** Counts two columns for any character past the alphabets, where the wide ones are. */
function cut(text: string, columns: number): string {
  let used = 0;
  return [...text]
    .filter((character) => {
      used += character < '\u1100' ? 1 : 2;
      return used <= columns;
    })
    .join('');
}
