import type { Warning } from '@wellhead/http';
import type { ActualRow, CurveLabel } from '@wellhead/protocol';
import type { QueryPlan, SeriesPlan } from '../builders/steps.js';
import type { QueryMetadata } from '../results/query-metadata.js';
import type { Selection } from '../results/select-curves.js';
import type { UnitGuard } from '../results/unit-guard.js';
import { partialCoverage } from './partial-coverage.js';
import { unknownId } from './unknown-id.js';

/** Sees a result's rows pass, and keeps the few that its warnings need. */
export class RowWatch {
  readonly #plan: QueryPlan;
  readonly #expectsRows: boolean;
  readonly #unitGuard: UnitGuard | null;
  readonly #firstRows = new Map<number, CurveLabel>();
  #firstPartial: ActualRow | undefined;
  #partialCount = 0;

  constructor(plan: QueryPlan, fillsEveryCurve: boolean, unitGuard: UnitGuard | null) {
    this.#unitGuard = unitGuard;
    this.#plan = plan;
    this.#expectsRows = fillsEveryCurve && plan.filler?.kind !== 'NoFill';
  }

  see(row: CurveLabel & { readonly coverage?: number }): void {
    // Copies, since a stream's reader has the rows before the warnings are worded.
    if (!this.#firstRows.has(row.id)) this.#firstRows.set(row.id, { ...row });
    if ((row.coverage ?? 1) >= 1) return;
    this.#firstPartial ??= { ...row } as ActualRow;
    this.#partialCount++;
  }

  async warnings({ ids, unknownNames }: Selection, metadata: QueryMetadata): Promise<Warning[]> {
    const withoutRows = ids.filter((id) => !this.#firstRows.has(id));
    // Only queries for series can set a unit.
    const converted = this.#unitGuard ? ([...this.#firstRows.values()] as ActualRow[]) : [];
    await metadata.load([...withoutRows, ...converted.map(({ id }) => id)]);
    // If the registry cannot be read, a lack of rows tells only where a known curve would have some.
    const unknown = withoutRows.filter((id) =>
      this.#expectsRows ? metadata.get(id) === null : metadata.isUnregistered(id),
    );
    return [
      unknownId(unknown, unknownNames),
      this.#unitGuard?.wrongRule(converted, this.#plan as SeriesPlan, metadata) ?? null,
      partialCoverage(this.#firstPartial, this.#partialCount),
    ].filter((warning) => warning !== null);
  }
}
