import { ValidationError } from '@wellhead/http';
import { type BidAskRow, isRecord, type MarketAssessmentRow, quote } from '@wellhead/protocol';
import { FilledQuery } from './filled-query.js';
import type { RowOf } from './kinds.js';
import type { Next } from './query.js';
import type { Step } from './steps.js';

type Quotes<Row> = {
  readonly [Field in Exclude<keyof Row, keyof (MarketAssessmentRow | BidAskRow)>]?: number;
};

/** The steps of queries whose curves quote several products. */
abstract class ProductQuery<
  Kind extends 'assessment' | 'bidAsk',
  Todo extends Step,
> extends FilledQuery<Kind, Todo> {
  /**
   * Absolute products such as `Feb-25`, or ones relative to each row's date such as `M+1`.
   * Results come in this order, and each product once.
   */
  forProducts(products: readonly string[]): Next<Kind, Todo, 'forProducts'> {
    if (Array.isArray(products)) return this.with({ products: [...new Set(products)] });
    throw new ValidationError(
      `forProducts() was given ${quote(products)}. Give a list, such as ['M+1', 'Feb-25'].`,
    );
  }

  /** Fills each period that has no data with these values. The other fields stay null. */
  withFillCustomValue(fields: Quotes<RowOf[Kind]>): Next<Kind, Todo> {
    const value = isRecord(fields) ? { ...fields } : fields;
    return this.with({ filler: { kind: 'CustomValue', value } });
  }
}

/** An immutable query for market assessments. `Todo` lists the steps that it still needs. */
export class MarketAssessmentQuery<Todo extends Step = never> extends ProductQuery<
  'assessment',
  Todo
> {
  protected readonly kind = 'assessment';
}

/** An immutable query for bids and asks. `Todo` lists the steps that it still needs. */
export class BidAskQuery<Todo extends Step = never> extends ProductQuery<'bidAsk', Todo> {
  protected readonly kind = 'bidAsk';
}
