// What a browser loads on first use.
import { OnDemand } from '@wellhead/http/internal';

/** `createClient` makes a registry for every program, and most only query. */
export const CALLS = /* @__PURE__ */ new OnDemand(() => import('./calls.js'));

/** Apart from the other calls, since it needs `TimeSeries`. */
export const SERIES_WRITES = /* @__PURE__ */ new OnDemand(
  () => import('./writing/write-series.js'),
);

/** Apart too, since it needs `TimeSeriesTable`. */
export const BATCHES = /* @__PURE__ */ new OnDemand(() => import('./batch/insert-batch.js'));
