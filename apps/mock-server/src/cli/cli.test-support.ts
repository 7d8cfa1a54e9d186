import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Io } from './io.js';
import { run } from './run.js';

interface Outcome {
  status: number;
  out: string;
  err: string;
}

interface Shell {
  readonly cwd: string;
  /** Runs a command line, whose arguments are split at spaces. */
  wellhead(line: string, env?: Io['env']): Promise<Outcome>;
  /** The same, where standard error is a terminal of 60 columns. */
  inTerminal(line: string): Promise<Outcome>;
  /** The same, with a user who answers questions, stops the command or takes its bytes. */
  withUser(
    line: string,
    user: Partial<Pick<Io, 'ask' | 'outBytes' | 'untilStopped'>>,
  ): Promise<Outcome>;
  /** Starts `wellhead serve` on a free port. */
  serve(flags: string, env?: Io['env']): Promise<{ url: string; stop(): Promise<Outcome> }>;
}

/** A folder that holds `files`, and is removed after the test. */
export function createShell(files: Record<string, string> = {}): Shell {
  const cwd = mkdtempSync(join(tmpdir(), 'wellhead-cli-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);

  async function start(line: string, io: Partial<Io>): Promise<Outcome> {
    const seen = { out: '', err: '' };
    const status = await run(line.split(' ').filter(Boolean), {
      cwd,
      env: io.env ?? {},
      terminalColumns: io.terminalColumns,
      ask: io.ask,
      outBytes: io.outBytes,
      // A server is stopped at once; any other command is left to finish.
      untilStopped:
        io.untilStopped ??
        (() => (line.startsWith('serve') ? Promise.resolve() : new Promise(() => {}))),
      out: (text) => {
        seen.out += text;
        io.out?.(text);
      },
      err: (text) => {
        seen.err += text;
      },
    });
    return { status, ...seen };
  }

  return {
    cwd,
    wellhead: (line, env) => start(line, { env }),
    inTerminal: (line) => start(line, { terminalColumns: () => 60 }),
    withUser: start,
    serve: (flags, env) =>
      new Promise((resolve, reject) => {
        const stopper = new AbortController();
        const stop = (): Promise<Outcome> => {
          stopper.abort();
          return ended;
        };
        const ended = start(`serve --port 0 ${flags}`, {
          env,
          untilStopped: () =>
            new Promise((done) => stopper.signal.addEventListener('abort', () => done())),
          out: (text) => resolve({ url: text.replace('Listening on ', '').trim(), stop }),
        });
        ended.then(({ err }) => reject(new Error(err)));
        onTestFinished(async () => void (await stop()));
      }),
  };
}

/** A `time,load` file with one value for each of the given clock hours of a date. */
export function hourlyCsv(date: string, hours: readonly number[], value: number): string {
  const rows = hours.map((hour) => `${date} ${String(hour).padStart(2, '0')}:00,${value}\n`);
  return `time,load\n${rows.join('')}`;
}

export const HOURS: readonly number[] = Array.from({ length: 24 }, (_, hour) => hour);
/** Berlin's 23-hour day, at 10 MW. */
export const SPRING: string = hourlyCsv('2024-03-31', HOURS.toSpliced(2, 1), 10);
/** Berlin's 25-hour day, at 10 MW. */
export const AUTUMN: string = hourlyCsv('2024-10-27', HOURS.toSpliced(2, 0, 2), 10);

export const AS_LOAD = '--provider Grid --name load --unit MW --time-zone Europe/Berlin';
export const SPRING_DAY = 'query Grid/load --from 2024-03-31 --to 2024-04-01 --granularity Day';
