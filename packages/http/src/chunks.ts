// What a browser loads on first use.
import { OnDemand } from './on-demand.js';

/** axios, the limit, the retries, the breaker and the reading of answers. */
export const SENDING = /* @__PURE__ */ new OnDemand(() => import('./sending.js'));

/** Reading a registry entry takes zod and the unit tables. */
export const METADATA_ROUTES = /* @__PURE__ */ new OnDemand(() => import('./metadata-routes.js'));
