import { isatty } from 'node:tty';
import type { Io } from './io.js';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

export function processIo(): Io {
  const out = writerFor('stdout');
  return {
    env: process.env,
    cwd: process.cwd(),
    input: isatty(0) ? undefined : () => process.stdin,
    out,
    outBytes: process.stdout.isTTY ? undefined : out,
    err: writerFor('stderr'),
    terminalColumns: () =>
      process.stderr.isTTY && process.env.TERM !== 'dumb'
        ? process.stderr.columns || 80
        : undefined,
    ask: isatty(0) && isatty(2) ? ask : undefined,
    untilStopped,
  };
}

function writerFor(name: 'stdout' | 'stderr'): (data: string | Uint8Array) => void {
  const stream = process[name];
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough.
    if (error.code === 'EPIPE') return;
    if (name === 'stdout')
      process.stderr.write(`error: Cannot write the result: ${error.message}\n`);
    process.exit(1);
  });
  return (data) => {
    if (stream.writable) stream.write(data);
  };
}

/** The end of input is an empty answer. */
async function ask(question: string): Promise<string> {
  const { createInterface } = await import('node:readline');
  process.stderr.write(question);
  const lines = createInterface({ input: process.stdin });
  try {
    for await (const line of lines) return line;
    process.stderr.write('\n');
    return '';
  } finally {
    lines.close();
  }
}

/** Only the first signal is caught, so that a second ends a stop that hangs. */
function untilStopped(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      for (const signal of STOP_SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of STOP_SIGNALS) process.on(signal, stop);
  });
}
