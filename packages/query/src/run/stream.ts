import type { TimedRow } from '../builders/kinds.js';
import { urlFieldsOf } from '../builders/steps.js';
import { narrowToRange } from '../time-range/narrow-to-range.js';
import { WarningCollector } from '../warnings/warning-collector.js';
import { prepareRun, type QueryRun } from './query-run.js';
import { rowsRoute } from './rows-route.js';
import { groupsOf } from './select-curves.js';

/** Yields a query's rows as they arrive, one request after the other, and warns at the end. */
export async function* streamQuery<Row extends TimedRow>(
  run: QueryRun<Row>,
): AsyncGenerator<Row, void, undefined> {
  const { http, plan, options } = run;
  const { selection, window } = await prepareRun(run);
  const groups = groupsOf(selection, { ascending: true });
  const collector = new WarningCollector(run);
  // Until the stream ends, a curve with no rows may just not have been read, so none is called unknown.
  const soFar = { ...selection, ids: [] };
  let outcome: 'left' | 'failed' | 'ended' = 'left';
  try {
    for (const [index, group] of groups.entries()) {
      const asked = group.ids && new Set(group.ids);
      const { spec, filter } = await narrowToRange(
        run,
        { ...urlFieldsOf(plan), ...group, window },
        options,
      );
      for await (const rows of http.stream(rowsRoute(run), spec, options)) {
        const kept = rows.filter(
          (row) => (asked?.has(row.id) ?? true) && (filter?.keeps(row) ?? true),
        );
        for (const row of kept) {
          // With onWarning: 'throw', fail before giving the row that the warning is about.
          if (collector.add(row) && http.throwsWarnings) {
            const single = new WarningCollector(run);
            single.add(row);
            await single.warn(soFar);
          }
          yield row;
          options?.signal?.throwIfAborted();
        }
      }
      http.report({ operation: 'query', completed: index + 1, total: groups.length });
    }
    outcome = 'ended';
  } catch (error) {
    outcome = 'failed';
    throw error;
  } finally {
    // A caller who leaves the loop early still uses the rows so far, and needs their warnings.
    if (outcome !== 'failed' && !options?.signal?.aborted)
      await collector.warn(outcome === 'ended' ? selection : soFar);
  }
}
