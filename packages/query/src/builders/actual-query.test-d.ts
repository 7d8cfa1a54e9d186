import { expectTypeOf, it } from 'vitest';
import { type ActualQuery, type ActualRow, type CurveSeries, QueryService } from '../index.js';
import type { Ready } from './steps.js';

const empty = new QueryService({ baseUrl: 'http://127.0.0.1:4750/' }).createActual();
const dated = empty.inAbsoluteDateRange('2019-03-30', '2019-04-01');

it('runs once the three steps are taken, in any order', () => {
  const query = dated.inGranularity('Day').inUnitOfMeasure('MWh').forMarketData([1]);
  expectTypeOf(query).toEqualTypeOf<ActualQuery>();
  expectTypeOf(query.execute()).toEqualTypeOf<Promise<ActualRow[]>>();
  expectTypeOf(query.executeSeries()).toEqualTypeOf<Promise<CurveSeries[]>>();
});

it('does not compile with a step missing', () => {
  // @ts-expect-error no granularity
  dated.forMarketData([1]).inTimeZone('UTC').execute();
  // @ts-expect-error no curves
  dated.inGranularity('Day').executeSeries();
  // @ts-expect-error no dates
  empty.forMarketData([1]).inGranularity('Day').execute();
  expectTypeOf(dated).not.toExtend<ActualQuery>();
});

it('names the missing step in a sentence', () => {
  expectTypeOf<
    Ready<'inGranularity', 'execute'>
  >().toEqualTypeOf<'Call inGranularity() before execute()'>();
});

it('takes no Date and no unknown granularity', () => {
  // @ts-expect-error a Date has no zone
  empty.inAbsoluteDateRange(new Date(), new Date());
  // @ts-expect-error Artesian has no seasons
  empty.inGranularity('Season');
});
