// What a browser loads on first use.
import { OnDemand } from '@wellhead/http/internal';

/** For a query that sets a unit. */
export const UNIT_GUARD = /* @__PURE__ */ new OnDemand(() => import('./results/unit-guard.js'));

/** A program that only reads rows does without `TimeSeries`. */
export const SERIES_READER = /* @__PURE__ */ new OnDemand(() => import('./results/read-series.js'));
