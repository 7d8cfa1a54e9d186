import { printable } from './output/printable.js';

/** All that a command takes from its process, so that tests can run it inside theirs. */
export interface Io {
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Relative paths start here. */
  readonly cwd: string;
  /** Standard input. Absent where it is a terminal, in which nobody means to type a file. */
  input?(): AsyncIterable<Uint8Array>;
  /** Standard output: results. */
  out(text: string): void;
  /** Standard output, for a result that is not text. Absent where it is a terminal. */
  outBytes?(bytes: Uint8Array): void;
  /** Standard error: everything else. */
  err(text: string): void;
  /** The width of standard error, if it is a terminal that can redraw a line. */
  terminalColumns?(): number | undefined;
  /** Asks the user, and gives the line typed. Absent unless there is a terminal to ask in. */
  ask?(question: string): Promise<string>;
  /** Resolves when the user asks the command to stop. */
  untilStopped(): Promise<void>;
}

export function tell(io: Io, message: string): void {
  io.err(`${printable(message)}\n`);
}
