export { curveShift, netShift } from './period-shift.js';
export { transformFor } from './period-starts.js';
export { SYSTEM_TRANSFORMS } from './system-transforms.js';
