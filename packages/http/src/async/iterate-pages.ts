/** One page of a list, and the number of items on all pages if the service knows it. */
export interface PageOfItems<Item> {
  readonly items: readonly Item[];
  readonly total?: number | undefined;
}

/** Yields every item of a paged list. A page is read only when the one before it is used up. */
export async function* iteratePages<Item>(
  readPage: (page: number) => Promise<PageOfItems<Item>>,
): AsyncGenerator<Item, void, undefined> {
  // A short page does not end the list: a service may cap the size that was asked for.
  for (let page = 1, seen = 0; ; page++) {
    const { items, total = Number.POSITIVE_INFINITY } = await readPage(page);
    yield* items;
    seen += items.length;
    if (items.length === 0 || seen >= total) return;
  }
}
