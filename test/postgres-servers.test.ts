import { inspect } from 'node:util';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  hasPostgres,
  PASSWORD,
  usePostgres,
} from '../apps/mock-server/src/store/postgres/postgres.test-support.js';
import {
  connect,
  FIRST_ID,
  hourly,
  idsUpTo,
  read,
  register,
  start,
} from './support/faulty-server.js';

const WRITERS = Array.from({ length: 20 }, (_, index) => index);

const writeHour = ({ registry }, hour, value) =>
  registry.upsertData({
    id: { provider: 'Grid', name: 'load' },
    timezone: 'UTC',
    rows: [[new Date(Date.UTC(2024, 0, 1, hour)).toISOString(), value]],
  });
const valuesOf = async (client) =>
  (await hourly(client, [FIRST_ID], '2024-02-01').execute()).map(({ value }) => value);

describe.skipIf(!hasPostgres)('two servers on one PostgreSQL', () => {
  const postgres = usePostgres();

  /** Twenty clients that never retry, of the two servers in turn. */
  async function setUp() {
    const db = await postgres.createDatabase();
    const servers = await Promise.all([start({ db }), start({ db })]);
    const clients = WRITERS.map((n) => connect(servers[n % 2].url, { retry: { attempts: 1 } }));
    return { servers, clients };
  }

  /** Expects one call to succeed and the rest to be refused. Gives the winner's result. */
  async function soleWinner(calls, status) {
    const results = await Promise.allSettled(calls);
    const losers = results.filter((result) => result.status === 'rejected');
    expect(losers.map(({ reason }) => reason.status)).toEqual(Array(19).fill(status));
    return results.find((result) => result.status === 'fulfilled').value;
  }

  it('give each of 20 curves its own id, and one name to one curve', async () => {
    const { clients } = await setUp();
    const entries = await Promise.all(clients.map((client, n) => register(client, `curve ${n}`)));
    expect(entries.map(({ marketDataId }) => marketDataId).sort()).toEqual(idsUpTo(20));
    await soleWinner(
      clients.map((client) => register(client)),
      409,
    );
  });

  it('let one of 20 updates with the same ETag win', async () => {
    const { clients } = await setUp();
    const entry = await register(clients[0]);
    const updates = clients.map(({ registry }, n) =>
      registry.updateMarketData({ ...entry, providerDescription: `by ${n}` }),
    );
    const winner = await soleWinner(updates, 412);
    expect([await read(clients[0]), await read(clients[1])]).toEqual([winner, winner]);
  });

  it('keep every write of 20 writers to one chunk', async () => {
    const { clients } = await setUp();
    await register(clients[0]);
    await Promise.all(
      clients.map(async (client, n) => {
        for (let hour = n; hour < 100; hour += 20) await writeHour(client, hour, hour + 0.5);
      }),
    );
    const expected = Array.from({ length: 744 }, (_, hour) => (hour < 100 ? hour + 0.5 : null));
    expect(await valuesOf(clients[0])).toEqual(expected);
    expect(await valuesOf(clients[1])).toEqual(expected);
  });

  it.each(['immediate', 'fast'])(
    'answer 503 after a stop (%s) amid writes, and recover with all that they acknowledged',
    async (mode) => {
      const log = vi.spyOn(console, 'error').mockImplementation(() => {});
      onTestFinished(() => log.mockRestore());
      const { servers, clients } = await setUp();
      await register(clients[0]);
      await Promise.all(clients.map((client) => read(client)));
      const acknowledged = [];
      const failures = [];
      let stopping: Promise<void>;
      await Promise.all(
        clients.map(async (client, n) => {
          try {
            for (let hour = n; hour < 740; hour += 20) {
              await writeHour(client, hour, hour);
              if (acknowledged.push(hour) === 10) stopping = postgres.stop(mode);
            }
          } catch (error) {
            failures.push(error.status);
          }
        }),
      );
      await stopping;
      const answer = await fetch(`${servers[0].url}/v2.1/marketdata/entity/${FIRST_ID}`, {
        headers: { 'X-Api-Key': 'dev' },
      });
      await postgres.start();

      expect(failures).toEqual(Array(20).fill(503));
      expect([answer.status, answer.headers.get('Retry-After')]).toEqual([503, '1']);
      expect(await answer.json()).toMatchObject({
        detail: "The server's database is unavailable. Try again in a moment.",
      });
      const logged = inspect(log.mock.calls, { depth: null });
      expect(logged).toContain('is unavailable');
      expect(logged).not.toContain(PASSWORD);

      await writeHour(clients[0], 742, 1);
      await writeHour(clients[1], 743, 2);
      const values = await valuesOf(clients[0]);
      expect(acknowledged.map((hour) => values[hour])).toEqual(acknowledged);
      expect(values.slice(742)).toEqual([1, 2]);
    },
  );
});
