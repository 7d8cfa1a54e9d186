// What a browser loads on first use.
import { OnDemand } from '@wellhead/http/internal';

/** `createClient` makes this service for every program, and most never call it. */
export const CALLS = /* @__PURE__ */ new OnDemand(() => import('./calls.js'));
