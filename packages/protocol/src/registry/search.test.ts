import { expect, it } from 'vitest';
import { searchFacet } from '../index.js';

const paging = { page: 1, pageSize: 10 };

it('writes each filter value as a Name:value parameter', () => {
  const search = { ...paging, filters: { Area: ['North', 'South'] }, sorts: ['Created desc'] };
  expect(searchFacet.encodeRequest(search).url).toBe(
    'v2.1/marketdata/searchfacet?page=1&pageSize=10&filters=Area%3ANorth&filters=Area%3ASouth&sorts=Created%20desc',
  );
});

it('reads absent lists in a result as empty', () => {
  expect(searchFacet.decodeResponse({ CountResults: 0 })).toEqual({
    results: [],
    facets: [],
    countResults: 0,
  });
});

it.each([
  [{ page: 0 }, 'page is 0. Give at least 1.'],
  [{ filters: { Area: ['a,b'] } }, '"a,b" cannot be a value of the facet Area'],
  [{ filters: new Map([['Area', ['North']]]) }, 'Give a plain object.'],
  [{ sorts: ['Colour'] }, '"Colour". Choose one of'],
])('refuses to search with %j', (fields, words) => {
  expect(() => searchFacet.encodeRequest({ ...paging, ...fields })).toThrow(words);
});
