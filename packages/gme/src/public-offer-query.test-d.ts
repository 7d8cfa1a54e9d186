import { expectTypeOf, it } from 'vitest';
import {
  GMEPublicOfferService,
  type Page,
  type PublicOffer,
  type PublicOfferQuery,
} from './index.js';
import type { Ready } from './public-offer-query.js';

const empty = new GMEPublicOfferService({ baseUrl: 'http://127.0.0.1:4750/' }).createQuery();
const dated = empty.forDate('2024-01-01');

it('runs once the three steps are taken, in any order', () => {
  const query = dated.forStatus('ACC').forZone(['NORD']).forPurpose('BID');
  expectTypeOf(query).toEqualTypeOf<PublicOfferQuery>();
  expectTypeOf(query.execute()).toEqualTypeOf<Promise<Page<PublicOffer>>>();
});

it('does not compile with a step missing', () => {
  // @ts-expect-error no status
  dated.forPurpose('BID').execute();
  // @ts-expect-error no purpose
  dated.forStatus('ACC').stream();
  // @ts-expect-error no date
  empty.forPurpose('BID').forStatus('ACC').toRequests();
  expectTypeOf(dated).not.toExtend<PublicOfferQuery>();
});

it('names the missing step in a sentence', () => {
  expectTypeOf<Ready<'forDate', 'execute'>>().toEqualTypeOf<'Call forDate() before execute()'>();
});
