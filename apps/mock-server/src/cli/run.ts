import { CommanderError } from 'commander';
import { inFlags, messageOf, UsageError } from './errors.js';
import { type Io, printableLines, tell } from './io.js';
import { createProgram } from './program.js';

const EXIT = { done: 0, failed: 1, wrongUsage: 2 } as const;

/** Runs the command in `argv`, the arguments after the program's name. Returns the exit status. */
export async function run(argv: readonly string[], io: Io): Promise<number> {
  try {
    await createProgram(io).parseAsync(argv, { from: 'user' });
    return EXIT.done;
  } catch (error) {
    // Commander has printed its own message, or the help.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.wrongUsage;
    // Every foreseen error has a code. Any other is our fault, and its report needs the stack.
    if (error instanceof Error && !('code' in error)) io.err(printableLines(`${error.stack}\n`));
    else tell(io, `error: ${inFlags(messageOf(error))}`);
    return error instanceof UsageError ? EXIT.wrongUsage : EXIT.failed;
  }
}
