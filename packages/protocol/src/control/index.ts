export { addFault, type FaultSpec } from './fault.js';
export { registerWithId } from './register-with-id.js';
export { type LoggedRequest, readRequestLog } from './request-log.js';
export { decodeSeedCurve, type SeedCurve } from './seed.js';
export { advanceClock, setClock, setStrict } from './settings.js';
