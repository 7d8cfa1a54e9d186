// What Wellhead's own packages share. Not public API.
export { show } from './show.js';
export { standardUnit } from './standard-unit.js';
export { isOneSlipApart } from './text/suggest.js';
