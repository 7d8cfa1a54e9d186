export type { UpsertRow } from './rows.js';
export { type Upsert, upsertData } from './upsert.js';
