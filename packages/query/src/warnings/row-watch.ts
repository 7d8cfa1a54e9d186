import type { Warning } from '@wellhead/http';
import type { ActualRow } from '@wellhead/protocol';
import type { QueryPlan } from '../builders/steps.js';
import type { TimedRow } from '../results/cut.js';
import type { QueryMetadata } from '../results/query-metadata.js';
import type { Selection } from '../results/select-curves.js';
import { inexactDate } from './inexact-date.js';
import { partialCoverage } from './partial-coverage.js';
import { unknownId } from './unknown-id.js';
import { utcDays } from './utc-days.js';
import { wrongRule } from './wrong-rule.js';

/** Sees a result's rows pass, and keeps the few that its warnings need. */
export class RowWatch {
  readonly #plan: QueryPlan;
  readonly #expectsRows: boolean;
  readonly #curves = new Map<number, { firstRow: TimedRow; hasValue: boolean }>();
  #firstPartial: ActualRow | undefined;
  #partialCount = 0;

  constructor(plan: QueryPlan, fillsEveryCurve: boolean) {
    this.#plan = plan;
    this.#expectsRows = fillsEveryCurve && plan.filler?.kind !== 'NoFill';
  }

  /** True if the row could give a warning that the rows before it did not. */
  see(row: TimedRow, hasValue = typeof row.value === 'number'): boolean {
    const curve = this.#curves.get(row.id);
    const isNews = !curve || (hasValue && !curve.hasValue);
    // Copies, since a stream's reader has the rows before the warnings are worded.
    if (isNews) this.#curves.set(row.id, { firstRow: curve?.firstRow ?? { ...row }, hasValue });
    if ((row.coverage ?? 1) >= 1) return isNews;
    this.#firstPartial ??= { ...row } as ActualRow;
    this.#partialCount++;
    return true;
  }

  async warnings({ ids, unknownNames }: Selection, metadata: QueryMetadata): Promise<Warning[]> {
    const plan = this.#plan;
    const withoutRows = ids.filter((id) => !this.#curves.has(id) && !metadata.hasAnswered(id));
    // The warnings for other queries are not worth a request, and use what is at hand.
    const converted = plan.unitOfMeasure === undefined ? [] : this.#curves.keys();
    await metadata.load([...withoutRows, ...converted]);
    // If the registry cannot be read, a lack of rows tells only where a known curve would have some.
    const unknown = withoutRows.filter((id) =>
      this.#expectsRows ? metadata.get(id) === null : metadata.isUnregistered(id),
    );
    const curves = [...this.#curves].map(([id, seen]) => ({ ...seen, entry: metadata.atHand(id) }));
    return [
      unknownId(unknown, unknownNames),
      wrongRule(curves, plan),
      utcDays(curves, plan),
      // What the query alone shows was given before the first request.
      inexactDate(plan) ? null : inexactDate(plan, curves),
      partialCoverage(this.#firstPartial, this.#partialCount),
    ].filter((warning) => warning !== null);
  }
}
