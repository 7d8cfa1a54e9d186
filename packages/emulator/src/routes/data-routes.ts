import { readCurveRanges } from '../engine/points/curve-ranges.js';
import { upsertColumns } from '../engine/write/arrow-upsert.js';
import { deleteData } from '../engine/write/delete-data.js';
import { upsert } from '../engine/write/upsert.js';
import { handlers } from './handler.js';

export const DATA_HANDLERS = handlers({
  upsertData: (tenant, { body }, { columns }) =>
    columns ? upsertColumns(tenant, body, columns) : upsert(tenant, body),
  deleteData: (tenant, { body }) => deleteData(tenant, body),
  readCurveRange: readCurveRanges,
});
