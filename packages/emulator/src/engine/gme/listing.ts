import { type GmeListing, type Page, quote } from '@wellhead/protocol';
import type { Limits } from '../limits.js';
import { Refusal } from '../refusal.js';
import { toPage } from '../registry/page.js';

/** Sorts a list and cuts out the page asked for. Without a page size, one page holds it all. */
export function sortedPage<Item>(
  items: readonly Item[],
  fields: readonly (keyof Item & string)[],
  { page = 1, pageSize = Math.max(items.length, 1), sort = [] }: GmeListing,
  { responseRows }: Limits,
): Page<Item> {
  const orders = sort.map((key) => orderOf<Item>(key, fields));
  const sorted = [...items].sort((a, b) =>
    orders.reduce((verdict, order) => verdict || order(a, b), 0),
  );
  const result = toPage(sorted, { page, pageSize });
  if (result.data.length > responseRows)
    throw new Refusal(
      'invalid',
      `The page has ${result.data.length} rows, and the limit is ${responseRows}. Ask for a smaller pageSize.`,
    );
  return result;
}

/** Whether a name contains the filter's text, in any letter case. */
export function containsText(name: string, filter = ''): boolean {
  return name.toLowerCase().includes(filter.toLowerCase());
}

/** An absent value comes before all others. */
function compare<Value>(a: Value | undefined, b: Value | undefined): number {
  if (a === b) return 0;
  if (a === undefined) return -1;
  return b === undefined || (a as NonNullable<Value>) > (b as NonNullable<Value>) ? 1 : -1;
}

function orderOf<Item>(
  key: string,
  fields: readonly (keyof Item & string)[],
): (a: Item, b: Item) => number {
  const [name, direction] = key.toLowerCase().split(' ');
  const field = fields.find((candidate) => candidate.toLowerCase() === name);
  if (field === undefined)
    throw new Refusal(
      'invalid',
      `Cannot sort by ${quote(key)}. Choose one of: ${fields.join(', ')}.`,
    );
  const sign = direction === 'desc' ? -1 : 1;
  return (a, b) => sign * compare(a[field], b[field]);
}
