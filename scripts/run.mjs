import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

const TIMEOUT_MS = 15 * 60_000;

/** Gives what a program prints. If it fails, the error holds all its output. */
export async function run(cwd, program, args) {
  try {
    return (await promisify(execFile)(program, args, { cwd, timeout: TIMEOUT_MS })).stdout;
  } catch (error) {
    throw new Error(`In ${cwd}: ${error.message}\n${error.stdout}`);
  }
}
