import * as z from 'zod/mini';
import { crossChecked, type Schema } from '../codec/schema.js';
import { eTag, orElse } from '../codec/values.js';
import { named } from '../codec/wire-form.js';
import { type Fields, wireObject, wireParams } from '../codec/wire-object.js';
import { type Endpoint, endpoint } from '../endpoint.js';
import { idParam, lineOfText, noIdYet } from './names.js';
import { type Page, type Paging, pageOf, pagingFields } from './page.js';
import { facetFilters } from './search.js';
import { anyTags, type Tags } from './tags.js';

/** A search to save, with `searchText`, `filters` or both. */
export interface CustomFilterInput {
  /** Absent or 0 on creating: the service gives the id. */
  readonly id?: number;
  readonly name: string;
  readonly searchText?: string;
  readonly filters?: Tags;
  /** The `eTag` of the filter as it was read. With it, an update is refused if the filter has changed since. */
  readonly eTag?: string;
}

/** A saved search, which a query can name instead of ids. */
export interface CustomFilter extends CustomFilterInput {
  readonly id: number;
  readonly filters: Tags;
  readonly eTag: string;
}

const inputFields = (): Fields<CustomFilterInput> => ({
  id: z.optional(z.int()),
  name: lineOfText(1, 250),
  searchText: z.optional(z.string()),
  filters: z.optional(z.pipe(anyTags, facetFilters)),
  eTag: z.optional(eTag),
});

function inputOf(fields: () => Fields<CustomFilterInput>): Schema<CustomFilterInput> {
  return crossChecked(named('CustomFilterInput', wireObject(fields)), ({ searchText, filters }) =>
    String(searchText ?? '').trim() || Object.values(filters ?? {}).flat().length > 0
      ? undefined
      : 'The filter would match every curve. Give it searchText, or filters with a value.',
  );
}

const customFilter = named(
  'CustomFilter',
  wireObject<CustomFilter>(() => ({
    ...inputFields(),
    id: z.int(),
    name: z.string(),
    filters: orElse(anyTags, () => ({})),
    eTag: orElse(z.string(), () => ''),
  })),
);

const FILTERS = 'v2.1/filter';
const ONE = { path: `${FILTERS}/:id`, params: idParam };

/** The route that saves a custom filter. */
export const createFilter: Endpoint<{ body: CustomFilterInput }, CustomFilter> = endpoint({
  method: 'POST',
  path: FILTERS,
  body: inputOf(() => ({ ...inputFields(), id: noIdYet })),
  response: customFilter,
});

/** The route that reads a custom filter. */
export const readFilter: Endpoint<{ id: number }, CustomFilter> = endpoint({
  method: 'GET',
  ...ONE,
  response: customFilter,
});

/** The route that lists custom filters. */
export const readFilters: Endpoint<Paging, Page<CustomFilter>> = endpoint({
  method: 'GET',
  path: FILTERS,
  params: wireParams<Paging>(() => pagingFields),
  response: pageOf(customFilter),
});

/** The route that updates a custom filter. */
export const updateFilter: Endpoint<{ id: number; body: CustomFilterInput }, CustomFilter> =
  endpoint({
    method: 'PUT',
    ...ONE,
    body: inputOf(inputFields),
    response: customFilter,
  });

export const deleteFilter: Endpoint<{ id: number }, CustomFilter> = endpoint({
  method: 'DELETE',
  ...ONE,
  response: customFilter,
});
