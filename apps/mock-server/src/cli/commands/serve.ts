import { startServer } from '../../server/start-server.js';
import type { Io } from '../io.js';
import { chooseApiKey, chooseDatabase, type TargetFlags } from '../target.js';

interface ServeFlags extends TargetFlags {
  readonly port: number;
  readonly host: string;
  readonly demo?: boolean;
  readonly strict?: boolean;
  readonly allowOrigin?: readonly string[];
  readonly maxRows?: number;
  readonly maxBody?: number;
}

export async function serve(flags: ServeFlags, io: Io): Promise<void> {
  // Listening first, so that a signal during start-up also closes the database.
  const stopped = io.untilStopped();
  const server = await startServer({
    port: flags.port,
    host: flags.host,
    demo: flags.demo,
    strict: flags.strict,
    allowOrigin: flags.allowOrigin,
    maxRows: flags.maxRows,
    maxBody: flags.maxBody,
    db: chooseDatabase(flags, io).db,
    apiKey: chooseApiKey(flags, io),
  });
  io.out(`Listening on ${server.url}\n`);
  await stopped;
  await server.close();
}
