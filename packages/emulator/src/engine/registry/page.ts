import type { Page, Paging } from '@wellhead/protocol';

export function toPage<Item>(items: readonly Item[], { page, pageSize }: Paging): Page<Item> {
  const data = items.slice((page - 1) * pageSize, page * pageSize);
  return { page, pageSize, count: items.length, isCountPartial: false, data };
}
