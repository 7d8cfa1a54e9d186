import type { CallOptions, HttpClient } from '@wellhead/http';
import { allPages, onePage } from '@wellhead/http/internal';
import * as api from '@wellhead/protocol';
import { HistoryMethods } from '../history/history-methods.js';
import { filterBody, transformBody } from './bodies.js';
import type { AllPages } from './lists.js';

/** The methods of `MarketDataService` for what a query can name: time transforms and saved searches. */
export class SavedItemMethods extends HistoryMethods {
  readonly #http: HttpClient;

  constructor(http: HttpClient) {
    super(http);
    this.#http = http;
  }

  /** Adds a time transform, which queries can then name. */
  async registerTimeTransformBase(
    transform: api.TimeTransformInput,
    options?: CallOptions,
  ): Promise<api.TimeTransform> {
    const body = transformBody(transform, 'registerTimeTransformBase');
    return this.#http.call(api.registerTimeTransform, { body }, options);
  }

  /** The time transform with this id, or null if there is none. */
  async readTimeTransformBase(
    id: number,
    options?: CallOptions,
  ): Promise<api.TimeTransform | null> {
    return this.#http.find(api.readTimeTransform, { id }, options);
  }

  /** One page of the time transforms. */
  async readTimeTransforms(
    listing: Partial<api.TimeTransformListing> = {},
    options?: CallOptions,
  ): Promise<api.Page<api.TimeTransform>> {
    const page = onePage(listing, api.readTimeTransforms, 'readTimeTransforms');
    return this.#http.call(api.readTimeTransforms, page, options);
  }

  /** Every time transform. */
  iterateTimeTransforms(
    listing: AllPages<api.TimeTransformListing> = {},
    options?: CallOptions,
  ): AsyncIterable<api.TimeTransform> {
    return allPages(listing, api.readTimeTransforms, 'iterateTimeTransforms', (page) =>
      this.readTimeTransforms(page, options),
    );
  }

  /**
   * Replaces a user's time transform. A stale `eTag` is a `ConflictError`. So is a change that
   * would move the periods of a curve that has data.
   */
  async updateTimeTransformBase(
    transform: api.TimeTransformInput & { readonly id: number },
    options?: CallOptions,
  ): Promise<api.TimeTransform> {
    const body = transformBody(transform, 'updateTimeTransformBase');
    return this.#http.call(api.updateTimeTransform, { id: transform.id, body }, options);
  }

  /**
   * Deletes a user's time transform. It is a `ConflictError` while a curve's `transformId` names
   * it.
   */
  async deleteTimeTransformSimpleShift(id: number, options?: CallOptions): Promise<void> {
    return this.#http.call(api.deleteTimeTransform, { id }, options);
  }

  /** Saves a search, for a query's `forFilterId()`. */
  async createFilter(
    filter: api.CustomFilterInput,
    options?: CallOptions,
  ): Promise<api.CustomFilter> {
    return this.#http.call(api.createFilter, { body: filterBody(filter, 'createFilter') }, options);
  }

  /** The saved search with this id, or null if there is none. */
  async readFilter(id: number, options?: CallOptions): Promise<api.CustomFilter | null> {
    return this.#http.find(api.readFilter, { id }, options);
  }

  /** One page of the saved searches. */
  async readFilters(
    paging: Partial<api.Paging> = {},
    options?: CallOptions,
  ): Promise<api.Page<api.CustomFilter>> {
    const page = onePage(paging, api.readFilters, 'readFilters');
    return this.#http.call(api.readFilters, page, options);
  }

  /** Every saved search. */
  iterateFilters(
    paging: AllPages<api.Paging> = {},
    options?: CallOptions,
  ): AsyncIterable<api.CustomFilter> {
    return allPages(paging, api.readFilters, 'iterateFilters', (page) =>
      this.readFilters(page, options),
    );
  }

  /** Replaces a saved search. A stale `eTag` is a `ConflictError`. */
  async updateFilter(
    id: number,
    filter: api.CustomFilterInput,
    options?: CallOptions,
  ): Promise<api.CustomFilter> {
    const body = { ...filterBody(filter, 'updateFilter'), id };
    return this.#http.call(api.updateFilter, { id, body }, options);
  }

  /** Deletes a saved search, and none of the curves that it finds. */
  async removeFilter(id: number, options?: CallOptions): Promise<void> {
    return this.#http.call(api.removeFilter, { id }, options);
  }
}
