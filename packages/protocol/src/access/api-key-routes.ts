import * as z from 'zod/mini';
import { crossChecked } from '../codec/schema.js';
import { wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { type Page, type Paging, pageOf, pagingFields } from '../registry/page.js';
import { type ApiKey, apiKey, FIND, textFilter } from './api-keys.js';

export { createApiKey, deleteApiKey, readApiKeyById } from './api-keys.js';

export interface KeySearch extends Partial<Paging> {
  readonly key?: string;
  readonly userId?: string;
}

/** With `key` it answers with that key, and otherwise with a page. */
export const findApiKeys: Endpoint<KeySearch, ApiKey | Page<ApiKey>> = endpoint({
  ...FIND,
  params: crossChecked(
    wireParams<KeySearch>(() => ({
      key: z.optional(textFilter),
      page: z.optional(pagingFields.page),
      pageSize: z.optional(pagingFields.pageSize),
      userId: z.optional(textFilter),
    })),
    ({ key, page, pageSize }) =>
      key || (page && pageSize) ? undefined : 'Give key, or both page and pageSize.',
  ),
  response: z.union([apiKey, pageOf(apiKey)]),
});
