import { describe, expect, it, vi } from 'vitest';
import { collect, idsOf, isLookUp, setUp, wireRow } from '../service.test-support.js';

const DAYS = ['2019-03-30T00:00:00+01:00', '2019-03-31T00:00:00+01:00'];
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const ascending = (request) =>
  Response.json(
    idsOf(request)
      .sort((a, b) => a - b)
      .flatMap((id) => DAYS.map((time, day) => wireRow(id, time, day))),
  );

it('keeps the order asked for, with each row once, when the server sorts by id', async () => {
  const ids = [...upTo(61).map((n) => ((n * 7) % 61) + 1), ...upTo(90)];
  const expected = [...new Set(ids)].flatMap((id) => [`${id}:0`, `${id}:1`]);
  const { daily, urls } = setUp(ascending);
  const keys = (rows) => rows.map(({ id, value }) => `${id}:${value}`);
  expect(keys(await daily(...ids).execute())).toEqual(expected);
  expect(urls).toEqual((await daily(...ids).toRequests()).map(({ url }) => url));
  expect(urls).toHaveLength(4);
  expect(keys(await collect(daily(...ids).stream()))).toEqual(expected);
  expect(Math.max(...urls.map((url) => url.match(/\bid=/g).length))).toBe(25);
});

it('runs its parts together, and cancels the others when one fails', async () => {
  const waiting = [];
  const { daily } = setUp(async (request) => {
    if (idsOf(request)[0] !== 26) return new Promise(() => waiting.push(request));
    await vi.waitUntil(() => waiting.length === 2);
    return new Response('No', { status: 400 });
  });
  await expect(daily(...upTo(75)).execute()).rejects.toMatchObject({ status: 400 });
  expect(waiting.map(({ signal }) => signal.aborted)).toEqual([true, true]);
});

it.each([
  ['execute', (query) => query.execute()],
  ['executeSeries', (query) => query.executeSeries()],
  ['stream', (query) => collect(query.stream())],
])('reports each request that %s has finished', async (_, run) => {
  const { daily, progress } = setUp((request) =>
    isLookUp(request) ? undefined : Response.json([]),
  );
  await run(daily(...upTo(51)));
  expect(progress).toEqual(
    [1, 2, 3].map((completed) => ({ operation: 'query', completed, total: 3 })),
  );
});

describe('stream', () => {
  it('gives the rows and warnings of execute', async () => {
    const { addCurve, daily, warnings } = setUp();
    const [whole, partial] = [await addCurve(), await addCurve({ values: Array(30).fill(1) })];
    const query = daily(partial, 5, whole).inUnitOfMeasure('MWh');
    const rows = await query.execute();
    const given = warnings.splice(0);
    expect(given.map(({ code }) => code)).toEqual(['UNKNOWN_ID', 'WRONG_RULE', 'PARTIAL_COVERAGE']);
    expect(await collect(query.stream())).toEqual(rows);
    expect(warnings).toEqual(given);
  });

  it('reads only as far as the loop does, and warns of the rows that it gave', async () => {
    const cancel = vi.fn();
    let pulls = 0;
    const row = JSON.stringify({ ...wireRow(1, DAYS[0], 1), Coverage: 0.5 });
    const pull = (controller) => {
      controller.enqueue(new TextEncoder().encode(`${pulls++ ? '' : '['}${row},`));
      if (pulls === 1000) controller.close();
    };
    const { daily, urls, warnings } = setUp(
      () => new Response(new ReadableStream({ pull, cancel })),
    );
    for await (const _ of daily(...upTo(30)).stream()) break;
    await vi.waitUntil(() => cancel.mock.calls.length === 1);
    expect(pulls).toBeLessThan(20);
    expect(urls).toHaveLength(1);
    expect(warnings.map(({ code }) => code)).toEqual(['PARTIAL_COVERAGE']);
  });

  it('stops at once when the caller cancels', async () => {
    const controller = new AbortController();
    const rows = setUp(ascending).daily(1).stream(controller)[Symbol.asyncIterator]();
    await rows.next();
    controller.abort(new Error('Closed the page'));
    await expect(rows.next()).rejects.toThrow('Closed the page');
  });
});

it('tells an empty curve from an unknown one under NoFill', async () => {
  const { addCurve, daily, warnings } = setUp();
  const empty = await addCurve({ from: '2020-01-01T00:00Z' });
  expect(await daily(empty, 5).withFillNone().execute()).toEqual([]);
  expect(warnings).toMatchObject([{ message: expect.stringContaining('found for 5, so') }]);
});

it('warns of the wrong rule for a versioned query by filter', async () => {
  let id = 0;
  const { addCurve, service, warnings } = setUp((request) =>
    isLookUp(request) ? undefined : Response.json([wireRow(id, DAYS[0], 10)]),
  );
  id = await addCurve();
  const query = service.createVersioned().forFilterId(7).forMUV().inRelativePeriod('P1D');
  await query.inGranularity('Day').inUnitOfMeasure('MWh').execute();
  expect(warnings).toMatchObject([{ code: 'WRONG_RULE' }]);
});
