export { ServerError, type ServerErrorCode } from './server/server-error.js';
export type { ServerOptions } from './server/server-options.js';
export { type RunningServer, startServer } from './server/start-server.js';
export { StoreError, type StoreErrorCode } from './store/store-error.js';
