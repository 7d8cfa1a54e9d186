import type { QuerySpec, Route } from '@wellhead/protocol';
import {
  acceptHeader,
  decodeRegistered,
  EXTENDED_JSON,
  type MediaType,
  PLAIN_JSON,
  REGISTERED_PARAMETER,
} from '@wellhead/protocol/internal';
import type { TimedRow } from '../builders/kinds.js';
import type { QueryRun } from './query-run.js';

/**
 * The query's route, ready for one request. It asks a Wellhead server to add each curve's unit, rule
 * and zone to the curve's first row, and keeps those for the warnings.
 */
export function rowsRoute<Row extends TimedRow>(
  { source, metadata }: QueryRun<Row>,
  binaryTypes: readonly MediaType[] = [],
): Route<QuerySpec> & { accept: string; decodeItem(wire: unknown): Row } {
  const json = acceptHeader([
    { type: `${EXTENDED_JSON.type};${REGISTERED_PARAMETER}=1` },
    PLAIN_JSON,
  ]);
  let lastId: number | undefined;
  return {
    ...source.route,
    accept: [...binaryTypes.map(({ type }) => type), json].join(', '),
    decodeItem: (wire) => {
      const row = source.decodeItem(wire);
      if (row.id !== lastId) metadata.noteAnswer(row.id, decodeRegistered(wire));
      lastId = row.id;
      return row;
    },
  };
}
