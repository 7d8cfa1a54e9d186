import { SeriesQuery } from './series-query.js';
import type { Step } from './steps.js';

/** An immutable query for actual series. `Todo` lists the steps that it still needs. */
export class ActualQuery<Todo extends Step = never> extends SeriesQuery<'actual', Todo> {
  protected readonly kind = 'actual';
}
