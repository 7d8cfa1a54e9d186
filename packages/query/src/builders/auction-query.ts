import { Query } from './query.js';
import type { Step } from './steps.js';

/** An immutable query for auctions. `Todo` lists the steps that it still needs. */
export class AuctionQuery<Todo extends Step = never> extends Query<'auction', Todo> {
  protected readonly kind = 'auction';
}
