import { expect, it } from 'vitest';
import { formatView, parseView, viewOfCurve } from './view.js';

const hash =
  '#tenant=t&search=a+%26+b&curve=7&unit=EUR%2FMWh&product=M%2B1&product=2025&facet.Area=North';

it('reads a view from the URL and writes it back', () => {
  const view = parseView(hash);
  expect(view).toMatchObject({
    search: 'a & b',
    unit: 'EUR/MWh',
    rule: '',
    products: ['M+1', '2025'],
    facets: { Area: 'North' },
  });
  expect(formatView(view)).toBe(hash);
});

it('keeps the search, but not the query, for another curve', () => {
  expect(formatView(viewOfCurve(parseView(hash), 8))).toBe(
    '#tenant=t&search=a+%26+b&curve=8&facet.Area=North',
  );
});
