import { iteratePages } from '@wellhead/http/internal';
import type { GmeListing, Page } from '@wellhead/protocol';

const DEFAULT_PAGE_SIZE = 1000;

/** Yields the items of every page, from the first. The search's own `page` is ignored. */
export function allItems<Search extends GmeListing, Item>(
  search: Search,
  readPage: (search: Search) => Promise<Page<Item>>,
): AsyncGenerator<Item, void, undefined> {
  const paged = withPaging(search);
  return iteratePages(async (page) => {
    const { data, count, isCountPartial, pageSize } = await readPage({ ...paged, page });
    // Artesian's documents call Count the number of pages, so it must not end the list on a full page.
    const isTotal = !isCountPartial && data.length < pageSize;
    return { items: data, total: isTotal ? count : undefined };
  });
}

/** The official SDKs always send both paging parameters on these lists. */
export function withPaging<Search extends GmeListing>(search: Search): Search {
  return { ...search, page: search.page ?? 1, pageSize: search.pageSize ?? DEFAULT_PAGE_SIZE };
}
