import { describe, expect, it } from 'vitest';
import { hourly, NOW, openService, refusal } from '../emulator.test-support.js';
import { createMemoryStore } from '../store/memory-store.js';

const HOUR = 3_600_000;
const DAY = 'Hour/2024-01-01/2024-01-02?id=100000001&fillerK=NoFill';
const column = (Values, fields = {}) => ({
  Provider: 'Acme',
  Name: 'Load',
  Start: '2024-01-01T00:00:00Z',
  Granularity: 'Hour',
  TimeZone: 'UTC',
  Values,
  ...fields,
});

function openServer(store = createMemoryStore(), now = () => NOW) {
  const service = openService({ store, now });
  const put = (path, body) =>
    service.send(`wellhead/v1/batches/${path}`, { method: 'PUT', body: JSON.stringify(body) });
  return {
    ...service,
    store,
    put,
    stage: async (path, ...Series) => expect((await put(path, { Series })).status).toBe(204),
    log: (curve = 100000001) =>
      store.read('default', (snapshot) =>
        snapshot.readLog({ curve, lane: '' }, { from: 0, to: 2 ** 52 }),
      ),
    documents: (collection) =>
      store.read('default', (snapshot) => snapshot.listDocuments(collection)),
  };
}

describe('batches', () => {
  it('logs all curves as one write with its origin, and the same data not again', async () => {
    const { put, register, log } = openServer();
    await register();
    await register({ MarketDataName: 'Wind' });
    const body = {
      Series: [column([1]), column([2], { Name: 'Wind' })],
      WorkflowId: 'nightly',
      RunId: 'r1',
      RunParams: { model: 'a', Model: null, nested: [{ key: '1' }] },
      ChangedBy: 'ada',
      Reason: 'Backfill',
      KnownTime: '1970-01-01T01:00:01+01:00',
    };
    await put('a', body);
    await put('b', body);

    const writes = [...(await log()), ...(await log(100000002))].map(({ write }) => write);
    expect(writes).toMatchObject(
      Array(2).fill({ sequence: 1, writtenAt: NOW, author: 'ada', run: 'r1' }),
    );
    expect(JSON.parse(writes[0].details)).toEqual({
      workflowId: 'nightly',
      runParams: body.RunParams,
      knownTime: 1000,
      reason: 'Backfill',
    });
  });

  it('takes parts in any order on any server, and repeats an answer without writing again', async () => {
    const one = openServer();
    const two = openServer(one.store);
    await two.stage('a/parts/1', column([3], { Offset: 2 }));
    await one.stage('a/parts/0', column([1, 2]));
    const answer = await (await two.put('a', { Parts: 2 })).json();
    expect(answer.Series).toMatchObject([{ Created: true, Changed: 3 }]);

    await one.write(hourly('2024-01-01T00:00:00Z', [9]));
    await two.stage('a/parts/0', column([1, 2]));
    expect(await (await one.put('a', { Parts: 2 })).json()).toEqual(answer);
    expect(await one.values(DAY)).toEqual([9, 2, 3]);
    expect([
      ...(await one.documents('batch-stage')),
      ...(await one.documents('batch-part/1')),
    ]).toEqual([]);
  });

  it('refuses a commit that miscounts its parts, and keeps them', async () => {
    const { stage, put } = openServer();
    await stage('a/parts/1', column([1]));
    expect(await refusal(put('a', { Parts: 2 }), 409)).toContain('lacks part 0');
    await stage('a/parts/0', column([1]));
    expect(await refusal(put('a', { Parts: 1 }), 409)).toContain('has 2 staged parts');
    expect((await put('a', { Parts: 2 })).status).toBe(200);
  });

  it('drops a stage an hour after its latest part, or when it is discarded', async () => {
    let now = NOW;
    const { stage, put, send, documents } = openServer(undefined, () => now);
    await stage('old/parts/0', column([1]));
    await stage('slow/parts/0', column([1]));
    now += HOUR - 1;
    await stage('slow/parts/1', column([1]));
    now += 1;
    expect(await refusal(put('old', { Parts: 1 }), 409)).toContain('expire');
    expect((await put('slow', { Parts: 2 })).status).toBe(200);
    expect(await documents('batch-part/1')).toEqual([]);

    await stage('gone/parts/0', column([1]));
    expect((await send('wellhead/v1/batches/gone', { method: 'DELETE' })).status).toBe(204);
    expect(await documents('batch-stage')).toEqual([]);
  });

  it('never dates a write before the last one, though a clock is behind', async () => {
    const ahead = openServer();
    await ahead.put('a', { Series: [column([1])] });
    await openServer(ahead.store, () => NOW - HOUR).write(hourly('2024-01-01T00:00:00Z', [2]));
    expect((await ahead.log()).map(({ write }) => write.writtenAt)).toEqual([NOW, NOW]);
  });

  it.each([
    [{}, 'no series'],
    [{ Series: [column(['1'])] }, 'Its item 0 is "1"'],
    [{ Series: [column(7)] }, 'Give a list'],
    [{ Series: [column([1], { Start: '2024-01-01' })] }, 'Give an instant'],
    [{ Series: [column([1], { Start: '2024-01-01T00:10:00Z' })] }, 'off the curve'],
    [
      { Series: [column([1], { Start: '2024-01-02T00:00:00Z', Granularity: 'Year' })] },
      'off the Year grid',
    ],
    [{ Series: [column([1], { Offset: 2 ** 50, Granularity: 'Year' })] }, 'leaves the years'],
    [{ Series: [column([1, 2], { Start: '9999-12-31T23:00:00Z' })] }, 'leaves the years'],
    [{ Series: [column([1])], KnownTime: '9999-12-31T23:00:00-05:00' }, 'knownTime is'],
    [{ Series: [column([1])], RunParams: [1] }, 'plain object'],
  ])('refuses bad body %#', async (body, detail) => {
    expect(await refusal(openServer().put('a', body))).toContain(detail);
  });
});
