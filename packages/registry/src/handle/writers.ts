import { ValidationError } from '@wellhead/http';
import { type AuctionBids, type AuctionLevel, isRecord, quote } from '@wellhead/protocol';
import type { PeriodStart } from './period-key.js';
import type { BulkSetPolicy, KeyConflictPolicy } from './policies.js';
import { type DeleteOptions, type Payload, Writer, type WriteTarget } from './writer.js';

/** Whether a writer took a value, or already held one for that time. */
export type AddResult = 'ValueAdded' | 'TimeAlreadyPresent';
type Pairs<Value> = readonly (readonly [string, Value])[];
type Products<Value> = Readonly<Record<string, Value>>;

/** Writes an actual series, or one version of a versioned series. */
export class SeriesWriter extends Writer<number | null> {
  /** Adds a value for the period that starts at `time`. Nothing is sent until `save()`. */
  tryAddData(
    time: PeriodStart,
    value: number | null,
    policy: KeyConflictPolicy = 'Skip',
  ): AddResult {
    return this.addAt(time, value, policy);
  }

  /** `tryAddData` with the policy `Skip`. */
  addData(time: PeriodStart, value: number | null): AddResult {
    return this.tryAddData(time, value);
  }

  /** Replaces the writer's values with these. Nothing is sent until `save()`. */
  setData(
    values: Iterable<readonly [PeriodStart, number | null]>,
    policy: BulkSetPolicy = 'Replace',
  ): void {
    this.setAll(values, policy);
  }

  protected override isPlainlyValid(value: number | null): boolean {
    return value === null || Number.isFinite(value);
  }

  protected payloadOf(rows: Pairs<number | null>): Payload {
    return { rows };
  }
}

/** Writes assessments or bid/ask quotes, by time and product. */
export class ProductWriter<Value, Added extends string> extends Writer<Products<Value>> {
  constructor(
    target: WriteTarget,
    private readonly added: Added,
    private readonly toPayload: (pairs: Pairs<Products<Value>>) => Payload,
  ) {
    super(target);
  }

  /**
   * Adds a product's value for the period that starts at `time`. Nothing is sent until `save()`.
   */
  tryAddData(
    time: PeriodStart,
    product: string,
    value: Value,
    policy: KeyConflictPolicy = 'Skip',
  ): Added | 'ProductAlreadyPresent' {
    if (typeof product !== 'string')
      throw new ValidationError(`The product is ${quote(product)}. Give text such as Feb-24.`);
    const [key, products] = this.accept(time, { [product]: value });
    const old = this.held.get(key) ?? {};
    const taken = Object.hasOwn(old, product) ? `${quote(product)} at ${key}` : undefined;
    if (!this.admits(policy, taken)) return 'ProductAlreadyPresent';
    this.held.set(key, { ...old, ...products });
    return this.added;
  }

  /** `tryAddData` with the policy `Skip`. */
  addData(time: PeriodStart, product: string, value: Value): Added | 'ProductAlreadyPresent' {
    return this.tryAddData(time, product, value);
  }

  /** Replaces the writer's values with these. Nothing is sent until `save()`. */
  setData(
    values: Iterable<readonly [PeriodStart, Products<Value>]>,
    policy: BulkSetPolicy = 'Replace',
  ): void {
    this.setAll(values, policy, (old, added) => ({ ...old, ...added }));
  }

  /** Deletes stored data: all of it, unless a range or products are given. */
  override async delete(
    options: DeleteOptions & { readonly products?: readonly string[] } = {},
  ): Promise<void> {
    if (!isRecord(options as unknown) || !('products' in options))
      return this.deleteProducts(options, ['*']);
    const { products = ['*'], ...rest } = options;
    if (products?.length === 0)
      throw new ValidationError('products is an empty list. Name one, or leave it out for all.');
    return this.deleteProducts(rest, products);
  }

  protected payloadOf(pairs: Pairs<Products<Value>>): Payload {
    return this.toPayload(pairs);
  }
}

/** Writes an auction's bids and offers. */
export class AuctionWriter extends Writer<AuctionBids> {
  /**
   * Adds the bids and offers for the period that starts at `time`. Nothing is sent until `save()`.
   */
  tryAddData(
    time: PeriodStart,
    bids: readonly AuctionLevel[],
    offers: readonly AuctionLevel[],
    policy: KeyConflictPolicy = 'Skip',
  ): AddResult {
    return this.addAt(time, { bid: bids, offer: offers }, policy);
  }

  /** `tryAddData` with the policy `Skip`. */
  addData(
    time: PeriodStart,
    bids: readonly AuctionLevel[],
    offers: readonly AuctionLevel[],
  ): AddResult {
    return this.tryAddData(time, bids, offers);
  }

  protected payloadOf(auctionRows: Pairs<AuctionBids>): Payload {
    return { auctionRows };
  }
}
