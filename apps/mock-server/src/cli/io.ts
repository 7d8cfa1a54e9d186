/** What a command needs from its process. Tests pass their own, to run a command in-process. */
export interface Io {
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Relative paths start here. */
  readonly cwd: string;
  /** Standard input. Absent if it is a terminal, since nobody types a file by hand. */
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

/** Prints a line on standard error. */
export function tell(io: Io, message: string): void {
  io.err(`${printable(message)}\n`);
}

// Control characters, line separators, and the marks that reorder text on the screen.
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Escapes characters that could control a terminal. It uses JSON escapes, so JSON stays valid. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}

const BLOCK_LENGTH = 65_536;

/** Writes a result in blocks, since a long one does not fit in a string. */
export function writeLines(io: Io, lines: Iterable<string>): void {
  let block = '';
  for (const line of lines) {
    block += `${line}\n`;
    if (block.length < BLOCK_LENGTH) continue;
    io.out(block);
    block = '';
  }
  if (block !== '') io.out(block);
}
