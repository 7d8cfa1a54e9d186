import * as apiKeys from './access/api-key-routes.js';
import * as groups from './access/groups.js';
import * as roles from './access/roles.js';
import * as batches from './batch/endpoints.js';
import * as upsertTogether from './batch/upsert-together.js';
import { isRecord } from './codec/records.js';
import * as controls from './control/controls.js';
import * as faults from './control/fault.js';
import * as registerWithId from './control/register-with-id.js';
import * as requestLog from './control/request-log.js';
import * as seed from './control/seed.js';
import * as curveRanges from './data/curve-range.js';
import * as deletion from './data/delete.js';
import * as overrides from './data/override.js';
import * as overrideEntries from './data/override-entries.js';
import * as upsert from './data/upsert.js';
import type { Route } from './endpoint.js';
import * as gmeExtract from './gme/extract.js';
import * as gmeNames from './gme/names.js';
import * as gmeUnits from './gme/unit-configuration.js';
import * as gmeUpsert from './gme/upsert-offers.js';
import * as historyChanges from './history/changes.js';
import * as historyReads from './history/reads.js';
import * as alertAssignments from './quality/alert-assignments.js';
import * as alerts from './quality/alerts.js';
import * as qualityAssignments from './quality/assignments.js';
import * as qualityExtracts from './quality/extracts.js';
import * as qualityRules from './quality/rules.js';
import * as qualitySummaries from './quality/summaries.js';
import * as quoteQueries from './query/quote-queries.js';
import * as seriesQueries from './query/series-queries.js';
import * as conversion from './registry/conversion.js';
import * as customFilters from './registry/custom-filter.js';
import * as marketData from './registry/market-data.js';
import * as operations from './registry/operations.js';
import * as search from './registry/search.js';
import * as timeTransforms from './registry/time-transform.js';
import * as transformValidation from './registry/transform-validation.js';

type RoutesIn<Exports> = {
  readonly [Name in keyof Exports as Exports[Name] extends Route<unknown>
    ? Name
    : never]: Exports[Name];
};

/**
 * The table of routes, by name: every route that these files export. The emulator's router and the
 * OpenAPI document are built from it. A client imports single routes, so that its bundle holds no others.
 */
export const ROUTES = /* @__PURE__ */ routesIn({
  ...seriesQueries,
  ...quoteQueries,
  ...marketData,
  ...operations,
  ...search,
  ...conversion,
  ...transformValidation,
  ...timeTransforms,
  ...customFilters,
  ...alerts,
  ...alertAssignments,
  ...qualityAssignments,
  ...qualityExtracts,
  ...qualityRules,
  ...qualitySummaries,
  ...upsert,
  ...deletion,
  ...curveRanges,
  ...overrides,
  ...overrideEntries,
  ...gmeExtract,
  ...gmeUpsert,
  ...gmeNames,
  ...gmeUnits,
  ...groups,
  ...roles,
  ...apiKeys,
  ...batches,
  ...upsertTogether,
  ...historyReads,
  ...historyChanges,
  ...registerWithId,
  ...seed,
  ...faults,
  ...controls,
  ...requestLog,
});

function routesIn<Exports extends object>(exports: Exports): RoutesIn<Exports> {
  const routes = Object.entries(exports)
    .filter(([, value]) => isRecord(value) && 'definition' in value)
    // Bundlers differ in the order of a module's exports.
    .sort(([one], [other]) => (one < other ? -1 : 1));
  return Object.fromEntries(routes) as RoutesIn<Exports>;
}
